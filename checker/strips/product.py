"""The product of strips stacked on one another, by a sweep from left to right.

Lemma. The outer lines of every infinite stack of these layers are a path of the product.

Proof. Start the sweep at the start of a run of the first layer to be known, far to the left. One of
its branches follows the stack. While the set of unknown layers stays the same, the lines between
them and the known ones keep their colors. That lasts for a bounded distance only: either an unknown
layer cannot keep its color for ever, or the states lie in a part of the sweep that has no cycle. So
all layers become known within a bounded distance of any start, and every state of the stack is a
fully known state of the sweep. These states form a two-way infinite path, which trimming keeps.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise, product
from math import prod

from checker.core import work
from checker.core.graphs import explore, has_cycle, on_infinite_paths
from checker.core.rejection import require
from checker.strips.lengths import ZERO, Length, Level, minus
from checker.strips.strip import Run, Strip

Place = tuple[int, Length]  # A run, and what is left of it.
State = tuple[Place | None, ...]  # A place in each layer from the bottom; None is unknown.
_BOTTOM, _TOP = 0, 1


def stack(layers: Sequence[Strip], start: int, level: Level) -> Strip:
    """The trimmed product. The sweep starts in the layer with index `start`."""

    def color(layer: int, run: int, line: int) -> str:
        return layers[layer].runs[run].label[line]

    def at_start(layer: int, run: int) -> Place:
        return run, layers[layer].runs[run].length

    def least(state: State) -> Length:
        shortest, *others = (place[1] for place in state if place)
        for length in others:
            if level.exceeds(shortest, length):
                shortest = length
        return shortest

    def frontier(state: State) -> Iterator[tuple[int, int, str]]:
        """Each unknown layer beside a known one, the line that they share, and its color."""
        for layer, (lower, upper) in enumerate(pairwise(state)):
            if lower and not upper:
                yield layer + 1, _BOTTOM, color(layer, lower[0], _TOP)
            if upper and not lower:
                yield layer, _TOP, color(layer + 1, upper[0], _BOTTOM)

    @cache
    def changing(layer: int, line: int, old: str, new: str) -> list[Place | None]:
        """The places just after this layer changes color on this line."""
        after = layers[layer].after
        work.spend(5 * sum(1 + len(runs) for runs in after.values()))
        runs = {
            run for before in after if color(layer, before, line) == old for run in after[before]
        }
        return [at_start(layer, run) for run in sorted(runs) if color(layer, run, line) == new]

    @cache
    def can_keep(layer: int, line: int, kept: str) -> bool:
        strip = layers[layer]
        return strip.has_cycle_within(r for r in strip.after if color(layer, r, line) == kept)

    def advanced(layer: int, place: Place | None, distance: Length) -> list[Place | None]:
        if place is None:
            return [None]
        run, left = place[0], minus(place[1], distance)
        if left == ZERO:
            return [at_start(layer, following) for following in layers[layer].after[run]]
        return [(run, left)]

    def agrees(state: State) -> bool:
        return all(
            color(layer, lower[0], _TOP) == color(layer + 1, upper[0], _BOTTOM)
            for layer, (lower, upper) in enumerate(pairwise(state))
            if lower and upper
        )

    def successors(state: State) -> Iterator[State]:
        distance = least(state)
        moves = [advanced(layer, place, distance) for layer, place in enumerate(state)]
        work.spend(100 + 30 * prod(map(len, moves)))
        for moved in filter(agrees, product(*moves)):
            options = [[place] for place in moved]
            for (layer, line, old), (*_, new) in zip(frontier(state), frontier(moved), strict=True):
                if old != new:
                    options[layer] = changing(layer, line, old, new)
            yield from product(*options)

    starts: list[State] = [
        tuple(at_start(layer, run) if layer == start else None for layer in range(len(layers)))
        for run in layers[start].after
    ]
    graph = explore(starts, successors)
    lasting = [s for s in graph if None in s and all(can_keep(*line) for line in frontier(s))]
    require(not has_cycle(graph, lasting), "a layer of a product can stay unknown for ever")

    known = {state: graph[state] for state in graph if None not in state}
    alive = on_infinite_paths(known)
    number = {state: n for n, state in enumerate(s for s in known if s in alive)}
    runs = []
    for state in number:
        labels = [layers[layer].runs[place[0]].label for layer, place in enumerate(state) if place]
        runs.append(Run((labels[0][_BOTTOM], labels[-1][_TOP]), least(state)))
    return Strip(runs, {number[s]: [number[t] for t in graph[s] if t in alive] for s in number})
