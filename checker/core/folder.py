"""Reading a certificate's files, and nothing outside its folder."""

import re
import stat
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple, Protocol

from checker.core.rejection import Rejected, require, shown

_FILE_NAME = re.compile(r"(proofs/)?[A-Za-z0-9][A-Za-z0-9_-]*\.(json|drat)")


class Files(Protocol):
    def size(self, name: str, most_bytes: int) -> int: ...
    def read(self, name: str, most_bytes: int) -> bytes: ...


class Folder(NamedTuple):
    path: Path

    def size(self, name: str, most_bytes: int) -> int:
        _check_name(name)
        file = self.path / name
        with _reading(name):
            require(file.resolve() == self.path.resolve() / name, f"{name} is behind a link")
            status = file.stat()
        # A pipe or a device could block for ever.
        require(stat.S_ISREG(status.st_mode), f"{name} is not a regular file")
        require(status.st_size <= most_bytes, f"{name} is larger than {most_bytes} bytes")
        return status.st_size

    def read(self, name: str, most_bytes: int) -> bytes:
        size = self.size(name, most_bytes)
        with _reading(name), (self.path / name).open("rb") as stream:
            return stream.read(size)


class Texts:
    """A certificate that came on standard input."""

    def __init__(self, texts: Mapping[str, str]) -> None:
        self.files = {name: text.encode(errors="surrogatepass") for name, text in texts.items()}

    def size(self, name: str, most_bytes: int) -> int:
        return len(self.read(name, most_bytes))

    def read(self, name: str, most_bytes: int) -> bytes:
        _check_name(name)
        require(name in self.files, f"cannot read {name}: there is no such file")
        require(len(self.files[name]) <= most_bytes, f"{name} is larger than {most_bytes} bytes")
        return self.files[name]


def _check_name(name: str) -> None:
    require(_FILE_NAME.fullmatch(name) is not None, f"{shown(name)} is not a plain file name")


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except (OSError, RuntimeError) as error:  # RuntimeError: a loop of links
        reason = getattr(error, "strerror", "a loop of links")
        raise Rejected(f"cannot read {name}: {reason}") from None
