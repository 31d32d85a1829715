"""Writing the folder of `search --each`, so that a run can go on however it was stopped.

A certificate is written before the line that points at it, and both at once, with no buffer. What
is left of a write that was cut off is dropped by the next run.
"""

import json
import os
import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from io import FileIO
from itertools import chain
from pathlib import Path
from typing import IO

from prover.errors import MachineFault, WangcertError
from prover.files import answers
from prover.files.answers import ANSWERS, CERTIFICATES, MARK, WAITING, Line
from prover.files.output import check_replaceable
from prover.files.tile_files import FoundSet

_STALE_LINES = (
    1_000  # WAITING is written afresh when it has gained this many that it need not keep.
)


class AnswerLog:
    """One run's hold on a folder. `resume` comes before any `add`."""

    def __init__(self, folder: Path, files: ExitStack) -> None:
        self.counts = Counter[str]()  # By verdict.
        self.least_budget = float("inf")  # Of the unknown sets of earlier runs.
        self._folder, self._files = folder, files
        self._due = 0  # The number of the set whose line comes next.
        self._waiting: dict[int, bytes] = {}
        self._stale = 0
        self._early: FileIO | None = None  # WAITING.
        files.callback(self._close_waiting)

    def resume(self, sets: Iterator[FoundSet]) -> Iterator[FoundSet]:
        """The sets that have no answer yet. Nothing is changed unless all answers fit the sets."""
        with _writing(self._folder):
            if not (self._folder / ANSWERS).exists():
                for name in (WAITING, CERTIFICATES, ANSWERS):
                    (self._folder / name).touch()
        with answers.opened(self._folder / CERTIFICATES) as certificates:
            self._whole_bytes, self._last_start = _whole_lines_end(certificates), -1
            answered_bytes = self._read_answers(sets)
            gaps = self._read_waiting(sets)
            certificates.seek(max(0, self._last_start))
            used = 0 if self._last_start < 0 else self._last_start + len(certificates.readline())
        with _writing(self._folder):
            self._answers = self._cut(ANSWERS, answered_bytes)
            self._rewrite_waiting()
            self._certificates = self._cut(CERTIFICATES, used)
            self._write_those_due()
        return chain(gaps, sets)

    def add(self, line: Line, certificate: Mapping[str, str] | None) -> None:
        with _writing(self._folder):
            if certificate is not None:
                line = {**line, "certificate": self._certificates.tell()}
                _write(self._certificates, _as_line(certificate))
            text = self._waiting[line["number"]] = _as_line(line)
            if line["number"] != self._due and self._early:
                _write(self._early, text)
                self._stale += 1
            self._write_those_due()
        self.counts[line["verdict"]] += 1

    def finish(self) -> None:
        with _writing(self._folder):
            os.fsync(self._certificates.fileno())
            os.fsync(self._answers.fileno())
            self._close_waiting()
            (self._folder / WAITING).unlink()

    def _read_answers(self, sets: Iterator[FoundSet]) -> int:
        size = 0
        for text in answers.texts_in(self._folder / ANSWERS):
            if (line := answers.parsed(text, self._due)) is None:
                raise WangcertError(
                    f"{answers.damaged(self._folder, self._due)}; delete it and the lines below"
                    " it, or name a new folder"
                )
            if not self._is_backed(line):
                break
            self._keep(line, next(sets, None))
            self._due, size = self._due + 1, size + len(text)
        return size

    def _read_waiting(self, sets: Iterator[FoundSet]) -> list[FoundSet]:
        """The sets that it passes over."""
        file = self._folder / WAITING
        lines = filter(None, map(answers.parsed, answers.texts_in(file) if file.exists() else ()))
        early = {it["number"]: it for it in lines if it["number"] >= self._due}
        gaps = []
        for number, line in sorted(early.items()):
            if self._is_backed(line):
                while (found := next(sets, None)) and found.number < number:
                    gaps.append(found)
                self._keep(line, found)
                self._waiting[number] = _as_line(line)
        return gaps

    def _is_backed(self, line: Line) -> bool:
        """After a power cut, a line may have reached the disk although its certificate has not."""
        return bool(line.get("certificate", -1) < self._whole_bytes)

    def _keep(self, line: Line, found: FoundSet | None) -> None:
        if found is None or found.tiles != answers.tiles_of(line):
            how = f"is not that of {found.place}" if found else "lies past this file's end"
            raise WangcertError(
                f"{self._folder} holds the answers for another file or another --order: its set"
                f" {line['number']} {how}; name a new folder"
            )
        self.counts[line["verdict"]] += 1
        self._last_start = max(self._last_start, line.get("certificate", -1))
        if isinstance(line.get("budget"), float):
            self.least_budget = min(self.least_budget, line["budget"])

    def _write_those_due(self) -> None:
        while self._due in self._waiting:
            _write(self._answers, self._waiting.pop(self._due))
            self._due += 1
        if self._stale > 2 * len(self._waiting) + _STALE_LINES:
            self._rewrite_waiting()

    def _rewrite_waiting(self) -> None:
        draft = self._folder / f".{WAITING}"
        draft.write_bytes(b"".join(self._waiting.values()))
        self._close_waiting()
        self._early = FileIO(draft.replace(self._folder / WAITING), "a")
        self._stale = len(self._waiting)

    def _cut(self, name: str, size: int) -> FileIO:
        file = self._files.enter_context(FileIO(self._folder / name, "r+"))
        file.truncate(file.seek(size))
        return file

    def _close_waiting(self) -> None:
        if self._early:
            self._early.close()


@contextmanager
def answer_log(folder: Path) -> Iterator[AnswerLog]:
    """The folder is new, empty, or that of an earlier run; no other run can have it meanwhile."""
    if not answers.holds_answers(folder):
        _check_unused(folder)
    with ExitStack() as files:
        with _writing(folder):
            folder.mkdir(parents=True, exist_ok=True)
            mark = files.enter_context(FileIO(folder / MARK, "a"))
            _lock(mark, folder)
            written = (folder / MARK).read_bytes()
            if (whole := _as_line(answers.FORMAT)).startswith(written):
                _write(mark, whole[len(written) :])
        answers.check_version(folder)
        yield AnswerLog(folder, files)


def _check_unused(folder: Path) -> None:
    try:
        if not check_replaceable(folder):
            return
    except WangcertError:
        if not folder.exists() or Path.cwd().is_relative_to(folder.resolve()):
            raise
    raise WangcertError(f"{folder} exists, and --each did not write it; name a new folder")


def _lock(mark: FileIO, folder: Path) -> None:
    """The system drops the lock when this process ends, however it does."""
    try:
        if sys.platform == "win32":
            import msvcrt

            mark.seek(2**20)  # A locked byte could not be read.
            msvcrt.locking(mark.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(mark, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        raise WangcertError(f"another run is writing in {folder}") from None


def _whole_lines_end(stream: IO[bytes]) -> int:
    end = stream.seek(0, os.SEEK_END)
    while end:
        start = stream.seek(max(0, end - 2**16))
        if (last := stream.read(end - start).rfind(b"\n")) >= 0:
            return start + last + 1
        end = start
    return 0


def _as_line(values: Mapping[str, object]) -> bytes:
    return json.dumps(values).encode() + b"\n"


def _write(file: FileIO, data: bytes) -> None:
    while data:
        data = data[file.write(data) :]


@contextmanager
def _writing(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise MachineFault(f"cannot write in {folder}: {error.strerror}") from None
