"""Reading a certificate's files, with no more strictness than writing them for Coq needs."""

import json
import re
from dataclasses import dataclass
from pathlib import Path

from formal.errors import NotProvedError

_FILE_NAME = re.compile(r"(proofs/)?[A-Za-z0-9][A-Za-z0-9_-]*\.(json|drat)")
_WORD = re.compile(r"[A-Za-z][A-Za-z0-9_'-]{0,39}")
_MOST_BYTES = 16_000_000
_LARGEST = 1_000_000


@dataclass(frozen=True)
class Value:
    """A JSON value that knows its place. Only integers and plain words leave it for Coq."""

    raw: object
    place: str
    folder: Path

    def unexpected(self, wanted: str) -> NotProvedError:
        return NotProvedError(f"{self.place}: expected {wanted}")

    def __getitem__(self, key: str) -> "Value":
        if not isinstance(self.raw, dict) or key not in self.raw:
            raise self.unexpected(f"an object with the key {key}")
        return Value(self.raw[key], f"{self.place}, {key}", self.folder)

    def items(self, count: int | None = None) -> list["Value"]:
        if not isinstance(self.raw, list) or count not in (None, len(self.raw)):
            raise self.unexpected("a list" if count is None else f"a list of {count}")
        return [Value(raw, f"{self.place}[{i}]", self.folder) for i, raw in enumerate(self.raw)]

    def integer(self, least: int = -_LARGEST, most: int = _LARGEST) -> int:
        if type(self.raw) is not int or not least <= self.raw <= most:
            raise self.unexpected(f"an integer from {least} to {most}")
        return self.raw

    def text(self) -> str:
        if not isinstance(self.raw, str):
            raise self.unexpected("a string")
        return self.raw

    def word(self) -> str:
        """The name of a rule or of a tile set: safe to print, and to put in a comment."""
        if not _WORD.fullmatch(self.text()):
            raise self.unexpected("a name")
        return self.text()

    def named_bytes(self) -> bytes:
        """The content of the file that this value names."""
        if not _FILE_NAME.fullmatch(self.text()):
            raise self.unexpected("the name of a file of the certificate")
        path = self.folder / self.text()
        try:
            if not path.is_file() or path.stat().st_size > _MOST_BYTES:
                raise NotProvedError(f"{self.text()}: missing, or over {_MOST_BYTES} bytes")
            return path.read_bytes()
        except OSError as error:
            raise NotProvedError(f"{self.text()}: {error.strerror}") from error

    def named_json(self) -> "Value":
        try:
            raw = json.loads(self.named_bytes().decode("utf-8-sig"), object_pairs_hook=_object)
        except (ValueError, RecursionError) as error:
            raise NotProvedError(f"{self.text()}: not JSON in UTF-8: {error}") from error
        return Value(raw, self.text(), self.folder)


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """With `tiles` written twice, the theorem could be about a list that its reader overlooks."""
    if len(members := dict(pairs)) < len(pairs):
        raise ValueError("an object has a key twice")
    return members


def open_certificate(folder: Path) -> Value:
    root = Value("certificate.json", "certificate.json", folder).named_json()
    if (root["format"].raw, root["version"].raw) != ("wangcert-certificate", 1):
        raise root.unexpected("the format wangcert-certificate, version 1")
    return root
