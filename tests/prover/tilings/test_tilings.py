"""`tile` and `decompose`."""

import json
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from prover import WangTileSet, WangTiling
from prover.files.subjects import jeandel_rao
from prover.tilings.decompose import Outside, decompose
from prover.tilings.grow import grow
from tests.support import CERTIFICATE, PAPER, ROOT, SHARED, cases, needs_shared


def read(name):
    return [list(map(int, line.split())) for line in Path(name).read_text().splitlines()]


@pytest.mark.parametrize(
    ("source", "name", "width", "height"),
    [
        ("jeandel-rao", "jeandel-rao", 1, 1),
        ("jeandel-rao", "jeandel-rao", 2, 300),
        (CERTIFICATE, "jeandel-rao", 301, 7),
        (ROOT / "tests/data/v1-minimal", "ammann", 90, 70),
        (ROOT / "tests/data/v1-periodic", "metallic-0", 400, 300),
        ("kari", "kari", 9, 6),
        ("u", "u", 15, 14),  # No period turns up, so SAT takes over.
        ("metallic-0", "metallic-0", 1000, 700),  # Too large for SAT, but periodic.
    ],
)
def test_tiles_a_rectangle(wangcert, source, name, width, height):
    assert wangcert("tile", source, "--size", f"{width}x{height}", "--out", "t.txt")[0] == 0
    assert np.shape(read("t.txt")) == (height, width)
    assert WangTiling(WangTileSet.named(name), read("t.txt")).is_valid()


@needs_shared
@pytest.mark.parametrize("name", ["periodic_10_127", "periodic_9_26"])
def test_finds_a_long_or_a_skew_period_before_it_tries_sat(wangcert, name):
    file = SHARED / "tilesets" / "peer" / f"{name}.tiles"
    assert wangcert("tile", file, "--order", "NSWE", "--size", "600x500", "--out", "t.txt")[0] == 0
    assert WangTiling(WangTileSet.from_file(file, "NSWE"), read("t.txt")).is_valid()


def test_without_a_period_a_rectangle_can_be_too_large(wangcert, monkeypatch):
    monkeypatch.setattr("prover.tilings.rectangles._MOST_EFFORT", 10_000)
    monkeypatch.setattr("prover.tilings.rectangles._TORUS_STEPS", 10_000)
    code, _, error = wangcert("tile", "u", "--size", "1000x1000", "--out", "t.png")
    assert (code, "too large for the SAT solver" in error) == (2, True)


def test_never_overwrites_its_input(wangcert):
    Path("mine.txt").write_text("a a a a")
    code, _, error = wangcert("tile", "mine.txt", "--size", "4x4", "--out", "./mine.txt")
    assert (code, "is an input" in error, Path("mine.txt").read_text()) == (2, True, "a a a a")


def test_says_when_there_is_no_tiling(wangcert):
    Path("mine").write_text("a b c b")
    Path("t.txt").write_text("earlier")
    code, out, _ = wangcert("tile", "mine", "--size", "2x1", "--out", "t.txt")
    assert (code, "no tiling of a 2 x 1 rectangle exists" in out) == (1, True)
    assert Path("t.txt").read_text() == "earlier"


@pytest.mark.parametrize("color", "01")
def test_a_slid_fault_line_is_valid_but_outside_x0(wangcert, color):
    wangcert("tile", "jeandel-rao", "--size", "40x21", "--fault-line", color, "--out", "t.txt")
    tiles, rows = WangTileSet.named("jeandel-rao"), read("t.txt")
    assert {tiles[tile].top for tile in rows[10]} == {color}
    code, out, _ = wangcert("decompose", "t.txt", "--json")
    assert (code, json.loads(out)["in_X0"]) == (1, False)
    assert 6 <= json.loads(out)["row"] <= 15
    # Slid back, it lies in X0.
    back = [row[1:] for row in rows[:10]] + [row[:-1] for row in rows[10:]]
    assert not isinstance(decompose(jeandel_rao(), np.array(back)), Outside)


@cache
def large():
    """A patch, and for each cell its supertile's tile of U and its place in that supertile."""
    structure = jeandel_rao()
    block = (structure.omega**10).images[12]
    block = tuple(row[:110] for row in block[:45])
    cells = structure.expand(block)
    shapes = structure.supertiles()
    width, height = (1 + max(axis) for axis in zip(*cells, strict=True))
    tiles, kinds, places = (np.full((height, width), -1) for _ in range(3))
    y = 0
    for number, row in enumerate(reversed(block)):
        x = min(x for x in range(width) if (x, y) in cells)
        for kind in row:
            for place, ((dx, dy), tile) in enumerate(shapes[kind].items()):
                at = height - 1 - y - dy, x + dx
                tiles[at], kinds[at], places[at] = tile, kind, place
                assert cells[x + dx, y + dy] == tile, number
            x += sum(dy == 0 for _, dy in shapes[kind])
        y += 1 + max(dy for _, dy in shapes[row[0]])
    return [layer[:, 130:-130] for layer in (tiles, kinds, places)]


@settings(max_examples=25)
@given(st.integers(0, 400), st.integers(0, 350), st.integers(1, 70), st.integers(1, 70))
def test_round_trip_at_random_offsets(top, left, height, width):
    tiles, kinds, _ = (layer[top : top + height, left : left + width] for layer in large())
    coarse, owners = decompose(jeandel_rao(), tiles)
    known = owners >= 0
    assert (coarse.ravel()[owners[known]] == kinds[known]).all()
    assert known[25:-25, 25:-25].all()


@pytest.mark.parametrize(
    ("top", "left", "height", "width"), [(3, 5, 9, 12), (40, 9, 16, 7), (7, 7, 20, 20)]
)
def test_a_cell_is_open_exactly_when_the_patchs_occurrences_disagree(top, left, height, width):
    tiles, kinds, places = large()
    patch = tiles[top : top + height, left : left + width]
    found = np.ones(np.subtract(tiles.shape, patch.shape), bool)
    for (r, c), tile in np.ndenumerate(patch):
        found &= tiles[r : r + len(found), c : c + found.shape[1]] == tile
    code = kinds * 1000 + places
    views = np.array([code[r : r + height, c : c + width] for r, c in np.argwhere(found)])
    agree = (views == views[0]).all(axis=0)
    assert ((decompose(jeandel_rao(), patch).owners >= 0) == agree).all()


def test_supertiles_of_a_grown_patch_have_the_papers_sizes():
    owners = grow(jeandel_rao(), 120, 120).owners
    border = set(np.concatenate([owners[0], owners[-1], owners[:, 0], owners[:, -1]]))
    sizes = {
        n
        for owner, n in zip(*np.unique(owners, return_counts=True), strict=True)
        if owner not in border
    }
    assert sizes == set(PAPER["supertile_sizes"])


@cases(
    ("text", "code", "message"),
    the_papers_patch=(json.dumps(PAPER["T0_valid_5x5"]), 0, "The patch lies in X0."),
    row_along_a_fault_line=("1 " * 60, 0, "0 of 60 cells have a known supertile"),
    forbidden_column=("6\n2\n7\n1\n", 1, "valid, but cannot lie in X0. Around row"),
    right_edge=("1 1 1\n6,6,0\n", 2, "row 1, column 3: the bottom edge does not match"),
    bottom_edge=("# mine\n0 2\n", 2, "row 1, column 1: the right edge does not match: tile 0 has"),
    ragged=("1 1\n\n6\n", 2, "line 3: 1 tile, but row 1 has 2"),
    gap=("1,,1\n", 2, "line 1: a cell is empty"),
    not_an_index=("1 11\n", 2, "line 1: '11' (column 2) is not a tile index from 0 to 10"),
    empty=("", 2, "has no rows"),
)
def test_decompose_answers(wangcert, text, code, message):
    Path("patch").write_text(text)
    result = wangcert("decompose", "patch", "--out", "cut.svg")
    assert (result[0], Path("cut.svg").exists()) == (code, code == 0)
    assert message in result[1] + result[2]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("jeandel-rao --size 0x3 --out t.txt", "not a size such as"),
        ("jeandel-rao --size 9000x9000 --out t.txt", "the limits are"),
        ("jeandel-rao --size 3x3 --out t.gif", "must end in .txt, .svg, .png, .tex"),
        ("jeandel-rao --size 3x3 --out t.txt --supertiles", "needs a picture"),
        ("jeandel-rao --size 3x3 --out t.png --fault-line 4", "those found are: 0, 1"),
        ("jeandel-rao --size 99x99 --out t.tex", "TeX cannot hold"),
        ("jeandel-rao --size 9x1 --out t.txt --fault-line", "at least 2 rows"),
        ("kari --size 3x3 --out t.png --fault-line", "needs jeandel-rao"),
        ("kari --size 3x3 --out t.png --supertiles", "needs a substitution"),
    ],
)
def test_bad_requests_exit_2(wangcert, arguments, message):
    code, _, error = wangcert("tile", *arguments.split())
    assert (code, message in error) == (2, True)
