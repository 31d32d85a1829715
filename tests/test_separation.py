"""The two packages share no code, and the checker stands on the standard library alone."""

import ast
import sys

from tests.support import ROOT


def nodes(package):
    files = sorted((ROOT / package).rglob("*.py"))
    assert files
    return [node for file in files for node in ast.walk(ast.parse(file.read_bytes()))]


def imported(package):
    names = set()
    for node in nodes(package):
        if isinstance(node, ast.Import):
            names |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            names.add("." if node.level else node.module)
    return names


def test_the_checker_imports_only_the_standard_library():
    roots = {name.split(".")[0] for name in imported("checker")}
    assert roots - sys.stdlib_module_names == {"checker"}
    assert "importlib" not in roots


def test_the_prover_never_imports_the_checker():
    assert "checker" not in {name.split(".")[0] for name in imported("prover")}


def test_the_core_rules_do_not_depend_on_the_further_claims():
    further = ("checker.consequences", "checker.strips", "checker.claims")
    assert not [name for name in imported("checker/rules") if name.startswith(further)]


def test_the_checker_has_no_assert_float_or_eval():
    for node in nodes("checker"):
        assert not isinstance(node, ast.Assert)
        assert not (isinstance(node, ast.Constant) and isinstance(node.value, float))
        assert not (
            isinstance(node, ast.Name) and node.id in ("float", "eval", "exec", "__import__")
        )
