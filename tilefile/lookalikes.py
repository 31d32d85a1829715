"""Colors that a person takes for one. These only warn: none changes what is read."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from tilefile.listing import Tile


def _narrow(color: str) -> str:
    return "".join(
        unicodedata.normalize("NFKC", letter)
        if unicodedata.decomposition(letter).startswith(("<wide>", "<narrow>"))
        else letter
        for letter in color
    )


_FOLDS: dict[str, Callable[[str], str]] = {
    "width": _narrow,
    "case": str.casefold,
    "spaces": lambda color: " ".join(color.split()),
    "a decimal point": lambda color: re.sub(r"^(-?\d++)\.0*+$", r"\1", color),
    "the encoding of accents": lambda color: unicodedata.normalize("NFC", color),
}


def lookalikes(tiles: Sequence[Tile]) -> Iterator[str]:
    """One warning for each cause. A left color never meets a top color, so those may be alike.

    >>> print(*lookalikes([("Blue", "a", "blue", "B"), ("b", "a", "b", "a")]))
    'Blue' and 'blue' differ only in case, and are two colors
    """
    pairs: dict[str, list[tuple[str, str]]] = {}
    for sides in ((0, 2), (1, 3)):
        first: dict[str, str] = {}
        for color in dict.fromkeys(tile[side] for tile in tiles for side in sides):
            if (other := first.setdefault(_folded(color), color)) != color:
                pairs.setdefault(_difference(other, color), []).append((other, color))
    for cause, ((one, other), *more) in pairs.items():
        show = ascii if "accents" in cause else repr
        others = f" ({len(more)} more like them)" if more else ""
        yield f"{show(one)} and {show(other)} differ only in {cause}, and are two colors{others}"


def joined_spellings(text: str, tiles: Sequence[Tile]) -> Iterator[str]:
    """A file's accents are composed before it is read, which makes one color of two spellings."""
    if unicodedata.is_normalized("NFC", text):
        return
    colors = "\n".join({color for tile in tiles for color in tile})
    first: dict[str, str] = {}
    for word in dict.fromkeys(re.split(r"[\0-/:-@\[-`{-\x7f]+", text)):
        composed = unicodedata.normalize("NFC", word)
        if (other := first.setdefault(composed, word)) != word and composed in colors:
            yield (
                f"{other!a} and {word!a} differ only in the encoding of accents,"
                f" and are both read as {composed!r}"
            )
            return


@lru_cache(maxsize=1024)  # Sets by the million share a few colors.
def _folded(color: str, but: str = "") -> str:
    for cause, fold in _FOLDS.items():
        color = color if cause == but else fold(color)
    return color


def _difference(one: str, other: str) -> str:
    causes = [cause for cause in _FOLDS if _folded(one, cause) != _folded(other, cause)]
    return " and ".join(causes) or "the encoding of accents"
