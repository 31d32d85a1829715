"""The two packages share no code, and the checker stands on the standard library alone."""

import ast
import sys

from tests.support import ROOT


def nodes(package):
    path = ROOT / package
    files = sorted(path.rglob("*.py")) if path.is_dir() else [path]
    assert files
    return [node for file in files for node in ast.walk(ast.parse(file.read_bytes()))]


def imported(package):
    names = set()
    for node in nodes(package):
        if isinstance(node, ast.Import):
            names |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            names |= {"." if node.level else f"{node.module}.{a.name}" for a in node.names}
    return names


def test_the_checker_imports_only_the_standard_library():
    roots = {name.split(".")[0] for name in imported("checker")}
    assert roots - sys.stdlib_module_names - {"tilefile"} == {"checker"}
    assert "importlib" not in roots


def test_the_prover_never_imports_the_checker():
    assert not {"checker", "wangcert"} & {name.split(".")[0] for name in imported("prover")}
    assert "checker" not in {name.split(".")[0] for name in imported("wangcert")}


def test_the_second_checker_stands_alone():
    roots = {name.split(".")[0] for name in imported("formal")}
    assert roots - sys.stdlib_module_names == {"formal"}


def test_each_part_of_the_checker_imports_only_from_those_below_it():
    order = """core refutations strips links endings claims foresight certificate theorems
        command""".split()
    entries = {"__init__", "__main__", "drat"}
    parts = {path.stem: path for path in (ROOT / "checker").iterdir() if path.stem != "__pycache__"}
    assert set(parts) == {*order, *entries}
    for level, part in enumerate(order):
        used = {n.split(".")[1] for n in imported(parts[part]) if n.startswith("checker.")}
        assert used <= {*order[: level + 1], "__version__"}, part


def test_the_checker_has_no_assert_float_or_eval():
    for node in nodes("checker"):
        assert not isinstance(node, ast.Assert)
        assert not (isinstance(node, ast.Constant) and isinstance(node.value, float))
        assert not (
            isinstance(node, ast.Name) and node.id in ("float", "eval", "exec", "__import__")
        )
