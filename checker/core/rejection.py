"""The one way to say no, and the words for it."""

import json
from collections.abc import Iterator
from contextlib import contextmanager


class Rejected(Exception):
    """The input does not prove what it claims. The message names the place and a witness."""


def require(condition: bool, reason: str) -> None:
    """Reject unless the condition holds. Unlike `assert`, this survives `python -O`."""
    if not condition:
        raise Rejected(reason)


_places: list[str] = []


@contextmanager
def within(place: str) -> Iterator[None]:
    """Put a place in front of any rejection raised inside."""
    _places.append(place)
    try:
        yield
    except Rejected as rejection:
        raise Rejected(f"{place}: {rejection}") from None
    finally:
        _places.pop()


def current_place() -> str:
    return ": ".join(_places)


def shown(text: str) -> str:
    """A stranger's text, quoted and escaped unless it is one harmless word.

    Past Latin-1 there are letters that are invisible, or that look like others.
    """
    if text and text.isprintable() and max(text) <= "\xff" and not set(text) & set(' ",()\\'):
        return text
    return json.dumps(text).replace("\x7f", "\\u007f")


def counted(count: int | str, noun: str, plural: str = "") -> str:
    return f"{count} {noun if count == 1 else plural or noun + 's'}"


def a_size(width: int, height: int) -> str:
    """With its article: "a 7 x 2", but "an 8 x 2" and "an 11 x 2"."""
    spoken_first = f"{width:,}".partition(",")[0]
    article = "an" if spoken_first.startswith("8") or spoken_first in ("11", "18") else "a"
    return f"{article} {width} x {height}"
