"""Signs that a file was not understood. Each is a refusal; none changes what is read."""

import re
import unicodedata
from collections import Counter

from checker.command.tile_file.cells import split
from checker.command.tile_file.rows import (
    ADD_HEADER,
    QUOTE_IT,
    Notes,
    Quoted,
    Row,
    counts_up,
    has_letter,
)
from checker.command.tile_file.sides import FOREIGN_INITIALS, named_sides, order_of
from checker.core.rejection import require, shown

_LONGEST = 200
_TUPLE = re.compile(r"[(\[{][^][(){},:=]+(,[^][(){},:=]+)+[)\]}]")
_WORDY = re.compile(r"[^\W\d]{3}")
_LEFTOVERS = (
    (r"</?\w+>", "a tag"),
    (r"[:=•]|^[^\w\s]+\s", "a label or a bullet"),
    (r"[…⋮]|\.\.|\\.dots", "tiles that were left out"),
    (r"""[“”«»`]|^"|^'.*\s""", "an open quote"),
    (r"(^|\s)[|&]|[|&,;\\]$", "a separator"),
    (r"\s[#%]|(?i:\btiles?\b)", "a comment or a title"),
    (r"^(NaN|nan|#N/A|#\w+[!?])$", "a missing value"),
)


def check_comments(notes: Notes, rows: list[Row]) -> None:
    """No comment is a tile whose first color starts like a comment."""
    colors = {cell for row in rows for cell in row.cells} - {"#"}
    for line, note in notes:
        known = [cell in colors for cell in split(note)]
        like_a_tile = len(known) == 4 and sum(known) > 1 and not note.startswith("#")
        hidden = like_a_tile or (len(known) > 3 and known[0])
        require(not hidden, f"line {line} may be a comment or a tile; {QUOTE_IT}")


def check_first_tile(rows: list[Row]) -> None:
    """With no header: the first row is no header in any language, and not pandas' 0 1 2 3."""
    first, others = rows[0].cells, [cell for row in rows[1:] for cell in row.cells]
    new, letters = set(first) - set(others), "".join(first + others)
    # Among single letters of one case, a row of them is like the rest.
    alike = len(letters) == 4 * len(rows) and letters.isalpha()
    alike = alike and (letters.islower() or letters.isupper())
    numeric = any(re.search(r"\d", cell) and not has_letter(cell) for cell in first)
    heads = (
        (len(new) == 4 and not numeric and not alike)
        or (len(new) > 1 and set(map(str.lower, first)) in FOREIGN_INITIALS)
        or (bool(new) and first == list("0123") and len(set(others)) < len(others))
    )
    require(not (heads and others), f"{rows[0].place} could be a header or a tile; {ADD_HEADER}")


def check_titles(titles: list[Row], rows: list[Row]) -> None:
    colors = {cell for row in rows for cell in row.cells}
    for title in titles:
        tile = title.keyed or sum(cell in colors or cell.isdigit() for cell in title.filled) > 2
        require(not tile, f"{title.place} could be a title or a tile")


def check_labels(rows: list[Row], headed: bool) -> None:
    """Labels are alike, name no side, and name no tile twice."""
    shapes = [re.sub(r"[\w\s'.-]+", "w", row.label) for row in rows]
    names = [re.sub(r"^\W+|\W+$", "", row.label[:200]) for row in rows]
    uses = Counter(names)
    for row, shape, name in zip(rows, shapes, names, strict=True):
        require(shape == shapes[0], f"{row.place}: not labeled like the first tile")
        require(not named_sides(name), f"{row.place}: a row is a tile, not a side")
        repeated = uses[name] > 1 and (uses[name] < len(rows) or row.label[-1:] in ("=", ":"))
        require(not repeated, f"{row.place}: its label is given twice")
    if len(uses) == len(rows) == 4 and not headed:
        tiles = (counts_up(names) and names[0][0] not in "VX") or "".join(names).lower() == "abcd"
        require(tiles, f"{rows[0].place}: the four rows could be sides; {ADD_HEADER}")


def check_colors(rows: list[Row], headed: bool) -> None:
    for row in rows:
        require(len(row.cells) == 4 and all(row.cells), f"{row.place}: expected 4 colors")
        for color in row.cells:
            require(len(color) <= _LONGEST, f"{row.place}: a color is too long")
            require(not re.search("[\ud800-\udfff]", color), f"{row.place}: half a surrogate pair")
    first = rows[0]
    nested = all(c.count(",") == 3 or (_TUPLE.fullmatch(c) and _is_bare(c)) for c in first.cells)
    require(headed or len(rows) > 1 or not nested, f"{first.place} may be one tile or four")

    with_a_note = _run_together(rows)
    for row in rows:
        after_sides = order_of([color.split()[0] for color in row.cells if color.split()[1:]])
        for color in filter(_is_bare, row.cells):
            held = _leftover(color, headed)
            if not held and not _TUPLE.fullmatch(color) and (after_sides or color in with_a_note):
                held = "a label or a note"
            require(not held, f"{row.place}: {shown(color)} seems to hold {held}; {QUOTE_IT}")
    _check_for_prose(rows)


def _is_bare(color: str) -> bool:
    return not isinstance(color, Quoted)


def _leftover(color: str, headed: bool) -> str:
    """What a color seems to hold of a form that was not understood."""
    if _TUPLE.fullmatch(color):
        return "a whole tile" if color.count(",") == 3 and not headed else ""
    if named_sides(color) and not headed:
        return "the name of a side"
    categories = set(map(unicodedata.category, color))
    if categories & {"Cc", "Cf"}:
        return "an invisible character"
    if categories & {"Ps", "Pe"}:
        return "a bracket"
    several = "several colors" if len(re.findall(r"[^\s,]+", color)) > 3 else ""
    return next((held for sign, held in _LEFTOVERS if re.search(sign, color)), several)


def _run_together(rows: list[Row]) -> set[str]:
    """Such as `t0 1`, `4 note` or `4.`. As colors they match nothing, being on one side only."""
    columns = [{row.cells[k] for row in rows} for k in range(4)]
    sides_with = Counter(color for column in columns for color in column)
    spaced = [any(" " in color for color in column) for column in columns]
    dotted = {color for color in sides_with if color[1:].endswith(".")}
    found = set() if len(dotted) == len(sides_with) else dotted  # NumPy ends all in a dot.
    for k, column in enumerate(columns):
        only_here = len(rows) > 1 and k in (0, 3) and sum(spaced) == 1
        labels = all("|" in c for c in column) or (only_here and all(" " in c for c in column))
        for color in column:
            start, *more = color.split() or [""]
            starts_as_color = not start.isalpha() or (k == 3 and start in sides_with)
            if sides_with[color] == 1 and (labels or (more and starts_as_color)):
                found.add(color)
    return found


def _check_for_prose(rows: list[Row]) -> None:
    """The only row with words, if they match nothing, may be a sentence."""
    wordy = [row for row in rows if any(map(_WORDY.search, row.cells))]
    if len(wordy) == 1 and len(rows) > 1 and wordy[0].text:
        others = {cell for row in rows if row is not wordy[0] for cell in row.cells}
        new = set(filter(_is_bare, wordy[0].cells)) - others
        prose = len(new) > 2 and len(list(filter(_WORDY.search, new))) > 1
        require(not prose, f"{wordy[0].place} could be text or a tile; {QUOTE_IT}")
