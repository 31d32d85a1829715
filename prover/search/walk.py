"""One greedy walk: prune, desubstitute, and stop at a tile set that was seen before.

Greedy closes the loop where best-first search drowns in variants. What matters most is to prune
with a wide window: a useless tile that stays breeds more at each step, and the walk never returns.
"""

from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple

from prover.certify.endings import loop_morphism
from prover.certify.links import RULES, relabel_as
from prover.certify.model import Link, NamedTiles
from prover.certify.table import Table
from prover.core.equivalence import find_equivalence
from prover.core.markers import find_markers, find_substitution
from prover.core.morphisms import Substitution2d
from prover.core.solving import tiles_with_surrounding
from prover.core.tiles import HORIZONTAL, VERTICAL, Tiles
from prover.errors import WangcertError
from prover.search.propagation import doomed_tiles

Choices = dict[str, Any]


class Plan(NamedTuple):
    radius: int  # For the SAT solver.
    reach: int  # For propagation.
    preference: int  # 1 or -1: breaks ties one way or the other.


class Loop(NamedTuple):
    steps: list[Choices]
    start: int  # The steps from this index on form the loop.
    tiles: Tiles
    omega: Substitution2d


def walk(first: Tiles, plan: Plan) -> Iterator[list[int] | Loop]:
    """The sizes of the tile sets after each step; at the end a loop, if the walk closes one."""
    sets, steps, links = [NamedTiles("T0", first)], list[Choices](), list[Link]()
    while len(steps) < 40 + 6 * plan.reach and len(sets[-1].tiles) <= 100 + 6 * len(first):
        yield [len(tile_set.tiles) for tile_set in sets]
        last = sets[-1]
        try:
            step = _pruning(last.tiles, plan)
            if step is None:
                for start, earlier in enumerate(sets[:-1]):
                    if find_equivalence(earlier.tiles, last.tiles) is not None:
                        omega = loop_morphism([*links[start:], relabel_as(last, earlier)])
                        yield Loop(steps, start, earlier.tiles, omega)
                        return
                step = _desubstitution(last.tiles, steps, plan)
            if step is None:
                return
            links.append(RULES[step["rule"]](last, f"T{len(sets)}", Table(step)))
        except WangcertError:  # No tile is left, the loop is flat, or a limit is passed.
            return
        steps.append(step)
        sets.append(links[-1].coarse)


def _pruning(tiles: Tiles, plan: Plan) -> Choices | None:
    doomed = doomed_tiles(tiles, plan.reach)
    if not doomed:
        useless = len(tiles_with_surrounding(tiles, plan.radius)) < len(tiles)
        return {"rule": "prune", "radius": plan.radius} if useless else None
    # The smallest window that does it makes the smallest proof.
    radius = next(r for r in range(1, plan.reach + 1) if doomed_tiles(tiles, r) == doomed)
    remove = [{"tile": tile, "at": [radius, radius]} for tile in doomed]
    return {"rule": "prune", "window": [2 * radius + 1] * 2, "remove": remove}


def _desubstitution(tiles: Tiles, steps: list[Choices], plan: Plan) -> Choices | None:
    """In the direction used less so far, the markers and side that give the fewest tiles."""
    used = [step.get("direction") for step in steps]
    for direction in sorted((HORIZONTAL, VERTICAL)[:: plan.preference], key=used.count):
        options = []
        sides = ("right", "left")[:: plan.preference]
        for markers, side in product(find_markers(tiles, direction, plan.radius), sides):
            coarse, _ = find_substitution(tiles, markers, direction, plan.radius, side)
            if len(set(coarse)) == len(coarse):
                options.append((len(coarse), markers[:1], side))
        if options:
            _, markers, side = min(options, key=lambda option: option[0])
            choices = {"direction": direction, "radius": plan.radius, "side": side}
            return {"rule": "desubstitute", **choices, "markers": markers}
    return None
