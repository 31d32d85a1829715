"""The errors that wangcert raises."""

from collections.abc import Iterator
from contextlib import contextmanager


class WangcertError(ValueError):
    """Bad input, or a choice that does not work. The message names the cause and the place."""


class MachineFault(RuntimeError):
    """A full disk or a killed process. It says nothing about the input, so no search absorbs it."""


class NoTiling(Exception):
    """A rectangle cannot be tiled. For a command that is an answer, not bad input."""


@contextmanager
def at(place: object) -> Iterator[None]:
    """Name a place in any error raised inside."""
    try:
        yield
    except WangcertError as error:
        raise WangcertError(f"{place}: {error}") from None
