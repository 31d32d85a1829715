"""A list of tiles in JSON or Python, parsed and never evaluated."""

import ast
import json
import re
import warnings
from typing import Any

from checker.command.tile_file.tables import Rows, side_of, without_comment
from checker.core.rejection import Rejected, require

_START = re.compile(r"\s*([\[{(]|sage:|>>>|from \w|import \w|WangTileSet\(|\w+\s*=\s*[\[(W])")


def holds_list(text: str) -> bool:
    return _START.match("\n".join(map(without_comment, text.split("\n")))) is not None


def read(text: str) -> tuple[Rows, str | None]:
    """The rows, and the order if the file gives one."""
    try:
        try:
            return _from_json(json.loads(text, parse_int=str, parse_float=str))
        except json.JSONDecodeError:
            return _from_python(text), None
    except SyntaxError as error:
        raise Rejected(f"line {error.lineno}: neither JSON nor Python") from None
    except ValueError:
        raise Rejected("a number is too long") from None
    except (RecursionError, MemoryError):
        raise Rejected("nested too deeply") from None


def _from_json(value: Any) -> tuple[Rows, str | None]:
    order = None
    if isinstance(value, dict):
        order, value = value.get("order"), value.get("tiles")
    require(isinstance(value, list) and isinstance(order, str | None), "expected a list of tiles")
    rows = []
    for number, tile in enumerate(value):
        place = f"tile {number}"
        require(type(tile) in (dict, list, str), f"{place}: expected 4 colors")
        require(isinstance(tile, dict) == isinstance(value[0], dict), f"{place}: another form")
        if isinstance(tile, dict):
            sides = sorted(filter(None, map(side_of, tile)))
            require(sides == sorted("ENWS"), f"{place}: expected right, top, left and bottom")
            order, tile = "ENWS", [tile[k] for side in "ENWS" for k in tile if side_of(k) == side]
        colors = []
        for color in tile:
            parts = color if isinstance(color, list) else [color]
            require(all(isinstance(part, str) for part in parts), f"{place}: not a color")
            colors.append(f"({', '.join(parts)})" if isinstance(color, list) else color)
        rows.append((place, colors))
    return rows, order


def _from_python(text: str) -> Rows:
    source = re.sub(r"(?m)^[ \t]*(sage:|\.\.\.\.:|>>>|\.\.\.)?[ \t]*", "", text)
    with warnings.catch_warnings(action="ignore"):
        statements = ast.parse(source).body
    lists, loose = [], list[ast.expr]()
    for statement in statements:
        value = statement.value if isinstance(statement, ast.Assign | ast.Expr) else None
        if isinstance(value, ast.Call) and ast.unparse(value.func).endswith("WangTileSet"):
            value = value.args[0] if value.args else None
        require(not isinstance(value, ast.BinOp), f"line {statement.lineno}: write the list out")
        if isinstance(value, ast.List):
            lists += [value.elts] if value.elts else []
        elif isinstance(value, ast.Tuple) and isinstance(statement, ast.Expr):
            several = len(value.elts) != 4 and all(isinstance(e, ast.Tuple) for e in value.elts)
            loose += value.elts if several else [value]
    require(len(lists) < 2, "more than one list of tiles")
    return [(f"line {tile.lineno}", _colors(tile)) for tile in (lists[0] if lists else loose)]


def _colors(tile: ast.expr) -> list[str]:
    if isinstance(tile, ast.Constant) and isinstance(tile.value, str):
        return list(tile.value)
    return [
        str(color.value)
        if isinstance(color, ast.Constant)
        else ast.unparse(color).replace(" / ", "/")
        for color in (tile.elts if isinstance(tile, ast.Tuple | ast.List) else [])
    ]
