"""Looking for a comparison of lines with Jeandel and Rao's tiles, whose proof then carries over.

The direction `forth` comes first, in all orientations: it shows that the tiles are a relative.
Only then is `back` looked for, and where that fails the tiles are made simpler.
"""

from __future__ import annotations

import tomllib
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from prover.certify import recipe
from prover.certify.lines import RULE
from prover.certify.model import NamedTiles
from prover.core.catalogue import named_tiles
from prover.core.equivalence import (
    SYMMETRIES,
    TRANSPOSE,
    Matrix,
    find_equivalence,
    pull_back,
)
from prover.core.propagation import Margins
from prover.core.simulation import Effort, Simulation, Source, Target, find_simulation, simulations
from prover.core.solving import tiles_with_surrounding
from prover.core.stacks import row_classes
from prover.core.tiles import Tiles
from prover.files.recipes import built_in_recipe
from prover.search.merging import fewest_colors, unblocked, with_merged
from prover.search.messages import Found, Learned, Message, certify
from prover.search.routes import Route
from prover.wording import counted

_KNOWN, _TOPIC = "jeandel-rao", "lines"
_EFFORT, _BRIEF_EFFORT, _BACK_EFFORT = 3_000_000, 200_000, 250_000
_MOST_TILES, _FEW_COLORS, _MOST_MATCHES, _PRUNING = 500, 8, 3, (2, 2)
_Arrival = tuple[Route, str]  # The route ends in the level of this name.


class _Match(NamedTuple):
    """The known tiles, pulled back by the matrix, spell the lines of the route's last set."""

    route: Route
    matrix: Matrix
    forth: Simulation


def jeandel_rao_relative(tiles: Tiles) -> Iterator[Message]:
    if len(tiles) > _MOST_TILES:
        yield Learned(_TOPIC, f"not tried for more than {_MOST_TILES} tiles")
    elif arrival := _arrive(_without_bridges(Route(tiles)), Effort(_EFFORT)):
        yield _found(tiles, *arrival)
    else:
        yield Learned(_TOPIC, "no pieces were found that spell the same lines in both directions")


def _arrive(route: Route, effort: Effort) -> _Arrival | None:
    if fewest_colors(route) > _FEW_COLORS:
        route = unblocked(route)
    # Maps of many colors are slow to rule out, and the right one is found at once.
    is_brief = fewest_colors(route) > _FEW_COLORS and all(
        step["rule"] != RULE for step in route.steps
    )
    allowed = Effort(_BRIEF_EFFORT, _BRIEF_EFFORT // 30) if is_brief else effort
    # Rows may spell more than their relatives' lines, so the first match can be a dead end.
    for match in islice(_matches(route, allowed), _MOST_MATCHES):
        arrival = (
            _relabelled(route)
            or _compared(match, _levels()[0], match.forth)
            or ((simpler := _simpler(match)) and _arrive(simpler, effort))
            # The last level lacks two tiles that only a very wide window rules out.
            or _compared(match, _levels()[-1])
        )
        if arrival:
            return arrival
    return None


def _without_bridges(route: Route) -> Route:
    """Pruned, if useless tiles join rows that would otherwise be of different types."""

    def classes(tiles: Tiles) -> int:
        return len(row_classes(tiles)) + len(row_classes(pull_back(tiles, TRANSPOSE)))

    useful = tiles_with_surrounding(route.tiles, Margins((_PRUNING,)))
    kept = tuple(route.tiles[tile] for tile in useful)
    if classes(kept) <= classes(route.tiles):
        return route
    return route.then("prune", kept, margins=[_PRUNING])


@cache
def _target(matrix: Matrix) -> Target:
    return Target(pull_back(named_tiles(_KNOWN) or (), matrix))


def _matches(route: Route, effort: Effort) -> Iterator[_Match]:
    """At most one an orientation. Each has its turn with a rule before any tries a costlier one."""
    views = [(view, Source(view.tiles)) for view in (route, route.turned(TRANSPOSE))]
    # The known columns are all of one type, and so are those of a recoding: they come last.
    pending = [(v, s, m) for v, s in views for m in SYMMETRIES if m[0][0] or len(s.types) == 1]
    pending.sort(key=lambda entry: len(entry[1].types) == 1)
    for number in range(max(len(source.rules) for _, source in views)):
        for entry in pending.copy():
            view, source, matrix = entry
            if effort.left <= 0 or number >= len(source.rules):
                continue
            pieces = source.pieces(source.rules[number])
            if pieces and (forth := next(simulations(pieces, _target(matrix), effort), None)):
                pending.remove(entry)
                yield _Match(view, matrix, forth)


@cache
def _levels() -> list[NamedTiles]:
    """The sets of the built-in chain before its embedding: T0 to T4."""
    structure = recipe.structure(recipe.parse(built_in_recipe(_KNOWN)))
    return structure.tile_sets[: structure.embedding_level() + 1]


def _relabelled(route: Route) -> _Arrival | None:
    """A morphism is better than a comparison, where there is one."""
    for level in _levels():
        for matrix in SYMMETRIES:
            if find_equivalence(level.tiles, (view := route.turned(matrix)).tiles):
                return view.then("relabel", level.tiles, tiles=level.tiles), level.name
    return None


def _compared(match: _Match, level: NamedTiles, forth: Simulation | None = None) -> _Arrival | None:
    ours, other = match.route.tiles, pull_back(level.tiles, match.matrix)
    forth = forth or find_simulation(Source(ours), Target(other), Effort(_BACK_EFFORT))
    back = forth and find_simulation(Source(other), Target(ours), Effort(_BACK_EFFORT))
    if not (forth and back):
        return None
    (a, b), (c, d) = match.matrix
    return match.route.compared(other, forth, back).turned(((a, c), (b, d))), level.name


def _simpler(match: _Match) -> Route | None:
    """With higher blocks undone, or else with the colors merged that `forth` maps to one."""
    route = unblocked(match.route)
    return route if route is not match.route else with_merged(route, match.forth.colors)


def _found(tiles: Tiles, route: Route, level: str) -> Found:
    """The route, and then the built-in recipe from that level on."""
    known = tomllib.loads(built_in_recipe(_KNOWN))
    start = [known["name"], *(step["to"] for step in known["steps"])].index(level)
    first, *rest = known["steps"][start:]
    first.pop("same_step", None)
    # The known recipe has taken the default names.
    *lead, last = ({**step, "to": f"S{n}"} for n, step in enumerate(route.steps, 1))
    choices = {
        "name": "T",
        "steps": [*lead, {**last, "to": level}, first, *rest],
        "self-similar": {key: known["self-similar"][key] for key in ("entry", "loop")},
        "claims": [claim for claim in known["claims"] if claim["rule"] == "strips"],
    }
    comparisons = sum(step["rule"] == RULE for step in route.steps)
    way = counted(comparisons, "comparison") + " of lines" if comparisons else "a relabelling"
    words = f"the proof for Jeandel and Rao's tiles carries over from its set {level}, across {way}"
    return Found(("aperiodic",), words, certify(tiles, choices))
