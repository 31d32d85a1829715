"""Text that is neither JSON nor Python, turned into rows."""

import re

from checker.command.tile_file.cells import count, cut, outline, split, unquote
from checker.command.tile_file.doubts import check_comments
from checker.command.tile_file.markup import plain_lines
from checker.command.tile_file.rows import MOST_ROWS, Lines, Notes, Row
from checker.core.rejection import require

_BULLET = r"(?:[-*+•◦▪‣●○■·\u2013\u2014]\s++)"
_ANGLES = r"(?<![^\s,;:=])<((?:[^<>\s,]++(?:, ?| )){3}[^<>\s,]++)>(?![^\s,;])"
# These match a line's outline, in which every pair of brackets is (___).
_LABEL = re.compile(
    rf"""{_BULLET}? (?: [\w\#.'-]+ (?:[ ][\w\#.'-]+){{0,2}}
                        (?: \s*+ (?: :=? | =>? | -> | → ) | [ ]-[ ] )  # Tile 1:
                      | (?i:tile) [ ] \w+ \s                          # tile 1
                      | \w+ \. \s                                     # 1.
                      | \(_+\) [:\s] )                                # [1,]
      | {_BULLET}""",
    re.VERBOSE,
)
_LABEL_AND_BRACKETS = re.compile(r"([^(]{0,40}|\(_{1,9}\):?\s*+)\((_*+)\)[.]?")
_LIST_NAME = r"([\w .()*-]{0,80}(=|:=?|<-))?\s*+(list|array|rbind)?"


def read(text: str) -> tuple[list[Row], Notes]:
    notes: Notes = []
    numbered, in_list = _unwrap(plain_lines(text, notes), notes)
    rows: list[Row] = []
    for number, line in numbered:
        if line.strip(" \t,;|") and not re.fullmatch("sep=.?", line.strip()):
            rows += [row for row in _rows(line, number, in_list) if row.filled]
            require(len(rows) <= MOST_ROWS, f"more than {MOST_ROWS} rows")
    check_comments(notes, rows)
    return rows, notes


def _unwrap(numbered: Lines, notes: Notes) -> tuple[Lines, bool]:
    """The lines without the brackets around the whole list, and whether there were any."""
    text = "\n".join(line for _, line in numbered)
    shape = outline(text).rstrip(" \t\n;.")
    opening = shape.rfind("(")
    if opening < 0 or not re.fullmatch(r"\(_+\)", shape[opening:]):
        return numbered, False
    start, inside = shape.rfind("\n", 0, opening) + 1, text[opening + 1 : len(shape) - 1]
    items = [item[1:-1] if item[0] in "([{⟨" else item for item in split(inside) if item]
    is_list = "\n" in inside or all(count(item) >= 4 for item in items)
    if not is_list or not re.fullmatch(_LIST_NAME, shape[start:opening].strip()):
        return numbered, False
    numbers = [number for number, _ in numbered]
    notes.append((numbers[text.count("\n", 0, start)], text[start:opening]))
    return list(zip(numbers, (text[:start] + inside).split("\n"), strict=False)), True


def _rows(line: str, number: int, in_list: bool) -> list[Row]:
    """A line holds several rows if each is in brackets, or if semicolons part them in a list."""
    text = re.sub(_ANGLES, r"(\1)", line).strip().rstrip(" \t,;")
    shape = outline(text)
    if re.fullmatch(r"(\(_*+\)[\s,;]*+){2,}+", shape):
        several, plain = [item[1:-1] for item in cut(text, shape, r"(?<=\))[\s,;]*") if item], ""
    else:
        several, plain = cut(text, shape, ";") if in_list else [], line
    if len(several) > 1 and all(count(item) == 4 for item in several):
        if in_list or len(several) != 4:
            return [_row(number, "", item, plain) for item in several]
        require(bool(re.search("[\t;]", shape)), f"line {number} may be one tile or four")

    unbarred = text.strip("| ")
    if match := _LABEL_AND_BRACKETS.fullmatch(outline(unbarred)):
        label, inside = unbarred[: match.end(1)], unbarred[match.start(2) : match.end(2)]
        is_label = len(match[1].split()) < 5 and len(re.findall(r"[,;\t]", match[1])) < 2
        if is_label and count(inside) >= 4 and " rows x " not in inside:
            return [_row(number, label.strip(), inside, "")]
    if match := _LABEL.match(shape):
        label, rest = text[: match.end()].strip(), text[match.end() :].strip()
        if count(rest) == 4 or (len(rest) == 4 and count(rest) == 1):
            return [_row(number, label, rest, line)]
    # A separator at the end is a spreadsheet's empty column, or else it ends the line.
    padded = [cell for cell in split(line) if cell] == [cell for cell in split(text) if cell]
    return [_row(number, "", line if padded else text, line)]


def _row(number: int, label: str, cells: str, text: str) -> Row:
    return Row(number, [unquote(cell, in_brackets=not text) for cell in split(cells)], label, text)
