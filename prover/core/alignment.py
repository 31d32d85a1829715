"""Sliding rows or columns into step: the rule `align` of docs/format.md."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import TypeVar

from prover.core.solving import Reach, dominoes_with_surrounding, reach_text
from prover.core.tiles import SIDES, Domino, Tiles, name_outlines
from prover.errors import WangcertError

Node = TypeVar("Node")


def aligned(tiles: Tiles, along: int, reach: Reach) -> tuple[Tiles, list[int]]:
    """Tiles whose lines cannot be out of step, and the markers that alternate on each line."""
    beside = defaultdict[int, list[int]](list)
    for u, v in dominoes_with_surrounding(tiles, along, reach):
        beside[u].append(v)
    markers, between = _every_other(len(tiles), beside), SIDES[3 - along][0]
    if markers is None:
        raise WangcertError(f"no markers alternate in direction {along} at {reach_text(reach)}")
    color = {
        (u, v): tiles[u][between]
        for u, v in dominoes_with_surrounding(tiles, 3 - along, reach)
        if (u in markers) != (v in markers)
    }
    if not color:
        raise WangcertError("the lines are in step already; desubstitute instead")

    def following(domino: Domino) -> list[Domino]:
        return [(u, v) for u in beside[domino[0]] for v in beside[domino[1]] if (u, v) in color]

    for domino in color:
        if domino in _reached(
            (d for d in following(domino) if color[d] != color[domino]), following
        ):
            raise WangcertError(f"a line out of step can change its color at {reach_text(reach)}")
    outlines = [
        [(c, "+-"[t in markers]) if s in SIDES[3 - along] else (c,) for s, c in enumerate(tile)]
        for t, tile in enumerate(tiles)
    ]
    return name_outlines(outlines), sorted(markers)


def _every_other(count: int, beside: dict[int, list[int]]) -> set[int] | None:
    """A set with just one tile of each domino, if there is one."""
    touching = [list(beside[tile]) for tile in range(count)]
    for tile in range(count):
        for other in beside[tile]:
            touching[other].append(tile)
    phases: set[tuple[int, bool]] = set()
    for tile in range(count):
        if (tile, False) not in phases and (tile, True) not in phases:
            phases |= _reached([(tile, True)], lambda at: [(t, not at[1]) for t in touching[at[0]]])
    return {tile for tile, is_marker in phases if is_marker} if len(phases) == count else None


def _reached(starts: Iterable[Node], successors: Callable[[Node], Iterable[Node]]) -> set[Node]:
    seen, fresh = set[Node](), set(starts)
    while fresh:
        seen |= fresh
        fresh = {other for node in fresh for other in successors(node)} - seen
    return seen
