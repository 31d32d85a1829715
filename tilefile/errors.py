"""The errors that reading raises."""

from collections.abc import Iterator
from contextlib import contextmanager


class TileFileError(ValueError):
    """The message names the cause and the place, but not the file."""


class SeveralSets(TileFileError):
    def __init__(self, sign: str, if_one: str = "") -> None:
        super().__init__(
            f"this file {'seems to hold' if if_one else 'holds'} several tile sets ({sign}), and"
            " one is wanted; `wangcert search FILE --each` takes a set on each line, or a list of"
            " sets" + (if_one and f". If it is one set, {if_one}")
        )


@contextmanager
def at(place: object) -> Iterator[None]:
    """Name a place in any error raised inside."""
    try:
        yield
    except TileFileError as error:
        raise TileFileError(f"{place}: {error}") from None
