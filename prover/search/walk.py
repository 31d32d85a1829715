"""One greedy walk: prune, desubstitute, and stop at a tile set that was seen before.

Greedy closes the loop where best-first search drowns in variants. What matters most is to prune
with a long window: a useless tile that stays breeds more at each step, and the walk never returns.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, product
from typing import NamedTuple

from prover.certify.links import RULES
from prover.certify.model import Link, NamedTiles
from prover.certify.table import Table
from prover.core.alignment import aligned
from prover.core.equivalence import find_equivalence
from prover.core.markers import find_markers, find_substitution, marker_unions
from prover.core.propagation import Margins
from prover.core.solving import Reach, tiles_with_surrounding
from prover.core.tiles import HORIZONTAL, VERTICAL, Tiles
from prover.errors import WangcertError
from prover.search.routes import Choices, reach_keys

_MOST_UNIONS = 16


class Plan(NamedTuple):
    pieces: Reach  # Margins are those of direction 1, and are transposed for direction 2.
    pruning: tuple[Reach, ...]  # A later one is tried when the earlier ones remove nothing.
    most_steps: int
    preference: int = 1  # Or -1: breaks ties one way or the other.
    unions: bool = False  # Whether to take as many marker sets together as can be, or only one.
    stride: int = 1  # The desubstitutions from one pruning to the next.
    most_lead: int | None = None  # Of the desubstitutions in one direction over the other's.


class Loop(NamedTuple):
    steps: list[Choices]
    start: int  # The steps from this index on form the loop.
    links: list[Link]  # One for each step.

    @property
    def slides(self) -> bool:
        return any(link.rule == "align" for link in self.links)

    @property
    def tiles(self) -> Tiles:
        return self.links[self.start].fine.tiles


def walk(first: Tiles, plan: Plan) -> Iterator[list[int] | Loop]:
    """The sizes of the tile sets after each step, and each loop that closes.

    The walk goes round once more, as a loop may be minimal from only some of its sets.
    """
    sets, steps, links = [NamedTiles("T0", first)], list[Choices](), list[Link]()
    end, has_looped = plan.most_steps, False
    while len(steps) < end and len(sets[-1].tiles) <= 100 + 6 * len(first):
        yield [len(tile_set.tiles) for tile_set in sets]
        last = sets[-1]
        try:
            step = _pruning(last.tiles, steps, plan)
            if step is None:
                if (start := _seen_at(sets)) is not None:
                    yield Loop(steps.copy(), start, links.copy())
                    if not has_looped:
                        end, has_looped = min(end, 2 * len(steps) - start), True
                step = _desubstitution(last.tiles, steps, plan) or _sliding(last.tiles, steps, plan)
            if step is None or _is_lopsided([*steps, step], plan):
                return
            links.append(RULES[step["rule"]](last, f"T{len(sets)}", Table(step)))
        except WangcertError:  # No tile is left, or a limit is passed.
            return
        steps.append(step)
        sets.append(links[-1].coarse)


def _seen_at(sets: list[NamedTiles]) -> int | None:
    earlier = reversed(range(len(sets) - 1))
    return next((n for n in earlier if find_equivalence(sets[n].tiles, sets[-1].tiles)), None)


def _pruning(tiles: Tiles, steps: list[Choices], plan: Plan) -> Choices | None:
    rules = [step["rule"] for step in steps]
    if plan.stride > 1 and (rules.count("desubstitute") % plan.stride or rules[-1:] == ["prune"]):
        return None
    for reach in plan.pruning:
        if len(tiles_with_surrounding(tiles, reach)) < len(tiles):
            return {"rule": "prune", **reach_keys(reach)}
    return None


def _directions(steps: list[Choices], plan: Plan) -> list[int]:
    used = [step["direction"] for step in steps if step["rule"] == "desubstitute"]
    return sorted((HORIZONTAL, VERTICAL)[:: plan.preference], key=used.count)


def _is_lopsided(steps: list[Choices], plan: Plan) -> bool:
    used = [step["direction"] for step in steps if step["rule"] == "desubstitute"]
    lead = abs(used.count(HORIZONTAL) - used.count(VERTICAL))
    return plan.most_lead is not None and lead > plan.most_lead


def _sliding(tiles: Tiles, steps: list[Choices], plan: Plan) -> Choices | None:
    """The last resort, as only aperiodicity survives it."""
    reach = Margins(((2, 2),)) if isinstance(plan.pieces, Margins) else plan.pieces
    for direction in _directions(steps, plan):
        with suppress(WangcertError):
            aligned(tiles, direction, reach)
            return {"rule": "align", "direction": direction, **reach_keys(reach)}
    return None


def _desubstitution(tiles: Tiles, steps: list[Choices], plan: Plan) -> Choices | None:
    """In the direction used less so far, the markers and side that give the fewest tiles."""
    for direction in _directions(steps, plan):
        pieces = plan.pieces
        if isinstance(pieces, Margins) and direction == VERTICAL:
            pieces = Margins(tuple((y, x) for x, y in pieces.sizes))
        near = Margins(pieces.sizes[:1]) if isinstance(pieces, Margins) else pieces
        if plan.unions:
            unions = list(islice(marker_unions(tiles, direction, near), _MOST_UNIONS))
        else:
            unions = [[markers] for markers in find_markers(tiles, direction, near)]
        options = []
        for union, side in product(unions, ("right", "left")[:: plan.preference]):
            markers = [tile for members in union for tile in members]
            coarse, _ = find_substitution(tiles, markers, direction, near, side)
            if len(set(coarse)) == len(coarse):
                options.append((len(coarse), [members[0] for members in union], side))
        if options:
            _, named, side = min(options, key=lambda option: option[0])
            choices = {"direction": direction, **reach_keys(pieces), "side": side}
            return {"rule": "desubstitute", **choices, "markers": named}
    return None
