"""Remove, weaken or invert each check in the checker's source, and demand that a test fails.

Usage: python -m audit.mutate_checker [FILE ...]

The tests run once as they are. Then each mutant gets a forked process, in which the changed code
replaces the loaded functions' and the tests run again, until one fails: the quick ones and those of
the mirrored folder first. No file is changed.
"""

import ast
import gc
import os
import re
import resource
import signal
import sys
from collections import Counter
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from types import CodeType, FunctionType
from typing import NamedTuple

import pytest
from _pytest.runner import runtestprotocol

ROOT = Path(__file__).resolve().parent.parent
_CHECK = re.compile(r"require|expect|has_keys|states|one_of|factors_of|_?(check|bind)_\w+")
_SECONDS_A_TEST = 120
_MOST_MEMORY = 6 << 30
_LEFT_OUT = "symbolic_products"  # Slow, and leaving tests out can only let more mutants survive.


class Mutant(NamedTuple):
    file: Path
    line: int
    kind: str
    code: CodeType


def mutants(file: Path) -> Iterator[Mutant]:
    tree = ast.parse(file.read_text(encoding="utf-8"))

    def swapped(owner: ast.AST, field: str, value: object, line: int, kind: str) -> Mutant:
        original = getattr(owner, field)
        setattr(owner, field, value)
        code = compile(ast.unparse(tree), str(file), "exec")
        setattr(owner, field, original)
        return Mutant(file, line, kind, code)

    for node in list(ast.walk(tree)):
        body = getattr(node, "body", None)
        if isinstance(body, list) and body and isinstance(body[-1], ast.Raise):
            yield swapped(node, "body", [*body[:-1], ast.Pass()], body[-1].lineno, "removed")
        if isinstance(node, ast.If) and "__name__" not in ast.unparse(node.test):
            yield swapped(node, "test", ast.UnaryOp(ast.Not(), node.test), node.lineno, "inverted")
            test = node.test
            if isinstance(node.body[-1], ast.Raise) and isinstance(test, ast.BoolOp):
                for part in test.values if isinstance(test.op, ast.Or) else ():
                    others = [value for value in test.values if value is not part]
                    yield swapped(test, "values", others, node.lineno, "weakened")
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


def _codes(code: CodeType) -> Iterator[CodeType]:
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield constant
            yield from _codes(constant)


class Campaign:
    """A pytest plugin that takes over once the tests are collected."""

    def __init__(self, listed: list[Mutant]) -> None:
        self.listed = listed
        self.outcomes: Counter[str] = Counter()

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        seconds = {}
        for item in session.items:
            reports = runtestprotocol(item, log=False)
            if any(report.failed for report in reports):
                pytest.exit(f"{item.nodeid} fails without any mutation", 1)
            seconds[item] = sum(report.duration for report in reports)
        self.seconds = seconds
        self.functions = [f for f in gc.get_objects() if isinstance(f, FunctionType)]
        gc.freeze()

        running: dict[int, Mutant] = {}
        for mutant in self.listed:
            if len(running) == os.cpu_count():
                self._collect(running)
            if (child := os.fork()) == 0:
                os._exit(self._try(mutant))
            running[child] = mutant
        while running:
            self._collect(running)
        return True

    def _try(self, mutant: Mutant) -> int:
        resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
        codes = {code.co_qualname: code for code in _codes(mutant.code)}
        for function in self.functions:
            old = function.__code__
            if old.co_filename == str(mutant.file) and "<" not in old.co_qualname:
                function.__code__ = codes[old.co_qualname]

        def urgency(item: pytest.Item) -> float:
            mirrored = item.path.parent.name in mutant.file.parts[-3:-1]
            return self.seconds[item] / (100 if mirrored else 1)

        for item in sorted(self.seconds, key=urgency):
            signal.alarm(_SECONDS_A_TEST)
            if any(report.failed for report in runtestprotocol(item, log=False)):
                return 42
        return 0

    def _collect(self, running: dict[int, Mutant]) -> None:
        child, status = os.wait()
        mutant, code = running.pop(child), os.waitstatus_to_exitcode(status)
        outcome = {0: "SURVIVED", 42: "killed", -signal.SIGALRM: "hung a test"}.get(code, "CRASHED")
        self.outcomes[outcome] += 1
        if outcome != "killed":
            place = f"{mutant.file.relative_to(ROOT)}:{mutant.line}"
            print(f"{outcome}: {place} {mutant.kind}", file=sys.__stdout__, flush=True)


def main(names: list[str]) -> int:
    files = [Path(name).resolve() for name in names] or sorted(ROOT.glob("checker/**/[!_]*.py"))
    for file in files:
        import_module(".".join(file.relative_to(ROOT).with_suffix("").parts))
    campaign = Campaign([mutant for file in files for mutant in mutants(file)])
    options = ["-qq", "--capture=sys", "--tb=no", "-k", f"not {_LEFT_OUT}"]
    pytest.main([str(ROOT / "tests" / "checker"), *options], plugins=[campaign])

    kinds = Counter(mutant.kind for mutant in campaign.listed)
    print(f"{kinds.total()} mutants: {dict(kinds)}; outcomes: {dict(campaign.outcomes)}")
    return int(campaign.outcomes["killed"] + campaign.outcomes["hung a test"] != kinds.total())


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
