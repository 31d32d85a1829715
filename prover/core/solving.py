"""Questions about finite windows, answered by a SAT solver or by propagation."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import compress
from random import Random

from prover.core.encoding import Placed, Window
from prover.core.propagation import Margins, sift
from prover.core.sat import Solver, solve
from prover.core.tiles import Block, Domino, Tiles, domino_block, matching_dominoes
from prover.errors import WangcertError
from prover.wording import a_size, counted

MOST_VARIABLES = 5_000_000
# How far to look around a block: a radius for the SAT solver, or margins for propagation alone.
Reach = int | Margins


def reach_text(reach: Reach) -> str:
    return f"radius {reach}" if isinstance(reach, int) else f"margins {reach}"


def check_size(window: Window) -> None:
    if window.width < 1 or window.height < 1:
        raise WangcertError("a window is at least 1 x 1")


def solver_for(window: Window, with_proof: bool = False) -> Solver:
    check_size(window)
    if window.variable_count() > MOST_VARIABLES:
        raise WangcertError(
            f"{a_size(window.width, window.height)} window of {counted(len(window.tiles), 'tile')}"
            f" is too large for the SAT solver (over {MOST_VARIABLES:,} variables)"
        )
    return Solver(window.clauses(), with_proof)


def restricted_solver(window: Window, allowed: Mapping[tuple[int, int], Iterable[int]]) -> Solver:
    solver = solver_for(window)
    for (x, y), choices in allowed.items():
        excluded = set(range(len(window.tiles))).difference(choices)
        solver.append_formula([-window.variable(x, y, tile)] for tile in excluded)
    return solver


def surrounding_window(tiles: Tiles, block: Block, radius: int) -> Window:
    if isinstance(radius, tuple):
        raise WangcertError("a radius is one number, the same in both directions")
    if radius < 0:
        raise WangcertError("a radius is at least 0")
    return Window(tiles, len(block[0]) + 2 * radius, len(block) + 2 * radius)


@lru_cache(maxsize=512)  # A search asks first, and its recipe asks again.
def with_surrounding(tiles: Tiles, blocks: tuple[Block, ...], reach: Reach) -> tuple[Block, ...]:
    """Those of the blocks, all of one shape, that extend by a radius, or survive the margins."""
    if not blocks:
        return ()
    if isinstance(reach, Margins):
        return sift(tiles, blocks, reach)[1]
    window = surrounding_window(tiles, blocks[0], reach)
    # A model does not vouch for the other blocks in it: off centre, they may lack the surrounding.
    with solver_for(window) as solver:
        answers = solver.solve_each(window.literals(Placed(reach, reach, b)) for b in blocks)
    return tuple(compress(blocks, answers))


@lru_cache(maxsize=512)
def dominoes_with_surrounding(tiles: Tiles, direction: int, reach: Reach) -> tuple[Domino, ...]:
    candidates = {domino_block(direction, d): d for d in matching_dominoes(tiles, direction)}
    return tuple(candidates[block] for block in with_surrounding(tiles, tuple(candidates), reach))


def forbidden_dominoes(tiles: Tiles, direction: int, reach: Reach) -> list[Domino]:
    """The dominoes that match but have no surrounding."""
    possible = set(dominoes_with_surrounding(tiles, direction, reach))
    return [domino for domino in matching_dominoes(tiles, direction) if domino not in possible]


def tiles_with_surrounding(tiles: Tiles, reach: Reach) -> list[int]:
    singles = tuple(((tile,),) for tile in range(len(tiles)))
    return [block[0][0] for block in with_surrounding(tiles, singles, reach)]


def tile_window(
    window: Window, allowed: Mapping[tuple[int, int], Iterable[int]] | None = None
) -> Block | None:
    """A valid tiling in which each listed cell has one of its allowed tiles, or None."""
    if not window.tiles:
        return None
    with restricted_solver(window, allowed or {}) as solver:
        return window.decode(solver.get_model()) if solve(solver) else None


@lru_cache(maxsize=512)  # The search certifies a chain again when it adds minimality.
def drat_proof(window: Window, patterns: tuple[Placed, ...], seed: int | None = None) -> str | None:
    """A proof that no tiling of the window has any of the patterns, or None if one has."""
    with solver_for(window, with_proof=True) as solver:
        solver.append_formula(window.selection(patterns))
        # A tile that every pattern forces is worth stating first: it stays out of all later lemmas.
        forced = solver.forced(dict.fromkeys(lit for p in patterns for lit in window.literals(p)))
        solver.append_formula([literal] for literal in forced)
        if seed is not None:
            _steer(solver, window, patterns[0], seed)
        lemmas = solver.refutation()
    if lemmas is None:
        return None
    return "".join(f"{line}\n" for line in [*(f"{literal} 0" for literal in forced), *lemmas, "0"])


def _steer(solver: Solver, window: Window, pattern: Placed, seed: int) -> None:
    """Start by placing tiles near the pattern. The seed can halve or double the proof's length."""
    chance = Random(seed).random
    activities = {
        window.variable(x, y, tile): chance() / (1 + abs(x - pattern.x) + abs(y - pattern.y))
        for y in range(window.height)
        for x in range(window.width)
        for tile in range(len(window.tiles))
    }
    solver.set_activities(activities)
    solver.set_phases(list(activities))
