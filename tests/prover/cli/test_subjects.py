"""Every command takes the same subjects, and `wangcert check` is the checker."""

import json
import shlex
import shutil
from pathlib import Path

import pytest

from prover import WangTileSet
from tests.support import CERTIFICATE, PAPER, ROOT, cases, run

OLD = ROOT / "tests" / "data" / "v1-minimal"
RECIPE = """format = "wangcert-recipe"
version = 1
tiles = [["a", "b", "a", "b"]]
[periodic]
block = [[0]]
"""


@pytest.fixture(autouse=True)
def files(wangcert):
    Path("one.toml").write_text(RECIPE)
    Path("headless.toml").write_text(RECIPE.partition("\n")[2])
    Path("one.tiles").write_text("a b a b\n")
    Path("empty").mkdir()
    Path("one.zip").write_bytes(b"PK\x03\x04\0")


@pytest.mark.parametrize("subject", ["one.tiles", "one.toml", "one", "one/certificate.json"])
def test_commands_take_the_same_subjects(wangcert, subject):
    assert wangcert("prove", "one.toml", "--out", "one", "--no-check")[0] == 0
    for command in ("markers", "dominoes", "search --out found --no-check"):
        code, output, _ = wangcert(*command.split(), subject, "--json")
        assert (code, json.loads(output)["tiles"]) == (0, [list("abab")])
    assert wangcert("tile", subject, "--size", "2x1", "--out", "t.txt")[0] == 0
    assert Path("t.txt").read_text().split() == ["0", "0"]
    assert wangcert("draw", subject, "--out", "t.svg")[0] == 0


@pytest.mark.parametrize("subject", ["jeandel-rao", CERTIFICATE])
def test_level_takes_a_set_inside(wangcert, subject):
    output = wangcert("markers", subject, "--level", "T7", "--json")[1]
    assert json.loads(output)["tiles"] == PAPER["tiles"]["T7"]


@pytest.mark.parametrize("level", ["T5", "U", "V"])
def test_a_set_inside_keeps_its_substitution(wangcert, level):
    code, output, _ = wangcert(
        *f"tile {CERTIFICATE} --level {level} --size 40x40 --supertiles --out t.png".split()
    )
    assert (code, "a valid patch" in output) == (0, True)


def test_search_keeps_a_built_in_name_before_a_folder_of_that_name(wangcert):
    wangcert("prove", "one.toml", "--out", "ammann", "--no-check")
    counts = [
        len(json.loads(wangcert("markers", subject, "--json")[1])["tiles"])
        for subject in ("ammann", "./ammann")
    ]
    assert counts == [len(WangTileSet.named("ammann")), 1]


def test_search_prints_a_command_that_checks_again(wangcert):
    output = wangcert("search", "one.tiles", "--out", "my proof")[1]
    program, *arguments = shlex.split(output.partition("To check again: ")[2])
    code, output, _ = wangcert(*arguments)
    assert (program, code, "the tiles of your file" in output) == ("wangcert", 0, True)


def test_prove_follows_the_recipe_kept_with_a_certificate(wangcert):
    wangcert("prove", "one.toml", "--out", "one", "--no-check")
    assert wangcert("prove", "one", "--out", "one")[0] == 0
    assert Path("one/recipe.toml").read_text() == RECIPE


@cases(
    ("command", "advice"),
    check_tiles=("check one.tiles", "wangcert search one.tiles --out DIR"),
    check_name=("check ammann", "wangcert search ammann --out DIR"),
    check_absent=("check absent", "name a certificate's folder, a recipe, hat or jeandel-rao"),
    check_archive=("check one.zip", "unpack it"),
    report_tiles=("report one.tiles --out r.html", "a tile set, not a certificate"),
    prove_tiles=("prove one.tiles --out x", "a tile set, not a recipe"),
    no_format=("prove headless.toml --out x", 'the line format = "wangcert-recipe"'),
    prove_folder=("prove empty --out x", "a folder, but no certificate; name a recipe"),
    prove_no_recipe=(f"prove {CERTIFICATE} --out x", "has no recipe.toml"),
    search_absent=("search absent --out x", "a recipe or a certificate"),
    level_of_tiles=("markers one.tiles --level T1", "--level needs a chain"),
    unknown_level=("dominoes one.toml --level T1", "no tile set is named 'T1'; there are T0"),
    order_of_recipe=("markers one.toml --order NSWE", "--order is for a tile file"),
    unknown_theorem=("check one.toml --theorem x", "invalid choice"),
    name_as_tile_file=("check one.toml --tiles ammann", "--tiles takes a tile file"),
    name_as_patch=("decompose jeandel-rao", "To make one: wangcert tile jeandel-rao"),
    flag_of_another=("check one.toml --level T1", "not take --level T1; see wangcert check --help"),
    unquoted_path=("markers my tiles.txt", "not take tiles.txt; quote a path with spaces"),
)
def test_a_wrong_subject_is_told_what_would_work(wangcert, command, advice):
    code, _, error = wangcert(*command.split())
    assert (code, advice in error) == (2, True), error


@cases(
    ("flags", "code"),
    verified=("", 0),
    as_json=("--json --jobs 1", 0),
    other_tiles=("--tiles one.tiles --order NSWE", 1),
    other_theorem=("--theorem jeandel-rao --json", 1),
    past_the_limit=("--work-limit 5", 1),
)
def test_check_says_what_the_checker_says(wangcert, flags, code):
    direct = run("checker", OLD, *flags.split())
    assert wangcert("check", OLD, *flags.split())[:2] == (code, direct.stdout)
    assert direct.returncode == code


def test_check_passes_on_step_and_export(wangcert):
    shutil.copytree(CERTIFICATE, "-jr")
    code, output, _ = wangcert("check", "--step", "1", "--export", "formulas", "--", "-jr")
    assert (code, "Step 1 holds" in output) == (0, True)
    assert len(list(Path("formulas").rglob("*.cnf"))) == 2


def test_check_jeandel_rao_demands_its_theorem_in_any_folder(wangcert):
    code, output, _ = wangcert("check", "jeandel-rao")
    assert (code, "\nVERIFIED: the theorem jeandel-rao-all\n" in output) == (0, True)
