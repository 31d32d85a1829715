"""What the release d4bcff9 wrote still opens, and its command lines still work.

tests/data/d4bcff9 holds its certificate, its recipe, and the exit code and JSON keys that it gave
for each of some command lines. The folders tests/data/v1-* are that release's too.
"""

import json
import shutil
from pathlib import Path

from tests.support import ROOT, run

DATA = ROOT / "tests" / "data"
RELEASE = DATA / "d4bcff9"


def test_its_certificate_proves_its_theorem_and_not_the_later_one():
    assert run("checker", RELEASE / "jeandel-rao", "--theorem", "jeandel-rao").returncode == 0
    later = run("checker", RELEASE / "jeandel-rao", "--theorem", "jeandel-rao-all")
    assert (later.returncode, later.stdout.split(":")[:2]) == (
        1,
        ["REJECTED", " theorem jeandel-rao-all"],
    )


def test_its_recipe_gives_the_same_documents(wangcert):
    assert wangcert("prove", RELEASE / "jeandel-rao.toml", "--out", "again", "--no-check")[0] == 0
    for old in (RELEASE / "jeandel-rao").glob("*.json"):
        assert json.loads(Path("again", old.name).read_bytes()) == json.loads(old.read_bytes())


def test_its_command_lines_keep_their_exit_codes_and_keys(wangcert):
    Path("one.tiles").write_text("a a b b\n")
    shutil.copy(DATA / "v1-periodic" / "recipe.toml", ".")
    for recorded in json.loads((RELEASE / "commands.json").read_bytes()):
        program, *arguments = *recorded["call"].split(), "--json"
        if program == "prover":
            code, output, _ = wangcert(*arguments)
        else:
            shutil.copytree(RELEASE / "jeandel-rao", "jeandel-rao", dirs_exist_ok=True)
            done = run(program, *arguments)
            code, output = done.returncode, done.stdout
        keys = {key: type(value).__name__ for key, value in json.loads(output).items()}
        assert code == recorded["exit"], recorded["call"]
        assert recorded["keys"].items() <= keys.items(), recorded["call"]
