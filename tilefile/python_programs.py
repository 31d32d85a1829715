"""Python that holds tiles. It is parsed, never run, so whatever may change them is refused."""

import ast
import re
import textwrap
import warnings

from tilefile.errors import SeveralSets, TileFileError
from tilefile.json_lists import add_tile
from tilefile.listing import MOST_ROWS, Entry, Listing, Remark
from tilefile.python_values import (
    as_json,
    called,
    is_an_order,
    members,
    text_of,
    tiles_in,
)

_KEEPS_THE_TILES = ("WangTileSet", "Matrix", "matrix", "array", "list", "tuple")
_QUERY = re.compile(
    r"p?print|show|view|display|latex|tikz|pdf|table|len|solver|find_(markers|substitution)"
    r"|is_\w+|\w+_(alphabet|with_surrounding)"
)
_HARMLESS = ("enumerate", "format", "join", "list", "repr", "set", "sorted", "str", "tiles")
_REACHES_UNSEEN = ("attach", "eval", "exec", "globals", "load", "locals", "vars", "WangTileSet")


def _parse(source: str) -> list[ast.stmt]:
    """Raises SyntaxError. Pasting often spoils the indentation."""
    with warnings.catch_warnings(action="ignore"):
        try:
            return ast.parse(textwrap.dedent(source)).body
        except IndentationError:
            return ast.parse("\n".join(line.lstrip(" \t") for line in source.split("\n"))).body


def read_python(source: str) -> Listing | None:
    """None if no statement writes a list of tiles. Raises SyntaxError."""
    statements = _parse(source)
    if len(statements) > MOST_ROWS:
        raise TileFileError(f"the statements are more than the limit of {MOST_ROWS:,}")
    listing, program = Listing([], []), _Program(statements)
    if not program.tiles:
        for statement in program.others:
            if not _is_bare_tuple(statement) and any(map(tiles_in, ast.walk(statement))):
                raise _not_followed(statement)
        return None
    for statement in program.others:
        if _may_hold_tiles(statement) or program.may_be_changed_by(statement):
            raise _not_followed(statement)
        if not isinstance(statement, ast.Import | ast.ImportFrom):
            text = ast.unparse(statement).replace("\\n", " ")
            listing.remarks.append(Remark(statement.lineno, text))
    listing.remarks[:0] = program.remarks
    for number, line in enumerate(source.split("\n"), 1):
        _, mark, comment = re.sub(r"""("[^"]*"|'[^']*')|(#.*)""", r"\2", line).partition("#")
        if mark:
            listing.remarks.append(Remark(number, comment))
    for tile in program.tiles:
        if called(tile) and called(tile) != called(program.tiles[0]):
            raise TileFileError(f"line {tile.lineno}: expected a tile in the form of the first")
        add_tile(listing, Entry(tile.lineno, []), as_json(tile, len(statements) == 1))
    return listing


class _Program:
    def __init__(self, statements: list[ast.stmt]) -> None:
        self.tiles: list[ast.expr] = []
        self.variables: set[str] = set()  # Those that hold the tiles.
        self.others: list[ast.stmt] = []
        self.remarks: list[Remark] = []
        # A function under one of these names is the user's, whatever it is called.
        self.defined = {_defined(node) for s in statements for node in ast.walk(s)} - {None}
        for statement in statements:
            self._take(statement)

    def _take(self, statement: ast.stmt) -> None:
        names, value = _names_and_value(statement)
        if value and (tiles := tiles_in(value)):
            if self.tiles:
                raise SeveralSets(f"line {statement.lineno} has a second list of tiles")
            self.tiles = tiles
            self.variables.update(names)
            self.remarks.append(Remark(statement.lineno, " ".join(names)))
        elif isinstance(value, ast.Name) and value.id in self.variables:
            self.variables.update(names)
        elif self.tiles or not isinstance(value, ast.List) or value.elts:
            self.others.append(statement)

    def may_be_changed_by(self, statement: ast.stmt) -> bool:
        """Whether it names a variable that holds the tiles, and does more than ask about them."""
        named = {_named(node) for node in ast.walk(statement)}
        if isinstance(statement, ast.FunctionDef) and not statement.args.defaults:
            named.difference_update(parameter.arg for parameter in statement.args.args)
        named.add(_defined(statement))
        last_output = "_" in named and "_" not in self.defined
        involved = last_output or not self.variables.isdisjoint(named)
        return involved and any(map(self._acts, ast.walk(statement)))

    def _acts(self, node: ast.AST) -> bool:
        if isinstance(node, ast.Call):
            users = isinstance(node.func, ast.Name) and node.func.id in self.defined
            return users or not (called(node) in _HARMLESS or _is_query(node))
        if isinstance(node, ast.Assign):
            return [type(target) for target in node.targets] != [ast.Name] or not _is_query(
                node.value
            )
        if isinstance(node, ast.stmt):
            return not isinstance(node, ast.Assert | ast.Expr | ast.For | ast.If)
        return _defined(node) in self.variables or isinstance(
            node, ast.Lambda | ast.NamedExpr | ast.Slice
        )


def _named(node: ast.AST) -> str | None:
    return (node.asname or node.name) if isinstance(node, ast.alias) else getattr(node, "id", None)


def _defined(node: ast.AST) -> str | None:
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        return node.name
    return node.id if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store) else None


def _is_query(node: ast.AST) -> bool:
    return _QUERY.fullmatch(called(node) or "") is not None


def _is_bare_tuple(statement: ast.stmt) -> bool:
    """Such lines are read as text."""
    return isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Tuple)


def _may_hold_tiles(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.Expr) and isinstance(
        statement.value, ast.Constant | ast.Tuple | ast.Set | ast.Dict
    ):
        return len(text_of(statement.value)) <= 5  # Unless it is a docstring.
    for node in ast.walk(statement):
        constants = [isinstance(member, ast.Constant) for member in members(node)]
        if constants == [True] * 4 and not is_an_order(node):
            return True
        if called(node) in _REACHES_UNSEEN or _defined(node) in _KEEPS_THE_TILES:
            return True
    return False


def _names_and_value(statement: ast.stmt) -> tuple[list[str], ast.expr | None]:
    if not isinstance(statement, ast.Assign | ast.AnnAssign | ast.Expr) or not statement.value:
        return [], None
    if _is_bare_tuple(statement):
        return [], None
    targets = [statement.target] if isinstance(statement, ast.AnnAssign) else []
    names = [getattr(target, "id", "") for target in getattr(statement, "targets", targets)]
    return (names, _unwrapped(statement.value)) if all(names) else ([], None)


def _unwrapped(value: ast.expr) -> ast.expr:
    """The value inside whatever hands on every tile, at most with its colors as strings."""
    if isinstance(value, ast.Call) and called(value) in _KEEPS_THE_TILES:
        given = value.args + [key.value for key in value.keywords if key.arg == "tiles"]
        if len(given) == 1 and all(key.arg in ("tiles", "dtype") for key in value.keywords):
            return _unwrapped(given[0])
    match value:
        case ast.Call(ast.Name("map"), [ast.Name("list" | "tuple"), source], []):
            return _unwrapped(source)
        case ast.ListComp(tile, [ast.comprehension(ast.Name(name), source, [])]):
            if _is_same_tile(tile, name):
                return _unwrapped(source)
    return value


def _is_same_tile(node: ast.expr, name: str) -> bool:
    match node:
        case ast.Call(ast.Name("tuple" | "list"), [inner], []):
            return _is_same_tile(inner, name)
        case ast.Call(ast.Name("map"), [ast.Name("str"), inner], []):
            return _is_same_tile(inner, name)
        case ast.ListComp(color, [loop]) | ast.GeneratorExp(color, [loop]):
            as_string = ast.unparse(color) == f"str({ast.unparse(loop.target)})"
            return as_string and not loop.ifs and _is_same_tile(loop.iter, name)
    return isinstance(node, ast.Name) and node.id == name


def _not_followed(statement: ast.stmt) -> TileFileError:
    return TileFileError(
        f"line {statement.lineno}: write the list out; this statement may change the tiles or"
        " hold others, and nothing is run"
    )
