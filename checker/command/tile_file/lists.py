"""A list of tiles in JSON, and what it shares with one in Python."""

import json
import re
from typing import Any

from checker.command.tile_file.rows import Notes, Quoted, Row
from checker.command.tile_file.sides import order_of, side_columns
from checker.core.rejection import Rejected, require


def read_json(text: str) -> tuple[list[Row], Notes, str]:
    """The rows, the notes, and the order if the key `order` gives one."""
    value = json.loads(text, parse_int=str, parse_float=str, object_pairs_hook=_object)
    order, notes = None, []
    if isinstance(value, dict) and "tiles" in value:
        notes = [(0, f"{key} {part}") for key, part in value.items() if key != "tiles"]
        # In wangcert's own output the tiles are in the order ENWS, and `order` tells of its input.
        own = {"verdict", "dominoes", "markers"} & set(value) or "wangcert" in str(
            value.get("format")
        )
        order, value = "ENWS" if own else value.get("order"), value["tiles"]
    if order is not None:
        names = re.findall(r"\w+", json.dumps(order))
        order = order_of(names[0] if len(names) == 1 else names)
        require(bool(order), "expected a list of tiles, with an order such as NSWE")
    labels = list(value) if isinstance(value, dict) else []
    if labels:
        value = list(value.values())
        flat = all(isinstance(t, list) and len(t) == 4 and list not in map(type, t) for t in value)
        keyed = all(isinstance(tile, dict) for tile in value)
        require(keyed or (flat and len(value) != 4), "expected a list of tiles")
    require(isinstance(value, list), "expected a list of tiles")
    if (
        len(value) == 4
        and all(isinstance(c, str) for c in value)
        and sum(len(c) == 4 for c in value) < 3
    ):
        value = [value]
    rows = []
    for number, tile in enumerate(value):
        row = Row(number, [], labels[number] if labels else "", unit="tile")
        require(isinstance(tile, dict | list | str), f"{row.place}: expected 4 colors")
        if isinstance(tile, dict):
            row.keyed, tile = True, by_side(list(tile), list(tile.values()), row.place)
        row.cells = [_color(color, row.place) for color in tile]
        rows.append(row)
    return rows, notes, "" if rows and rows[0].keyed else order or ""


def by_side(keys: list[str], values: list[Any], place: str) -> list[Any]:
    columns = side_columns(keys)
    require(bool(columns), f"{place}: expected right, top, left and bottom")
    return [values[columns[side]] for side in "ENWS"]


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    require(len({key for key, _ in pairs}) == len(pairs), "an object has the same key twice")
    return dict(pairs)


def _color(color: Any, place: str) -> str:
    if isinstance(color, str):
        return Quoted(color)
    if isinstance(color, list) and all(isinstance(part, str) for part in color):
        return Quoted(f"({', '.join(color)})")
    raise Rejected(f"{place}: not a color")
