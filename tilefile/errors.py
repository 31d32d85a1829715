"""The one error that reading raises."""

from collections.abc import Iterator
from contextlib import contextmanager


class TileFileError(ValueError):
    """The message names the cause and the place, but not the file."""


@contextmanager
def at(place: object) -> Iterator[None]:
    """Name a place in any error raised inside."""
    try:
        yield
    except TileFileError as error:
        raise TileFileError(f"{place}: {error}") from None
