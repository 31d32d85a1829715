"""A list of tiles in JSON, or one in Python that was turned into the same values."""

import json
import re
from typing import Any

from checker.command.tile_file.rows import Notes, Quoted, Row
from checker.command.tile_file.sides import order_of, side_columns
from checker.core.rejection import Rejected, require


def read_json(text: str) -> tuple[list[Row], Notes, str]:
    """The rows, the notes, and the order if keys give it."""
    value = json.loads(text, parse_int=str, parse_float=str, object_pairs_hook=without_repeats)
    order, notes = None, []
    if isinstance(value, dict) and "tiles" in value:
        notes = [(0, f"{key} {part}") for key, part in value.items() if key != "tiles"]
        # In wangcert's own output the tiles are in the order ENWS, and `order` tells of its input.
        keys = {"verdict", "dominoes", "markers"} & set(value)
        own = keys or "wangcert" in str(value.get("format"))
        order, value = "ENWS" if own else value.get("order"), value["tiles"]
    if order is not None:
        names = re.findall(r"\w+", json.dumps(order))
        order = order_of(names[0] if len(names) == 1 else names)
        require(bool(order), "expected a list of tiles, with an order such as NSWE")
    require(isinstance(value, list), "expected a list of tiles")
    sizes = [len(item) for item in value if isinstance(item, str)]
    if len(value) == len(sizes) == 4 and sizes.count(4) < 3:  # Four colors, not four words.
        value = [value]
    rows, keyed = rows_of(list(enumerate(value)), "tile")
    return rows, notes, keyed or order or ""


def rows_of(tiles: list[tuple[int, Any]], unit: str) -> tuple[list[Row], str]:
    """A row for each numbered tile; and ENWS if the tiles name their sides."""
    rows, keyed = [], bool(tiles) and isinstance(tiles[0][1], dict)
    for number, tile in tiles:
        place = f"{unit} {number}"
        require(isinstance(tile, dict | list | str), f"{place}: expected 4 colors")
        require(isinstance(tile, dict) == keyed, f"{place}: another form than the first")
        if keyed:
            columns, values = side_columns(list(tile)), list(tile.values())
            require(bool(columns), f"{place}: expected right, top, left and bottom")
            tile = [values[columns[side]] for side in "ENWS"]
        require(len(tile) > 3, f"{place}: expected 4 colors")
        rows.append(Row(number, [_color(color, place) for color in tile], unit=unit))
    return rows, "ENWS" if keyed else ""


def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    require(len({key for key, _ in pairs}) == len(pairs), "an object has the same key twice")
    return dict(pairs)


def _color(color: Any, place: str) -> str:
    if isinstance(color, str):
        return Quoted(color)
    if isinstance(color, list) and all(isinstance(part, str) for part in color):
        return Quoted(f"({', '.join(color)})")
    raise Rejected(f"{place}: not a color")
