"""Tiles, and lists of them, as Python writes them out."""

import ast
from collections.abc import Callable

from prover.errors import WangcertError, at
from prover.files.tile_forms.json_lists import in_side_order
from prover.files.tile_forms.listing import Entry
from prover.files.tile_forms.order import header_sides, order_named

_TILE_CLASSES = ("Tile", "WangTile")
_COMPUTED = (ast.Call, ast.Name, ast.Starred, ast.Subscript, ast.JoinedStr, ast.Dict, ast.IfExp)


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


def words_in(node: ast.AST) -> int:
    return [len(text_of(member)) for member in members(node)].count(4)


def is_one_tile(node: ast.AST) -> bool:
    """As opposed to four tiles, or four columns."""
    if isinstance(node, ast.Dict):
        columns = all(members(value) or isinstance(value, ast.Dict) for value in node.values)
        return not columns and header_sides(list(map(text_of, node.keys))) is not None
    colors = members(node)
    if len(colors) != 4 or any(isinstance(color, ast.Call | ast.Dict) for color in colors):
        return called(node) in _TILE_CLASSES
    if isinstance(node, ast.Tuple):
        return sum(len(members(color)) >= 4 for color in colors) <= 1
    return words_in(node) <= 2 and not any(map(members, colors))


def tiles_in(node: ast.expr) -> list[tuple[str, ast.expr]]:
    """The tiles of a list that is written out, each after its label."""
    if isinstance(node, ast.Dict):
        named = all(isinstance(key, ast.Constant) for key in node.keys)
        if named and len(node.keys) != 4 and all(map(is_one_tile, node.values)):
            labels = [f"{ast.unparse(key)}:" for key in node.keys if key]
            return list(zip(labels, node.values, strict=True))
    tiles = _split_words(node) or members(node)
    if isinstance(node, ast.Tuple | ast.Set) and not words_in(node):
        tiles = tiles if any(members(tile) or is_one_tile(tile) for tile in tiles) else []
    return [("", tile) for tile in tiles]


def _split_words(node: ast.expr) -> list[ast.expr]:
    match node:
        case ast.Call(func=ast.Attribute(value=text, attr="split"), args=args, keywords=[]):
            if len(args) <= 1 and all(map(text_of, args)):
                words = text_of(text).split(text_of(args[0]) if args else None)
                if any(len(word) == 4 for word in words) and not order_named(words):
                    return [ast.copy_location(ast.Constant(word), node) for word in words]
    return []


def entry_for(label: str, tile: ast.expr, is_symbol: Callable[[str], bool]) -> Entry:
    """`is_symbol` tells whether a bare name has no value, and so is a color."""
    entry = Entry(tile.lineno, [], label=label)
    with at(entry.place):
        keys, colors = _keys_and_colors(tile)
        if keys:
            entry.by_side, colors = True, in_side_order(keys, colors)
        if len(colors) < 4:
            raise WangcertError(f"expected 4 colors, found {len(colors)}")
        for color in colors:
            if isinstance(color, ast.Name) and is_symbol(color.id):
                entry.cells.append(color.id)
            else:
                entry.cells.append(_spelled(color))
                entry.quoted.add(entry.cells[-1])
    return entry


def _keys_and_colors(tile: ast.expr) -> tuple[list[str], list[ast.expr]]:
    if isinstance(tile, ast.Dict):
        return list(map(text_of, tile.keys)), tile.values
    if isinstance(tile, ast.Call) and called(tile) in (*_TILE_CLASSES, "dict"):
        if not tile.args:
            return [str(key.arg) for key in tile.keywords], [key.value for key in tile.keywords]
        if not tile.keywords:
            return [], tile.args
    if colors := members(tile) or [ast.Constant(letter) for letter in text_of(tile)]:
        return [], colors
    raise WangcertError("a tile is a tuple or a string of four colors")


def _spelled(color: ast.expr) -> str:
    if isinstance(color, ast.Constant) and color.value is not ...:
        return str(color.value)
    for part in ast.walk(color):
        arithmetic = isinstance(part, ast.operator) and not isinstance(part, ast.Div)
        if arithmetic or isinstance(part, _COMPUTED) or getattr(part, "value", None) is ...:
            raise WangcertError("write the color out, or quote it; nothing is evaluated")
    return ast.unparse(color).replace(" / ", "/")
