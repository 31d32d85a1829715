"""Tile files with a tile on each line: plain text and CSV."""

import csv
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from prover.errors import WangcertError, at
from prover.files.text import Warn

_SIDE_NAMES = {
    "E": ("right", "east"),
    "N": ("top", "north", "up"),
    "W": ("left", "west"),
    "S": ("bottom", "south", "down"),
}
_WORDS = {word: side for side, words in _SIDE_NAMES.items() for word in words}
_INITIALS = {word[0]: side for side, words in _SIDE_NAMES.items() for word in words[:2]}
# A # opens a comment unless it is quoted, inside a word, or part of a color such as #ff0000.
_QUOTE_OR_COMMENT = re.compile(r'"[^"]*"|(?<!\S)#(?![0-9A-Fa-f]{6}(?:[\s,;]|$))')
_TITLE_LINES = 20


class Listing(NamedTuple):
    """Tiles in the file's own order of sides, each with its place; and what says that order."""

    rows: list[tuple[str, list[str]]]
    order: str | None = None
    order_place: str = ""
    order_is_comment: bool = False


class _Line(NamedTuple):
    number: int
    separator: str
    cells: list[str]

    @property
    def shape(self) -> tuple[str, int]:
        return self.separator, sum(map(bool, self.cells))


def side_of(heading: str) -> str | None:
    """E, N, W or S for a heading such as 'Right', 'north edge' or 'b'."""
    words = re.findall(r"[a-z]+", heading.lower())
    sides = [_WORDS[word] for word in words if word in _WORDS]
    return sides[0] if len(sides) == 1 else _INITIALS.get(heading.lower())


def split_comment(line: str) -> tuple[str, str]:
    for match in _QUOTE_OR_COMMENT.finditer(line):
        if match[0] == "#":
            return line[: match.start()], line[match.start() :]
    return line, ""


def read_table(text: str, warn: Warn) -> Listing:
    lines: list[_Line] = []
    commented = None
    for number, raw in enumerate(text.split("\n"), 1):
        content, comment = split_comment(raw)
        with at(f"line {number}"):
            line = _Line(number, *_split(content))
        if any(line.cells) and not re.fullmatch(r"sep=.?", content.strip()):
            lines.append(line)
        elif comment and not lines:
            if comment[1:2] in (",", ";", "\t") and _order(_split(comment)[1]):
                lines.append(_Line(number, *_split(comment)))  # An id column that is named #.
            elif order := _order_in_comment(comment):
                commented = (order, f"line {number}", True)

    for position, header in enumerate(lines[:_TITLE_LINES]):
        if order := _header_order(header):
            _check_titles(lines[:position], header, warn)
            rows = list(_rows_under(header, lines[position + 1 :]))
            return Listing(rows, order, f"line {header.number}")
    rows = [(f"line {line.number}", _without_margins(line.cells)) for line in lines]
    numeric = [any(map(str.isdigit, "".join(colors))) for _, colors in rows]
    if len(rows) > 1 and not numeric[0] and all(numeric[1:]):
        warn(f"{rows[0][0]} is read as a tile; a header says right, top, left and bottom")
    return Listing(rows, *commented) if commented else Listing(rows)


def _split(line: str) -> tuple[str, list[str]]:
    """The first separator that gives a whole tile; else the one that best explains the line."""
    splits = [(separator, _cells(line, separator)) for separator in "\t;,"]
    if any(cell.endswith((",", ";")) for cell in splits[0][1][:-1]):
        del splits[0]  # The tabs only align the columns.
    for separator, cells in splits:
        if sum(map(bool, cells)) >= 4:
            return separator, cells
    separator, cells = max(splits[-2:], key=lambda split: len(split[1]))
    if len(cells) > 1:
        return separator, cells
    return " ", [cell for cell in _cells(re.sub(r"\s", " ", line), " ") if cell]


def _cells(line: str, separator: str) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    except csv.Error as error:
        raise WangcertError(str(error)) from None
    return [cell.strip() for cell in cells]


def _order(headings: Sequence[str]) -> str | None:
    order = "".join(filter(None, map(side_of, headings)))
    return order if sorted(order) == sorted("ENWS") else None


def _order_in_comment(comment: str) -> str | None:
    spelled = re.search(r"\border\W+(\w{4})\b", comment, re.IGNORECASE)
    words = re.findall(r"\w+", comment)
    runs = [list(spelled[1]) if spelled else [], *(words[i : i + 4] for i in range(len(words)))]
    return next(filter(None, map(_order, runs)), None)


def _header_order(line: _Line) -> str | None:
    order = _order(line.cells)
    if order is None and sum(cell.lower() in _WORDS for cell in line.cells) >= 3:
        raise WangcertError(
            f"line {line.number}: a header names each of right, top, left and bottom once"
        )
    return order


def _check_titles(titles: Sequence[_Line], header: _Line, warn: Warn) -> None:
    for title in titles:
        if title.shape == header.shape:
            if all(len(cell) == 1 for cell in header.cells):
                raise WangcertError(
                    f"line {header.number} could be a header or a tile; put a header with full"
                    " words (right, top, left, bottom) above the first tile"
                )
            warn(f"line {title.number} is above the header, so it is a title and not a tile")


def _rows_under(header: _Line, lines: Sequence[_Line]) -> Iterator[tuple[str, list[str]]]:
    for line in lines:
        if line.cells == header.cells and any(len(cell) > 1 for cell in header.cells):
            continue
        headings, cells = header.cells, line.cells
        if sum(map(bool, headings)) == 4 and sum(map(bool, cells)) == 4:
            headings, cells = _without_margins(headings), _without_margins(cells)
        width = max(column for column, heading in enumerate(headings, 1) if heading)
        if len(cells) < width or any(cells[len(headings) :]):
            raise WangcertError(
                f"line {line.number}: {len(cells)} values, but the header has {width} columns"
            )
        pairs = zip(headings, cells, strict=False)
        yield f"line {line.number}", [cell for heading, cell in pairs if side_of(heading)]


def _without_margins(cells: list[str]) -> list[str]:
    """Spreadsheets pad with empty columns. A gap in a short row stays, to be reported."""
    filled = [cell for cell in cells if cell]
    return filled if len(filled) == 4 else cells
