"""`WangTileSet.from_shapes`, on shapes whose answers are known."""

from itertools import product

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import wangcert
from prover import WangcertError, WangTileSet
from prover.core.catalogue import HAT
from tests.support import cases

DOMINO = [(0, 0), (1, 0)]
RING = [cell for cell in product(range(3), repeat=2) if cell != (1, 1)]
# Smith, Myers, Kaplan and Goodman-Strauss, arXiv:2303.10798: the hat with its two lengths swapped.
TURTLE = [(0, 0, k) for k in (0, 1, 2, 5)] + [(0, 1, 0), (0, 1, 5), (1, -1, 2), (1, -1, 3)]
TURTLE += [(1, 0, 3), (1, 0, 4)]


@cases(
    ("shapes", "options", "answer"),
    domino=(DOMINO, {}, "periodic"),
    ring=(RING, {}, "empty"),
    ring_and_a_square=([RING, [(0, 0)]], {}, "periodic"),
    squares_that_touch_at_a_corner=([(0, 0), (1, 1)], {}, "periodic"),
    one_kite=([(0, 0, 0)], {}, "periodic"),
    hat_of_one_hand=(HAT, {"reflections": False}, "empty"),
    u_that_may_turn=([(0, 0), (0, 1), (1, 0), (2, 0), (2, 1)], {}, "periodic"),
    u_that_may_not=([(0, 0), (0, 1), (1, 0), (2, 0), (2, 1)], {"rotations": False}, "empty"),
)
def test_the_answer_is_the_known_one(shapes, options, answer):
    assert wangcert.search(WangTileSet.from_shapes(shapes, **options)).answer == answer


def test_the_hat_is_the_built_in_set_wherever_it_lies():
    moved = np.array(HAT) + np.array([5, -7, 0])
    assert WangTileSet.from_shapes(moved) == WangTileSet.named("hat")
    assert len(WangTileSet.named("hat")) == 80


def test_the_turtle_is_aperiodic():
    assert wangcert.search(WangTileSet.from_shapes(TURTLE), budget=300).answer == "aperiodic"


def partitions(pieces, free):
    if not free:
        return 1
    return sum(partitions(pieces, free - p) for p in pieces if min(free) in p and p <= free)


def tori(tiles, side, cells=()):
    if len(cells) == side * side:
        return 1
    return sum(
        tori(tiles, side, longer)
        for tile in tiles
        for longer in [(*cells, tile)]
        if all(
            longer[here][n] == longer[there][n + 2]
            for here in range(len(longer))
            for n, there in enumerate(
                (here - here % side + (here + 1) % side, (here + side) % side**2)
            )
            if there < len(longer) and len(cells) in (here, there)
        )
    )


@given(st.sets(st.tuples(st.integers(0, 2), st.integers(0, 1)), min_size=2, max_size=4))
def test_a_torus_has_as_many_tilings_as_partitions(shape):
    """Also for shapes that fall apart. On a torus of side 4, no copy meets itself."""
    cells = frozenset(product(range(4), repeat=2))
    pieces = {frozenset(((x + i) % 4, (y + j) % 4) for i, j in shape) for x, y in cells}
    tiles = WangTileSet.from_shapes(shape, rotations=False, reflections=False)
    assume(len(pieces) == len(cells))  # Or two copies would be one there.
    assert tori(tiles, 4) == partitions(pieces, cells)


@cases(
    ("shapes", "message"),
    nothing=([], "expected a list of shapes"),
    text=("hat", "expected a list of shapes"),
    empty_shape=([DOMINO, []], "expected a shape"),
    four_numbers=([(0, 0, 0, 0)], r"shape 0: expected a square \(x, y\) or a kite"),
    fraction=([DOMINO, [(0, 0.5)]], "shape 1: a coordinate is an integer"),
    seventh_kite=([(0, 0, 6)], "numbered from 0 to 5, not 6"),
    two_grids=([DOMINO, HAT], "all of squares"),
    too_wide=([(0, 0), (10**9, 0)], "at most 30 cells across"),
    far_apart=([(0, 0), (20, 20)], "too many ways"),
)
def test_bad_shapes_get_a_clear_error(shapes, message):
    with pytest.raises(WangcertError, match=message):
        WangTileSet.from_shapes(shapes)


def test_a_kite_that_may_not_turn_covers_no_hexagon():
    with pytest.raises(WangcertError, match="cannot cover one cell"):
        WangTileSet.from_shapes([(0, 0, 0)], rotations=False)
