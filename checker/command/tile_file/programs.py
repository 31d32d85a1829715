"""A Python program, which is parsed and never run.

One statement writes the list out. Any other may hand it on unchanged, or only look at it, or have
nothing to do with it. All else is refused.
"""

import ast
import re
import textwrap
import warnings

from checker.command.tile_file.lists import rows_of
from checker.command.tile_file.literals import callee, is_tile, string, tiles_in, value_of
from checker.command.tile_file.rows import MOST_ROWS, Notes, Row
from checker.core.rejection import require

_NOT_RUN = "write the list out; this statement may change the tiles, and is never run"
_WRAPPERS = {"WangTileSet", "list", "tuple", "array", "matrix", "Matrix"}
# The tile t, or its colors as strings.
_SAME_TILE = r"(tuple|list)?\(*({t}|map\(str, {t}\)|\[?str\((\w+)\) for \3 in {t}\]?)\)*"
_LOOKS = re.compile(
    "print|pprint|len|show|view|display|latex|table|tikz|pdf|solver|find_markers|find_substitution"
    r"|is_\w+|\w+_with_surrounding|\w+_alphabet"
)
_PURE = {"str", "repr", "format", "join", "sorted", "set", "list", "enumerate", "tiles"}
_HIDING = {"WangTileSet", "exec", "eval", "globals", "locals", "vars", "load", "attach"}


def read(source: str) -> tuple[list[Row], Notes, str] | None:
    """The rows, the notes, and the order if keys give it; None if there is no list of tiles."""
    statements = _parse(source)
    require(len(statements) <= MOST_ROWS, f"more than {MOST_ROWS} statements")
    holders: set[str] = set()  # The variables that hold the tiles.
    tiles: list[ast.expr] = []
    others: list[ast.stmt] = []
    notes: Notes = []
    for statement in statements:
        names, value = _assignment(statement)
        if found := tiles_in(value):
            require(not tiles, f"line {statement.lineno}: more than one list of tiles")
            tiles = found
            notes.append((statement.lineno, " ".join(names)))
        elif not (isinstance(value, ast.Name) and value.id in holders):
            if tiles or not (isinstance(value, ast.List) and not value.elts):
                others.append(statement)
            continue
        holders.update(names)
    if not tiles:
        for statement in others:  # Text reads bare tuples. Any other list is being computed with.
            bare = isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Tuple)
            hidden = not bare and any(map(tiles_in, ast.walk(statement)))
            require(not hidden, f"line {statement.lineno}: {_NOT_RUN}")
        return None

    own = {
        name for statement in statements for node in ast.walk(statement) for name in _bound(node)
    }
    for statement in others:
        harmless = _is_aside(statement) and _only_looks(statement, holders, own)
        require(harmless, f"line {statement.lineno}: {_NOT_RUN}")
        if not isinstance(statement, ast.Import | ast.ImportFrom):
            notes.append((statement.lineno, ast.unparse(statement).replace("\\n", " ")))
    for number, line in enumerate(source.split("\n"), 1):
        notes += [(number, c) for c in re.findall(r""""[^"]*"|'[^']*'|(#.*)""", line) if c]
    values = [(tile.lineno, value_of(tile, symbols=len(statements) == 1)) for tile in tiles]
    rows, order = rows_of(values, "line")
    return rows, notes, order


def _parse(source: str) -> list[ast.stmt]:
    with warnings.catch_warnings(action="ignore"):
        try:
            return ast.parse(textwrap.dedent(source)).body
        except IndentationError:
            return ast.parse(re.sub(r"(?m)^[ \t]+", "", source)).body


def _assignment(statement: ast.stmt) -> tuple[list[str], ast.expr | None]:
    """The names that are assigned, and the value without what hands every tile on unchanged."""
    match statement:
        case ast.Assign(targets, value) if all(isinstance(t, ast.Name) for t in targets):
            names = [ast.unparse(target) for target in targets]
        case ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
            names = [name]
        case ast.Expr(value) if not isinstance(value, ast.Tuple):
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


def _bound(node: ast.AST) -> list[str]:
    """The name to which it gives a value, if any."""
    match node:
        case ast.Name(name, ast.Store()) | ast.FunctionDef(name) | ast.ClassDef(name):
            return [name]
    return []


def _is_aside(statement: ast.stmt) -> bool:
    """It holds no tile, redefines no wrapper, and cannot reach variables unseen."""
    match statement:
        case ast.Expr(ast.Constant() as text):
            return len(string(text)) > 5
        case ast.Expr(ast.Tuple() | ast.Set() | ast.Dict()):
            return False
    return not any(
        callee(node) in _HIDING or is_tile(node) or _WRAPPERS.intersection(_bound(node))
        for node in ast.walk(statement)
    )


def _only_looks(statement: ast.stmt, holders: set[str], own: set[str]) -> bool:
    """If it names the tiles at all, it calls only known functions, and keeps only what they say."""
    nodes = list(ast.walk(statement))
    used = {node.id for node in nodes if isinstance(node, ast.Name)}
    used |= {node.asname or node.name for node in nodes if isinstance(node, ast.alias)}
    if isinstance(statement, ast.FunctionDef) and not statement.args.defaults:
        used -= {parameter.arg for parameter in statement.args.args}
    last_value = "_" in used - own
    return not (last_value or holders & {*used, *_bound(statement)}) or all(
        _is_harmless(node, holders, own) for node in nodes
    )


def _is_harmless(node: ast.AST, holders: set[str], own: set[str]) -> bool:
    match node:
        case ast.Call(function):
            known = callee(node) in _PURE or _LOOKS.fullmatch(callee(node))
            return bool(known) and getattr(function, "id", "") not in own
        case ast.Assign([ast.Name()], value):
            return bool(_LOOKS.fullmatch(callee(value)))
        case ast.Name(name, ast.Store()):
            return name not in holders
        case ast.stmt():
            return isinstance(node, ast.Expr | ast.Assert | ast.For | ast.If)
    return not isinstance(node, ast.Slice | ast.NamedExpr | ast.Lambda)
