"""What every form of file is first turned into: rows of cells, and notes around them."""

from dataclasses import dataclass

QUOTE_IT = "put a color that is really meant so in double quotes"
ADD_HEADER = "put the header `right top left bottom` above the first tile"

Lines = list[tuple[int, str]]  # Each text after its line's number.
Notes = Lines  # Comments, titles and the like.


class Quoted(str):
    """A cell that stood in quotes, so that any text in it is meant."""


def has_letter(text: str) -> bool:
    return any(map(str.isalpha, text))


def counts_up(names: list[str]) -> bool:
    """From 0 or 1, as in t0, t1, t2."""
    stem = names[0][:-1]
    return any(names == [f"{stem}{n + start}" for n in range(len(names))] for start in (0, 1))


@dataclass
class Row:
    """A tile, a header or a title."""

    line: int
    cells: list[str]
    label: str = ""  # What stood before the cells, such as `t0:`.
    text: str = ""  # The whole line, unless the cells stood in brackets.
    keyed: bool = False  # The cells named their sides, and are now in the order ENWS.
    rule: str = ""  # The rule below the row.
    unit: str = "line"

    @property
    def place(self) -> str:
        return f"{self.unit} {self.line}"

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]
