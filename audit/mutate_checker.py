"""Remove, weaken or invert each check in the checker's source, and demand that a test fails.

Usage: python -m audit.mutate_checker [FILE ...]
"""

import ast
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
_CHECK = re.compile(r"require|expect|has_keys|states|one_of|factors_of|_?(check|bind)_\w+")
_SECONDS = 600
_SKIPPED = "not symbolic_products"  # Slow, and leaving tests out can only let more survive.
# The tests most likely to catch a mutant, where they are not named after its file or folder.
_NEAREST = {
    "binding": "theorem",
    "carry": "endings",
    "claims": "certificate",
    "dimacs": "drat",
    "document": "certificate",
    "empty": "endings",
    "graphs": "strips",
    "links": "certificate",
    "minimal": "self_similar",
    "periodic": "endings",
    "propagation": "drat",
    "rejection": "certificate",
    "stacks": "strips",
    "table": "relabel",
    "tiles": "certificate",
    "verdict": "cli",
    "workers": "cli",
}


class Mutant(NamedTuple):
    file: Path
    line: int
    kind: str
    source: str


def mutants(file: Path) -> Iterator[Mutant]:
    tree = ast.parse(file.read_text(encoding="utf-8"))

    def swapped(owner: ast.AST, field: str, value: object, line: int, kind: str) -> Mutant:
        original = getattr(owner, field)
        setattr(owner, field, value)
        source = ast.unparse(tree)
        setattr(owner, field, original)
        return Mutant(file.relative_to(ROOT), line, kind, source)

    for node in list(ast.walk(tree)):
        if isinstance(node, ast.If) and "__name__" not in ast.unparse(node.test):
            yield swapped(node, "test", ast.UnaryOp(ast.Not(), node.test), node.lineno, "inverted")
        elif isinstance(node, ast.Raise) and node.exc and not node.cause:
            yield _without(node, file)
        elif isinstance(node, ast.Expr) and isinstance(call := node.value, ast.Call):
            name = ast.unparse(call.func).rpartition(".")[2]
            if _CHECK.fullmatch(name):
                yield swapped(node, "value", ast.Constant(None), node.lineno, "removed")
            if name in ("require", "expect"):
                condition, *rest = call.args
                inverse = ast.UnaryOp(ast.Not(), condition)
                yield swapped(call, "args", [inverse, *rest], node.lineno, "inverted")
                if isinstance(condition, ast.BoolOp) and isinstance(condition.op, ast.And):
                    for part in condition.values:
                        others = [value for value in condition.values if value is not part]
                        yield swapped(condition, "values", others, node.lineno, "weakened")


def _without(statement: ast.Raise, file: Path) -> Mutant:
    lines = file.read_text(encoding="utf-8").splitlines()
    lines[statement.lineno - 1 : statement.end_lineno] = [" " * statement.col_offset + "pass"]
    return Mutant(file.relative_to(ROOT), statement.lineno, "removed", "\n".join(lines))


def is_killed(mutant: Mutant | None) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        for name in ("checker", "prover", "tests", "certificates"):
            shutil.copytree(ROOT / name, Path(folder, name))
        shutil.copy(ROOT / "pyproject.toml", folder)
        nearest = []
        if mutant:
            Path(folder, mutant.file).write_text(mutant.source, encoding="utf-8")
            stems = (mutant.file.stem, _NEAREST.get(mutant.file.stem), mutant.file.parent.name)
            candidates = (f"tests/checker/test_{stem}.py" for stem in stems)
            nearest = [[test] for test in candidates if (ROOT / test).exists()]
        return any(_fails(folder, tests) for tests in [*nearest[:1], ["tests/checker"]])


def _fails(folder: str, tests: list[str]) -> bool:
    command = [sys.executable, "-m", "pytest", "-x", "--tb=no", *tests, "-k", _SKIPPED]
    try:
        run = subprocess.run(
            command, cwd=folder, capture_output=True, timeout=_SECONDS, check=False
        )
    except subprocess.TimeoutExpired:
        print("a run of the tests never ended; that counts as a failure", flush=True)
        return True
    return run.returncode != 0


def main(names: list[str]) -> int:
    if is_killed(None):
        sys.exit("the tests fail without any mutation")
    files = [Path(name).resolve() for name in names] or sorted((ROOT / "checker").rglob("*.py"))
    listed = [mutant for file in files for mutant in mutants(file)]
    survivors = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for mutant, killed in zip(listed, pool.map(is_killed, listed), strict=True):
            if not killed:
                survivors += 1
                print(f"SURVIVED {mutant.file}:{mutant.line} {mutant.kind}", flush=True)
    kinds = ", ".join(f"{n} {kind}" for kind, n in Counter(m.kind for m in listed).items())
    print(f"{len(listed) - survivors} of {len(listed)} mutants killed ({kinds})")
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
