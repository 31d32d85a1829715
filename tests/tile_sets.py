"""Sets that have no markers as they are, and ways to make more."""

from itertools import product

from audit.recodings import higher_block, sheared
from prover.core.blocks import overlapping, surrounded_blocks
from prover.core.catalogue import named_tiles
from prover.core.equivalence import TRANSPOSE, pull_back
from prover.core.propagation import Margins
from prover.core.tiles import Tile
from tests.support import ROOT


def as_tiles(rows):
    return tuple(Tile(*row) for row in rows)


def _read(name):
    lines = (ROOT / "tests" / "data" / f"{name}.tiles").read_text(encoding="utf-8").splitlines()
    return as_tiles(line.split() for line in lines if not line.startswith("#"))


AMMANN, PENROSE, ROBINSON_52 = named_tiles("ammann"), _read("penrose"), _read("robinson-52")


def sheared_upward(tiles):
    return pull_back(sheared(pull_back(tiles, TRANSPOSE)), TRANSPOSE)


def by_blocks(tiles):
    return overlapping(tiles, surrounded_blocks(tiles, 2, 2, Margins(((2, 2),))))


def by_pairs(tiles):
    return higher_block(tiles, 2, 1)


def striped(tiles):
    """Each row and each column also has one of two shades, at will. That gives more weights."""
    return tuple(
        Tile(right + row, top + column, left + row, bottom + column)
        for (right, top, left, bottom), row, column in product(tiles, "+-", "+-")
    )


def side_by_side(*sets):
    """The union, with no color in common."""
    return tuple(Tile(*(f"{n}.{c}" for c in tile)) for n, one in enumerate(sets) for tile in one)
