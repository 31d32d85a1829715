"""From rows to tiles.

A header names the sides, or numbers four columns. Without one, a row is four colors, perhaps after
its number or name. What could be read in two ways is refused.
"""

import re
from collections import Counter

from checker.command.tile_file import doubts
from checker.command.tile_file.cells import without_quotes
from checker.command.tile_file.rows import (
    ADD_HEADER,
    QUOTE_IT,
    Notes,
    Quoted,
    Row,
    counts_up,
    has_word,
)
from checker.command.tile_file.sides import side_columns, spelled_order
from checker.core.rejection import require

_TITLE = r"(?i)\b(tiles|tile ?set|order|sides|edges)\b|[:=]\s*+$|^> \S++$"
_CAPTION = r"Table( \d+)?[:.] |\[\d+ rows x "
_COUNT = r"(?i)(?:[\w ]++[:=] ?|\[)?(\d{1,9})(?: tiles:?| rows x \d+ columns\])?"
_NUMBERED_COLUMN = r"(?i)(|v|x|\[,)\d\]?"


def read(rows: list[Row], notes: Notes) -> tuple[list[Row], str]:
    """The rows that are tiles, cut down to their colors; and the order, if a header gives it."""
    rows = _without_rules(rows)
    at = _header_position(rows)
    above, header, body = ([], None, rows) if at is None else (rows[:at], rows[at], rows[at + 1 :])
    titles = _take_titles(body, bool(header))
    require(bool(body), "0 tiles")
    for row in body:
        require(bool(row.text) == bool(body[0].text), f"{row.place}: another form than the first")

    columns = side_columns(header.cells) if header else {}
    body = _under(header, body, list(columns.values())) if header else _unheaded(body)
    for title in titles:
        if number := re.fullmatch(_COUNT, title.text.strip()):
            require(int(number[1]) == len(body), f"{title.place}: there are {len(body)} tiles")
    doubts.check_titles(above + titles, body)
    notes += [(title.line, title.text) for title in above + titles]
    return body, "".join(columns)


def _without_rules(rows: list[Row]) -> list[Row]:
    """A rule is drawn with long strokes, which are not the colors of other rows."""
    drawn = [bool(row.text) and _is_drawn(row) for row in rows]
    colors = {cell for row, rule in zip(rows, drawn, strict=True) if not rule for cell in row.cells}
    framed = len(rows) > 2 and rows[0].text == rows[-1].text
    kept: list[Row] = []
    for row, rule in zip(rows, drawn, strict=True):
        if not rule or (set(row.filled) <= colors and "|" not in row.text and not framed):
            kept.append(row)
        else:
            long = len(row.filled) != 4 or re.search(r"\S{3}|[:=]", row.text)
            require(bool(long), f"{row.place} could be a rule or a tile; {QUOTE_IT}")
            for last in kept[-1:]:
                last.rule = "=" if "=" in row.text else "-"
    return kept


def _is_drawn(row: Row) -> bool:
    strokes = r"--|==|___|~~~|\*\*\*|-[|:]|:-"
    if len(row.filled) == 4 and not row.label:  # They may be colors, such as + and -.
        return bool(re.fullmatch(r"[-=|:\s]+|\s*+___[_\s]+|\s*+~~~[~\s]+", row.text))
    marks = set("".join(row.text.split()))
    return marks <= set("-=_~*+|:") and (marks <= set("-|") or bool(re.search(strokes, row.text)))


def _header_position(rows: list[Row]) -> int | None:
    """A row that names the sides is a header, unless other rows use these names as colors."""
    names = [row.filled[0] if len(row.filled) == 1 else tuple(row.cells) for row in rows]
    uses = Counter(cell for cells in set(names) for cell in set(cells))
    letters = sum(uses[cell] for cell in uses if len(cell) == 1 and cell.isalpha())
    found, widths_above = None, set()
    for position, (row, cells) in enumerate(zip(rows, names, strict=True)):
        titled, like_above = re.search(_TITLE, row.text), len(row.filled) in widths_above
        widths_above |= set() if titled else {len(row.filled)}
        headings = [cells[column] for column in side_columns(cells).values()]
        initials = len("".join(headings)) == 4
        listed = initials and (isinstance(cells, str) or not row.text)  # NSWE, ('N', 'S', ...)
        spelled = spelled_order(cells if isinstance(cells, str) else "".join(headings))
        if not headings or (listed and (row.label or not spelled)):
            continue
        unsure = f"{row.place} could be a header or a tile; {ADD_HEADER}"
        quoted, with_id = isinstance(headings[0], Quoted), not position and len(row.filled) > 4
        shared = (initials or quoted) and sum(uses[heading] > 1 for heading in headings) > 2
        if (shared and not with_id) or (initials and position and not row.text):
            require(position > 0 or not row.text, unsure)
        elif found is not None:
            harmless = (quoted or not spelled) if initials else cells == names[found]
            require(harmless, f"{row.place}: a second header; {QUOTE_IT}")
        elif len(row.filled) <= len(rows[-1].filled) or not titled:
            like_below = listed and letters > 4 and (len(rows[-1].filled) == 1 or not row.text)
            require(not (initials and (like_above or like_below)), unsure)
            found, row.cells = position, list(cells)
    return found


def _take_titles(rows: list[Row], headed: bool) -> list[Row]:
    """Remove the rows before the first tile and after the last, and return them."""
    titles = []
    while rows[1:] and (rows[0].text.endswith(":") if headed else _is_title(rows[0], rows[-1])):
        titles.append(rows.pop(0))
    barred = bool(rows) and len(re.findall("[|&]", rows[0].text)) > 2
    while rows:
        if not re.match(_CAPTION, rows[-1].text):
            if not barred or not re.fullmatch("[^|&]+", rows[-1].text):
                break
            require(len(rows[-1].filled) != 4, f"{rows[-1].place} could be text below the table")
        titles.append(rows.pop())
    return titles


def _is_title(row: Row, last: Row) -> bool:
    """A count; or a line that speaks of tiles; or a few words above colors that are not words."""
    if len(row.filled) == len(last.filled) == 1 and re.fullmatch(r"[^\s=]{4}", row.filled[0]):
        return False
    if re.fullmatch(_COUNT, row.text.strip()):
        return True
    words = re.findall(r"\w+", row.text)
    nested = re.search(r"[(\[{][^][(){}]*+[(\[{]", without_quotes(row.text))
    if nested or sum(map(str.isdigit, words)) > 2:
        return False
    if re.search(_TITLE, row.text):
        return len(row.filled) != 4 or not row.label
    return len(words) < 4 and has_word(words) and not has_word(last.cells)


def _under(header: Row, rows: list[Row], columns: list[int]) -> list[Row]:
    """The cells in the sides' columns. pandas and R put no heading over the rows' names."""
    headings = header.cells
    named = [column for column, heading in enumerate(headings) if heading]
    if max(map(len, headings)) > 1:
        rows = [row for row in rows if row.cells != headings]
    indented = header.text.startswith(" ") and all(headings)
    # Below the header, R and polars print the columns' types, and pandas the name of its index.
    for row in rows[:1]:
        index = row.filled == row.cells[:1] and not row.cells[0].isdigit()
        types = all(re.fullmatch(r"<\w+>|str|[iuf]\d\d", cell) for cell in row.filled)
        if types or (index and rows[-1].filled[4:] and (indented or not headings[0])):
            del rows[0]
    require(bool(rows), "0 tiles")
    if all(len(row.filled) == len(headings) + 1 and row.text for row in rows) and (
        _are_numbered(rows) or (indented and not counts_up([row.filled[-1] for row in rows]))
    ):
        _take_labels(rows)
    _spell_words(rows)
    for row in rows:
        if row.label and len(row.cells) + 1 == len(headings):  # It has a heading of its own.
            row.label, row.cells = "", [row.label, *row.cells]
        if len(named) == len(row.filled) == 4 and len(row.cells) != len(headings):
            row.cells = row.filled
            continue
        fits = len(row.cells) > named[-1] and not any(row.cells[len(headings) :])
        require(fits, f"{row.place}: expected {len(headings)} values")
        require(row.filled[0].lower() not in ("total", "sum"), f"{row.place}: a sum, not a tile")
        row.cells = [row.cells[column] for column in columns]
    return rows


def _unheaded(rows: list[Row]) -> list[Row]:
    """Numbered columns are a header if a rule, or a column of labels, sets them off."""
    first, rest = rows[0], rows[1:]
    if rest and first.rule and first.cells == rest[0].cells:  # A longtable repeats its header.
        del rows[1], rest[0]
    ruled = bool(rest and first.rule) and first.rule != rest[0].rule
    wider = bool(rest) and all(len(row.filled) + bool(row.label) == 5 for row in rest)
    digits = "".join(re.sub(r"\D", "", cell) for cell in first.filled)
    numbered = digits in ("0123", "1234") and all(
        re.fullmatch(_NUMBERED_COLUMN, cell) for cell in first.filled
    )
    set_off = not first.label and re.match(r"[\s,;|\"]", first.text)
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
    if rows[0] is first and rest:
        doubts.check_first_row(rows)
        doubts.check_first_column(rows)
    return rows


def _are_numbered(rows: list[Row]) -> bool:
    """The first column, and not the last, counts up; or it alone has letters."""
    names, last = [row.filled[0] for row in rows], [row.filled[-1] for row in rows]
    if len(rows) < 2 or counts_up(last) or any(row.label for row in rows):
        return False
    lettered = [[any(map(str.isalpha, cell)) for cell in row.filled] for row in rows]
    return counts_up(names) or all(name and not any(colors) for name, *colors in lettered)


def _take_labels(rows: list[Row]) -> None:
    for row in rows:
        row.label, *row.cells = row.filled


def _spell_words(rows: list[Row]) -> None:
    """A word of four characters is a tile, if every row is one."""
    if all(len(row.filled) == 1 and len(row.filled[0]) == 4 and row.text for row in rows):
        for row in rows:
            row.cells = [type(row.filled[0])(letter) for letter in row.filled[0]]
