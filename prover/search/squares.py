"""Looking for the least square that cannot be tiled."""

from collections.abc import Generator, Iterator
from contextlib import suppress

from prover.core.encoding import Window
from prover.core.solving import solver_for
from prover.core.tiles import Tiles
from prover.errors import WangcertError
from prover.search.messages import Learned

_CONFLICTS = 1_000  # From one message to the next.


def least_square(tiles: Tiles) -> Iterator[Learned | Window]:
    """The square comes last, unless it is too large for the solver."""
    tiled, failed = 1, None
    with suppress(WangcertError):
        while failed != tiled + 1:
            side = (tiled + failed) // 2 if failed else tiled + 1 + tiled // 8
            if (yield from can_tile(Window(tiles, side, side), _largest(tiled))):
                tiled = side
            else:
                failed = side
        yield _largest(tiled)
        yield Window(tiles, tiled + 1, tiled + 1)


def can_tile(window: Window, so_far: Learned) -> Generator[Learned, None, bool]:
    """It repeats the message every so often, so that the caller can give other work a turn."""
    yield so_far
    with solver_for(window) as solver:
        while (fits := solver.solve_within(_CONFLICTS)) is None:
            yield so_far
    return fits


def _largest(side: int) -> Learned:
    return Learned("square", f"the largest square tiled is {side} x {side}")
