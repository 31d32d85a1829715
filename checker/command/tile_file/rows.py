"""What every form of file is first turned into: rows of cells, and notes around them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from checker.core import limits

MOST_ROWS = 5 * limits.TILES  # Lines, rows or statements; with room for rules and comments.
QUOTE_IT = "put a color that is really meant so in double quotes"
ADD_HEADER = "put the header `right top left bottom` above the first tile"

Lines = list[tuple[int, str]]  # Each text after its line's number.
Notes = Lines  # Comments, titles and the like.


class Quoted(str):
    """A cell that stood in quotes, so that any text in it is meant."""


def has_word(texts: Iterable[str]) -> bool:
    return any(re.search(r"[^\W\d_]{3}", text) for text in texts)


def counts_up(names: list[str]) -> bool:
    """At least two names, from 0 or 1, as in t0, t1, t2."""
    stem = names[0][:-1]
    return len(names) > 1 and any(
        all(name == f"{stem}{n}" for n, name in enumerate(names, start)) for start in (0, 1)
    )


@dataclass
class Row:
    """A tile, a header, a title or a rule."""

    line: int
    cells: list[str]
    label: str = ""  # What stood before the cells, such as `t0:`.
    text: str = ""  # The whole line, unless the cells stood in brackets.
    rule: str = ""  # The rule below the row.
    unit: str = "line"

    @property
    def place(self) -> str:
        return f"{self.unit} {self.line}"

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]
