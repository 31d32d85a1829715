"""Which entries are tiles, and which of their cells are colors."""

import re
from collections import Counter

from tilefile import doubts, several
from tilefile.errors import SeveralSets, TileFileError
from tilefile.listing import HOW_TO_HEAD, Entry, Listing, Remark, lettered
from tilefile.order import header_sides, order_spelled
from tilefile.tokens import tokens

_SOUNDS_LIKE_A_TITLE = re.compile(r"(?i)\b(tiles|tile ?set|sides|edges|order)\b|[=:]$|^> \S+$")
_CAPTION = re.compile(r"Table( \d+)?[.:] |\[\d+ rows x ")
_COUNTS = (r"(?i)(?:[\w ]++[=:] ?)?(\d{1,9})(?: tiles:?)?", r"\[(\d{1,9}) rows x \d+ columns\]")
_NUMBERED_COLUMN = re.compile(r"(?i)(?:v|x|\[,)?(\d)\]?")


def read_table(listing: Listing) -> Listing:
    """The listing with only its tiles, each cut down to its colors."""
    entries = _without_rules(listing.entries)
    position = _find_header(entries)
    header = None if position is None else entries[position]
    rest = entries if position is None else entries[position + 1 :]
    tiles, around = _between_titles(rest, headed=header is not None)
    for tile in tiles:
        if bool(tile.raw) != bool(tiles[0].raw):
            raise tile.error("expected four colors, in the form of the first tile")

    result = Listing(tiles, listing.remarks, warnings=listing.warnings, laid_out=listing.laid_out)
    if header and tiles:
        result.order, result.order_place = "".join(header_sides(header.cells) or ()), header.place
        result.entries = _under_header(header, tiles, result.warnings)
    elif tiles:
        result.entries = _without_header(tiles)
    if not result.entries:
        return result
    titles = entries[: position or 0] + around
    doubts.about_titles(titles, result.entries)
    for title in around:
        if (count := _count_in(title)) not in (None, len(result.entries)):
            raise title.error(f"this says {count} tiles, but there are {len(result.entries)}")
    if not header and not any(map(_count_in, around)):
        result.warnings += doubts.about_counts(result.entries)
    result.remarks += [Remark(title.line, title.raw) for title in titles]
    return result


def _without_rules(entries: list[Entry]) -> list[Entry]:
    """`- - - -` is a tile if other tiles have that color, and it is not the table's frame."""
    drawn = {id(entry) for entry in entries if _is_drawn(entry)}
    colors = {cell for entry in entries if id(entry) not in drawn for cell in entry.cells}
    frame = len(entries) >= 3 and entries[0].raw == entries[-1].raw
    kept: list[Entry] = []
    for entry in entries:
        as_tile = colors.issuperset(entry.values) and not frame and "|" not in entry.raw
        if id(entry) not in drawn or as_tile:
            kept.append(entry)
        elif len(entry.values) == 4 and not re.search(r"[=:]|\S\S\S", entry.raw):
            raise TileFileError(f"{entry.place} could be a rule or a tile; quote a tile's colors")
        elif kept:
            kept[-1].rule_below = "double" if "=" in entry.raw else "single"
    return kept


def _is_drawn(entry: Entry) -> bool:
    """Four cells such as + and - are colors, unless all are strokes."""
    marks = {letter for letter in entry.raw if not letter.isspace()}
    if not marks or marks - set("-=_~*+|:"):
        return False
    if len(entry.values) == 4 and not entry.label:
        long = entry.raw.lstrip()[:3] in ("___", "~~~") and len(marks) == 1
        return long or marks <= set("-=|:")
    strokes = ("--", "==", "___", "~~~", "***", "-|", "-:", ":-")
    return marks <= set("-|") or any(stroke in entry.raw for stroke in strokes)


def _find_header(entries: list[Entry]) -> int | None:
    rows = [tuple(e.values[0] if len(e.values) == 1 else e.cells) for e in entries]
    rows_with = Counter(cell for row in set(rows) for cell in set(row))
    single_letters = sum(n for cell, n in rows_with.items() if len(cell) == 1 and cell.isalpha())
    first = None
    for position, (entry, row) in enumerate(zip(entries, rows, strict=True)):
        is_word = len(entry.values) == 1
        if is_word and (entry.label or not order_spelled(entry.values[0])):
            continue
        sides = header_sides(row)
        if sides is None:
            continue
        names = [name for name, side in zip(row, sides, strict=True) if side]
        initials, quoted = max(map(len, names)) == 1, names[0] in entry.quoted
        if initials and not entry.raw and (position > 0 or not order_spelled("".join(names))):
            continue  # In a list, a header can only come first.
        are_colors = (initials or quoted) and sum(rows_with[name] > 1 for name in names) >= 3
        if are_colors and not (position == 0 and len(entry.values) > 4):
            if entry.raw and position == 0:
                raise doubts.header_or_tile(entry)
        elif first is not None:
            if (initials and not quoted and order_spelled("".join(names))) or (
                not initials and row != rows[first]
            ):
                if_one = "remove that line, or quote its colors if it is a tile"
                raise SeveralSets(f"{entry.place} is a second header", if_one)
        elif len(entry.values) <= len(entries[-1].values) or not _sounds_like_a_title(entry):
            above = (other for other in entries[:position] if not _sounds_like_a_title(other))
            like_it = any(len(other.values) == len(entry.values) for other in above)
            in_a_list = not entry.raw or (is_word and len(entries[-1].values) == 1)
            among_letters = in_a_list and single_letters > 4
            if initials and (like_it or among_letters):
                raise doubts.header_or_tile(entry)
            first, entry.cells = position, list(row)
    return first


def _between_titles(entries: list[Entry], headed: bool) -> tuple[list[Entry], list[Entry]]:
    """The tiles; and the titles, counts and captions around them."""
    start, end = 0, len(entries)
    while start < end - 1 and (
        entries[start].raw.endswith(":") if headed else _is_title(entries[start], entries[-1])
    ):
        start += 1
    barred = start < end and sum(map(entries[start].raw.count, "|&")) >= 3
    while end > start:
        last = entries[end - 1]
        if not _CAPTION.match(last.raw):
            if not barred or not last.raw or re.search("[|&]", last.raw):
                break
            if len(last.values) == 4:
                raise last.error("this could be a tile, or text below the table")
        end -= 1
    return entries[start:end], entries[:start] + entries[end:]


def _count_in(entry: Entry) -> int | None:
    matches = (re.fullmatch(pattern, entry.raw.strip()) for pattern in _COUNTS)
    return next((int(match[1]) for match in matches if match), None)


def _sounds_like_a_title(entry: Entry) -> bool:
    return _SOUNDS_LIKE_A_TITLE.search(entry.raw.strip()) is not None


def _is_title(entry: Entry, last: Entry) -> bool:
    text = entry.raw.strip()
    if (
        [*map(len, entry.values)] == [4]
        and len(last.values) == 1
        and not re.search(r"[\s=]", entry.values[0])
    ):
        return False  # A word of four characters.
    if _count_in(entry) is not None:
        return True
    words = re.findall(r"\w+", text)
    holds_a_list = any(part.depth > 1 for part in tokens(text))
    if holds_a_list or sum(map(str.isdigit, words)) >= 3:
        return False
    if _sounds_like_a_title(entry):
        return not (entry.label and len(entry.values) == 4)
    return len(words) < 4 and doubts.is_wordy(text) and not any(map(doubts.is_wordy, last.cells))


def _under_header(header: Entry, entries: list[Entry], warnings: list[str]) -> list[Entry]:
    headings, sides = header.cells, header_sides(header.cells) or []
    # pandas and R print no heading above the names of the rows.
    indented = header.raw.startswith(" ") and "" not in headings
    several.refuse_a_second_table(header, entries)
    tiles = [e for e in entries if e.cells != headings or max(map(len, headings)) == 1]
    if tiles and _annotates_the_header(tiles[0], tiles[-1], indented or not headings[0]):
        del tiles[0]
    if tiles and all(tile.raw and len(tile.values) == len(headings) + 1 for tile in tiles):
        numbered_last = doubts.count_up([tile.values[-1] for tile in tiles])
        if _first_column_labels(tiles) or (indented and not numbered_last):
            _take_labels(tiles)
    _spell_out(tiles)
    for tile in tiles:
        if tile.label and len(tile.cells) == len(headings) - 1:
            tile.cells, tile.label = [tile.label, *tile.cells], ""  # A column like any other.
    warnings += several.about_columns(header, tiles, sides)
    for tile in tiles:
        if len(header.values) == len(tile.values) == 4 and len(tile.cells) != len(headings):
            tile.cells = tile.values
            continue
        if any(tile.cells[len(headings) :]) or any(headings[len(tile.cells) :]):
            raise tile.error(
                f"{len(tile.cells)} values, but the header has {len(headings)} columns"
            )
        if tile.values[0].lower() in ("sum", "total"):
            raise tile.error("this is a sum, not a tile; remove it")
        tile.cells = [cell for cell, side in zip(tile.cells, sides, strict=False) if side]
    return tiles


def _annotates_the_header(entry: Entry, last: Entry, has_index: bool) -> bool:
    """R and polars print the types of the columns there, and pandas the name of its index."""
    only_a_name = entry.values == entry.cells[:1] and not entry.cells[0].isdigit()
    types = all(re.fullmatch(r"<\w+>|[fiu]\d\d|str", cell) for cell in entry.values)
    return types or (only_a_name and has_index and len(last.values) > 4)


def _without_header(entries: list[Entry]) -> list[Entry]:
    if entries[1:] and entries[0].rule_below and entries[0].cells == entries[1].cells:
        entries = entries[:1] + entries[2:]  # A longtable repeats its header.
    first, *others = entries
    underlined = bool(others) and first.rule_below not in ("", others[0].rule_below)
    numbers = [match and match[1] for match in map(_NUMBERED_COLUMN.fullmatch, first.values)]
    over_labels = bool(others) and all(len(e.values) + bool(e.label) == 5 for e in others)
    set_off = not first.label and first.raw.startswith((*' \t,;|"',))
    if (numbers == list("0123") and underlined) or (
        numbers in (list("0123"), list("1234")) and over_labels and set_off
    ):
        entries = others
    elif underlined:
        raise first.error(f"this header does not name the sides; {HOW_TO_HEAD} instead")
    if all(e.raw and len(e.values) in (2, 5) for e in entries) and _first_column_labels(entries):
        _take_labels(entries)
    if len(others) > 999 and first.values == [str(len(others))]:
        raise TileFileError(f"{first.place} could be a count or a tile")
    _spell_out(entries)
    for entry in entries:
        entry.cells = entry.values
        doubts.about_width(entry)
    if entries[0] is first and others:
        doubts.about_the_first_tile(entries)
        doubts.about_the_first_column(entries)
    return entries


def _first_column_labels(entries: list[Entry]) -> bool:
    """The first column counts up, or holds names beside colors that are numbers."""
    firsts, lasts = ([entry.values[k] for entry in entries] for k in (0, -1))
    if len(entries) == 1 or any(entry.label for entry in entries) or doubts.count_up(lasts):
        return False
    names = all(lettered(e.values[0]) and not lettered(*e.values[1:]) for e in entries)
    return names or doubts.count_up(firsts)


def _take_labels(entries: list[Entry]) -> None:
    for entry in entries:
        entry.label, entry.cells = entry.values[0], entry.values[1:]


def _spell_out(entries: list[Entry]) -> None:
    """Words of four characters are tiles, if there is nothing else."""
    if all(entry.raw and [*map(len, entry.values)] == [4] for entry in entries):
        for entry in entries:
            (word,) = entry.values
            entry.cells, entry.quoted = list(word), set(word if word in entry.quoted else "")
