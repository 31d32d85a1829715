"""The tutorial's commands print what it says. Its Python examples run as doctests."""

import doctest
import os
import re
import shlex
import subprocess
import sys

import pytest

from tests.support import ROOT

PAGE = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
STEPS = [
    (step["command"], step["output"])
    for block in re.findall(r"```console\n(.*?)```", PAGE, re.DOTALL)
    for step in re.finditer(
        r"^\$ (?P<command>.*<<END\n(?:.*\n)*?END|.*)\n(?P<output>(?:(?!\$ ).*\n)*)", block, re.M
    )
]


def follow(steps, folder):
    python = shlex.quote(sys.executable)
    build = shlex.quote(str(ROOT / "build" / "formal"))
    start = f"""wangcert() {{ {python} -m wangcert "$@"; }}
        wangcert-formal() {{ {python} -m formal --build {build} "$@"; }}\n"""
    for command, expected in steps:
        printed = subprocess.run(
            ["bash", "-c", start + command],
            cwd=folder,
            env={**os.environ, "PYTHONPATH": str(ROOT)},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            check=False,
        ).stdout
        flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
        assert doctest.OutputChecker().check_output(expected, printed, flags), command + printed
        assert not re.search("Traceback|^wangcert: ", printed, re.M), command + printed


def test_the_commands_print_what_the_tutorial_says(tmp_path):
    assert len(STEPS) == PAGE.count("\n$ ") > 20
    follow([step for step in STEPS if not step[0].startswith("wangcert-formal")], tmp_path)
    pictures = re.findall(r"\(tutorial/(.*?)\)", PAGE)
    assert sorted(pictures) == sorted(path.name for path in tmp_path.glob("*.png"))
    assert sorted(pictures) == sorted(path.name for path in (ROOT / "docs/tutorial").iterdir())


@pytest.mark.coq
def test_the_last_step_gives_a_theorem_of_coq(tmp_path):
    steps = [step for step in STEPS if re.match(r"wangcert(-formal| search) ammann", step[0])]
    assert len(steps) == 2
    follow(steps, tmp_path)
