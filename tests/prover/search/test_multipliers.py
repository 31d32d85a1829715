"""The ending `multipliers`: its search, its recipes, and what is drawn from it."""

import json
from fractions import Fraction
from itertools import pairwise
from math import floor
from pathlib import Path
from random import Random

import numpy as np
import pytest

from audit.recodings import disguised, sheared
from checker.endings import zones as checked
from prover import WangTileSet, WangTiling
from prover.core.catalogue import named_tiles
from prover.core.encoding import Window
from prover.core.solving import tile_window
from prover.core.tiles import Tile
from prover.core.zones import demands
from prover.files.tile_files import load_tiles
from prover.search.messages import Found
from prover.search.multipliers import multipliers
from prover.search.periods import find_torus
from prover.tilings.numbers import _floors
from tests.checker.forge import Memory, check
from tests.kari_like import ZONES, sampled
from tests.support import ROOT, SHARED, cases, needs_shared

KARI, CULIK = named_tiles("kari"), named_tiles("culik")
MANUAL = (ROOT / "docs" / "recipes.md").read_text(encoding="utf-8")


def as_tiles(listed):
    return tuple(Tile(*tile) for tile in listed)


def settles(tiles):
    """Whether the strategy finds a certificate, which the checker must then verify."""
    *_, last = multipliers(tiles)
    if not isinstance(last, Found):
        return False
    files = {n: json.loads(t) if n.endswith(".json") else t for n, t in last.files.items()}
    result = check(Memory(files))
    assert result.first.tiles == tiles
    assert result.conclusions == [("nonempty", "all"), ("aperiodic", "all")]
    return True


@pytest.mark.parametrize("tiles", [KARI, CULIK], ids=["kari", "culik"])
def test_settles_the_published_sets_in_every_disguise(tiles):
    assert all(settles(disguised(tiles, seed)) for seed in range(8))


@pytest.mark.parametrize("tagged", [False, True], ids=["plain", "tagged"])
@pytest.mark.parametrize("name", ZONES)
def test_settles_sets_of_the_same_kind(name, tagged):
    assert settles(disguised(as_tiles(sampled(ZONES[name], tagged)), len(name) + tagged))


@cases(
    "extra",
    with_a_color_of_its_own=["0 1 x 1"],
    that_spoil_the_equations=["0 x 0 1", "0 x 0 2"],
    with_a_zero_that_nothing_continues=["0 0 0 x", "0/3 y 0/3 0"],
    joining_the_classes_one_way=["0/3 1 0 1"],
    joining_them_both_ways=["0/3 x 0 1", "0 1 0/3 y"],
    a_second_copy=[" ".join(f"k{color}" for color in tile) for tile in KARI],
)
def test_settles_kari_with_more_tiles(extra):
    assert settles(disguised(KARI + as_tiles(map(str.split, extra)), 5))


@cases(
    ("zones", "reason"),
    product_one=("1 2 2; 2 4 1/2", "some product of them is 1"),
    zeros_that_tile=("1/3 2/3 3; 2/3 2 1/2", "with 0 on top and at the bottom fill"),
)
def test_says_why_a_periodic_set_has_no_such_proof(zones, reason):
    tiles = as_tiles(sampled(zones))
    assert find_torus(tiles, 10_000)
    assert reason in list(multipliers(tiles))[-1].words


def test_a_shear_is_undone():
    assert settles(disguised(sheared(named_tiles("kari")), 2))


@needs_shared
def test_multipliers_without_zones_are_half_an_answer():
    tiles = load_tiles(str(SHARED / "tilesets/peer/finite_10_212.tiles"), "NSWE", print).tiles
    for seed in (0, 5):
        messages = list(multipliers(disguised(tiles, seed)))
        assert [m.claims for m in messages if isinstance(m, Found)] == [("no-period",)]
        assert "but no zones were found" in messages[-1].words


def test_no_answer_on_a_changed_set_contradicts_brute_force(monkeypatch):
    monkeypatch.setattr("prover.search.multipliers._SAT_EFFORT", 20_000)
    monkeypatch.setattr("prover.search.multipliers._MOST_CELLS", 1_000)
    chance, outcomes = Random(3), set()
    for trial in range(36):
        tiles = list((KARI, CULIK)[trial % 2])
        place, side = chance.randrange(len(tiles)), chance.randrange(4)
        changed = list(tiles[place])
        changed[side] = chance.choice(tiles)[side]
        # The tile is dropped, recolored, or joined by its recolored copy.
        tiles[place : place + 1] = [tiles[place], Tile(*changed)][2 - trial % 3 :]
        tiles = tuple(dict.fromkeys(tiles))
        refuted = bool(find_torus(tiles, 3_000)) or tile_window(Window(tiles, 10, 10)) is None
        outcomes.add((settles(tiles), refuted))
    assert outcomes == {(True, False), (False, True), (False, False)}


def test_the_prover_and_the_checker_demand_the_same_tiles():
    for q, low, high in [("7/4", "5/7", "8/7"), ("1/3", 0, 3), (5, "1/10", "1/9")]:
        q, low, high = map(Fraction, (q, low, high))
        same = {n: n for n in range(-9, 9)}
        zone = checked.Zone(low, high, q, same, same)
        assert set(demands(q, low, high)) == set(
            checked.demanded(checked.Part(low, high, zone, zone))
        )


RECIPE = f"""format = "wangcert-recipe"
version = 1
tiles = {[list(tile) for tile in CULIK]}
{next(part for part in MANUAL.split("```") if "zones = " in part).removeprefix("toml")}"""


def test_the_manuals_recipe_works_with_drat(wangcert, claims_of):
    Path("culik.toml").write_text(RECIPE)
    assert wangcert("prove", "culik.toml", "--out", "out")[0] == 0
    assert claims_of("out") == {"nonempty", "aperiodic"}
    assert Path("out/proofs/multipliers-zeros.drat").exists()


@cases(
    ("old", "new", "message"),
    color_without_value=(", 2 = 2", "", "multipliers: values: the key '2' is missing"),
    unknown_color=(", 2 = 2", ", 2 = 2, 3 = 3", "values: unknown key '3'"),
    wrong_value=("2 = 2", "2 = 3", "have no one positive multiplier"),
    negative_values=("1 = 1, 2 = 2", "1 = -1, 2 = -2", "a value is negative"),
    all_zero=("1 = 1, 2 = 2", "1 = 0, 2 = 0", "every periodic row has the sum 0"),
    decimal=('"1/3"', "0.33", "zone 1: 'low' must be an integer or a fraction"),
    division_by_zero=('"1/3"', '"1/0"', "must be an integer or a fraction"),
    empty_zone=('"1/3"', '"2/3"', "low must be less than high"),
    overlap=('high = "2/3"', 'high = "3/4"', "zone 2 begins before zone 1 ends"),
    leak=('"1/3"', '"2/5"', "the image of zone 2 is [1/3, 1), which leaves the zones"),
    multiplier_zero=("multiplier = 3", "multiplier = 0", "multiplier must be m/d"),
    other_multiplier=("multiplier = 3", "multiplier = 2", "do not multiply all of [1/3, 2/3) by 2"),
    other_zero=('["0\'", 1, 2]', "[0, 1, 2]", "zone 2: the tiles do not multiply"),
    digit_left_out=("[0, 1]", "[0]", "digits must have a color for each of 0 to 1"),
    no_such_digit=("[0, 1]", "[0, 7]", "no tile has '7' on top"),
    claim=("[multipliers]", '[[claims]]\nrule = "strips"\n[multipliers]', "needs [self-similar]"),
)
def test_a_wrong_recipe_gets_a_clear_error(wangcert, old, new, message):
    assert old in RECIPE
    Path("culik.toml").write_text(RECIPE.replace(old, new))
    code, _, error = wangcert("prove", "culik.toml", "--out", "out")
    assert (code, message in error, Path("out").exists()) == (2, True, False), error


def patch(wangcert, source, tiles, width, height):
    assert wangcert("tile", source, "--size", f"{width}x{height}", "--out", "t.txt")[0] == 0
    cells = np.loadtxt("t.txt", int, ndmin=2)
    assert cells.shape == (height, width)
    assert WangTiling(WangTileSet(tiles), cells.tolist()).is_valid()
    return cells


def test_each_line_of_a_tiling_spells_a_multiple_of_the_one_above(wangcert):
    cells = patch(wangcert, "kari", KARI, 3000, 40)
    means = np.array([int(tile.top) for tile in KARI])[cells].mean(axis=1)
    assert all(abs(b - a * (2 if a < 1 else 2 / 3)) < 0.002 for a, b in pairwise(means))


def test_floors_are_exact_where_rounding_would_err():
    for x in (Fraction(1, 3), Fraction(1, 3) - Fraction(1, 10**30), Fraction(0)):
        assert _floors(x, np.arange(100)).tolist() == [floor(k * x) for k in range(100)]


def test_commands_use_a_certificate_with_links(wangcert):
    tiles = disguised((*CULIK, Tile("0", "x", "0", "1"), Tile("0", "x", "0", "2")), 5)
    Path("mine.json").write_text(json.dumps(tiles))
    code, out, _ = wangcert("search", "mine.json", "--out", "out")
    assert (code, "aperiodic: columns multiply by" in out) == (0, True)
    for size in ((1, 1), (700, 3), (150, 400)):
        patch(wangcert, "out", tiles, *size)
    assert wangcert("draw", "out", "--level", "T2", "--size", "40x30", "--out", "t.svg")[0] == 0
    assert wangcert("report", "out", "--out", "page.html")[0] == 0
    page = Path("page.html").read_text(encoding="utf-8")
    assert ("The zones of T2" in page, "The loop" in page) == (True, False)
    for line in ("draw out --morphism loop", "tile out --size 4x4 --supertiles"):
        code, _, error = wangcert(*line.split(), "--out", "t.png")
        assert (code, "needs a substitution" in error) == (2, True)
    assert "takes a patch of Jeandel-Rao tiles only" in wangcert("decompose", "out")[2]


def test_tiles_through_a_desubstitution(wangcert, claims_of):
    halves = [[f"m{n}", t.top, t.left, t.bottom] for n, t in enumerate(CULIK)]
    halves += [[t.right, "-", f"m{n}", "-"] for n, t in enumerate(CULIK)]
    steps = """[[steps]]\nrule = "desubstitute"\ndirection = 1\nmarkers = [13]
        [[steps]]\nrule = "relabel"\ntiles ="""
    Path("halves.toml").write_text(RECIPE.replace("tiles =", f"tiles = {halves}\n{steps}"))
    assert wangcert("prove", "halves.toml", "--out", "out")[0] == 0
    assert claims_of("out") == {"nonempty", "aperiodic"}
    patch(wangcert, "out", halves, 301, 100)


def test_a_forged_certificate_gives_no_patch(wangcert):
    Path("culik.toml").write_text(RECIPE)
    assert wangcert("prove", "culik.toml", "--out", "out")[0] == 0
    ending = Path("out/multipliers.json")
    ending.write_text(ending.read_text().replace('["0/2", "1/2"]', '["1/2", "0/2"]'))
    code, _, error = wangcert("tile", "out", "--size", "50x50", "--out", "t.txt")
    assert (code, "zones need a missing tile" in error) == (2, True)
    assert wangcert("report", "out", "--out", "page.html")[0] == 1
