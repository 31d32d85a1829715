"""What a file holds, before it is known which of its entries are tiles."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from tilefile.errors import TileFileError
from tilefile.limits import MOST_TILES

Tile = tuple[str, ...]  # Right, top, left, bottom.

MOST_ROWS = 5 * MOST_TILES  # Lines, entries or statements, with rules and comments.
HOW_TO_QUOTE = "if it is really meant as a color, put it in double quotes"
SET_KEY = re.compile(r"(?i)((tile[ _-]?)?set|instance|problem|puzzle)[ _#.-]*+(id|index|n\w+)?")
KEYS, ORDER_KEY = "the keys", 'the key "order"'
HOW_TO_HEAD = "put the header `right top left bottom` above the first tile"


class Remark(NamedTuple):
    """A comment, title or caption, which may give the order of the sides."""

    line: int
    text: str


@dataclass
class Entry:
    """A tile, a header or a title."""

    line: int
    cells: list[str]
    quoted: set[str] = field(default_factory=set)
    label: str = ""
    raw: str = ""  # The line as written; empty if the cells stood in brackets.
    rule_below: str = ""
    counted_in: str = "line"
    of_set: str = ""  # Under a key such as "set".

    @property
    def place(self) -> str:
        return f"{self.counted_in} {self.line}"

    @property
    def values(self) -> list[str]:
        """The cells without the empty ones, with which spreadsheets pad a row."""
        return list(filter(None, self.cells))

    def error(self, cause: str) -> TileFileError:
        return TileFileError(f"{self.place}: {cause}")


@dataclass
class Listing:
    entries: list[Entry]
    remarks: list[Remark]
    order: str | None = None  # From a header or from keys, never from a remark.
    order_place: str = ""
    warnings: list[str] = field(default_factory=list)
    laid_out: bool = False  # As lines with no brackets around them all.


def set_named(pairs: Iterable[tuple[str, object]]) -> str:
    """The value of a tile's key that says which set it is of."""
    return next((str(value) for key, value in pairs if SET_KEY.fullmatch(key)), "")


def lettered(*texts: str) -> bool:
    return any(letter.isalpha() for text in texts for letter in text)
