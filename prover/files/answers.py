"""Reading the folder that `search --each` writes. `answer_log.py` writes it.

A line of ANSWERS states one set's answer, and gives the byte at which its certificate starts in
CERTIFICATES. A line there is an object from file names to texts, as `checker.stream` takes it.
"""

import json
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import IO, Any

from prover.core.tiles import Tile, Tiles
from prover.errors import WangcertError

Line = dict[str, Any]

MARK, ANSWERS, CERTIFICATES = "wangcert-answers.json", "answers.jsonl", "certificates.jsonl"
WAITING = "waiting.jsonl"  # Answers that came before their turn. A finished run has no such file.
FORMAT = {"format": "wangcert-answers", "version": 1}
VERDICTS = ("periodic", "empty", "aperiodic", "unknown", "error")
_FILE_NAME = re.compile(r"(proofs/)?[A-Za-z0-9][A-Za-z0-9_-]*\.(json|drat|toml)")


def holds_answers(folder: str | Path) -> bool:
    return bool(folder) and os.path.isfile(Path(folder, MARK))


def packed_at(source: str) -> tuple[Path, int] | None:
    """The folder and the set's number, if this is a name such as `answers/17`."""
    path = Path(source)
    is_packed = re.fullmatch("[0-9]{1,15}", path.name) and not os.path.lexists(path)
    return (path.parent, int(path.name)) if is_packed and holds_answers(path.parent) else None


def check_version(folder: Path) -> None:
    with opened(folder / MARK) as mark:
        text = mark.read(1000)
    with suppress(ValueError):
        if json.loads(text) == FORMAT:
            return
    raise WangcertError(f"{folder / MARK} is damaged, or needs a newer wangcert")


@contextmanager
def opened(file: Path) -> Iterator[IO[bytes]]:
    try:
        with file.open("rb") as stream:
            yield stream
    except OSError as error:
        raise WangcertError(f"cannot read {file}: {error.strerror}") from None


def texts_in(file: Path, with_torn: bool = False) -> Iterator[bytes]:
    """A last line without its end is torn: a run was stopped while it wrote that."""
    with opened(file) as stream:
        yield from (text for text in stream if with_torn or text.endswith(b"\n"))


def parsed(text: bytes, number: int | None = None) -> Line | None:
    """None unless this has the form of an answer, to the set of that number if one is given."""
    with suppress(ValueError, LookupError, TypeError, RecursionError):
        line: Line = json.loads(text)
        counts = line["number"], line.get("certificate", 0)
        if (
            all(type(count) is int and 0 <= count < 2**62 for count in counts)
            and number in (None, line["number"])
            and line["verdict"] in VERDICTS
            and all(type(tile) is list and len(tile) == 4 for tile in line["tiles"])
        ):
            return line
    return None


def tiles_of(line: Line) -> Tiles:
    return tuple(map(Tile._make, line["tiles"]))


def packed_certificate(line: Line, certificates: IO[bytes]) -> bytes | None:
    if "certificate" not in line:
        return None
    certificates.seek(line["certificate"])
    return certificates.readline()


def unpacked(packed: bytes) -> dict[str, str] | None:
    """None if it is damaged. No name leads out of a certificate's folder."""
    with suppress(ValueError, AttributeError, TypeError, RecursionError):
        files: dict[str, str] = json.loads(packed)
        "".join(files.values()).encode()  # Fails on what is not text.
        is_plain = all(map(_FILE_NAME.fullmatch, files))
        return files if is_plain and "certificate.json" in files else None
    return None


def answer_at(folder: Path, number: int) -> tuple[Line, bytes | None]:
    """One set's line, and its certificate as it is packed."""
    check_version(folder)
    text = next(islice(texts_in(folder / ANSWERS, with_torn=True), number, None), None)
    if text is None:
        raise WangcertError(f"{folder} has no answer for set {number}; sets are numbered from 0")
    if (line := parsed(text, number)) is None:
        raise WangcertError(damaged(folder, number))
    with opened(folder / CERTIFICATES) as certificates:
        return line, packed_certificate(line, certificates)


def files_at(folder: Path, number: int) -> dict[str, str]:
    """One set's certificate. Nothing has checked it, but it names the tiles of the set's line."""
    line, packed = answer_at(folder, number)
    if packed is None:
        why = line.get("error", "its answer is unknown")
        raise WangcertError(f"set {number} of {folder} has no certificate: {why}")
    with suppress(ValueError, LookupError, TypeError, RecursionError):
        files = unpacked(packed)
        if files and json.loads(files["certificate.json"])["tiles"] == line["tiles"]:
            return files
    raise WangcertError(
        f"the certificate of set {number} in {folder} is damaged, or is about other tiles"
    )


def damaged(folder: Path, number: int) -> str:
    return f"line {number + 1} of {folder / ANSWERS} is not an answer for set {number}"
