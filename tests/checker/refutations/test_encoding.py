from hypothesis import given
from hypothesis import strategies as st
from pysat.solvers import Glucose4

from checker.core.facts import Placed
from checker.core.tiles import TileSet
from checker.refutations.encoding import encode
from prover.core.encoding import Window
from prover.core.tiles import Tile
from tests.support import all_tilings, tile_lists


@st.composite
def problems(draw):
    tiles = draw(tile_lists(colors=draw(st.sampled_from(["a", "ab", "abcd"]))))
    width, height = draw(st.integers(1, 3)), draw(st.integers(1, 3))
    patterns = []
    for _ in range(draw(st.integers(1, 3))):
        w, h = draw(st.integers(1, min(2, width))), draw(st.integers(1, min(2, height)))
        row = st.tuples(*[st.integers(0, len(tiles) - 1)] * w)
        x, y = draw(st.integers(0, width - w)), draw(st.integers(0, height - h))
        patterns.append(Placed(x, y, draw(st.tuples(*[row] * h))))
    return tiles, width, height, patterns


def has(tiling, pattern):
    x, y, block = pattern
    rows = tiling[len(tiling) - y - len(block) : len(tiling) - y]
    return tuple(row[x : x + len(block[0])] for row in rows) == block


def assignment(tiles, tiling, selector):
    """The true variables, numbered as docs/format.md says."""
    grid = tiling[::-1]
    true = {1 + n * len(tiles) + tile for n, tile in enumerate(t for row in grid for t in row)}
    start = 1 + len(grid) * len(grid[0]) * len(tiles)
    for side, firsts in ((0, [row[:-1] for row in grid]), (1, grid[:-1])):
        colors = list(dict.fromkeys(tile[s] for tile in tiles for s in (side, side + 2)))
        for tile in (tile for row in firsts for tile in row):
            color, count = colors.index(tiles[tile][side]), len(colors)
            true |= {start + color, *(start + count + rung for rung in range(color, count - 1))}
            start += 2 * count - 1
    return true | {start + selector}


@given(problems())
def test_every_valid_tiling_with_a_pattern_is_a_model(problem):
    tiles, width, height, patterns = problem
    _, clauses = encode(TileSet("T", tiles), width, height, patterns)
    for tiling in all_tilings(tiles, width, height)[:200]:
        for selector, pattern in enumerate(patterns):
            true = assignment(tiles, tiling, selector)
            holds = all(any((abs(lit) in true) == (lit > 0) for lit in c) for c in clauses)
            assert holds == has(tiling, pattern)


@given(problems())
def test_the_formula_agrees_with_brute_force(problem):
    tiles, width, height, patterns = problem
    tilings = all_tilings(tiles, width, height)
    with Glucose4(bootstrap_with=encode(TileSet("T", tiles), width, height, patterns)[1]) as solver:
        assert solver.solve() == any(has(t, pattern) for t in tilings for pattern in patterns)


@given(problems())
def test_the_prover_builds_the_same_clauses(problem):
    tiles, width, height, patterns = problem
    variables, clauses = encode(TileSet("T", tiles), width, height, patterns)
    window = Window(tuple(Tile(*tile) for tile in tiles), width, height)
    theirs = [*window.clauses(), *window.selection(patterns)]
    assert sorted(map(sorted, clauses)) == sorted(map(sorted, theirs))
    assert variables == window.variable_count() + len(patterns)
