"""A whole tile set on one line, or as one member of a list of sets."""

import re

from tilefile.any_form import read_any_form
from tilefile.errors import TileFileError
from tilefile.limits import MOST_TILES
from tilefile.listing import Tile
from tilefile.order import header_sides
from tilefile.reader import distinct, tiles_of
from tilefile.text import Warn
from tilefile.tokens import pieces, tokens, width

# What programs write by the million needs none of the doubts about files that people write.
_BARE = r"(?:0|-?[1-9]\d{0,15}+|[A-Za-z]\d{0,9}+)(?![\w.])"
_COLOR = rf"""(?:{_BARE}|"\w{{1,20}}+"|'\w{{1,20}}+')"""
_FOUR = rf"\s*+{_COLOR}(?:(?:\s*+,\s*+|\s++){_COLOR}){{3}}\s*+"
_TILE = rf"(?:\[{_FOUR}\]|\({_FOUR}\)|\{{{_FOUR}\}})"
_TILES = rf"\s*+(?:{_TILE}\s*+,?\s*+)++"
_PLAIN = re.compile(rf"{_TILES}|\[{_TILES}\]|\({_TILES}\)|\{{{_TILES}\}}", re.ASCII)
_PLAIN_COLOR = re.compile(r"-?\w+")
_KEYED = re.compile(r"[\w.]*+[({][^(){}:=]++[:=][^(){}]++[)}]")
_NAME = re.compile(
    r"""[\w#.-]++(?: [\w#.-]++){0,2}\s*+(?::=?|=|<-)\s*+(?=\S)|\w++\.?\s++(?=[(\[{])"""
)


def read_set(
    text: str, asked: str | None, default: str, warn: Warn
) -> tuple[tuple[Tile, ...], str]:
    """The tiles, and the order of their sides in the text."""
    text = text.rstrip(",; \t")
    if re.fullmatch(r"""["']?\w*+["']?""", text):
        raise TileFileError("expected a set of tiles, such as [[1, 2, 3, 4], [3, 4, 1, 2]]")
    if _PLAIN.fullmatch(text):
        colors = _PLAIN_COLOR.findall(text)
        # In a million sets, the colors n, s, w and e will meet in some first tile.
        is_header = colors[0][0].isalpha() and {*colors[:4]}.isdisjoint(colors[4:])
        is_header = is_header and header_sides(colors[:4]) is not None
        if 4 < len(colors) <= 4 * MOST_TILES and not is_header:  # Four may be four words.
            rows = ((f"tile {k // 4}", colors[k : k + 4]) for k in range(0, len(colors), 4))
            return distinct(rows, asked or default, warn), asked or default
    listing = read_any_form(_as_a_list(text))
    for number, entry in enumerate(listing.entries):
        entry.line, entry.counted_in = number, "tile"
    listing.remarks = [remark._replace(line=-1) for remark in listing.remarks]
    reading = tiles_of(listing, text, asked, warn, default)
    return reading.tiles, reading.order


def _as_a_list(text: str) -> str:
    """With brackets around its tiles, if it has several and no such brackets.

    >>> _as_a_list("A: 1,2,3,4 5,6,7,8  # mine")
    '[[1,2,3,4], [5,6,7,8]] # mine # A: '
    """
    text = re.sub(r"""^("[^"]*+"|'[^']*+')\s*+:""", "", text).lstrip()  # A key in a dictionary.
    if "\n" in text:
        return text
    code = re.split(r"\s(?:#|//|%)\s", text, maxsplit=1)[0]
    name = _NAME.match(code)
    remark = (
        f"{text[len(code) :]} # {name[0]}" if name else text[len(code) :]
    )  # It may give an order.
    parts = tokens(code[name.end() if name else 0 :].strip().rstrip(",;"))
    for separator in ";|\t ,":
        items = [item.strip(", ") for item in pieces(parts, separator) if item.strip(", ")]
        if len(items) > 1 and all(_KEYED.fullmatch(item) for item in items):
            return f"[{', '.join(items)}]{remark}"
        inner = [item[1:-1] if item[0] in "([{⟨<" else item for item in items]
        if len(items) > 1 and all(re.fullmatch(r"\w{4}", item) for item in items):
            inner = [" ".join(word) for word in items]
        if len(items) > 1 and all(width(item) == 4 for item in inner):
            return f"[{', '.join(f'[{item}]' for item in inner)}]{remark}"
    return text
