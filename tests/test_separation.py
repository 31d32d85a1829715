"""What may import what. Imports inside functions and under TYPE_CHECKING count like any other."""

import ast
import sys
from graphlib import TopologicalSorter

import pytest

from tests.support import ROOT

# From the bottom up.
CHECKER = "core refutations strips links endings claims foresight certificate theorems command"
PROVER = """errors wording signals core workers programs checking certify files pictures search
    tilings library report cli"""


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


@pytest.mark.parametrize(("package", "order"), [("checker", CHECKER), ("prover", PROVER)])
def test_each_part_imports_only_from_those_below_it(package, order):
    order = order.split()
    files = (path.relative_to(ROOT / package) for path in (ROOT / package).rglob("*.py"))
    parts = {file.parts[0].removesuffix(".py"): f"{package}/{file.parts[0]}" for file in files}
    assert set(parts) - {"__init__", "__main__", "drat", "stream"} == set(order)
    for level, part in enumerate(order):
        used = {n.split(".")[1] for n in imported(parts[part]) if n.startswith(f"{package}.")}
        assert used <= {*order[: level + 1], "__version__"}, part


def test_no_files_and_no_packages_import_one_another_in_a_circle():
    packages = [path.parent for path in ROOT.glob("*/__init__.py")] + [ROOT / "tests"]
    files = {
        ".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): file
        for package in packages
        for file in package.rglob("*.py")
        if not file.is_relative_to(ROOT / "tests" / "data")
    }
    by_file, by_package = TopologicalSorter(), TopologicalSorter()
    for module, file in files.items():
        names = imported(file)
        assert "." not in names, f"{module} has a relative import"
        used = {name if name in files else name.rpartition(".")[0] for name in names} & set(files)
        by_file.add(module, *used)
        package = module.split(".")[0]
        by_package.add(package, *{name.split(".")[0] for name in used} - {package})
    assert "prover.core.tiles" in by_file.static_order()  # This raises CycleError at a circle.
    assert "benchmarks" in by_package.static_order()


def test_the_checker_has_no_assert_float_or_eval():
    for node in nodes("checker"):
        assert not isinstance(node, ast.Assert)
        assert not (isinstance(node, ast.Constant) and isinstance(node.value, float))
        assert not (
            isinstance(node, ast.Name) and node.id in ("float", "eval", "exec", "__import__")
        )
