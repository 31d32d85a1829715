import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from prover.files.recipes import built_in_recipe
from tests.support import ROOT, UNSETTLED, cases, run

HEAD = 'format = "wangcert-recipe"\nversion = 1\n'
TORUS = HEAD + "tiles = [[0, 1, 0, 1]]\n[periodic]\nblock = [[0]]\n"
JR = built_in_recipe("jeandel-rao")


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in Path(folder).rglob("*.*")}


def test_is_the_same_from_run_to_run_and_with_jobs_and_loads_no_pictures(tmp_path):
    one = run("prover", "prove", "jeandel-rao", "--out", tmp_path / "a", flags=["-X", "importtime"])
    arguments = ("prove", "jeandel-rao", "--out", tmp_path / "b", "--jobs", 2)
    two = run("prover", *arguments, env={"PYTHONHASHSEED": "7"})
    assert contents(tmp_path / "a") == contents(tmp_path / "b")
    assert "step 12  desubstitute  T11 (21) <- T12 (19)" in two.stdout
    loaded = {line.split("|")[-1].strip().split(".")[0] for line in one.stderr.splitlines()}
    assert "pysat" in loaded
    assert loaded.isdisjoint({"PIL", "numpy", "scipy", "jinja2", "checker"})
    assert "The checker verified it: the theorem jeandel-rao-all." in one.stdout


@pytest.mark.parametrize("recipe", sorted((ROOT / "tests" / "data").glob("*/recipe.toml")), ids=str)
def test_recipes_and_certificates_of_version_1_still_open(wangcert, claims_of, recipe):
    assert wangcert("prove", recipe, "--out", "again")[0] == 0
    assert recipe.parent.name.removeprefix("v1-") in claims_of("again") & claims_of(recipe.parent)


def changed(old, new):
    assert old in JR
    return JR.replace(old, new, 1)


@cases(
    ("text", "message"),
    not_toml=("tiles = [", "not valid TOML"),
    no_format=("version = 1", 'a recipe starts with: format = "wangcert-recipe"'),
    future_version=(TORUS.replace("= 1", "= 2"), "reads recipes of version 1; upgrade it"),
    no_ending=(HEAD + "tiles = []", "exactly one of [self-similar], [periodic], [empty]"),
    short_tile=(TORUS.replace("0, 1, 0, 1", "0, 1"), "tile 0: expected [right, top, left, bottom]"),
    bad_torus=(TORUS.replace("0, 1, 0, 1", "0, 1, 0, 2"), "periodic: the block does not tile a"),
    not_empty=(TORUS.split("[per")[0] + "[empty]\nwindow = [3, 3]", "of the 3 x 3 window exists"),
    claim_without_loop=(TORUS + '[[claims]]\nrule = "supertiles"', "claim 1 (supertiles): this"),
    misspelt_key=(changed("side =", "sides ="), "step 1 (desubstitute T0): unknown key 'sides'"),
    radius_as_text=(changed("radius = 1", 'radius = "1"'), "radius must be an integer, not '1'"),
    radius_too_small=(
        changed("radius = 2", "radius = 1"),
        "step 3 (desubstitute T2): no markers at radius 1; try 2",
    ),
    markers_not_chosen=(
        changed("markers = [1]\n", ""),
        "step 7 (desubstitute T6): the marker sets",
    ),
    not_a_marker=(changed('"T1"', '"T1"\nmarkers = [5]'), "tile 5 is not a marker at radius 1"),
    name_taken=(
        changed('to = "T2"', 'to = "T1"'),
        "step 2 (desubstitute T1): the name T1 is taken",
    ),
    window_too_small=(
        changed("[71, 9]", "[40, 6]"),
        "step 4: a tiling of the 40 x 6 window exists",
    ),
    outside_the_window=(changed("[71, 9]", "[9, 9]"), "position (35, 4) is outside the 9 x 9"),
    decoration_unknown=(
        changed("5 = 1, ", ""),
        "step 5 (embed T4): without its decorations, tile 0",
    ),
    not_equivalent=(changed('["F", "O", "J"', '["J", "O", "J"'), "entry (relabel T12): T12 (19"),
    not_minimal_yet=(changed("minimal_radius = 2", "minimal_radius = 1"), "try minimal_radius = 2"),
    corollary_too_early=(
        changed('rule = "supertiles"', 'rule = "measure-zero"'),
        "claim 1 (measure-zero): this claim needs the claim marked-strips before it",
    ),
    rest_misspelt=(changed('length = "rest"', 'length = "all"'), 'a positive integer or "rest"'),
    not_a_seed=(changed("[[9, 14], [1, 6]]", "[[1, 1], [1, 1]]"), "not the seed of a fixed point"),
)
def test_a_bad_recipe_names_the_place_and_keeps_earlier_output(wangcert, text, message):
    Path("good.toml").write_text(TORUS)
    Path("bad.toml").write_text(text, encoding="utf-8")
    wangcert("prove", "good.toml", "--out", "out")
    before = contents("out")
    code, _, error = wangcert("prove", "bad.toml", "--out", "out")
    assert (code, error.startswith("wangcert: bad.toml: "), error.count("\n")) == (2, True, 1)
    assert message in error
    assert contents("out") == before
    assert sorted(os.listdir()) == ["bad.toml", "good.toml", "out"]


def test_replaces_a_certificate_but_keeps_the_users_own_files(wangcert, claims_of):
    Path("a.toml").write_text(HEAD + "tiles = [[0, 1, 2, 1]]\n[empty]\nwindow = [2, 1]\n")
    Path("b.toml").write_bytes(TORUS.replace("\n", "\r\n").encode("utf-16"))
    wangcert("prove", "a.toml", "--out", "deep/out")
    Path("deep/out/notes.txt").write_text("mine")
    code, out, _ = wangcert("prove", "b.toml", "--out", "deep/out", "--json")
    assert (code, json.loads(out)["out"]) == (0, "deep/out")
    kept = sorted(map(str, contents("deep/out")))
    assert kept == ["certificate.json", "notes.txt", "periodic.json", "recipe.toml"]
    assert "periodic" in claims_of("deep/out")


@pytest.mark.parametrize("name", ["thesis.tex", "certificate.json"])
def test_refuses_a_folder_that_is_not_a_certificate(wangcert, name):
    Path("out").mkdir()
    Path("out", name).write_text("{}")
    code, _, error = wangcert("prove", "jeandel-rao", "--out", "out")
    assert (code, "not a certificate; refusing" in error, os.listdir("out")) == (2, True, [name])


def test_a_failed_swap_puts_the_old_certificate_back(wangcert, monkeypatch):
    Path("r.toml").write_text(TORUS)
    wangcert("prove", "r.toml", "--out", "out")
    before, rename = contents("out"), Path.rename

    def failing(source, target):
        if source.name == "new":
            raise OSError(28, "No space left on device")
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", failing)
    assert "cannot write out: No space left" in wangcert("prove", "r.toml", "--out", "out")[2]
    assert contents("out") == before


@pytest.mark.parametrize(
    "arguments",
    [["prove", "jeandel-rao"], ["prove", "jeandel-rao", "--jobs=2"], ["search", UNSETTLED]],
)
def test_ctrl_c_is_clean(tmp_path, arguments):
    with subprocess.Popen(
        [sys.executable, "-m", "prover", *arguments, "--out", tmp_path / "out"],
        cwd=ROOT,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        assert process.communicate()[1] == "wangcert: interrupted\n"
    assert (process.returncode, os.listdir(tmp_path)) == (130, [])


def test_the_manuals_recipe_works(wangcert, claims_of):
    manual = (ROOT / "docs" / "recipes.md").read_text(encoding="utf-8")
    Path("ammann.toml").write_text(manual.split("```toml")[1].split("```")[0])
    assert wangcert("prove", "ammann.toml", "--out", "out")[0] == 0
    assert "minimal" in claims_of("out")
