"""Hold the search's verdicts against brute force. Usage: python -m audit.verdicts [COUNT [SEED]]

The sets are random, or published ones with a tile added, dropped or recolored. Each strategy runs
alone, as in a race a quick true answer would hide a slow false one. Brute force has a formula of
its own, and shares only the SAT solver with the prover.
"""

import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product
from random import Random

from pysat.formula import IDPool
from pysat.solvers import Solver

from audit.published import EXPECTED, tiles_of
from audit.recodings import as_text, disguised
from prover.checking import objection, run_checker
from prover.core.tiles import Tile, Tiles
from prover.files.sources import temporary_folder
from prover.search.quick import quick
from prover.search.race import race
from prover.search.strategies import STRATEGIES

_LARGEST_TORUS, _WINDOW, _MOST_CONFLICTS = 6, 12, 20_000
_SECONDS = 3  # For each strategy.
_CHANGES = ("added", "dropped", "recolored")
_TRUE_TOGETHER = (
    {"empty", "no-period"},
    {"periodic", "nonempty"},
    {"aperiodic", "nonempty", "no-period"},
)


def random_set(chance: Random) -> Tiles:
    colors = "abcd"[: chance.randint(2, 4)]
    count = chance.randint(2, 3 * len(colors))
    return tuple(dict.fromkeys(Tile(*chance.choices(colors, k=4)) for _ in range(count)))


def perturbed(tiles: Tiles, change: str, chance: Random) -> Tiles:
    """New colors come from the same side of other tiles, so that the new tile may be of use."""
    kept = list(tiles)
    tile = Tile(*(chance.choice(tiles)[side] for side in range(4)))
    if change != "added":
        old, side = kept.pop(chance.randrange(len(kept))), chance.choice(Tile._fields)
        tile = old._replace(**{side: getattr(tile, side)})
    return tuple(dict.fromkeys(kept if change == "dropped" else [*kept, tile]))


def cases(seed: int) -> Iterator[tuple[str, Tiles]]:
    """Without end, and by turns: a random set, and each change of each published set."""
    chance = Random(seed)
    while True:
        for change, name in product(_CHANGES, EXPECTED):
            yield "a random set", random_set(chance)
            tiles = disguised(perturbed(tiles_of(name), change, chance), chance.randrange(800))
            yield f"{name} with a tile {change}", tiles


def can_tile(tiles: Tiles, width: int, height: int, wraps: bool) -> bool | None:
    """None if the solver gives up."""
    pool, colors = IDPool(), sorted({color for tile in tiles for color in tile})
    spelt = {color: f"{n:0{len(colors).bit_length()}b}" for n, color in enumerate(colors)}
    with Solver() as solver:
        for x, y in product(range(width), range(height)):
            solver.add_clause([pool.id((x, y, tile)) for tile in tiles])
            right, above = ((x + 1) % width, (y + 1) % height) if wraps else (x + 1, y + 1)
            edges = (("|", right, y), ("-", x, above), ("|", x, y), ("-", x, y))
            for tile in tiles:
                for edge, color in zip(edges, tile, strict=True):
                    # An edge spells its color in binary, so it has no two.
                    for bit, digit in enumerate(spelt[color]):
                        on = pool.id((edge, bit))
                        solver.add_clause([-pool.id((x, y, tile)), on if digit == "1" else -on])
        solver.conf_budget(_MOST_CONFLICTS)
        answer: bool | None = solver.solve_limited()
    return answer


def brute_force(tiles: Tiles) -> str | None:
    sides = range(_LARGEST_TORUS // 2 + 1, _LARGEST_TORUS + 1)  # Their divisors come free.
    if any(can_tile(tiles, width, height, wraps=True) for width, height in product(sides, sides)):
        return "periodic"
    return "empty" if can_tile(tiles, _WINDOW, _WINDOW, wraps=False) is False else None


def verdicts(tiles: Tiles, seconds: float = _SECONDS) -> dict[str, str]:
    """Each verdict by its source. A strategy's counts only once the checker has verified it."""
    known = {"brute force": verdict} if (verdict := brute_force(tiles)) else {}
    answers = {"quick": quick(tiles)}
    for strategy in STRATEGIES:
        outcome = race(tiles, seconds, lambda _: None, [strategy])
        answers[strategy.module] = outcome.found or outcome.half
    for source, found in answers.items():
        if found:
            with temporary_folder(found.files) as folder:
                reason = objection(run_checker(folder), found.claims)
            known[source] = f"rejected: {reason}" if reason else found.claims[0]
    return known


def is_consistent(known: Sequence[str]) -> bool:
    """
    >>> is_consistent(["empty", "no-period"]), is_consistent(["periodic", "no-period"])
    (True, False)
    """
    return any(set(known) <= truths for truths in _TRUE_TOGETHER)


def main(count: str = "200", seed: str = "0") -> None:
    tally, faults = Counter[str](), 0
    for _, (origin, tiles) in zip(range(int(count)), cases(int(seed)), strict=False):
        known = verdicts(tiles)
        tally.update([f"{source}: {verdict}" for source, verdict in known.items()] or ["unsettled"])
        if not is_consistent(list(known.values())):
            faults += 1
            print(f"CONTRADICTION on {origin}: {known}\n{as_text(tiles)}", flush=True)
    for line, times in sorted(tally.items()):
        print(f"{times:>5}  {line}")
    print(f"{count} sets, {faults} with a contradiction")
    sys.exit(bool(faults))


if __name__ == "__main__":
    main(*sys.argv[1:])
