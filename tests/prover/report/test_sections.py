"""Each kind of proof opens with a patch, has its pictures, and says only what was checked."""

import json
import re
from pathlib import Path

import numpy as np
import pytest

from formal.export.certificate import export
from prover.core.catalogue import named_tiles
from prover.core.tiles import Tile, first_mismatch
from prover.report.sections import areas
from prover.report.sections.opening import some_square
from tests.checker.endings import test_areas, test_inflation
from tests.checker.endings.test_multipliers import KARI, forged
from tests.checker.forge import Memory, letters, link
from tests.checker.links import test_blocks
from tests.prover.report.pages import words, written
from tests.support import ROOT

DATA = ROOT / "tests" / "data"


def pictures(text):
    return {re.sub(r" \d+$", "", label) for label in re.findall('aria-label="(.*?)"', text)}


def has_all_anchors(text):
    return set(re.findall('href="#(.*?)"', text)) <= set(re.findall(' id="(.*?)"', text))


@pytest.mark.parametrize("name", ["v1-empty", "v1-periodic", "v1-minimal", "01bc75e/multipliers"])
def test_opens_with_its_tiles_and_a_patch(wangcert, name):
    opening = written(wangcert, DATA / name).partition("</section>")[0]
    assert {"tile", "a patch"} <= pictures(opening)


@pytest.mark.parametrize(("tiles", "side"), [(["abcb"], 1), (["b0a0", "c0b0"], 2), (["aaaa"], 12)])
def test_without_a_tiling_the_patch_is_a_square_that_a_short_search_finds(tiles, side):
    tiles = tuple(Tile(*tile) for tile in tiles)
    block = some_square(tiles)
    assert (len(block), first_mismatch(tiles, block)) == (side, None)


def test_robinsons_page_shows_markers_and_a_slide(wangcert):
    text = written(wangcert, DATA / "01bc75e" / "sliding")
    assert {"a patch", "patch", "the slide"} <= pictures(text)
    assert "not self-similar" not in words(text)


def loop_as_sliding():
    """A self-similar loop verifies under the rule `sliding` too, with no link `align`."""
    folder = DATA / "v1-minimal"
    files = Memory(
        (
            p.relative_to(folder).as_posix(),
            json.loads(p.read_text()) if "json" in p.name else p.read_text(),
        )
        for p in folder.rglob("*.*")
        if p.suffix != ".toml"
    )
    del files["self-similar.json"]["minimal"]
    files["self-similar.json"]["rule"] = "sliding"
    return files


def test_a_loop_that_does_not_slide_is_not_said_to(wangcert):
    text = written(wangcert, loop_as_sliding().write(Path("plain")))
    prose = words(re.sub('<div class="lemma".*?</div>', "", text, flags=re.S))
    assert not re.search("align|into step", prose)
    assert "So S is not self-similar" not in words(text)


def test_x0_is_the_checkers_when_a_loop_that_slides_follows_an_embedding(wangcert):
    files = loop_as_sliding()
    manifest, ending = files["certificate.json"], files["self-similar.json"]
    same = {"tiles": manifest["tiles"], "images": letters(*range(len(manifest["tiles"])))}
    same["colors"] = {
        name: {tile[n]: tile[n] for tile in manifest["tiles"] for n in sides}
        for name, sides in (("left-right", (0, 2)), ("top-bottom", (1, 3)))
    }
    files["step.json"] = {"links": [link("embed", "", [], "First", "Middle") | same]}
    ending["entry"].insert(0, link("relabel", "", [], "Middle", manifest["name"]) | same)
    manifest |= {"name": "First", "steps": ["step.json"]}
    text = words(written(wangcert, files.write(Path("embedded"))))
    assert re.findall(r"X0[^.]* that come from tilings by (\w+)", text) == ["Middle"] * 4


def test_a_tile_has_the_same_colors_in_every_figure(wangcert):
    wangcert("search", "kari", "--out", "kari", "--no-check")
    text = written(wangcert, "kari")
    stamps = re.findall(r'aria-label="tile (\d+)"><g[^>]*><use href="(.*?)"', text)
    assert (len(stamps), len(set(stamps))) == (28, 14)


def test_the_hats_page_draws_hats_ribbons_and_supertiles(wangcert):
    text = written(wangcert, "hat")
    shown = (
        "the same patch as hats",
        "ribbons of weight",
        "the polynomial",
        "a block and its images",
    )
    assert set(shown) <= pictures(text)
    assert "hats that lie on the grid of kites" in words(text, "statements")
    assert "w<sub>i</sub>(bottom)" in text
    assert has_all_anchors(text)


@pytest.mark.parametrize(
    ("files", "said", "absent"),
    [
        (test_areas.forged({}), "Nothing is shown here about whether it has a tiling", "inflation"),
        (forged(KARI, edits={"zones": None}), "whether it has a tiling", "zones"),
        (test_inflation.forged({}), "Nothing is shown here about periods", "areas"),
    ],
    ids=["areas", "multipliers", "inflation"],
)
def test_half_a_proof_says_which_half(wangcert, files, said, absent):
    text = written(wangcert, folder := files.write(Path("half")))
    assert f"this, as {min(export(folder, False).proved)}." in words(text, "statements")
    assert said in words(text, "statements")
    assert "and no tiling is periodic" not in words(text)
    assert (f'<section id="{absent}">' in text, has_all_anchors(text)) == (False, True)


def test_shows_how_blocks_overlap(wangcert):
    torus = {"rule": "periodic", "block": [[0, 1]]}
    files = test_areas.certificate(test_blocks.FINE, torus, [test_blocks.TRUE])
    assert "blocks" in pictures(written(wangcert, files.write(Path("blocks"))))


def test_as_many_ribbons_cross_a_side_as_its_weight_says():
    tiles = named_tiles("ammann")
    cells = np.array(some_square(tiles))
    table = test_areas.TRUE["weights"]
    weight = {
        (n, color): values[2] + 2 * values[3]
        for n, name in enumerate(("left-right", "top-bottom"))
        for color, values in table[name].items()
    }
    scene = areas._ribbons(areas._heights(tiles, cells, weight), "#000000")
    margin, ends = scene.items[0].x, np.array(scene.items[1].segments).reshape(-1, 2)
    on_top, on_left = (np.isclose(ends[:, axis], margin).sum() for axis in (1, 0))
    assert on_top == sum(weight[1, tiles[tile].top] for tile in cells[0]) > 0
    assert on_left == sum(weight[0, tiles[tile].left] for tile in cells[:, 0]) > 0
