"""Looking for the least square that cannot be tiled."""

from collections.abc import Iterator

from prover.core.encoding import Window
from prover.core.solving import solver_for
from prover.core.tiles import Tiles
from prover.errors import WangcertError
from prover.search.messages import Learned

_CONFLICTS = 1_000  # From one message to the next.


def least_square(tiles: Tiles) -> Iterator[Learned | Window]:
    """The square comes last. Messages come often, so that other work can be done between them."""
    tiled, failed = 1, None
    while failed != tiled + 1:
        side = (tiled + failed) // 2 if failed else tiled + 1 + tiled // 8
        try:
            solver = solver_for(Window(tiles, side, side))
        except WangcertError:  # It is too large.
            return
        with solver:
            while (fits := solver.solve_within(_CONFLICTS)) is None:
                yield _largest(tiled)
        tiled, failed = (side, failed) if fits else (tiled, side)
        yield _largest(tiled)
    yield Window(tiles, tiled + 1, tiled + 1)


def _largest(side: int) -> Learned:
    return Learned("square", f"the largest square tiled is {side} x {side}")
