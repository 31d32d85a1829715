"""Python that holds tiles. It is parsed, never run, so whatever may change them is refused."""

import ast
import re
import textwrap
import warnings

from prover.errors import WangcertError
from prover.files.tile_forms.listing import Listing, Remark
from prover.files.tile_forms.python_values import (
    called,
    entry_for,
    is_an_order,
    is_one_tile,
    members,
    text_of,
    tiles_in,
    words_in,
)

_KEEPS_THE_TILES = ("WangTileSet", "Matrix", "matrix", "array", "list", "tuple")
_QUERY = re.compile(
    r"p?print|show|view|display|latex|tikz|table|len|solver|find_(markers|substitution)"
    r"|is_\w+|\w+_(alphabet|with_surrounding)"
)
_HARMLESS = ("enumerate", "format", "join", "list", "repr", "set", "sorted", "str", "tiles")
_REACHES_UNSEEN = ("attach", "eval", "exec", "globals", "load", "locals", "vars", "WangTileSet")


def parse_python(source: str) -> list[ast.stmt]:
    """Raises SyntaxError. Pasting often spoils the indentation."""
    with warnings.catch_warnings(action="ignore"):
        try:
            return ast.parse(textwrap.dedent(source)).body
        except IndentationError:
            return ast.parse("\n".join(line.lstrip(" \t") for line in source.split("\n"))).body


def read_python(source: str, statements: list[ast.stmt]) -> Listing:
    program = _Program()
    for statement in statements:
        program.take(statement)
    for number, line in enumerate(source.split("\n"), 1):
        _, mark, comment = re.sub(r"""("[^"]*"|'[^']*')|(#.*)""", r"\2", line).partition("#")
        if mark:
            program.remarks.append(Remark(number, comment))
    return program.listing()


class _Program:
    def __init__(self) -> None:
        self.tiles: list[tuple[str, ast.expr]] = []
        self.is_one_list = False  # Otherwise each statement writes tiles of its own.
        self.variables: set[str] = set()  # Those that hold the tiles.
        self.others: list[ast.stmt] = []
        self.remarks: list[Remark] = []

    def take(self, statement: ast.stmt) -> None:
        names, value = _names_and_value(statement)
        if value and self._takes_value(statement, names, value):
            self.variables.update(names)
        elif self._may_change(statement):
            raise _not_followed(statement)
        else:
            self.others.append(statement)

    def listing(self) -> Listing:
        for statement in self.others:
            if not self.tiles:
                if any(tiles_in(n) for n in ast.walk(statement) if isinstance(n, ast.expr)):
                    raise _not_followed(statement)
            elif not isinstance(statement, ast.Import | ast.ImportFrom):
                is_docstring = isinstance(statement, ast.Expr) and text_of(statement.value)[5:]
                if not is_docstring and (not self.is_one_list or _may_hold_tiles(statement)):
                    raise _not_followed(statement)
                text = ast.unparse(statement).replace("\\n", " ")
                self.remarks.append(Remark(statement.lineno, text))
        entries = [
            entry_for(label, tile, lambda name: not self.others and name not in self.variables)
            for label, tile in self.tiles
        ]
        return Listing(entries, self.remarks)

    def _takes_value(self, statement: ast.stmt, names: list[str], value: ast.expr) -> bool:
        line = statement.lineno
        if isinstance(value, ast.Name):
            return self.is_one_list and value.id in self.variables
        if names and is_an_order(value):
            return False
        loose = isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Tuple)
        own_brackets = loose and any(m.col_offset > value.col_offset for m in members(value)[:1])
        if (own_brackets and len(members(value)) == 4) or (
            is_one_tile(value) and not (names and words_in(value) == 4)
        ):
            if self.is_one_list:
                raise WangcertError(f"line {line}: a tile outside the list; move it in")
            self.tiles.append((f"{names[0]} =" if names else "", value))
            return True
        tiles = tiles_in(value)
        if tiles and (self.is_one_list or (self.tiles and not loose)):
            raise WangcertError(f"line {line}: a second list of tiles; keep one")
        if loose and len(tiles) == 4:
            raise WangcertError(f"line {line} may be one tile or four; put the list in [...]")
        if tiles:
            self.tiles += tiles
            self.is_one_list = not loose
            self.remarks.append(Remark(line, " ".join(names)))
        return bool(tiles)

    def _may_change(self, statement: ast.stmt) -> bool:
        """Whether it uses a variable that holds the tiles, outside a query."""
        watched = self.variables | {"_"} if self.variables else set()
        pending: list[ast.AST] = [statement]
        while pending:
            match node := pending.pop():
                case ast.Name(id="_", ctx=ast.Store()):
                    pass
                case ast.Name(id=name):
                    if name in watched:
                        return True
                case ast.alias(name=name, asname=other):
                    if (other or name) in watched:
                        return True
                case ast.Expr(value=ast.Subscript(value=ast.Name(), slice=ast.Constant())):
                    pass
                case ast.Expr(value=ast.Call(ast.Attribute(ast.Name(), "tiles"), [], [])):
                    pass
                case ast.For(body=[ast.Expr(value=body)], orelse=[]) if _is_query(body):
                    pending += [node.target] if _is_pure(node.iter) else [node.target, node.iter]
                case _ if not _is_query(node):
                    pending += _exposed(node)
        return False


def _exposed(node: ast.AST) -> list[ast.AST]:
    """In a query that does more than look, no inner query shields a variable."""
    if _QUERY.fullmatch(called(node) or ""):
        return [part for part in ast.walk(node) if isinstance(part, ast.Name)]
    return list(ast.iter_child_nodes(node))


def _is_query(node: ast.AST) -> bool:
    return _QUERY.fullmatch(called(node) or "") is not None and _is_pure(node)


def _is_pure(node: ast.AST) -> bool:
    for part in ast.walk(node):
        name = called(part)
        unknown = name is not None and name not in _HARMLESS and not _QUERY.fullmatch(name)
        if unknown or isinstance(part, ast.NamedExpr):
            return False
    return True


def _may_hold_tiles(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.Expr) and isinstance(
        statement.value, ast.Constant | ast.Tuple | ast.Set | ast.Dict
    ):
        return True
    for node in ast.walk(statement):
        constants = [isinstance(member, ast.Constant) for member in members(node)]
        if constants == [True] * 4 and not is_an_order(node):
            return True
        defines = isinstance(node, ast.FunctionDef | ast.Lambda | ast.ClassDef)
        if defines or called(node) in _REACHES_UNSEEN:
            return True
    return False


def _names_and_value(statement: ast.stmt) -> tuple[list[str], ast.expr | None]:
    if not isinstance(statement, ast.Assign | ast.AnnAssign | ast.Expr) or not statement.value:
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


def _not_followed(statement: ast.stmt) -> WangcertError:
    return WangcertError(
        f"line {statement.lineno}: write the list out; this statement may change the tiles or"
        " hold others, and nothing is run"
    )
