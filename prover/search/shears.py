"""The shears of a tile set, for supertiles that lie in slanted rows or columns.

A shear usually multiplies the tiles, as each must learn a color of its neighbour. One that undoes
another adds none: they know it already. So the smallest sets are tried first.
"""

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count

from prover.certify.model import MOST_TILES, SHEAR
from prover.core.equivalence import IDENTITY, Matrix
from prover.core.patches import Cell, move
from prover.core.propagation import Margins
from prover.core.tiles import Tiles
from prover.search.routes import SHEAR_TURNS, Route

_NEAR = Margins(((2, 2),))
_MOST_GROWTH = 3
Axes = tuple[Cell, Cell]  # The steps right and up of a sheared set, in the first set's cells.


def sheared_routes(tiles: Tiles) -> Iterator[Route]:
    """One for each pair of axes, the set with the fewest tiles first."""
    start, tie = Route(tiles).pruned(_NEAR), count()
    most = min(MOST_TILES, _MOST_GROWTH * len(start.tiles))
    pending: list[tuple[int, int, Route, Axes]] = [(0, next(tie), start, ((1, 0), (0, 1)))]
    seen = set()
    while pending:
        _, number, route, axes = heappop(pending)
        if (lines := frozenset(max((x, y), (-x, -y)) for x, y in axes)) in seen:
            continue
        seen.add(lines)
        if number:
            yield route
        for turn in SHEAR_TURNS:
            if 0 < len((sheared := route.sheared(turn, _NEAR)).tiles) <= most:
                heappush(pending, (len(sheared.tiles), next(tie), sheared, _after(axes, turn)))


def _after(axes: Axes, turn: Matrix) -> Axes:
    (a, c), (b, d) = axes
    right, up = (move(((a, b), (c, d)), move(turn, move(SHEAR, step))) for step in IDENTITY)
    return right, up
