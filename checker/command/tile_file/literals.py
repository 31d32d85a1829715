"""Tiles, and lists of them, that are written out in Python."""

import ast
from typing import Any

from checker.command.tile_file.lists import without_repeats
from checker.command.tile_file.sides import order_of
from checker.core.rejection import require

_SEQUENCE = ast.List | ast.Tuple | ast.Set
_IN_A_COLOR = _SEQUENCE | ast.Constant | ast.Load | ast.UnaryOp | ast.unaryop | ast.BinOp | ast.Div


def callee(node: ast.AST) -> str:
    """The name of the function or method that is called; empty for anything but a call."""
    function = node.func if isinstance(node, ast.Call) else None
    return str(getattr(function, "id", getattr(function, "attr", "")))


def string(node: ast.AST | None) -> str:
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def _members(node: ast.AST | None) -> list[ast.expr]:
    return node.elts if isinstance(node, _SEQUENCE) else []


def is_tile(node: ast.AST) -> bool:
    """Four constants that are not the names of the sides."""
    constants = [isinstance(member, ast.Constant) for member in _members(node)]
    return constants == [True] * 4 and not order_of([string(member) for member in _members(node)])


def tiles_in(node: ast.AST | None) -> list[ast.expr]:
    """The members of a list that holds rows, objects or words; empty for any other value."""
    members = _members(node)
    match node:
        case ast.Call(ast.Attribute(text, "split"), [] | [ast.Constant(str())] as marks, []):
            words = string(text).split(string(marks[0]) or None if marks else None)
            members = [ast.Constant(word, lineno=node.lineno) for word in words]
    words = [string(member) for member in members]
    # Four strings may as well be the colors of one tile.
    fewest = 1 if len(words) != 4 else 4 if isinstance(node, ast.Tuple) else 3
    if sum(len(word) == 4 for word in words) >= fewest:
        return [] if order_of(words) else members
    return members if any(isinstance(m, ast.Dict) or _members(m)[3:] for m in members) else []


def value_of(tile: ast.expr, symbols: bool) -> Any:
    """As JSON would give it. With `symbols`, a bare name is a color, as in Mathematica."""
    if isinstance(tile, ast.Dict):
        colors = [_color(color, symbols) for color in tile.values]
        return without_repeats(list(zip(map(string, tile.keys), colors, strict=True)))
    return string(tile) or [_color(color, symbols) for color in _members(tile)]


def _color(color: ast.expr, symbols: bool) -> str:
    written = all(isinstance(part, _IN_A_COLOR) for part in ast.walk(color))
    written = written or (symbols and isinstance(color, ast.Name))
    require(written and ast.unparse(color) != "...", f"line {color.lineno}: write the color out")
    if isinstance(color, ast.Constant):
        return str(color.value)
    return ast.unparse(color).replace(" / ", "/")
