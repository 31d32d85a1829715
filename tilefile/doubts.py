"""Signs that a file was not understood. These refuse or warn: none changes what is read."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence

from tilefile.errors import SeveralSets, TileFileError
from tilefile.limits import LONGEST_COLOR
from tilefile.listing import HOW_TO_HEAD, HOW_TO_QUOTE, Entry, Remark, lettered
from tilefile.order import are_sides_abroad, order_named, sides_named
from tilefile.tokens import fields

VECTOR = re.compile(r"[(\[{]([^][(){}:=,]+,)+[^][(){}:=,]+[)\]}]")
_LEFTOVERS = {
    "a tag": r"</?\w+>",
    "a label": "[:=]",
    "tiles that were left out": r"\.\.|[…⋮]|\\.dots",
    "an open quote": r"""[«»“”`]|^"|^'.*\s|^'\w.*'$""",
    "a separator": r"^[|&]|\s[|&]|[|&,;\\]$",
    "a bullet or a comment": r"•|\s[#%]|^[^\w\s]+\s",
    "a missing value": r"^(nan|NaN|#N/A|#\w+[!?])$",
    "a title": r"(?i)\btiles?\b",
    "several colors": r"^([^\s,]++[\s,]++){3}[^\s,]",
}


def header_or_tile(entry: Entry) -> TileFileError:
    return TileFileError(f"{entry.place} could be a header or a tile; {HOW_TO_HEAD}")


def is_wordy(text: str) -> bool:
    return re.search(r"[^\W\d_]{3}", text) is not None


def count_up(names: Sequence[str]) -> bool:
    """
    >>> count_up(["t1", "t2"]), count_up(["0", "1", "3"])
    (True, False)
    """
    stem, start = names[0][:-1], names[0][-1:]
    return (
        len(names) > 1
        and start in ("0", "1")
        and all(name == f"{stem}{number}" for number, name in enumerate(names, int(start)))
    )


def about_width(entry: Entry) -> None:
    found = len(entry.values)
    if found != 4 or len(entry.cells) != 4:
        hint = "; a header can name the columns" if found > 4 else ""
        if found == 1:
            hint = "; separate them by spaces, tabs, commas or semicolons"
        raise entry.error(f"expected 4 colors, found {found}{hint}")


def about_comments(remarks: Sequence[Remark], entries: Sequence[Entry]) -> None:
    """A tile whose first color starts with #, % or // must not be dropped."""
    colors = {cell for entry in entries for cell in entry.cells} - {"#"}
    filled_lines = {entry.line for entry in entries}
    colors_are_words = any(is_wordy(cell) for entry in entries[-1:] for cell in entry.cells)
    for line, text in remarks:
        words = fields(text)
        doubtful = len(words) >= 4 and words[0] in colors
        if len(words) == 4 and text.startswith(("%", "//")) and line not in filled_lines:
            doubtful |= colors_are_words or not is_wordy(text) or len(colors & set(words)) >= 2
        if doubtful:
            raise TileFileError(f"line {line} may be a comment or a tile; {HOW_TO_QUOTE}")


def about_the_first_tile(tiles: Sequence[Entry]) -> None:
    """A header in any language has four words that no tile has. pandas writes 0 1 2 3."""
    first, below = tiles[0].cells, [color for tile in tiles[1:] for color in tile.cells]
    unmatched = set(first).difference(below)
    if first == ["0", "1", "2", "3"]:
        by_hand = tiles[0].raw == "0 1 2 3"  # pandas pads its columns, or writes commas.
        doubtful = bool(unmatched) and len(set(below)) < len(below) and not by_hand
    elif are_sides_abroad(first):
        doubtful = len(unmatched) > 1
    else:
        # Unless no two tiles share a color, and all colors look alike.
        uses = Counter(color for tile in tiles for color in set(tile.cells))
        looks = {(color.isalpha(), color.islower(), len(color) == 1) for color in uses}
        like_the_rest = len(looks) == 1 and max(uses.values()) == 1
        names = all(lettered(cell) or not any(map(str.isdigit, cell)) for cell in first)
        doubtful = len(unmatched) == 4 and names and not like_the_rest
    if doubtful:
        raise header_or_tile(tiles[0])


def about_counts(tiles: Sequence[Entry]) -> Iterator[str]:
    """Other programs' files start with the numbers of tiles and colors, a width and a height."""
    first, *rest = tiles
    if not (rest and first.raw and not first.label and len(first.raw.strip()) > 4):
        return
    if not all(re.fullmatch(r"0|[1-9]\d{0,8}", cell) for cell in first.cells):
        return
    count, colors = str(len(rest)), {color for tile in rest for color in tile.cells}
    largest = max(
        (int(color) for color in colors if color.isdecimal() and len(color) < 10), default=0
    )
    if count in first.cells and ("0" not in first.cells or count not in colors):
        sign = f"{count} is the number of tiles below it"
    elif len(colors) <= 2 * len(rest) and sum(int(n) > largest for n in first.cells) > 2:
        sign = "no tile below it has such large numbers"
    else:
        return
    yield (
        f"{first.place} is read as a tile, but may be a header of counts, as {sign};"
        f" if so, remove it, and if not, {HOW_TO_HEAD}"
    )


def about_the_first_column(tiles: Sequence[Entry]) -> None:
    """Colors that match nothing may be the sides' initials, or hold a label as in `1.a`."""
    column = [tile.cells[0] for tile in tiles]
    labels = [color[: max(color.find("."), 0)] for color in column]
    alone = set(column).isdisjoint(color for tile in tiles for color in tile.cells[1:])
    if alone and (count_up(labels) or order_named(column)):
        raise tiles[0].error(f"the first column may be labels; if it is colors, {HOW_TO_HEAD}")


def about_titles(titles: Sequence[Entry], tiles: Sequence[Entry]) -> None:
    colors = {color for tile in tiles for color in tile.cells}
    for title in titles:
        like_colors = [cell for cell in title.values if cell.isdigit() or cell in colors]
        if len(like_colors) >= 3:
            raise TileFileError(f"{title.place} could be a title or a tile; start a title with #")


def about_labels(tiles: Sequence[Entry], headed: bool) -> None:
    names = [" ".join(re.findall(r"\w+", tile.label)) for tile in tiles]
    styles = [re.sub(r"[-\w\s.']+", "_", tile.label) for tile in tiles]
    uses = Counter(names)
    unquoted = {color for tile in tiles for color in set(tile.cells) - tile.quoted}
    for tile, name, style in zip(tiles, names, styles, strict=True):
        if style != styles[0]:
            raise tile.error("this is not labeled like the first tile")
        if sides_named(name):
            raise tile.error("a row must be a tile, not a side; transpose the table")
        if uses[name] > 1 and (len(uses) > 1 or tile.label.endswith((":", "="))):
            sign = f"the label of {tile.place} is given twice"
            raise SeveralSets(sign, if_one="give each tile a label of its own")
        if tile.label.endswith("=") and name.isidentifier() and name in unquoted:
            raise tile.error(f"its label is also a color; {HOW_TO_QUOTE}")
    if len(tiles) == len(uses) == 4 and not headed:
        numbered = count_up(names) and not names[0].startswith(("V", "X"))
        if not numbered and [name.lower() for name in names] != list("abcd"):
            raise tiles[0].error(f"the four rows could be sides; if they are tiles, {HOW_TO_HEAD}")


def about_remarks(remarks: Sequence[Remark]) -> None:
    for line, text in remarks:
        if re.search(r"\d more rows?\b", text):
            raise TileFileError(f"line {line}: rows are left out; print the whole table")


def about_colors(tiles: Sequence[Entry], headed: bool) -> None:
    for tile in tiles:
        about_width(tile)
        if max(map(len, tile.cells)) > LONGEST_COLOR:
            raise tile.error(f"a color is longer than the limit of {LONGEST_COLOR} characters")
        if "Cs" in map(unicodedata.category, "".join(tile.cells)):
            raise tile.error("a color holds half of a surrogate pair")
    only = tiles[0]
    vectors = [c for c in only.cells if VECTOR.fullmatch(c) and c not in only.quoted]
    if (
        len(tiles) == 1
        and not headed
        and all(c in vectors or c.count(",") == 3 for c in only.cells)
    ):
        raise TileFileError(f"{only.place} may be one tile or four; {HOW_TO_HEAD}")

    joined = _joined_to_a_label(tiles)
    for tile in tiles:
        for color in (color for color in tile.cells if color not in tile.quoted):
            leftover = _leftover(color, headed)
            if color in joined:
                leftover = leftover or "a label or a note"
            if leftover:
                raise tile.error(
                    f"{color!r} may not be a color: it seems to hold {leftover}; {HOW_TO_QUOTE}"
                )
    _about_prose(tiles)
    _about_dashes(tiles)


def _leftover(color: str, headed: bool) -> str | None:
    if VECTOR.fullmatch(color):
        return "a whole tile" if color.count(",") == 3 and not headed else None
    if sides_named(color) and not headed:
        return "the name of a side"
    if any(unicodedata.category(letter) in ("Ps", "Pe") for letter in color):
        return "a bracket"
    if {"Cc", "Cf"} & set(map(unicodedata.category, color)):
        return "an invisible character"
    return next((name for name, sign in _LEFTOVERS.items() if re.search(sign, color)), None)


def _joined_to_a_label(tiles: Sequence[Entry]) -> set[str]:
    """Colors such as `t0 1`, `0|1`, `4.` and `4 note`, which occur on one side only."""
    sides = [set(side) for side in zip(*(tile.cells for tile in tiles), strict=True)]
    everywhere = set.union(*sides)
    spaced = [k for k, side in enumerate(sides) if " " in "".join(side)]
    all_dotted = all(color.endswith(".") for color in everywhere)  # As NumPy prints.
    joined = set()
    for k, side in enumerate(sides):
        at_the_edge = (spaced == [3] or (spaced == [0] and len(tiles) > 1)) and all(
            " " in c for c in side
        )
        whole_side = at_the_edge or all("|" in color for color in side)
        for color in side.difference(*sides[:k], *sides[k + 1 :]):
            words = color.split()
            no_name = words[1:] and (not words[0].isalpha() or len(words[0]) == 1)
            dotted = color[1:].endswith(".") and not all_dotted
            if whole_side or no_name or dotted or (words[1:] and k == 3 and words[0] in everywhere):
                joined.add(color)
    return {color for color in joined if not VECTOR.fullmatch(color)}


def _about_dashes(tiles: Sequence[Entry]) -> None:
    """One row of dashes in a spreadsheet, where no tile has such a color."""
    dashed = [t for t in tiles if any(set(color) == {"-"} for color in set(t.cells) - t.quoted)]
    if len(dashed) == 1 and tiles[1:] and set("".join(dashed[0].cells)) == {"-"}:
        raise TileFileError(f"{dashed[0].place} could be a rule or a tile; quote a tile's colors")


def _about_prose(tiles: Sequence[Entry]) -> None:
    """One line of words, among tiles that have none."""
    wordy = [tile for tile in tiles if any(map(is_wordy, tile.cells))]
    if len(wordy) == 1 and tiles[1:] and (line := wordy[0]).raw:
        own = set(line.cells).difference(*(tile.cells for tile in tiles if tile is not line))
        if len(own - line.quoted) >= 3:
            raise line.error("this could be text or a tile; start text with #, or quote the colors")
