"""Periodic and empty sets: the quick look, skew tori, squares, and the numbers of an answer."""

import json
import os
import subprocess
import sys
from itertools import islice
from pathlib import Path

import pytest

import wangcert as library
from audit.recodings import as_text
from audit.verdicts import can_tile
from benchmarks.random_sets import random_sets
from checker.certificate import read_manifest, verify
from checker.core.folder import Texts
from prover.core.catalogue import named_tiles
from prover.core.encoding import Window
from prover.core.tiles import Tile
from prover.files.sources import proved
from prover.search import periods
from prover.search.further import further
from prover.search.measures import measures
from prover.search.messages import Found
from prover.search.quick import quick
from prover.search.squares import least_square
from prover.search.tori import find_skew_torus
from tests.support import ROOT, SHARED, cases, needs_shared

KARI = named_tiles("kari")
# Its least square is past the quick look, and so is the other set's least torus.
EMPTY = KARI[:12] + KARI[13:]
SKEW = tuple(Tile(*tile) for tile in "1321 2203 0311 0233 2123 1300 2022 3300 2133".split())
STAIRS = (Tile(*"1100"), Tile(*"2211"), Tile(*"0022"))


def is_verified(found):
    return (found.claims[0], "all") in verify(read_manifest(Texts(found.files))).conclusions


def test_random_sets_are_settled_with_the_least_square_and_a_recipe_that_replays():
    claims = set()
    for tiles in islice(random_sets(), 150):
        found = quick(tiles)
        claims.add(found.claims)
        assert is_verified(found)
        assert proved(found.files["recipe.toml"]) == found.files
        if window := measures(found.files).get("window"):
            assert window[0] == window[1]
            assert can_tile(tiles, window[0] - 1, window[1] - 1, wraps=False)
    assert claims == {("empty",), ("periodic",)}


def test_odd_colors_replay():
    color = "\x00\x1b\x7f\n'\"\\é\U0001f600"
    files = quick((Tile(*[color] * 4),)).files
    assert proved(files["recipe.toml"]) == files


@pytest.mark.parametrize("name", ["jeandel-rao", "kari", "metallic-40"])
def test_the_quick_look_gives_up_on_an_aperiodic_set(name):
    assert quick(named_tiles(name)) is None


@cases(
    "code",
    library="import wangcert; assert wangcert.search(sys.argv[1]).answer == 'empty'",
    command="from prover.cli.main import main; main(['search', sys.argv[1], '--out', 'out'])",
)
def test_an_easy_set_needs_no_worker_and_no_heavy_library(tmp_path, code):
    (tmp_path / "easy").write_text(as_text(next(random_sets())))
    script = f"""import os, sys
del os.fork
sys.modules.update(dict.fromkeys("numpy scipy flint tomlkit pysat".split()))
import prover.programs; prover.programs.in_new_python = None
{code}"""
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    command = [sys.executable, "-c", script, "easy"]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, check=False)
    assert done.returncode == 0, done.stderr


@cases(
    ("tiles", "numbers"),
    skew=(SKEW, {"periods": ((11, 0), (3, 1))}),
    empty=(EMPTY, {"window": (12, 12)}),
)
def test_more_effort_in_the_same_process(tiles, numbers):
    found = further(tiles, 200)
    assert (quick(tiles), is_verified(found)) == (None, True)
    assert measures(found.files).items() >= numbers.items()


def test_more_effort_ends_at_its_deadline():
    assert further(KARI, 0.2) is None


def test_the_search_for_skew_tori_heeds_its_steps():
    assert len(find_skew_torus(SKEW, 100_000)) == 11
    assert find_skew_torus(SKEW, 100) is None


def test_the_least_square_is_found_though_squares_grow_by_more_than_one():
    assert list(least_square(EMPTY))[-1] == Window(EMPTY, 12, 12)
    assert can_tile(EMPTY, 11, 11, wraps=False)


@cases(
    ("square", "strip", "chosen"),
    affordable=(1_000, 1, 0),
    not_much_dearer=(10**8, 6 * 10**7, 0),
    far_dearer=(10**8, 10**7, 1),
)
def test_the_square_is_preferred_unless_it_is_dear_to_check(monkeypatch, square, strip, chosen):
    costs = {Window(EMPTY, 12, 12): square, Window(EMPTY, 30, 7): strip}
    monkeypatch.setattr(periods, "_cost", costs.get)
    assert periods._best(list(costs)) == periods._best(list(costs)[::-1]) == list(costs)[chosen]


def test_a_strip_is_the_answer_where_no_square_fails_in_time(monkeypatch):
    monkeypatch.setattr(periods, "least_square", lambda _: iter(()))
    tiles = named_tiles("jeandel-rao")[1:]
    (found,) = (m for m in periods.periodic_or_empty(tiles) if isinstance(m, Found))
    width, height = measures(found.files)["window"]
    assert (width != height, is_verified(found)) == (True, True)


@needs_shared
def test_seven_tiles_get_their_least_square():
    tiles = tuple(library.WangTileSet.from_file(SHARED / "tilesets" / "seven-tiles.tiles"))
    files = further(tiles, 500).files
    assert measures(files) == {"window": (17, 17)}
    assert len(files["proofs/empty-window.drat"]) < 100_000


def test_the_library_gives_the_numbers_of_an_answer():
    periodic, empty = library.search(STAIRS), library.search(["0011"])
    assert (periodic.periods, periodic.window) == (((3, 0), (2, 1)), None)
    assert library.WangTiling(periodic.tile_set(), periodic.block).is_valid()
    assert (empty.block, empty.periods, empty.window, empty.half) == (None, None, (2, 2), None)


def test_a_rejected_certificate_gives_no_numbers(monkeypatch):
    found = quick(STAIRS)
    found.files["periodic.json"] = json.dumps({"rule": "periodic", "block": [[0]]})
    monkeypatch.setattr("wangcert.calls.quick", lambda _: found)
    answer = library.search(STAIRS)
    assert (answer.answer, answer.block, answer.periods) == ("unknown", None, None)


def test_the_command_gives_the_numbers_of_an_answer(wangcert):
    Path("stairs").write_text(as_text(STAIRS))
    assert "are (3, 0) and (2, 1)" in wangcert("search", "stairs", "--out", "out")[1]
    said = json.loads(wangcert("search", "stairs", "--out", "out", "--json")[1])
    assert said["block"] == json.loads(Path("out/periodic.json").read_text())["block"]
    assert (said["periods"], "window" in said) == ([[3, 0], [2, 1]], False)
    Path("one").write_text("0 0 1 1\n")
    assert json.loads(wangcert("search", "one", "--out", "out", "--json")[1])["window"] == [2, 2]
