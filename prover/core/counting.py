"""All the tilings of a window: one by one, or just their number.

A sweep is quick if the window is narrow, and the SAT solver is if the tilings are few.
"""

from collections.abc import Generator, Iterator
from contextlib import closing
from itertools import islice

from prover.core.encoding import Placed, Window
from prover.core.fronts import Allowed, Sweep
from prover.core.sat import solve
from prover.core.solving import check_size, restricted_solver
from prover.core.tiles import Block

_FEW_FRONTS, _MOST_FRONTS = 100_000, 2_000_000  # The latter take some hundreds of MB.
_FEW_TILINGS = 200


def each_tiling(window: Window, allowed: Allowed) -> Iterator[Block]:
    with closing(_models(window, allowed)) as models:
        seen = set()
        for block in islice(models, _FEW_TILINGS):
            seen.add(block)
            yield block
        if len(seen) == _FEW_TILINGS:
            sweep = Sweep(window, allowed)
            rest = models if sweep.count(_FEW_FRONTS) is None else sweep.tilings()
            yield from (block for block in rest if block not in seen)


def count_tilings(window: Window, allowed: Allowed) -> int:
    check_size(window)
    sweep = Sweep(window, allowed)
    if (count := sweep.count(_FEW_FRONTS)) is not None:
        return count
    with closing(_models(window, allowed)) as models:
        if (listed := sum(1 for _ in islice(models, _FEW_TILINGS))) < _FEW_TILINGS:
            return listed
        count = sweep.count(_MOST_FRONTS)
        return listed + sum(1 for _ in models) if count is None else count


def _models(window: Window, allowed: Allowed) -> Generator[Block, None, None]:
    if not window.tiles:
        return
    with restricted_solver(window, allowed) as solver:
        while solve(solver):
            yield (block := window.decode(solver.get_model()))
            solver.add_clause([-literal for literal in window.literals(Placed(0, 0, block))])
