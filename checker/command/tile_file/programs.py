"""A Python program, which is parsed and never run.

One statement writes the list out, or each statement writes tiles. Beside a list, a statement may
hand it on unchanged, or only look at it, or have nothing to do with it. All else is refused.
"""

import ast
import re
import textwrap
import warnings

from checker.command.tile_file.literals import (
    SEQUENCE,
    callee,
    is_tile,
    items,
    names_sides,
    row_of,
    string,
)
from checker.command.tile_file.rows import Notes, Row
from checker.core.rejection import require

_NOT_RUN = "write the list out; this statement may change the tiles, and is never run"
_WRAPPERS = {"WangTileSet", "list", "tuple", "array", "matrix", "Matrix"}
# The tile t, or its colors as strings.
_SAME_TILE = r"(tuple|list)?\(*({t}|map\(str, {t}\)|\[?str\((\w+)\) for \3 in {t}\]?)\)*"
_LOOKS = re.compile(
    "print|pprint|len|show|view|display|latex|table|tikz|solver|find_markers|find_substitution"
    r"|is_\w+|\w+_with_surrounding|\w+_alphabet"
)
_PURE = {"str", "repr", "format", "join", "sorted", "set", "list", "enumerate", "tiles"}
_HIDING = {"WangTileSet", "exec", "eval", "globals", "locals", "vars", "load", "attach"}


def parse(source: str) -> list[ast.stmt]:
    with warnings.catch_warnings(action="ignore"):
        try:
            return ast.parse(textwrap.dedent(source)).body
        except IndentationError:
            return ast.parse(re.sub(r"(?m)^[ \t]+", "", source)).body


def read(source: str, statements: list[ast.stmt]) -> tuple[list[Row], Notes]:
    notes = [
        (number, comment)
        for number, line in enumerate(source.split("\n"), 1)
        for comment in re.findall(r""""[^"]*"|'[^']*'|(#.*)""", line)
        if comment
    ]
    holders: set[str] = set()  # The variables that hold the tiles.
    tiles: list[tuple[str, ast.expr]] = []
    others: list[ast.stmt] = []
    listed = False
    for statement in statements:
        place = f"line {statement.lineno}"
        names, value = _assignment(statement)
        if listed and isinstance(value, ast.Name) and value.id in holders:
            pass
        elif value and _is_one_tile(statement, names, value):
            require(not listed, f"{place}: a tile outside the list")
            tiles.append((f"{names[0]} =" if names else "", value))
        elif value and not names_sides(value) and (found := items(value)):
            loose = isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Tuple)
            require(not listed and (loose or not tiles), f"{place}: more than one list of tiles")
            require(not (loose and len(found) == 4), f"{place} may be one tile or four")
            tiles += found
            listed = not loose
            notes.append((statement.lineno, " ".join(names)))
        else:
            require(not _touches(statement, holders), f"{place}: {_NOT_RUN}")
            others.append(statement)
            continue
        holders.update(names)
    for statement in others:
        aside = _is_aside(statement, listed) if tiles else not any(map(items, ast.walk(statement)))
        require(aside, f"line {statement.lineno}: {_NOT_RUN}")
        if not isinstance(statement, ast.Import | ast.ImportFrom):
            notes.append((statement.lineno, ast.unparse(statement).replace("\\n", " ")))
    return [row_of(label, tile, None if others else holders) for label, tile in tiles], notes


def _is_one_tile(statement: ast.stmt, names: list[str], value: ast.expr) -> bool:
    match statement:
        case ast.Expr(ast.Tuple([first, _, _, _])) if first.col_offset > statement.col_offset:
            return True  # In brackets of its own, even if its colors are like tiles.
    words = isinstance(value, SEQUENCE) and all(len(string(item)) == 4 for item in value.elts)
    return is_tile(value) and not (names and (words or names_sides(value)))


def _assignment(statement: ast.stmt) -> tuple[list[str], ast.expr | None]:
    """The names that are assigned, and the value without what hands every tile on unchanged."""
    match statement:
        case ast.Assign(targets, value) if all(isinstance(t, ast.Name) for t in targets):
            names = [ast.unparse(target) for target in targets]
        case ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
            names = [name]
        case ast.Expr(value):
            names = []
        case _:
            return [], None
    while True:
        match value:
            case ast.Call(_, [inner], [] | [ast.keyword("dtype")]) | ast.Call(
                _, [], [ast.keyword("tiles", inner)]
            ) if callee(value) in _WRAPPERS:
                value = inner
            case ast.Call(ast.Name("map"), [ast.Name("tuple" | "list"), inner], []):
                value = inner
            case ast.ListComp(tile, [ast.comprehension(ast.Name(t), inner, [])]) if re.fullmatch(
                _SAME_TILE.format(t=t), ast.unparse(tile)
            ):
                value = inner
            case _:
                return names, value


def _touches(node: ast.AST, holders: set[str]) -> bool:
    """Does it use the tiles, other than to look at them?"""
    match node:
        case ast.Name("_", ast.Load()):
            return bool(holders)
        case ast.Name(name) | ast.alias(name, None) | ast.alias(_, name):
            return name in holders
        case ast.Expr(ast.Subscript(ast.Name(), ast.Constant())):
            return False
        case ast.Expr(ast.Call(ast.Attribute(ast.Name(), "tiles"), [], [])):
            return False
        case ast.For(target, source, [ast.Expr(body)], []) if _looks(body):
            return _touches(target, holders) or not _only_reads(source)
    if _LOOKS.fullmatch(callee(node)):
        used = {part.id for part in ast.walk(node) if isinstance(part, ast.Name)}
        return bool(used & holders) and not _only_reads(node)
    return any(_touches(part, holders) for part in ast.iter_child_nodes(node))


def _looks(node: ast.AST) -> bool:
    return bool(_LOOKS.fullmatch(callee(node))) and _only_reads(node)


def _only_reads(node: ast.AST) -> bool:
    calls = {callee(part) for part in ast.walk(node) if isinstance(part, ast.Call)}
    assigns = any(isinstance(part, ast.NamedExpr) for part in ast.walk(node))
    return all(map(_LOOKS.fullmatch, calls - _PURE)) and not assigns


def _is_aside(statement: ast.stmt, listed: bool) -> bool:
    """It is no misshapen tile, and can neither hold other tiles nor reach variables unseen."""
    match statement:
        case ast.Import() | ast.ImportFrom():
            return True
        case ast.Expr(ast.Constant() as text):
            return len(string(text)) > 5
        case ast.Expr(ast.Tuple() | ast.Set() | ast.Dict()):
            return False
    return listed and not any(
        isinstance(node, ast.FunctionDef | ast.ClassDef | ast.Lambda)
        or callee(node) in _HIDING
        or (
            isinstance(node, SEQUENCE)
            and len(node.elts) == 4
            and all(isinstance(item, ast.Constant) for item in node.elts)
            and not names_sides(node)
        )
        for node in ast.walk(statement)
    )
