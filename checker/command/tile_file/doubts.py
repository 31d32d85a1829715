"""Signs that a file was not understood. Each is a refusal; none changes what is read."""

import re
import unicodedata
from collections import Counter

from checker.command.tile_file.cells import VECTOR, split
from checker.command.tile_file.rows import (
    ADD_HEADER,
    QUOTE_IT,
    Notes,
    Quoted,
    Row,
    counts_up,
    has_word,
)
from checker.command.tile_file.sides import are_foreign_sides, named_sides, order_of
from checker.core.rejection import Rejected, require, shown

_LONGEST = 200
_LEFTOVERS = (
    (r"</?\w+>", "a tag"),
    (r"[:=•]|^[^\w\s]+\s", "a label or a bullet"),
    (r"[…⋮]|\.\.|\\.dots", "tiles that were left out"),
    (r"""[“”«»`]|^"|^'.*\s|^'\w.*'$""", "an open quote"),
    (r"(^|\s)[|&]|[|&,;\\]$", "a separator"),
    (r"\s[#%]|(?i:\btiles?\b)", "a comment or a title"),
    (r"^(NaN|nan|#N/A|#\w+[!?])$", "a missing value"),
    (r"^([^\s,]++[\s,]++){3}[^\s,]", "several colors"),
)


def check_comments(notes: Notes, rows: list[Row]) -> None:
    """No comment starts with a color; one of four cells after % or // has words, unlike tiles."""
    colors = {cell for row in rows for cell in row.cells} - {"#"}
    wordy, taken = bool(rows) and has_word(rows[-1].cells), {row.line for row in rows}
    for line, note in notes:
        cells = split(note)
        like_a_tile = len(cells) == 4 and note.startswith(("%", "//")) and line not in taken
        prose = has_word(cells) and not wordy and len(colors.intersection(cells)) < 2
        hidden = (like_a_tile and not prose) or (len(cells) > 3 and cells[0] in colors)
        require(not hidden, f"line {line} may be a comment or a tile; {QUOTE_IT}")


def check_titles(titles: list[Row], rows: list[Row]) -> None:
    colors = {cell for row in rows for cell in row.cells}
    for title in titles:
        tile = sum(cell in colors or cell.isdigit() for cell in title.filled) > 2
        require(not tile, f"{title.place} could be a title or a tile")


def check_first_row(rows: list[Row]) -> None:
    """Four names that no tile has may be a header, unless all rows are alike and match nothing."""
    first, below = rows[0].cells, [cell for row in rows[1:] for cell in row.cells]
    new = set(first) - set(below)
    names = all(any(map(str.isalpha, cell)) or not re.search(r"\d", cell) for cell in first)
    kinds = {(len(cell) > 1, cell.islower(), cell.isalpha()) for cell in first + below}
    apart = len({*first, *below}) == sum(len(set(row.cells)) for row in rows)
    by_pandas = first == list("0123") and rows[0].text != "0 1 2 3"
    heads = (
        (len(new) == 4 and names and not (apart and len(kinds) == 1))
        or (len(new) > 1 and are_foreign_sides(first))
        or (bool(new) and by_pandas and len(set(below)) < len(below))
    )
    require(not heads, f"{rows[0].place} could be a header or a tile; {ADD_HEADER}")


def check_first_column(rows: list[Row]) -> None:
    """If it matches no other, it neither names the sides nor counts up, as in `1.a`, `2.b`."""
    column = [row.cells[0] for row in rows]
    numbers = [cell.partition(".")[0] if "." in cell else "" for cell in column]
    if order_of(column) or counts_up(numbers):
        matched = set(column) & {cell for row in rows for cell in row.cells[1:]}
        require(bool(matched), f"{rows[0].place}: the first column may be labels; {ADD_HEADER}")


def check_labels(rows: list[Row], headed: bool) -> None:
    """Labels are alike, name no side, name no tile twice, and are not variables in other rows."""
    shapes = [re.sub(r"[\w\s'.-]+", "w", row.label) for row in rows]
    names = [" ".join(re.findall(r"\w+", row.label)) for row in rows]
    uses = Counter(names)
    bare = {cell for row in rows for cell in row.cells if not isinstance(cell, Quoted)}
    for row, shape, name in zip(rows, shapes, names, strict=True):
        require(shape == shapes[0], f"{row.place}: not labeled like the first tile")
        require(not named_sides(name), f"{row.place}: a row is a tile, not a side")
        repeated = uses[name] > 1 and (uses[name] < len(rows) or row.label[-1:] in ("=", ":"))
        require(not repeated, f"{row.place}: its label is given twice")
        variable = row.label.endswith("=") and name.isidentifier() and name in bare
        require(not variable, f"{row.place}: its label is also a color; {QUOTE_IT}")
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
    nested = all(c.count(",") == 3 or (VECTOR.fullmatch(c) and _is_bare(c)) for c in first.cells)
    require(headed or len(rows) > 1 or not nested, f"{first.place} may be one tile or four")

    dashed = [row for row in rows if any(_is_bare(c) and not c.strip("-") for c in row.cells)]
    if len(dashed) == 1 < len(rows) and not "".join(dashed[0].cells).strip("-"):
        raise Rejected(f"{dashed[0].place} could be a rule or a tile; {QUOTE_IT}")
    joined = _run_together(rows)
    for row in rows:
        for color in filter(_is_bare, row.cells):
            held = _leftover(color, headed) or ("a label or a note" if color in joined else "")
            require(not held, f"{row.place}: {shown(color)} seems to hold {held}; {QUOTE_IT}")
    # The only row with words may be a sentence.
    wordy = [row for row in rows if has_word(row.cells)]
    if len(wordy) == 1 < len(rows) and wordy[0].text:
        others = {cell for row in rows if row is not wordy[0] for cell in row.cells}
        new = set(filter(_is_bare, wordy[0].cells)) - others
        require(len(new) < 3, f"{wordy[0].place} could be text or a tile; {QUOTE_IT}")


def _is_bare(color: str) -> bool:
    return not isinstance(color, Quoted)


def _leftover(color: str, headed: bool) -> str:
    """What a color seems to hold of a form that was not understood."""
    if VECTOR.fullmatch(color):
        return "a whole tile" if color.count(",") == 3 and not headed else ""
    if named_sides(color) and not headed:
        return "the name of a side"
    categories = set(map(unicodedata.category, color))
    if categories & {"Cc", "Cf"}:
        return "an invisible character"
    if categories & {"Ps", "Pe"}:
        return "a bracket"
    return next((held for sign, held in _LEFTOVERS if re.search(sign, color)), "")


def _run_together(rows: list[Row]) -> set[str]:
    """Such as `t0 1`, `4 note` or `4.`. As colors they match nothing, being on one side only."""
    columns = [{row.cells[k] for row in rows} for k in range(4)]
    sides_with = Counter(color for column in columns for color in column)
    dotted = {color for color in sides_with if color[1:].endswith(".")}
    found = set() if len(dotted) == len(sides_with) else dotted  # NumPy ends all in a dot.
    spaced = [k for k in range(4) if " " in "".join(columns[k])]
    for k, column in enumerate(columns):
        at_the_edge = spaced == [k] and (k == 3 or (k == 0 and len(rows) > 1))
        whole = all("|" in color or (at_the_edge and " " in color) for color in column)
        for color in column:
            start, *more = color.split() or [""]
            like_a_name = (
                start.isalpha() and len(start) > 1 and not (k == 3 and start in sides_with)
            )
            if sides_with[color] == 1 and (whole or (more and not like_a_name)):
                found.add(color)
    return {color for color in found if not VECTOR.fullmatch(color)}
