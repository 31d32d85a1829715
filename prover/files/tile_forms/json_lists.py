"""Tiles in JSON."""

import json
import re
from typing import Any

from prover.errors import WangcertError, at
from prover.files.tile_forms.listing import Entry, Listing, Remark
from prover.files.tile_forms.order import header_sides, order_named


def read_json(text: str) -> Listing | None:
    """None if the text is no JSON list or object."""
    # A number is a color's name, so it keeps its spelling.
    decoder = json.JSONDecoder(parse_int=str, parse_float=str, object_pairs_hook=_object)
    values: list[Any] = []
    rest = text.strip()
    while rest.startswith("{" if values else ("[", "{")):
        try:
            value, end = decoder.raw_decode(rest)
        except json.JSONDecodeError:
            return None
        values.append(value)
        rest = rest[end:].lstrip()
    if rest or not values:
        return None
    return _listing(values if values[1:] else values[0])


def in_side_order(keys: list[str], values: list[Any]) -> list[Any]:
    sides = header_sides(keys)
    if sides is None:
        raise WangcertError("expected the keys right, top, left and bottom, once each")
    return [values[sides.index(side)] for side in "ENWS"]


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(dict(pairs)) < len(pairs):
        raise WangcertError("a JSON object has the same key twice")
    return dict(pairs)


def _listing(value: Any) -> Listing:
    listing = Listing([], [], order_place='the key "order"')
    if isinstance(value, dict) and "tiles" in value:
        about, value = value, value.pop("tiles")
        listing.order = _stated_order(about)
        listing.remarks = [Remark(0, f"{key} {about[key]}") for key in about]
    for number, (label, tile) in enumerate(_labeled(value)):
        with at(f"tile {number}"):
            if not isinstance(tile, dict | list | str):
                raise WangcertError("expected four colors")
            keyed = isinstance(tile, dict)
            colors = in_side_order([*tile], [*tile.values()]) if isinstance(tile, dict) else tile
            cells = list(map(_color, colors))
        listing.entries.append(
            Entry(number, cells, set(cells), label, by_side=keyed, counted_in="tile")
        )
    return listing


def _stated_order(about: dict[str, Any]) -> str | None:
    if about.keys() & {"verdict", "dominoes", "markers"} or "wangcert" in str(about.get("format")):
        return "ENWS"  # Our own output, where "order" tells of the file that was read.
    if about.get("order") is None:
        return None
    words = re.findall(r"\w+", str(about["order"]))
    if order := order_named(words[0] if len(words) == 1 else words):
        return order
    raise WangcertError('expected a list of tiles, and an "order" such as "NSWE"')


def _labeled(value: Any) -> list[tuple[str, Any]]:
    if isinstance(value, list):
        strings = [item for item in value if isinstance(item, str)]
        one_tile = len(value) == len(strings) == 4 and [*map(len, strings)].count(4) < 3
        return [("", value)] if one_tile else [("", tile) for tile in value]
    if isinstance(value, dict) and value:
        # Four lists under four names could be the sides.
        lists = len(value) != 4 and all(map(_is_flat_tile, value.values()))
        if lists or all(isinstance(tile, dict) for tile in value.values()):
            return list(value.items())
    raise WangcertError('expected a list of tiles, or {"order": "ENWS", "tiles": [...]}')


def _is_flat_tile(value: Any) -> bool:
    return isinstance(value, list) and [type(color) for color in value] == [str] * 4


def _color(color: Any) -> str:
    if isinstance(color, list) and all(isinstance(part, str) for part in color):
        return "(" + ", ".join(color) + ")"
    if not isinstance(color, str):
        raise WangcertError("a color is a string or a number")
    return color
