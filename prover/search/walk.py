"""One greedy walk: prune, desubstitute, and stop at a tile set that was seen before.

Greedy closes the loop where best-first search drowns in variants. What matters most is to prune
with a long window: a useless tile that stays breeds more at each step, and the walk never returns.
"""

from collections.abc import Iterator
from itertools import islice, product
from typing import Any, NamedTuple

from prover.certify.links import RULES
from prover.certify.model import Link, NamedTiles
from prover.certify.table import Table
from prover.core.equivalence import find_equivalence
from prover.core.markers import find_markers, find_substitution, marker_unions
from prover.core.propagation import Margins
from prover.core.solving import Reach, tiles_with_surrounding
from prover.core.tiles import HORIZONTAL, VERTICAL, Tiles
from prover.errors import WangcertError

Choices = dict[str, Any]
_MOST_UNIONS = 16


class Plan(NamedTuple):
    dominoes: Reach
    pieces: Reach
    pruning: tuple[Reach, ...]  # A later one is tried when the earlier ones remove nothing.
    preference: int  # 1 or -1: breaks ties one way or the other.
    unions: bool  # Whether to take as many marker sets together as can be, or one at a time.
    most_steps: int


class Loop(NamedTuple):
    steps: list[Choices]
    start: int  # The steps from this index on form the loop.
    links: list[Link]  # One for each step.


def walk(first: Tiles, plan: Plan) -> Iterator[list[int] | Loop]:
    """The sizes of the tile sets after each step; at the end a loop, if the walk closes one."""
    sets, steps, links = [NamedTiles("T0", first)], list[Choices](), list[Link]()
    while len(steps) < plan.most_steps and len(sets[-1].tiles) <= 100 + 6 * len(first):
        yield [len(tile_set.tiles) for tile_set in sets]
        last = sets[-1]
        try:
            step = _pruning(last.tiles, plan)
            if step is None:
                for start, earlier in enumerate(sets[:-1]):
                    if find_equivalence(earlier.tiles, last.tiles) is not None:
                        yield Loop(steps, start, links)
                        return
                step = _desubstitution(last.tiles, steps, plan)
            if step is None:
                return
            links.append(RULES[step["rule"]](last, f"T{len(sets)}", Table(step)))
        except WangcertError:  # No tile is left, or a limit is passed.
            return
        steps.append(step)
        sets.append(links[-1].coarse)


def _reach_keys(reach: Reach) -> Choices:
    if isinstance(reach, Margins):
        return {"margins": [list(size) for size in reach.sizes]}
    return {"radius": reach}


def _pruning(tiles: Tiles, plan: Plan) -> Choices | None:
    for reach in plan.pruning:
        if len(tiles_with_surrounding(tiles, reach)) < len(tiles):
            return {"rule": "prune", **_reach_keys(reach)}
    return None


def _desubstitution(tiles: Tiles, steps: list[Choices], plan: Plan) -> Choices | None:
    """In the direction used less so far, the markers and side that give the fewest tiles."""
    used = [step.get("direction") for step in steps]
    for direction in sorted((HORIZONTAL, VERTICAL)[:: plan.preference], key=used.count):
        if plan.unions:
            unions = list(islice(marker_unions(tiles, direction, plan.dominoes), _MOST_UNIONS))
        else:
            unions = [[markers] for markers in find_markers(tiles, direction, plan.dominoes)]
        options = []
        for union, side in product(unions, ("right", "left")[:: plan.preference]):
            markers = [tile for members in union for tile in members]
            coarse, _ = find_substitution(tiles, markers, direction, plan.dominoes, side)
            if len(set(coarse)) == len(coarse):
                options.append((len(coarse), [members[0] for members in union], side))
        if options:
            _, named, side = min(options, key=lambda option: option[0])
            choices = {"direction": direction, **_reach_keys(plan.pieces), "side": side}
            return {"rule": "desubstitute", **choices, "markers": named}
    return None
