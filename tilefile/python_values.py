"""Tiles, and lists of them, as Python writes them out."""

import ast
from typing import Any

from tilefile.errors import TileFileError, at
from tilefile.json_lists import as_object
from tilefile.order import header_sides, order_named

_WRITTEN = (ast.Constant, ast.UnaryOp, ast.BinOp, ast.Tuple, ast.List, ast.Set)


def called(node: ast.AST) -> str | None:
    match node:
        case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name)):
            return name
    return "" if isinstance(node, ast.Call) else None


def members(node: ast.AST) -> list[ast.expr]:
    """Braces count as a list, for Mathematica."""
    return node.elts if isinstance(node, ast.List | ast.Tuple | ast.Set) else []


def text_of(node: ast.AST | None) -> str:
    match node:
        case ast.Constant(value=str(text)):
            return text
    return ""


def is_an_order(node: ast.AST) -> bool:
    return order_named(list(map(text_of, members(node)))) is not None


def _names_the_sides(node: ast.AST) -> bool:
    """A call such as `Tile(north=1, south=2, east=3, west=4)`."""
    if not isinstance(node, ast.Call):
        return False
    keys = [keyword.arg or "" for keyword in node.keywords]
    return all(keys) and header_sides(keys) is not None


def tiles_in(node: ast.AST) -> list[ast.expr]:
    """The members of a list of rows, objects or words. Four strings may be just one tile."""
    items = _split_words(node) or members(node)
    texts = list(map(text_of, items))
    words = [len(text) for text in texts].count(4)
    if words >= (4 if isinstance(node, ast.Tuple) else 3) or (words and len(items) != 4):
        return [] if order_named(texts) else items
    rows = [item for item in items if isinstance(item, ast.Dict) or len(members(item)) >= 4]
    return items if rows or any(map(_names_the_sides, items)) else []


def _split_words(node: ast.AST) -> list[ast.expr]:
    match node:
        case ast.Call(func=ast.Attribute(value=text, attr="split"), args=args, keywords=[]):
            if len(args) <= 1 and all(map(text_of, args)):
                words = text_of(text).split(text_of(args[0]) if args else None)
                return [ast.copy_location(ast.Constant(word), node) for word in words]
    return []


def as_json(tile: ast.expr, names_are_colors: bool) -> Any:
    """Bare names are colors in Mathematica, and wherever nothing can give them a value."""
    if isinstance(tile, ast.Call) and _names_the_sides(tile):
        tile = ast.copy_location(_as_dict(tile.keywords), tile)
    parts = tile.values if isinstance(tile, ast.Dict) else members(tile)
    with at(f"line {tile.lineno}"):
        colors = [
            part.id if names_are_colors and isinstance(part, ast.Name) else _spelled(part)
            for part in parts
        ]
        if isinstance(tile, ast.Dict):
            return as_object([(text_of(key), c) for key, c in zip(tile.keys, colors, strict=True)])
    return colors or text_of(tile)


def _as_dict(keywords: list[ast.keyword]) -> ast.Dict:
    """Without what is computed and no color, such as a tile's picture."""
    sides = header_sides([keyword.arg or "" for keyword in keywords]) or []
    kept = [
        k
        for k, side in zip(keywords, sides, strict=True)
        if side or isinstance(k.value, ast.Constant)
    ]
    return ast.Dict([ast.Constant(k.arg) for k in kept], [k.value for k in kept])


def _spelled(color: ast.expr) -> str:
    if isinstance(color, ast.Constant) and color.value is not ...:
        return str(color.value)
    for part in ast.walk(color):
        arithmetic = isinstance(part, ast.operator) and not isinstance(part, ast.Div)
        computed = isinstance(part, ast.expr) and not isinstance(part, _WRITTEN)
        if arithmetic or computed or getattr(part, "value", None) is ...:
            raise TileFileError("write the color out, or quote it; nothing is evaluated")
    return ast.unparse(color).replace(" / ", "/")
