"""Users' text files, decoded as tile files are, with the prover's own error."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from prover.errors import WangcertError
from tilefile import text
from tilefile.errors import TileFileError

Warn = Callable[[str], None]


def read_text(path: Path, most_bytes: int, warn: Warn) -> str:
    with as_bad_input():
        return text.read_text(path, most_bytes, warn)


@contextmanager
def as_bad_input() -> Iterator[None]:
    try:
        yield
    except TileFileError as error:
        raise WangcertError(str(error)) from None
