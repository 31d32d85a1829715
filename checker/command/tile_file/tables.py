"""A tile on each line: plain text and CSV."""

import csv
import re
from collections.abc import Iterable

from checker.core.rejection import Rejected, require

Rows = list[tuple[str, list[str]]]  # Each tile's place in the file, and its colors.

_WORDS = {"right": "E", "top": "N", "left": "W", "bottom": "S"}
_WORDS |= {"east": "E", "north": "N", "west": "W", "south": "S"}
_INITIALS = {word[0]: side for word, side in _WORDS.items()}
_WORDS |= {"up": "N", "down": "S"}
_COMMENT = re.compile(r'("[^"]*")|(?<!\S)#(?![0-9A-Fa-f]{6}(?:[\s,;]|$)).*')


def side_of(heading: str) -> str:
    named = [_WORDS[word] for word in re.findall("[a-z]+", heading.lower()) if word in _WORDS]
    return named[0] if len(named) == 1 else _INITIALS.get(heading.lower(), "")


def order_of(headings: Iterable[str]) -> str | None:
    order = "".join(map(side_of, headings))
    return order if sorted(order) == ["E", "N", "S", "W"] else None


def without_comment(line: str) -> str:
    return _COMMENT.sub(lambda match: match[1] or "", line)


def read(text: str) -> tuple[Rows, str | None, str | None]:
    """The rows, the order that a header gives, and the order that a comment above them hints."""
    lines: Rows = []
    hint = None
    for number, line in enumerate(text.split("\n"), 1):
        place, content = f"line {number}", without_comment(line)
        cells = _cells(content, place)
        if any(cells):
            if not re.fullmatch("sep=.?", content.strip()):
                lines.append((place, cells))
        elif not lines:
            if re.match(r"\s*#[,;\t]", line) and order_of(_cells(line, place)):
                lines.append((place, _cells(line, place)))
            else:
                hint = _hint(line) or hint

    for position, (place, header) in enumerate(lines[:20]):
        if order := order_of(header):
            initials = all(len(cell) <= 1 for cell in header)
            require(
                not initials or all(len(cells) != len(header) for _, cells in lines[:position]),
                f"{place} could be a header or a tile",
            )
            body = [line for line in lines[position + 1 :] if initials or line[1] != header]
            return [(place, _pick(header, cells, place)) for place, cells in body], order, None
    return [(place, _pick(list("ENWS"), cells, place)) for place, cells in lines], None, hint


def _hint(comment: str) -> str | None:
    """Four sides in a row, as words or as in `order: NSWE`."""
    spaced = re.sub(r"(?i)\border\W+(\w)(\w)(\w)(\w)\b", r"\1 \2 \3 \4", comment)
    words = re.findall(r"\w+", spaced)
    return next(filter(None, (order_of(words[i : i + 4]) for i in range(len(words)))), None)


def _pick(header: list[str], cells: list[str], place: str) -> list[str]:
    """The cells under the four sides' headings."""
    if sum(map(bool, header)) == sum(map(bool, cells)) == 4:
        return [cell for cell in cells if cell]
    require(
        not any(header[len(cells) :]) and not any(cells[len(header) :]),
        f"{place}: expected {len(header)} values",
    )
    return [cell for heading, cell in zip(header, cells, strict=False) if side_of(heading)]


def _cells(line: str, place: str) -> list[str]:
    def split(text: str, separator: str) -> list[str]:
        try:
            rows = list(csv.reader([text], delimiter=separator, skipinitialspace=True))
        except csv.Error as error:
            raise Rejected(f"{place}: {error}") from None
        return [cell.strip() for row in rows for cell in row]

    tabs, semicolons, commas = (split(line, separator) for separator in "\t;,")
    aligning = any(cell.endswith((",", ";")) for cell in tabs[:-1])
    for cells in ([] if aligning else tabs, semicolons, commas):
        if sum(map(bool, cells)) >= 4:
            return cells
    if len(semicolons) > 1 or len(commas) > 1:
        return max(semicolons, commas, key=len)
    return [cell for cell in split(re.sub(r"\s", " ", line), " ") if cell]
