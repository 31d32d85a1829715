"""What the commands and the library make of the reader, and when they load it."""

import json
import subprocess
import sys

import pytest

import wangcert
from tests.checker.forge import certificate
from tests.checker.test_certificate import TORUS
from tests.support import ROOT, cases, run

_LOADS = """import importlib, sys
try:
    sys.exit(importlib.import_module(sys.argv.pop(1)).main())
finally:
    print(*sys.modules)"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "tiles").write_text("a b a b\na b a b\n")
    (tmp_path / "proof").mkdir()
    return certificate("a,b,a,b", TORUS).write(tmp_path / "proof")


def loaded(*arguments, flags=()):
    command = [sys.executable, *flags, "-c", _LOADS, *map(str, arguments)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    return set(done.stdout.splitlines()[-1].split())


def test_the_checker_loads_the_reader_only_for_tiles_and_nothing_installed(folder):
    def packages(*arguments):
        modules = loaded("checker.command.cli", folder, *arguments, flags=["-S"])
        ours = {name.split(".")[0] for name in modules} - sys.stdlib_module_names
        return ours - {"__main__", "__mp_main__"}

    assert packages() == {"checker"}
    assert packages("--tiles", folder.parent / "tiles") == {"checker", "tilefile"}


def test_following_a_recipe_loads_no_reader(tmp_path):
    recipe = ROOT / "tests" / "data" / "v1-periodic" / "recipe.toml"
    modules = loaded("prover.cli.main", "prove", recipe, "--out", tmp_path / "out")
    assert "prover.certify.recipe" in modules
    only_decoding = {"tilefile.text", "tilefile.errors"}
    assert {name for name in modules if name.startswith("tilefile.")} <= only_decoding


@cases("command", checker=["checker"], prover=["wangcert", "check"])
@cases("flags", text=[], json=["--json"])
def test_a_check_warns_on_standard_error(folder, command, flags):
    done = run(*command, folder, "--tiles", folder.parent / "tiles", *flags)
    assert done.returncode == 0
    (warning,) = done.stderr.splitlines()
    assert "warning: " in warning
    assert warning.endswith("line 2 repeats the tile of line 1; it counts once")
    assert json.loads(done.stdout)["verdict"] == "verified" if flags else "VERIFIED" in done.stdout


def test_a_check_in_python_warns(folder):
    with pytest.warns(UserWarning, match="line 2 repeats the tile of line 1"):
        assert wangcert.check(folder, tiles=folder.parent / "tiles")
