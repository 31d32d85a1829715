"""Text that is neither JSON nor Python, turned into rows.

file  = lines, perhaps inside one pair of brackets after `name =`
line  = rule | [label] cells | [label] (cells) | (cells) (cells) ... | cells; cells; ...
cells = colors apart by one separator, or four times `side = color`
"""

import re

from checker.command.tile_file.cells import count, cut, outline, split, unquote
from checker.command.tile_file.doubts import check_comments
from checker.command.tile_file.markup import plain_lines
from checker.command.tile_file.rows import Lines, Notes, Row
from checker.command.tile_file.sides import order_of
from checker.core import limits
from checker.core.rejection import require

_BULLET = r"(?:[-*+•◦▪‣●○■·\u2013\u2014]\s+)"
_RARE_BRACKETS = (
    r"(?<![^\s,;:=])[<«⟦\u2039\u3008\uff08]([^<>\s,]+(?:(?:, ?| )[^<>\s,]+?){3})"
    r"[>»⟧\u203a\u3009\uff09](?![^\s,;])"
)
# These match a line's outline, in which every pair of brackets is (___).
_LABEL = re.compile(
    rf"""{_BULLET}? (?: [\w\#.'-]+ (?:[ ][\w\#.'-]+){{0,2}}
                        (?: \s* (?: :=? | =>? | -> | → ) | [ ]-[ ] )  # Tile 1:
                      | (?i:tile) [ ] \w+ \s                         # tile 1
                      | \w+ \. \s                                    # 1.
                      | \(_+\) [:\s] )                               # [1,]
      | {_BULLET}""",
    re.VERBOSE,
)
_LABEL_AND_BRACKETS = re.compile(r"([^(]{0,40}|\(_{1,9}\):?\s*)\((_*)\)[.]?")
_LIST_NAME = r"([\w .()*-]{0,80}(=|:=?|<-))?\s{0,80}(list|array|rbind|')?"


def read(text: str) -> tuple[list[Row], Notes]:
    notes: Notes = []
    numbered, in_list = _unwrap(plain_lines(text, notes), notes)
    rows: list[Row] = []
    for number, line in numbered:
        if _is_rule(line):
            if rows:
                rows[-1].rule = "=" if "=" in line else "-"
        elif line.strip(" \t,;|") and not re.fullmatch("sep=.?", line.strip()):
            rows += _rows(line, number, in_list)
            require(len(rows) <= 2 * limits.TILES, f"too many rows; expected 1 to {limits.TILES}")
    check_comments(notes, rows)
    return [row for row in rows if row.filled], notes


def _is_rule(line: str) -> bool:
    """Four cells such as + and - may be colors, and are left to `tables`."""
    drawn = not line.strip("-=_~*+|: \t") and re.search(r"--|=|__|~~|\*\*\*|-[|:]|:-", line)
    return bool(drawn) and (count(line) != 4 or bool(line.strip("+-_~ \t")))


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
    text = re.sub(_RARE_BRACKETS, r"(\1)", line).strip().rstrip(" \t,;")
    shape = outline(text)
    if re.fullmatch(r"(\(_*\)[\s,;]*){2,}", shape):
        several, plain = [item[1:-1] for item in cut(text, r"(?<=\))[\s,;]*") if item], ""
    else:
        several, plain = cut(text, ";"), line
    if len(several) > 1 and all(count(item) == 4 for item in several):
        if in_list or len(several) != 4:
            return [_row(number, "", item, plain) for item in several]
        require(bool(re.search("[\t;]", shape)), f"line {number} may be one tile or four")
    return [_one_row(text, line, number)]


def _one_row(text: str, line: str, number: int) -> Row:
    """`text` is the line without the separator at its end."""
    unbarred = text.strip("| ")
    if match := _LABEL_AND_BRACKETS.fullmatch(outline(unbarred)):
        label, inside = unbarred[: match.end(1)], unbarred[match.start(2) : match.end(2)]
        is_label = len(match[1].split()) < 5 and len(re.findall(r"[,;\t]", match[1])) < 2
        if is_label and count(inside) >= 4 and " rows x " not in inside:
            return _row(number, label.strip(), inside, "")
    if (match := _LABEL.match(outline(text))) and not _keyed(text):
        label, rest = text[: match.end()].strip(), text[match.end() :].strip()
        if count(rest) == 4 or (len(rest) == 4 and count(rest) == 1):
            return _row(number, label, rest, line)
    padded = [cell for cell in split(line) if cell] == [cell for cell in split(text) if cell]
    return _row(number, "", line if padded else text, line)


def _row(number: int, label: str, cells: str, text: str) -> Row:
    keyed = _keyed(cells)
    colors = [unquote(cell, in_brackets=not text) for cell in keyed or split(cells)]
    return Row(number, colors, label, text, bool(keyed))


def _keyed(text: str) -> list[str]:
    """The colors of `top=1 left=2 ...` in the order ENWS; empty for any other text."""
    parts = [part for part in cut(text, r"[\s,;]+|[:=]") if part]
    keys, colors = [key.strip("\"'") for key in parts[::2]], parts[1::2]
    if len(parts) != 8 or len(cut(text, "[:=]")) != 5 or not order_of(keys):
        return []
    return [colors[order_of(keys).index(side)] for side in "ENWS"]
