"""Patches from an inflation, and the hats that they are drawn as."""

import json
from collections import Counter
from pathlib import Path

import numpy as np
import pytest

from prover.core.catalogue import hat
from prover.core.shapes import shifted
from prover.core.tiles import first_mismatch
from prover.files.subjects import load_subject
from prover.pictures.hats import hats
from prover.tilings.rectangles import tile_rectangle
from tests.checker.endings import test_inflation


def hat_patch(width, height):
    return tile_rectangle(load_subject("hat", None, None, print), width, height)


@pytest.mark.parametrize("size", [(1, 1), (300, 2), (3, 200), (150, 120)])
def test_grows_a_valid_patch_of_any_shape(size):
    tiles = hat_patch(*size).tiles
    assert tiles.shape == size[::-1]
    assert first_mismatch(hat().tiles, tiles.tolist()) is None


def test_the_patch_is_a_partition_into_hats_with_few_of_one_hand():
    tiles = hat_patch(60, 50).tiles
    pieces = {
        shifted(piece, x, y)
        for (y, x), tile in np.ndenumerate(tiles[::-1])
        for piece in hat().covers[tile]
    }
    kites = Counter(kite for piece in pieces for kite in piece)
    assert {kites[kite] for kite in np.ndindex(60, 50, 6)} == {1}
    *outlines, _ = hats(hat().tiles, tiles).items
    dark = sum(outline.fill == "#3f7fc4" for outline in outlines)
    assert len(outlines) == len(pieces)
    assert {len(outline.points) for outline in outlines} == {14}
    # The ratio is the fourth power of the golden mean (arXiv:2303.10798).
    assert (len(outlines) - dark) / dark == pytest.approx(((1 + 5**0.5) / 2) ** 4, rel=0.03)


def test_tile_draws_hats_or_supertiles(wangcert):
    assert "drawn as hats" in wangcert("tile", "hat", "--size", "9x6", "--out", "hats.png")[1]
    code, said, _ = wangcert("tile", "hat", "--size", "30x20", "--supertiles", "--out", "s.svg")
    assert (code, "drawn as hats" in said) == (0, False)
    assert 5 < len(np.unique(hat_patch(30, 20).owners)) < 200
    code, _, error = wangcert("tile", "hat", "--size", "300x300", "--out", "large.png")
    assert (code, "try .txt" in error) == (2, True)


def test_the_hats_own_inflation_grows_real_patches(wangcert):
    assert wangcert("prove", "hat", "--out", "hat")[0] == 0
    ending = json.loads(Path("hat", "areas.json").read_text())["inflation"]
    assert test_inflation.grows_valid_squares(ending, 30)


@pytest.mark.parametrize(
    ("edits", "message"),
    [
        ({"images": [[[0, 0, 0]], [[0, 0, 1]]]}, "does not grow"),
        ({"images/0/4/2": 1}, "invalid patch"),
        ({"vectors": test_inflation.vectors([10**6, 0], [0, 10**6])}, "too much memory"),
    ],
)
def test_a_false_inflation_is_a_clear_error(wangcert, edits, message):
    folder = test_inflation.forged(edits).write(Path("false"))
    code, _, error = wangcert("tile", folder, "--size", "40x40", "--out", "patch.txt")
    assert (code, message in error) == (2, True)
