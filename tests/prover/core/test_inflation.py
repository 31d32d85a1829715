from hypothesis import given
from hypothesis import strategies as st

from prover.core.filling import fill
from prover.core.inflation import moved, proves_a_tiling
from prover.core.outlines import ALONG, outline, path
from prover.core.tiles import Tile
from tests.support import cases
from tests.tile_sets import as_tiles

PLAIN = Tile("a", "b", "a", "b")
vectors = st.tuples(st.integers(-5, 5), st.integers(-5, 5))


def square(width, height):
    return {(x, y): 0 for x in range(width) for y in range(height)}


@given(vectors)
def test_a_path_is_unbroken_and_ends_at_its_vector(vector):
    corner = (0, 0)
    for (alphabet, start), sign in path(vector):
        ends = (start, moved(start, ALONG[alphabet]))[::sign]
        assert ends[0] == corner
        corner = ends[1]
    assert corner == vector


@given(vectors, vectors)
def test_an_outline_has_the_area_of_its_parallelogram(across, up):
    found = outline(PLAIN, {(1, "b"): across, (0, "a"): up})
    area = across[0] * up[1] - across[1] * up[0]
    assert found is None or len(found.cells) == area > 0
    assert found or across[0] <= abs(across[1]) or up[1] <= abs(up[0])


@cases("side, differ", even=(2, False), odd=(3, True))
def test_alternating_columns_have_two_images_only_at_an_odd_factor(side, differ):
    tiles = as_tiles(["1a0a", "0b1b"])
    sizes = {(0, "0"): (0, side), (0, "1"): (0, side), (1, "a"): (side, 0), (1, "b"): (side, 0)}
    first, second = fill(tiles, [outline(tile, sizes) for tile in tiles]).images
    assert (first != second) == differ


def test_no_filling_where_the_widths_do_not_add_up():
    tiles = as_tiles(["1a0a", "0b1b"])
    sizes = {(0, "0"): (0, 2), (0, "1"): (0, 2), (1, "a"): (2, 0), (1, "b"): (3, 0)}
    assert fill(tiles, [outline(tile, sizes) for tile in tiles]) is None


@cases(
    "step, image, holds",
    exact=(2, square(2, 2), True),
    too_small=(1, square(1, 1), False),
    overlapping=(2, square(3, 2), False),
    with_gaps=(3, square(3, 2), False),
    mismatched=(2, square(2, 2) | {(0, 0): 1}, False),
)
def test_the_three_conditions(step, image, holds):
    tiles, steps = (PLAIN, Tile(*"cdef")), {(0, "a"): (0, step), (1, "b"): (step, 0)}
    assert proves_a_tiling(tiles, steps, [image, image]) == holds
