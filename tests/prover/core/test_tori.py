from itertools import product

from hypothesis import given, settings

from prover import WangTileSet
from prover.core.backtracking import Backtracker
from prover.core.tiles import first_mismatch
from prover.core.tori import Torus, least_torus, tori_of_area
from tests.support import tile_lists

SMALL = [torus for area in range(1, 6) for torus in tori_of_area(area)]


def wraps(tiles, block):
    return first_mismatch(tiles, tuple(row * 2 for row in block * 2)) is None


def test_each_lattice_comes_once():
    # The lattices of index n are as many as the sum of the divisors of n.
    assert [len(set(tori_of_area(area))) for area in (1, 6, 12, 30)] == [1, 12, 28, 72]


def test_a_block_gives_back_the_torus_that_it_was_unrolled_from():
    for torus in (*tori_of_area(12), Torus(26, 11, 1)):
        block = torus.unrolled(range(torus.width * torus.height))
        assert least_torus(block) == least_torus(tuple(row * 3 for row in block * 2)) == torus


@settings(max_examples=25)
@given(tile_lists(most_tiles=3, colors="ab"))
def test_backtracking_tiles_just_the_tori_that_enumeration_does(tiles):
    tiles = tuple(WangTileSet(tiles))
    backtracker = Backtracker(tiles)
    for torus in SMALL:
        cells = range(torus.width * torus.height)
        found = backtracker.tile(torus.neighbours(), cells, 10**6, is_torus=True).tiling
        everything = product(range(len(tiles)), repeat=len(cells))
        assert bool(found) == any(wraps(tiles, torus.unrolled(one)) for one in everything)
        assert not found or wraps(tiles, torus.unrolled(found))
