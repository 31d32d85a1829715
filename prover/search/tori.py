"""Looking for a period on ever larger tori, skew ones included.

A skew torus of 30 cells may repeat along a row only after 30 tiles, which is far for transducers.
"""

from collections.abc import Iterator
from itertools import count

from prover.core.backtracking import Backtracker
from prover.core.deadlines import heed_deadline
from prover.core.tiles import Block, Tiles
from prover.core.tori import tori_of_area
from prover.search.endings import found_periodic
from prover.search.messages import Learned, Message
from prover.wording import counted

_MOST_STEPS = 200_000  # For one torus. A hard one is passed over.


def skew_tori(tiles: Tiles) -> Iterator[Message]:
    reported = 0
    for area, _, block in _attempts(tiles):
        if block:
            yield found_periodic(tiles, block)
            return
        if area - 1 > reported:
            reported = area - 1
            yield Learned("tori", f"tori of up to {counted(reported, 'cell')} were tried")


def find_skew_torus(tiles: Tiles, most_steps: int) -> Block | None:
    """A block that tiles a torus, if one turns up within about this many steps."""
    for _, steps, block in _attempts(tiles):
        most_steps -= steps
        if block or most_steps < 0:
            break
    return block


def _attempts(tiles: Tiles) -> Iterator[tuple[int, int, Block | None]]:
    """For each torus, without end: its area, the steps taken, and a block if it can be tiled."""
    backtracker = Backtracker(tiles)
    for area in count(1):
        for torus in tori_of_area(area):
            heed_deadline()
            tried = backtracker.tile(torus.neighbours(), range(area), _MOST_STEPS, is_torus=True)
            yield area, tried.steps, torus.unrolled(tried.tiling) if tried.tiling else None
