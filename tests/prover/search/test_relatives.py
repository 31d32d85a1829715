import json
import tomllib
from pathlib import Path
from random import Random

import pytest

from audit.recodings import disguised, higher_block, sheared, split
from checker.core.tiles import TileSet
from checker.links.table import check_step
from prover.certify import recipe
from prover.certify.assemble import assemble
from prover.certify.table import Table
from prover.core.catalogue import named_tiles
from prover.core.encoding import Window
from prover.core.equivalence import TRANSPOSE, pull_back
from prover.core.solving import tile_window
from prover.core.tiles import first_mismatch
from prover.files.subjects import jeandel_rao
from prover.search import relatives
from prover.search.messages import Found
from prover.search.periods import find_torus
from tests.checker.forge import node
from tests.support import cases

T0, SECOND = named_tiles("jeandel-rao"), named_tiles("jeandel-rao-second")


def level(name):
    return jeandel_rao().tile_sets[jeandel_rao().level(name)].tiles


@pytest.fixture
def route_from(monkeypatch):
    """The rules by which the search reaches a set of the paper's, each step checked; or None."""
    monkeypatch.setattr(relatives, "certify", lambda tiles, choices: choices)

    def route_from(tiles):
        *_, found = relatives.jeandel_rao_relative(tiles)
        if not isinstance(found, Found):
            return None
        choices = Table(
            json.loads(json.dumps({**found.files, "tiles": tiles, "proofs": "propagation"}))
        )
        last, rules = TileSet("T", tuple(map(tuple, tiles))), []
        for document in recipe.follow(choices, lambda place, link: None):
            if last.name in ("T0", "T1", "T2", "T3", "T4'", "T4"):
                break
            (link,) = json.loads(assemble([document])[document.file])["links"]
            step = check_step(last, [node(link)], "step")
            last = step.coarse if link["rule"] == "lines" else step.last
            rules += [link["rule"]] * (link["rule"] != "symmetry")
        assert last.tiles == level(last.name)
        return " ".join([*rules, last.name])

    return route_from


@cases(
    ("make", "route"),
    four_colors=(lambda: named_tiles("jeandel-rao-four-colors"), "lines T0"),
    t1=(lambda: level("T1"), "relabel T1"),
    t4=(lambda: level("T4"), "relabel T4"),
    shear_by_two=(lambda: sheared(sheared(T0)), "lines T0"),
    shear_of_columns=(lambda: sheared(pull_back(T0, TRANSPOSE)), "lines T0"),
    shear_of_t4=(lambda: sheared(level("T4")), "lines T4"),
    split_color=(lambda: split(T0, "1"), "lines T0"),
    blocks_of_two=(lambda: higher_block(T0, 2, 1), "lines lines T0"),
)
def test_reaches_the_known_proof(route_from, make, route):
    tiles = make()
    assert route_from(disguised(tiles, len(tiles))) == route


@pytest.mark.parametrize("seed", range(8))
def test_finds_the_offset_in_every_orientation(route_from, seed):
    assert route_from(disguised(SECOND, seed)) == "lines T0"


def test_perturbed_sets_are_relatives_only_if_brute_force_allows(route_from, monkeypatch):
    monkeypatch.setattr(relatives, "_EFFORT", 30_000)
    monkeypatch.setattr(relatives, "_BACK_EFFORT", 20_000)
    chance, outcomes = Random(3), set()
    for _ in range(16):
        tile = chance.choice(T0)
        new = tile._replace(**{chance.choice(tile._fields): chance.choice("01235")})
        kept = [t for t in T0 if t != tile or chance.random() < 0.8]
        tiles = tuple(dict.fromkeys([*kept, new]))
        contradicted = bool(find_torus(tiles, 20_000)) or not tile_window(Window(tiles, 8, 8))
        outcomes.add((route_from(tiles) is not None, contradicted))
    assert outcomes - {(False, False)} == {(True, False), (False, True)}


def test_the_commands_on_a_certificate_with_a_comparison(wangcert):
    code, out, _ = wangcert("search", "jeandel-rao-second", "--out", "c", "--no-check")
    assert (code, "across 1 comparison of lines" in out) == (0, True)
    assert tomllib.loads(Path("c/recipe.toml").read_text())["steps"][0]["rule"] == "lines"

    assert wangcert("tile", "c", "--size", "150x90", "--out", "patch.txt")[0] == 0
    lines = [line for line in Path("patch.txt").read_text().splitlines() if line[0] != "#"]
    patch = tuple(tuple(map(int, line.split())) for line in lines)
    assert (len(patch[0]), len(patch), first_mismatch(SECOND, patch)) == (150, 90, None)

    for command in (
        "tile --size 9x9 --supertiles",
        "tile --size 9x9 --fault-line",
        "draw --morphism T1",
    ):
        name, *flags = command.split()
        code, _, error = wangcert(name, "c", *flags, "--out", "x.svg")
        assert (code, "none crosses the comparison of lines in step 1" in error) == (2, True)
    assert wangcert("draw", "c", "--level", "T0", "--morphism", "T1", "--out", "x.svg")[0] == 0

    assert wangcert("report", "c", "--out", "c.html")[0] == 0
    page = Path("c.html").read_text(encoding="utf-8")
    assert "Its tilings: nonempty, aperiodic." in page
    assert ("<code>(b)a(a)</code>" in page, "Their images in T<" in page) == (True, False)


RECIPE = """format = "wangcert-recipe"
version = 1
tiles = [["a", "x", "a", 0], ["a", "y", "a", 1], ["b", 0, "b", "x"], ["b", 1, "b", "y"]]
[[steps]]
rule = "lines"
tiles = [["c", "p", "c", "p"], ["c", "q", "c", "q"]]
back.types = [[0, 1]]
back.context = [0, 0]
back.colors = [["p", 0], ["q", 1]]
back.pieces = [{ word = "a", height = 2 }]
[periodic]
block = [[0, 1]]
"""


def test_a_recipe_may_leave_a_direction_to_the_prover(wangcert, claims_of):
    Path("r.toml").write_text(RECIPE)
    assert wangcert("prove", "r.toml", "--out", "c")[0] == 0
    assert claims_of("c") == {"nonempty"}
    assert wangcert("tile", "c", "--size", "4x3", "--out", "p.txt")[0] == 0
    step = Path("c/step-01.json")
    step.write_text(step.read_text().replace('"height": 2', '"height": 1'))
    code, _, error = wangcert("tile", "c", "--size", "4x3", "--out", "p.txt")
    assert (code, "comparison of lines does not hold" in error) == (2, True)


@cases(
    ("old", "new", "message"),
    not_found=('"c", "p"], ["c", "q", "c"', '"d", "p"], ["c", "q", "d"', "forth: no pieces of T0"),
    tile_without_a_type=(
        "[[0, 1]]\nback",
        "[[0]]\nback",
        "back: types must list each of the tiles",
    ),
    color_twice=('["q", 1]', '["p", 1]', "back: colors maps a color twice"),
    unknown_type=('word = "a"', 'word = "b"', "piece 1: word must have 1 to 32 letters"),
    wrong_height=("height = 2", "height = 1", "the checker does not accept"),
    shares_a_step=(
        "[periodic]",
        '[[steps]]\nsame_step = true\nrule = "prune"\n[periodic]',
        "shares",
    ),
)
def test_a_bad_comparison_names_its_fault(wangcert, old, new, message):
    assert old in RECIPE
    Path("r.toml").write_text(RECIPE.replace(old, new))
    code, _, error = wangcert("prove", "r.toml", "--out", "c")
    assert (code, message in error, Path("c").exists()) == (2, True, False), error
