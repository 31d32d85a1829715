"""Tile files that hold a JSON or Python list. They are parsed, never evaluated."""

import ast
import json
import re
import warnings
from collections.abc import Iterator
from typing import Any

from prover.errors import WangcertError, at
from prover.files.tile_tables import Listing, side_of, split_comment

_OPENING = re.compile(r"[\[{(]|sage:|>>>|from \w|import \w|WangTileSet\(|\w+\s*=\s*[\[(W]")
_PROMPT = re.compile(r"^[ \t]*(?:sage:|\.\.\.\.:|>>>|\.\.\.)?[ \t]*", re.MULTILINE)


def is_literal(text: str) -> bool:
    contents = (split_comment(line)[0].strip() for line in text.split("\n"))
    return _OPENING.match(next(filter(None, contents), "")) is not None


def read_literal(text: str) -> Listing:
    try:
        # A number is a color's name, so it keeps its spelling.
        value = json.loads(text, parse_int=str, parse_float=str, object_pairs_hook=_object)
    except json.JSONDecodeError as error:
        if text.lstrip().startswith("{"):
            raise WangcertError(f"line {error.lineno}: not valid JSON: {error.msg}") from None
        return _read_python(text)
    except RecursionError:
        raise WangcertError("the lists are nested too deeply") from None
    return _read_json(value)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(dict(pairs)) < len(pairs):
        raise WangcertError("a JSON object has the same key twice")
    return dict(pairs)


def _read_json(value: Any) -> Listing:
    order = None
    if isinstance(value, dict):
        order, value = value.get("order"), value.get("tiles")
    if not isinstance(value, list) or not isinstance(order, str | None):
        raise WangcertError('expected a list of tiles, or {"order": "ENWS", "tiles": [...]}')
    by_side = bool(value) and isinstance(value[0], dict)
    rows = []
    for number, tile in enumerate(value):
        with at(place := f"tile {number}"):
            if isinstance(tile, dict) != by_side or not isinstance(tile, dict | list | str):
                raise WangcertError("expected four colors, in the form of the first tile")
            colors = _by_side(tile) if isinstance(tile, dict) else tile
            rows.append((place, [_json_color(color) for color in colors]))
    if by_side:
        return Listing(rows, "ENWS", "the keys")
    return Listing(rows, order, 'the key "order"')


def _by_side(tile: dict[str, Any]) -> list[Any]:
    keys = [[key for key in tile if side_of(key) == side] for side in "ENWS"]
    if any(len(found) != 1 for found in keys):
        raise WangcertError("expected the keys right, top, left and bottom, once each")
    return [tile[key] for (key,) in keys]


def _json_color(color: Any) -> str:
    if isinstance(color, list) and all(isinstance(part, str) for part in color):
        return "(" + ", ".join(color) + ")"
    if not isinstance(color, str):
        raise WangcertError("a color is a string or a number")
    return color


def _read_python(text: str) -> Listing:
    source = _PROMPT.sub("", text)
    try:
        with warnings.catch_warnings(action="ignore"):
            module = ast.parse(source)
        lists = list(_tile_lists(module))
        if not lists:  # Perhaps a tuple on each line.
            lines = [line.value for line in module.body if isinstance(line, ast.Expr)]
            lists = [[tile for line in lines for tile in _tuples(line)]]
        if len(lists) > 1:
            raise WangcertError(f"line {lists[1][0].lineno}: a second list of tiles; keep one")
        return Listing([(f"line {tile.lineno}", _python_colors(tile)) for tile in lists[0]])
    except SyntaxError as error:
        raise WangcertError(f"line {error.lineno}: not JSON or Python: {error.msg}") from None
    except WangcertError:
        raise
    except ValueError:
        raise WangcertError("a number is too long") from None
    except (RecursionError, MemoryError):
        raise WangcertError("the lists are nested too deeply") from None


def _tile_lists(node: ast.AST) -> Iterator[list[ast.expr]]:
    """Lists that stand alone, are assigned, or are passed to WangTileSet."""
    if isinstance(node, ast.List) and node.elts:
        yield node.elts
    elif isinstance(node, ast.Module | ast.Assign | ast.Expr) or (
        isinstance(node, ast.Call) and ast.unparse(node.func).endswith("WangTileSet")
    ):
        for child in ast.iter_child_nodes(node):
            yield from _tile_lists(child)
    elif isinstance(node, ast.BinOp):
        raise WangcertError(f"line {node.lineno}: write the list out; it is never evaluated")


def _tuples(line: ast.expr) -> list[ast.expr]:
    """The tiles on a line outside any list. Four tuples there could be colors, so are one tile."""
    items = line.elts if isinstance(line, ast.Tuple) and len(line.elts) != 4 else []
    if items and all(isinstance(item, ast.Tuple) for item in items):
        return items
    return [] if isinstance(line, ast.List) else [line]


def _python_colors(tile: ast.expr) -> list[str]:
    if isinstance(tile, ast.Constant) and isinstance(tile.value, str):
        return list(tile.value)
    if not isinstance(tile, ast.Tuple | ast.List):
        raise WangcertError(f"line {tile.lineno}: a tile is a tuple or a string of four colors")
    colors = []
    for color in tile.elts:
        if any(isinstance(part, ast.Call | ast.Name | ast.Starred) for part in ast.walk(color)):
            raise WangcertError(f"line {color.lineno}: write the color out; nothing is evaluated")
        if isinstance(color, ast.Constant):
            colors.append(str(color.value))
        else:
            colors.append(ast.unparse(color).replace(" / ", "/"))
    return colors
