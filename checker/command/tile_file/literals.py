"""Tiles and lists of tiles that are written out in Python."""

import ast

from checker.command.tile_file.lists import by_side
from checker.command.tile_file.rows import Quoted, Row
from checker.command.tile_file.sides import order_of, side_columns
from checker.core.rejection import require

SEQUENCE = ast.List | ast.Tuple | ast.Set
_IN_A_COLOR = SEQUENCE | ast.Constant | ast.Load | ast.UnaryOp | ast.unaryop | ast.BinOp | ast.Div


def callee(node: ast.AST) -> str:
    """The name of the function or method that is called; empty for anything but a call."""
    function = node.func if isinstance(node, ast.Call) else None
    return str(getattr(function, "id", getattr(function, "attr", "")))


def string(node: ast.AST | None) -> str:
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def names_sides(node: ast.AST | None) -> bool:
    return isinstance(node, SEQUENCE) and bool(order_of([string(item) for item in node.elts]))


def is_tile(node: ast.AST) -> bool:
    """Four colors, as opposed to a list of four tiles or to four columns."""
    if isinstance(node, ast.Dict):
        columns = all(isinstance(value, SEQUENCE | ast.Dict) for value in node.values)
        return bool(side_columns([string(key) for key in node.keys])) and not columns
    if not isinstance(node, SEQUENCE) or len(node.elts) != 4:
        return callee(node) in ("Tile", "WangTile")
    if any(isinstance(item, ast.Dict | ast.Call) for item in node.elts):
        return False
    sizes = [len(item.elts) for item in node.elts if isinstance(item, SEQUENCE)]
    if isinstance(node, ast.Tuple):
        return sum(size > 3 for size in sizes) < 2
    return not sizes and sum(len(string(item)) == 4 for item in node.elts) < 3


def items(value: ast.AST) -> list[tuple[str, ast.expr]]:
    """The labels and tiles of a list that is written out; empty for any other value."""
    match value:
        case ast.Call(ast.Attribute(text, "split"), [] | [ast.Constant(str())] as marks, []):
            words = string(text).split(string(marks[0]) or None if marks else None)
            if 4 in map(len, words) and not order_of(words):
                return [("", ast.Constant(word, lineno=value.lineno)) for word in words]
        case ast.Dict(keys, tiles) if all(isinstance(key, ast.Constant) for key in keys):
            if all(map(is_tile, tiles)) and len(tiles) != 4:  # Four could be the sides.
                return [(f"{ast.unparse(k)}:", t) for k, t in zip(keys, tiles, strict=True) if k]
        case ast.List(tiles):
            return [("", tile) for tile in tiles]
        case ast.Tuple(tiles) | ast.Set(tiles):
            if any(is_tile(t) or isinstance(t, SEQUENCE) or len(string(t)) == 4 for t in tiles):
                return [("", tile) for tile in tiles]
    return []


def row_of(label: str, tile: ast.expr, variables: set[str] | None) -> Row:
    """A bare name is a color, as in Mathematica, unless it is among the `variables`.

    These are None where any name might have a value.
    """
    row = Row(tile.lineno, [], label)
    keys: list[str] = []
    colors: list[ast.expr] = []
    match tile:
        case ast.Constant(str(word)):
            colors = [ast.Constant(letter) for letter in word]
        case ast.List(parts) | ast.Tuple(parts) | ast.Set(parts):
            colors = parts
        case ast.Dict(names, parts):
            keys, colors = [string(name) for name in names], parts
        case ast.Call(_, parts, []) if callee(tile) in ("Tile", "WangTile"):
            colors = parts
        case ast.Call(_, [], named) if callee(tile) in ("Tile", "WangTile", "dict"):
            keys, colors = [key.arg or "" for key in named], [key.value for key in named]
    if keys:
        row.keyed, colors = True, by_side(keys, colors, row.place)
    require(len(colors) > 3, f"{row.place}: expected 4 colors")
    for color in colors:
        if isinstance(color, ast.Name) and variables is not None and color.id not in variables:
            row.cells.append(color.id)
            continue
        written = all(isinstance(part, _IN_A_COLOR) for part in ast.walk(color))
        require(written and ast.unparse(color) != "...", f"{row.place}: write the color out")
        plain = isinstance(color, ast.Constant)
        row.cells.append(Quoted(ast.literal_eval(color) if plain else _spelling(color)))
    return row


def _spelling(color: ast.expr) -> str:
    return ast.unparse(color).replace(" / ", "/")
