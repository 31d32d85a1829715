import json
import time
from pathlib import Path

import pytest
from hypothesis import given, settings

from audit.recodings import as_text, disguised, sheared
from checker.certificate import read_manifest, verify
from checker.core.folder import Texts
from prover import WangTileSet
from prover.core.catalogue import NAMES, named_tiles
from prover.search.loops import self_similar
from prover.search.messages import Found, Learned
from prover.search.periods import periodic_or_empty
from prover.search.race import _Standing, race
from prover.search.strategies import STRATEGIES, Strategy
from tests.support import SHARED, UNSETTLED, all_tilings, needs_shared, tile_lists

MINIMAL = {"nonempty", "aperiodic", "minimal"}


def in_a_file(name, seed):
    Path("mine").write_text(as_text(disguised(named_tiles(name), seed)))
    return "mine"


@pytest.mark.parametrize(
    ("name", "seed"),
    [
        ("ammann", 0),
        ("ammann", 5),
        ("u", 1),
        ("u", 6),
        ("metallic-1", 2),
        ("metallic-2", 7),
        ("metallic-3", 4),
        ("ollinger", 5),
    ],
)
def test_finds_a_minimal_loop_under_any_disguise(wangcert, claims_of, name, seed):
    code, out, error = wangcert("search", in_a_file(name, seed), "--out", "out")
    assert (code, error) == (0, "")
    assert "in the order ENWS: right, top, left, bottom (the default)" in out
    assert claims_of("out", "--tiles", "mine") == MINIMAL


def test_the_recipe_replays_the_certificate(wangcert):
    wangcert("search", "ammann", "--out", "found")
    assert wangcert("prove", "found/recipe.toml", "--out", "again")[0] == 0
    for file in Path("found").rglob("*.*"):
        assert file.read_bytes() == Path("again", *file.parts[1:]).read_bytes()


def test_a_set_without_markers_is_settled(wangcert, claims_of):
    Path("mine").write_text(as_text(sheared(named_tiles("ammann"))))
    code, out, _ = wangcert("search", "mine", "--out", "out")
    assert (code, "kites" in out, "aperiodic" in claims_of("out")) == (0, False, True)


def test_the_hats_answer_is_about_the_grid_of_kites(wangcert, monkeypatch):
    areas = [strategy for strategy in STRATEGIES if strategy.module == "areas"]
    monkeypatch.setattr("prover.cli.search.search", lambda *given: race(*given, areas))
    code, out, _ = wangcert("search", "hat", "--budget", 300, "--out", "out", "--no-check")
    assert (code, "hats on the grid of kites" in out) == (0, True)


@pytest.mark.parametrize("seed", [0, 5])
def test_recognises_jeandel_rao(wangcert, claims_of, seed):
    code, out, _ = wangcert("search", in_a_file("jeandel-rao", seed), "--out", "out")
    assert (code, "Jeandel and Rao's tile set" in out) == (0, True)
    every_tiling = "nonempty aperiodic not-minimal measure-zero slid-halves frequencies"
    assert claims_of("out", "--tiles", "mine") == set(every_tiling.split())
    assert wangcert("tile", "out", "--size", "70x30", "--out", "patch.txt")[0] == 0


def test_says_unknown_and_what_it_learned(wangcert):
    code, out, _ = wangcert("search", UNSETTLED, "--budget", 3, "--out", "out", "--json")
    assert (code, json.loads(out)["verdict"], Path("out").exists()) == (3, "unknown", False)
    assert "the longest walk" in json.loads(out)["learned"]["chain"]
    assert "at radius 1" in json.loads(out)["learned"]["markers"]


def test_unknown_is_short_and_says_what_to_try(wangcert):
    out = wangcert("search", UNSETTLED, "--budget", 1, "--out", "out")[1].splitlines()
    assert [line.split(":")[0].strip() for line in out[2:-1]] == [s.goal for s in STRATEGIES]
    assert out[-1].startswith("Next, try --budget 10; or explore with `wangcert markers ")


class Patient(Strategy):
    """A strategy that answers at once, and would then look for more for ever."""

    def run(self, tiles):
        yield Found(("aperiodic",), "at once", {})
        yield Learned("minimality", "not shown")
        time.sleep(1000)


def test_extras_get_a_small_share_of_the_budget(monkeypatch):
    waits, seconds_left = [], _Standing.seconds_left

    def spy(standing):
        waits.append(seconds_left(standing))
        return waits[-1]

    monkeypatch.setattr("prover.search.race._Standing.seconds_left", spy)
    outcome = race(named_tiles("knuth"), 20, lambda _: None, [Patient("patience", "", "")])
    assert outcome.found.words == "at once"
    assert (waits[0] > 10, waits[-1] < waits[0] / 2) == (True, True)


def test_knuths_tiles_are_aperiodic_before_minimality_is_tried():
    found = next(m for m in self_similar(named_tiles("knuth")) if isinstance(m, Found))
    assert found.claims == ("aperiodic",)
    assert ("aperiodic", "all") in verify(read_manifest(Texts(found.files))).conclusions


def test_odd_colors_survive_the_recipe(wangcert, claims_of):
    Path("mine.json").write_text(json.dumps([["\x1b[2J\x7f", "'\"\\é", "\x1b[2J\x7f", "'\"\\é"]]))
    assert wangcert("search", "mine.json", "--out", "out")[0] == 0
    assert "periodic" in claims_of("out", "--tiles", "mine.json")


@needs_shared
@pytest.mark.parametrize(
    ("name", "claim"),
    [
        ("aperiodic_16", "minimal"),
        ("finite_7_14", "empty"),
        *(
            (f"periodic_{size}", "periodic")
            for size in "7_30 8_20 8_28 9_22 9_26 9_73 10_15 10_15_2 10_127".split()
        ),
    ],
)
def test_decides_the_peers_files(wangcert, claims_of, name, claim):
    file = SHARED / "tilesets" / "peer" / f"{name}.tiles"
    assert wangcert("search", file, "--order", "NSWE", "--budget", 200, "--out", "out")[0] == 0
    assert claim in claims_of("out", "--tiles", file, "--order", "NSWE")


@needs_shared
@pytest.mark.parametrize(
    "name",
    [
        *sorted(set(NAMES) - {"jeandel-rao", "u", "hat", "metallic-N"}),
        *(f"metallic-{n}" for n in range(5)),
    ],
)
def test_the_built_in_sets_are_the_published_ones(name):
    published = WangTileSet.from_file(SHARED / "tilesets" / f"{name}.tiles")
    assert sorted(WangTileSet.named(name)) == sorted(published)


@settings(max_examples=150)
@given(tile_lists(most_tiles=4))
def test_small_sets_get_the_verdict_of_brute_force(tiles):
    (found,) = (m for m in periodic_or_empty(tuple(WangTileSet(tiles))) if isinstance(m, Found))
    conclusions = verify(read_manifest(Texts(found.files))).conclusions
    assert (found.claims[0], "all") in conclusions
    tori = (
        block
        for width in range(1, 5)
        for height in range(1, 5)
        for block in all_tilings(tiles, width, min(height, 12 // width))
        if all(tiles[row[-1]][0] == tiles[row[0]][2] for row in block)
        and all(tiles[u][1] == tiles[v][3] for u, v in zip(block[0], block[-1], strict=True))
    )
    if any(tori):
        assert found.claims == ("periodic",)
    elif not all_tilings(tiles, 4, 4):
        assert found.claims == ("empty",)


def test_markers_and_dominoes_explore(wangcert):
    out = wangcert("markers", "jeandel-rao")[1]
    assert "direction 1 (whole columns): no markers at radius 1; try --radius 2" in out
    assert "direction 2 (whole rows): [0, 1]" in out
    found = json.loads(wangcert("dominoes", "jeandel-rao", "--direction", 1, "--json")[1])
    assert found["dominoes"]["1"]["forbidden"] == [[2, 9], [2, 10], [4, 4], [8, 6]]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["absent"], "absent: no such file; the built-in sets are jeandel-rao"),
        (["\x1b[2J"], "\\x1b[2J: no such file"),
        (["metallic-99"], "more than the limit of 2,000"),
        (["kari", "--order", "NSWE"], "leave out --order"),
        (["kari", "--budget", "nan"], "not a positive number of seconds"),
    ],
)
def test_bad_input_exits_2(wangcert, arguments, message):
    code, _, error = wangcert("search", *arguments, "--out", "out")
    assert (code, message in error) == (2, True)


def test_a_loop_that_slides_is_drawn_and_explained(wangcert):
    assert "the loop slides lines" in wangcert("search", "robinson", "--budget=20", "--out=out")[1]
    assert wangcert("tile", "out", "--size", "40x30", "--out", "patch.txt")[0] == 0
    assert wangcert("report", "out", "--out", "page.html")[0] == 0
    page = Path("page.html").read_text(encoding="utf-8")
    assert ("every link is onto" in page, "could be slid into step" in page) == (False, True)
    section = page.partition('<section id="sliding">')[2].partition("</section>")[0]
    assert ("<svg" in section, "sliding.py" in section, 'href="#sliding"' in page) == (True,) * 3
    assert "Further claims" not in page
    Path("mine.toml").write_text(
        Path("out/recipe.toml").read_text().replace("sliding", "self-similar")
    )
    assert (
        "belongs in the entry or the loop of [sliding]"
        in wangcert("prove", "mine.toml", "--out=no")[2]
    )
