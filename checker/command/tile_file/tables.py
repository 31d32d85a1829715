"""From rows to tiles.

table = titles, [header], tiles, [caption]

A header names the sides, or numbers four columns. Without one, a row is four colors, perhaps after
its number or name. What could be read in two ways is refused.
"""

import re
from collections import Counter

from checker.command.tile_file import doubts
from checker.command.tile_file.rows import (
    ADD_HEADER,
    QUOTE_IT,
    Notes,
    Quoted,
    Row,
    counts_up,
    has_letter,
)
from checker.command.tile_file.sides import side_columns, spelled_order
from checker.core.rejection import require

_TITLE = r"(?i)\b(tiles|tile ?set|order|sides|edges)\b|[:=]\s*$|^> \S+$"
_CAPTION = r"Table( \d+)?[:.] |[(\[]\d+ rows?\b"
_COUNT = (
    r"(?i)(?:(?:number of )?\w+ ?[:=] ?)?(\d{1,9})(?: tiles:?)?"  # 3, n = 3, 3 tiles
    r"|[(\[](\d{1,9}) rows?(?: x \d+ columns)?[)\]]"
)
_NUMBERED_COLUMN = r"(?i)(|v|x|var|col|column[ _]?|\[,)\d\]?"
_COLUMN_TYPE = r"<\w+>|([iuf]|[Ii]nt)(32|64)|str|String|varchar|---"


def read(rows: list[Row], notes: Notes) -> tuple[list[Row], str]:
    """The rows that are tiles, cut down to their colors; and the order, if a header gives it."""
    rows = _without_dashes(rows)
    at = _header_position(rows)
    above, header, body = ([], None, rows) if at is None else (rows[:at], rows[at], rows[at + 1 :])
    titles = _take_titles(body, bool(header))
    require(bool(body), "0 tiles")
    for row in body:
        alike = bool(row.text) == bool(body[0].text) and row.keyed == body[0].keyed
        require(alike, f"{row.place}: another form than the first tile's")

    columns = side_columns(header.cells) if header else {}
    body = _under(header, body, list(columns.values())) if header else _unheaded(body)
    for title in titles:
        if number := re.fullmatch(_COUNT, title.text.strip()):
            right = int(number[1] or number[2]) == len(body)
            require(right, f"{title.place}: not the number of tiles, {len(body)}")
    doubts.check_labels(body, bool(header))
    doubts.check_titles(above + titles, body)
    notes += [(title.line, title.text) for title in above + titles]
    return body, "ENWS" if body[0].keyed else "".join(columns)


def _take_titles(rows: list[Row], headed: bool) -> list[Row]:
    """Remove the rows before the first tile and after the last, and return them."""
    titles = []
    while not headed and rows[1:] and _is_title(rows[0], rows[-1]):
        titles.append(rows.pop(0))
    if rows and rows[0].text.rstrip().endswith(":"):
        titles.append(rows.pop(0))
    barred = bool(rows) and len(re.findall("[|&]", rows[0].text)) > 2
    while rows:
        caption = re.match(_CAPTION, rows[-1].text)
        if not caption and not (barred and re.fullmatch("[^|&]+", rows[-1].text)):
            break
        tile = not caption and len(rows[-1].filled) == 4
        require(not tile, f"{rows[-1].place} could be a tile, or text below the table")
        titles.append(rows.pop())
    return titles


def _without_dashes(rows: list[Row]) -> list[Row]:
    """Four runs of dashes are a rule, unless other tiles have them as colors."""
    dashes = [bool(row.text) and not row.text.strip("-_~ \t") for row in rows]
    colors = {c for row, rule in zip(rows, dashes, strict=True) if not rule for c in row.cells}
    framed = sum(dashes) > 1 and dashes[-1] and "-" in rows[-1].text
    kept: list[Row] = []
    for row, rule in zip(rows, dashes, strict=True):
        if not rule or set(row.filled) <= colors:
            require(not (rule and framed), f"{row.place} could be a rule or a tile")
            kept.append(row)
        else:
            sure = framed or bool(re.search(r"\S{3}", row.text)) or len(row.filled) > 4
            require(sure, f"{row.place} could be a rule or a tile; quote its colors")
            if kept:
                kept[-1].rule = "-"
    return kept


def _header_position(rows: list[Row]) -> int | None:
    """A row that names the sides is a header, unless other rows use these names as colors."""
    names = [list(row.filled[0]) if len(row.filled) == 1 else row.cells for row in rows]
    uses = Counter(cell for cells in set(map(tuple, names)) for cell in set(cells))
    letters = sum(uses[cell] for cell in uses if len(cell) == 1 and cell.isalpha())
    found = None
    for position, (row, cells) in enumerate(zip(rows, names, strict=True)):
        headings = [cells[column] for column in side_columns(cells).values()]
        word = len(row.filled) == 1
        if not headings or row.keyed or (word and (row.label or not spelled_order(row.filled[0]))):
            continue
        initials, quoted = len("".join(headings)) == 4, isinstance(headings[0], Quoted)
        if initials and not row.text and (position or not spelled_order("".join(headings))):
            continue  # A list has no titles, so only its first row can be a header.
        are_colors = (initials or quoted) and sum(uses[heading] > 1 for heading in headings) > 2
        with_id = position == 0 and initials and any(c[1:] and c.isalpha() for c in cells)
        unsure = f"{row.place} could be a header or a tile; {ADD_HEADER}"
        if are_colors and not with_id:
            require(position > 0 or not row.text, unsure)
        elif found is not None:
            harmless = quoted if initials else cells == names[found]
            require(harmless, f"{row.place}: a second header; {QUOTE_IT}")
        elif len(row.filled) <= len(rows[-1].filled) or not re.search(_TITLE, row.text):
            like_above = any(len(title.filled) == len(row.filled) for title in rows[:position])
            like_below = letters > 4 and (len(rows[-1].filled) == 1 or not row.text)
            require(not (initials and (like_above or like_below)), unsure)
            found, row.cells = position, cells
    return found


def _is_title(row: Row, last: Row) -> bool:
    """For a table with no header. A count is a title too."""
    text = row.text.strip()
    if len(row.filled) == len(last.filled) == 1 and re.fullmatch(r"\d{4}", row.filled[0]):
        return False  # A word of four characters.
    if re.fullmatch(_COUNT, text):
        return True
    if row.keyed or len(re.findall(r"\b\d+\b", text)) > 2 or re.search(r"[(\[{]\s*[(\[{]", text):
        return False
    if re.search(_TITLE, text):
        return len(row.filled) != 4 or not row.label
    short = len(re.findall(r"\w+", text)) < 4 and len(text) != 4
    return short and bool(re.search(r"[^\W\d]{3}", text)) and not has_letter("".join(last.cells))


def _under(header: Row, rows: list[Row], columns: list[int]) -> list[Row]:
    """The cells in the sides' columns. pandas and R put no heading over the rows' names."""
    headings = header.cells
    require(not rows[0].keyed, f"{rows[0].place}: another form than the header's")
    if max(map(len, headings)) > 1:
        rows = [row for row in rows if row.cells != headings]
    indented = header.text.startswith(" ") and all(headings)
    while rows:
        first = rows[0].filled
        types = all(re.fullmatch(_COLUMN_TYPE, cell) for cell in first)
        index_name = first == rows[0].cells[:1] and has_letter(first[0]) and rows[-1].filled[4:]
        if not types and not (index_name and (indented or not headings[0])):
            break
        del rows[0]
    require(bool(rows), "0 tiles")
    if all(len(row.filled) == len(headings) + 1 and row.text for row in rows) and (
        _are_numbered(rows)
        or (indented and not (rows[1:] and counts_up([row.filled[-1] for row in rows])))
    ):
        _take_labels(rows)
    _spell_words(rows)
    for row in rows:
        if row.label and len(row.cells) + 1 == len(headings):  # It has a heading of its own.
            row.label, row.cells = "", [row.label, *row.cells]
        if len(header.filled) == len(row.filled) == 4 and len(row.cells) != len(headings):
            row.cells = row.filled
            continue
        fits = not any(headings[len(row.cells) :]) and not any(row.cells[len(headings) :])
        require(fits, f"{row.place}: expected {len(headings)} values")
        require(row.filled[0].lower() not in ("total", "sum"), f"{row.place}: a sum, not a tile")
        row.cells = [row.cells[column] for column in columns]
    return rows


def _unheaded(rows: list[Row]) -> list[Row]:
    first, rest = rows[0], rows[1:]
    ruled = bool(rest and first.rule) and first.rule != rest[0].rule
    wider = bool(rest) and all(len(row.filled) + bool(row.label) == 5 for row in rest)
    digits = "".join(re.sub(r"\D", "", cell) for cell in first.filled)
    numbered = digits in ("0123", "1234") and all(
        re.fullmatch(_NUMBERED_COLUMN, c) for c in first.filled
    )
    set_off = not first.label and re.match(r"\s|[,;|]|\"", first.text)
    if numbered and ((ruled and digits == "0123") or (wider and set_off)):
        rows = rest
    else:
        require(not ruled, f"{first.place} is a header that names no sides; {ADD_HEADER}")
    if all(len(row.filled) in (2, 5) and row.text for row in rows) and _are_numbered(rows):
        _take_labels(rows)
    count_or_word = first.filled == [str(len(rest))] and len(first.filled[0]) == 4
    require(not count_or_word, f"{first.place} could be a count or a tile")
    _spell_words(rows)
    for row in rows:
        row.cells = row.filled
        require(len(row.cells) == 4, f"{row.place}: expected 4 colors")
    if rows[0] is first and not first.keyed:
        doubts.check_first_tile(rows)
    return rows


def _are_numbered(rows: list[Row]) -> bool:
    """Is the first column, rather than the last, one of numbers or names?"""
    names, last = [row.filled[0] for row in rows], [row.filled[-1] for row in rows]
    if len(rows) < 2 or counts_up(last) or any(row.label for row in rows):
        return False
    colors = "".join(cell for row in rows for cell in row.filled[1:])
    return counts_up(names) or (all(map(has_letter, names)) and not has_letter(colors))


def _take_labels(rows: list[Row]) -> None:
    for row in rows:
        row.label, *row.cells = row.filled


def _spell_words(rows: list[Row]) -> None:
    """A word of four characters is a tile, if every row is one."""
    if all(len(row.filled) == 1 and len(row.filled[0]) == 4 and row.text for row in rows):
        for row in rows:
            row.cells = [type(row.filled[0])(letter) for letter in row.filled[0]]
