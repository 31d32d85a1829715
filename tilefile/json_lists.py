"""Tiles in JSON."""

import json
import re
from typing import Any

from tilefile.errors import TileFileError, at
from tilefile.listing import KEYS, ORDER_KEY, Entry, Listing, Remark, set_named
from tilefile.order import header_sides, order_named

_STRING = r'"(?:[^"\\]|\\.)*+"?'


def read_json(text: str) -> Listing | None:
    """None if the text is no JSON list or object."""
    comments: list[Remark] = []
    if re.match(r'(?s)(\s*+//[^\n]*+)*+\s*+\{.*"tiles"\s*+:', text):
        text, comments = _made_strict(text)
    if not text.lstrip().startswith(("[", "{")):
        return None
    try:
        # A number is a color's name, so it keeps its spelling.
        value = json.loads(text, parse_int=str, parse_float=str, object_pairs_hook=as_object)
    except json.JSONDecodeError:
        return None
    listing = _listing(value)
    listing.remarks += comments
    return listing


def _made_strict(text: str) -> tuple[str, list[Remark]]:
    """Without the comments and last commas that people type. A bare list may have them as text."""
    lines, comments = [], []
    for line in text.split("\n"):
        start = next((m.start() for m in re.finditer(f"{_STRING}|//", line) if m[0] == "//"), None)
        lines.append(line[:start])
        comments += [] if start is None else [Remark(0, line[start:])]
    return re.sub(rf"({_STRING})|,(?=\s*+[]}}])", r"\1", "\n".join(lines)), comments


def add_tile(listing: Listing, entry: Entry, tile: Any) -> None:
    """The tile is a value of JSON, which fills the entry."""
    with at(entry.place):
        keyed = isinstance(tile, dict)
        mixed = bool(listing.entries) and keyed != (listing.order_place == KEYS)
        if mixed or not isinstance(tile, dict | list | str):
            raise TileFileError("expected four colors, in the form of the first tile")
        if isinstance(tile, dict):
            sides, values = header_sides(list(tile)), list(tile.values())
            if sides is None:
                raise TileFileError("expected the keys right, top, left and bottom, once each")
            entry.of_set = set_named(tile.items())
            tile = [values[sides.index(side)] for side in "ENWS"]
            listing.order, listing.order_place = "ENWS", KEYS
        if len(tile) < 4:
            raise TileFileError(f"expected 4 colors, found {len(tile)}")
        entry.cells = list(map(_color, tile))
    entry.quoted = set(entry.cells)
    listing.entries.append(entry)


def as_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(dict(pairs)) < len(pairs):
        raise TileFileError("an object has the same key twice")
    return dict(pairs)


def _listing(value: Any) -> Listing:
    listing = Listing([], [], order_place=ORDER_KEY)
    if isinstance(value, dict) and "tiles" in value:
        about, value = value, value.pop("tiles")
        listing.order = _stated_order(about)
        listing.warnings += [
            f'the key {key!r} seems to hold another set; only "tiles" is read'
            for key, other in about.items()
            if _is_a_list_of_tiles(other) and not _is_our_own(about)
        ]
        listing.remarks = [Remark(0, f"{key} {about[key]}") for key in about]
    if not isinstance(value, list):
        raise TileFileError('expected a list of tiles, or {"order": "ENWS", "tiles": [...]}')
    strings = [item for item in value if isinstance(item, str)]
    one_tile = len(value) == len(strings) == 4 and [*map(len, strings)].count(4) < 3
    for number, tile in enumerate([value] if one_tile else value):
        add_tile(listing, Entry(number, [], counted_in="tile"), tile)
    return listing


def _is_a_list_of_tiles(value: Any) -> bool:
    items = value if isinstance(value, list) else []
    return bool(items) and all(isinstance(item, list) and len(item) == 4 for item in items)


def _is_our_own(about: dict[str, Any]) -> bool:
    return bool(about.keys() & {"verdict", "dominoes", "markers"}) or "wangcert" in str(
        about.get("format")
    )


def _stated_order(about: dict[str, Any]) -> str | None:
    if _is_our_own(about):
        return "ENWS"  # Here "order" tells of the file that was read.
    if about.get("order") is None:
        return None
    words = re.findall(r"\w+", str(about["order"]))
    if order := order_named(words[0] if len(words) == 1 else words):
        return order
    raise TileFileError('expected a list of tiles, and an "order" such as "NSWE"')


def _color(color: Any) -> str:
    if isinstance(color, list) and all(isinstance(part, str) for part in color):
        return "(" + ", ".join(color) + ")"
    if not isinstance(color, str):
        raise TileFileError("a color is a string or a number")
    return color
