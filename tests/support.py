"""Places, the paper's tables, and ways to run the two commands."""

import json
import os
import subprocess
import sys
from itertools import product
from pathlib import Path

import pytest
from hypothesis import strategies as st

ROOT = Path(__file__).resolve().parent.parent
CERTIFICATE = ROOT / "certificates" / "jeandel-rao"
SHARED = ROOT.parent / "shared"
UNSETTLED = ROOT / "tests" / "data" / "unsettled.tiles"
PAPER = json.loads((ROOT / "tests" / "data" / "paper-tables.json").read_text(encoding="utf-8"))

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the outside test files are absent")


def cases(names, **named):
    """Parametrize a test with a name for each case."""
    return pytest.mark.parametrize(names, list(named.values()), ids=list(named))


def run(module, *arguments, flags=(), **options):
    return subprocess.run(
        [sys.executable, *flags, "-m", module, *map(str, arguments)],
        env={**os.environ, "PYTHONPATH": str(ROOT), **options.pop("env", {})},
        capture_output=True,
        text=True,
        check=False,
        **options,
    )


def tile_lists(most_tiles=4, colors="abc"):
    color = st.sampled_from(colors)
    tile = st.tuples(color, color, color, color)
    return st.lists(tile, min_size=1, max_size=most_tiles, unique=True).map(tuple)


def all_tilings(tiles, width, height):
    """By brute force, top row first."""
    rows = [
        row
        for row in product(range(len(tiles)), repeat=width)
        if all(tiles[row[x]][0] == tiles[row[x + 1]][2] for x in range(width - 1))
    ]
    blocks = [(row,) for row in rows]
    for _ in range(height - 1):
        blocks = [
            (*block, row)
            for block in blocks
            for row in rows
            if all(tiles[u][3] == tiles[v][1] for u, v in zip(block[-1], row, strict=True))
        ]
    return blocks
