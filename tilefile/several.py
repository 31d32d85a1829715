"""Signs that a file holds several tile sets, which must not be merged into one.

A plain sign is a refusal. One that also fits a single set is a warning, which is yielded.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from tilefile.doubts import VECTOR, is_wordy
from tilefile.errors import SeveralSets
from tilefile.listing import ORDER_KEY, SET_KEY, Entry, Listing, Remark
from tilefile.tokens import width

_SET = r"(?:tile[ _-]?)?set"
NAMES_A_SET = re.compile(rf"(?i)(?<![a-z]){_SET}(?![a-z]{{2}}|s)")
_NAMES_A_LATER_SET = re.compile(rf"(?i)^\W*+(?:{_SET}\W*+\d|(?:second|next|another|new) {_SET}\b)")
_ID_COLUMN = re.compile(r"(?i)(?:tile)?[ _]?(?:|#|i|id|idx|index|no\.?|nr\.?|number)")
_ONE_TILE_A_LINE = "put each tile on a line of its own, or brackets around them all"
_IF_SEVERAL = (
    "they are read as one set. If they are several sets, put each on one line and use"
    " `wangcert search FILE --each`"
)


def about_crowded_lines(lines: Sequence[tuple[str, list[Entry]]]) -> Iterator[str]:
    """For lines with no brackets around them all. One list may go on after a separator."""
    rows = [(line.strip(), entries) for line, entries in lines if not entries[0].raw]
    crowded = [(line, entries) for line, entries in rows if len(entries) > 1]
    if crowded and len(rows) > 1:
        line, entries = crowded[0]
        between = re.search(r"[])}⟩>]\s*+([,;])\s*+[(\[{⟨<]", line)
        goes_on = between and all(text.endswith(between[1]) for text, _ in rows[:-1])
        if not goes_on or all(text.endswith(";") for text, _ in rows):
            sign = f"{entries[0].place} has {len(entries)} tiles, and other lines have tiles too"
            raise SeveralSets(sign, if_one=_ONE_TILE_A_LINE)
        if between and rows[-1][0].endswith(between[1]):  # Then no line is plainly the last.
            yield f"the tiles stand in {len(rows)} lines that end alike; {_IF_SEVERAL}"


def about_columns(header: Entry, rows: Sequence[Entry], sides: Sequence[str]) -> Iterator[str]:
    """A column that names no side may say which set a row is of."""
    for k, heading in enumerate(header.cells):
        if sides[k] or any(len(row.cells) <= k for row in rows):
            continue
        column = [row.cells[k] for row in rows]
        runs = [len(list(run)) for _, run in groupby(column)]
        if len(runs) > 1 and SET_KEY.fullmatch(heading):
            sign = f"the column {heading!r} changes at {rows[runs[0]].place}"
            raise SeveralSets(sign, if_one="remove that column")
        if _ID_COLUMN.fullmatch(heading) and (again := _second_start(column)):
            sign = f"the numbers start again at {rows[again].place}"
            raise SeveralSets(sign, if_one="number its tiles through")
        if 1 < len(runs) == len(set(column)) and min(runs) > 1 and all(column):
            yield f"the column {heading!r} sorts the tiles into {len(runs)} groups; {_IF_SEVERAL}"


def _second_start(column: Sequence[str]) -> int | None:
    """
    >>> _second_start(["t0", "t1", "t0"]), _second_start(["0", "0", "1"])
    (2, None)
    """
    numbers = [re.sub(r"^\D{0,9}", "", cell) for cell in column[:2]]
    counts = numbers in (["0", "1"], ["1", "2"])
    return column.index(column[0], 1) if counts and column[0] in column[1:] else None


def refuse_a_second_table(header: Entry, entries: Sequence[Entry]) -> None:
    """A long table repeats its header too, but not after a break."""
    for above, entry in pairwise(entries):
        apart = entry.line > above.line + 1 and not above.rule_below
        if entry.cells == header.cells != above.cells and apart:
            raise SeveralSets(f"a second table starts at {entry.place}", if_one="join the tables")


def refuse_by_names(listing: Listing) -> None:
    """Keys, labels or comments that call the parts sets, and YAML's list of lists."""
    tiles = listing.entries
    if other := next((tile for tile in tiles if tile.of_set != tiles[0].of_set), None):
        raise SeveralSets(f"{other.place} is of the set {other.of_set!r}", "remove that key")
    labeled = [t for t in tiles if NAMES_A_SET.match(t.label) or t.label.split() == ["-", "-"]]
    if len(labeled) > 1:
        raise SeveralSets(f"{labeled[1].place} starts a second set")
    taken = {tile.line for tile in tiles}
    names = [
        (line, text)
        for line, text in listing.remarks
        if line < tiles[-1].line and line not in taken and NAMES_A_SET.search(text)
    ]
    short = [line for line, text in names if len(text.split()) < 7]
    for line, text in names:
        if line > tiles[0].line and (_NAMES_A_LATER_SET.match(text) or line in short[1:]):
            raise SeveralSets(f"line {line} names another set", if_one="remove that comment")


def refuse_tiles_as_colors(listing: Listing, text: str) -> None:
    """A list of sets of four tiles has the shape of a list of tiles. Quotes make a color."""
    tiles = listing.entries
    nested = (VECTOR.fullmatch(c) and c.count(",") == 3 for tile in tiles for c in tile.cells)
    if (
        len(tiles) > 1
        and not listing.order
        and all(nested)
        and not re.search(r"""["'][(\[{]""", text)
    ):
        if_one = 'name the sides by a header, by keys, or by JSON\'s "order"'
        raise SeveralSets(f"each color of {tiles[0].place} is a whole tile", if_one=if_one)


def about_groups(tiles: Sequence[Entry], remarks: Sequence[Remark]) -> Iterator[str]:
    """Blank lines, rules or comments part some tiles more than others."""
    struck_out = {
        line for line, text in remarks if width(text.lstrip("#%/ ")) == 4 and not is_wordy(text)
    }
    gaps = [
        sum(line not in struck_out for line in range(above.line + 1, tile.line))
        for above, tile in pairwise(tiles)
    ]
    least = min(gaps, default=0)
    if starts := [tile for tile, gap in zip(tiles[1:], gaps, strict=True) if gap > least]:
        yield (
            f"the tiles stand in {len(starts) + 1} groups, the second from {starts[0].place};"
            f" {_IF_SEVERAL}"
        )


def about_colors_like_tiles(listing: Listing) -> Iterator[str]:
    """Rows of four words may be sets of four tiles. Most words then occur only once."""
    uses = Counter(color for tile in listing.entries for color in tile.cells)
    words = all(len(color) == 4 for color in uses) and 2 * len(uses) > uses.total()
    parts = all(len(re.findall(r"[^\s,]+", color)) == 4 for color in uses)
    if (words or parts) and len(listing.entries) > 1 and listing.order_place in ("", ORDER_KEY):
        yield (
            f"every color has four {'characters' if words else 'parts'}, so each row may be a set"
            " of four tiles; if so, use `wangcert search FILE --each`"
        )
