"""Sweeping stacked strips from left to right, all layers at once.

A state gives each layer a place, or None for unknown. A step goes on to the nearest end of a run.

Lemma. Take an infinite stack of the layers, and a state whose known places are those of the stack's
paths at some point. Then one successor is such a state again, further right.

Proof. No known layer changes its run before the nearest end, and there each goes on with a run that
may follow. Where a known layer changes color on a line that it shares with an unknown one, that one
makes the same change, which it can only do between two runs: all such places are successors.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise, product
from math import prod
from operator import attrgetter

from checker.core import work
from checker.strips.lengths import Length, Level, minus
from checker.strips.strip import BOTTOM, TOP, Strip


class Place:
    """A run of a layer, and what is left of it. A sweep makes each place only once."""

    def __init__(self, layer: int, strip: Strip, index: int, left: Length, level: Level) -> None:
        self.layer, self.index, self.left = layer, index, left
        self.run, self.cells = strip.runs[index], level.cells(left)
        self.bottom, self.top = self.run.label[BOTTOM], self.run.label[TOP]


State = tuple[Place | None, ...]  # From the bottom.
_cells = attrgetter("cells")


def step_length(state: State) -> Length:
    """The least remainder at the first level. A step rejects unless that holds at all levels."""
    return min(filter(None, state), key=_cells).left


def frontier(state: State) -> Iterator[tuple[int, int, str]]:
    """Each unknown layer beside a known one, the line that they share, and its color."""
    for layer, (lower, upper) in enumerate(pairwise(state)):
        if lower and not upper:
            yield layer + 1, BOTTOM, lower.top
        if upper and not lower:
            yield layer, TOP, upper.bottom


class Sweep:
    def __init__(self, layers: Sequence[Strip], level: Level) -> None:
        self.layers, self.level = layers, level
        self.place = cache(self._place)
        self.advanced = cache(self._advanced)
        self.changing = cache(self._changing)

    def starts(self, known: int) -> list[State]:
        """The start of each run of one layer, with the others unknown."""
        below, above = (None,) * known, (None,) * (len(self.layers) - known - 1)
        return [(*below, self._start(known, run), *above) for run in self.layers[known].after]

    def successors(self, state: State) -> Iterator[State]:
        distance = step_length(state)
        moves = [self.advanced(place, distance) for place in state]
        work.spend(30 + 10 * prod(map(len, moves)))
        moved = filter(_agrees, product(*moves))
        return self._with_new_layers(state, moved) if None in state else moved

    def _with_new_layers(self, state: State, moved: Iterator[State]) -> Iterator[State]:
        for places in moved:
            options = [[place] for place in places]
            for (layer, line, old), new in zip(frontier(state), frontier(places), strict=True):
                if old != new[-1]:
                    options[layer] = self.changing(layer, line, old, new[-1])
            work.spend(50)
            yield from product(*options)

    def _place(self, layer: int, run: int, left: Length) -> Place:
        return Place(layer, self.layers[layer], run, left, self.level)

    def _start(self, layer: int, run: int) -> Place:
        return self.place(layer, run, self.layers[layer].runs[run].length)

    def _advanced(self, place: Place | None, distance: Length) -> list[Place | None]:
        if place is None:
            return [None]
        following = self.layers[place.layer].after[place.index]
        work.spend(50 + 10 * len(following))
        if self.level.exceeds(place.left, distance):
            return [self.place(place.layer, place.index, minus(place.left, distance))]
        # It is no longer at any level, and no shorter at the first: so it is the distance itself.
        return [self._start(place.layer, run) for run in following]

    def _changing(self, layer: int, line: int, old: str, new: str) -> list[Place | None]:
        """The places just after this layer changes color on this line."""
        runs, after = self.layers[layer]
        work.spend(5 * sum(1 + len(following) for following in after.values()))
        next_runs = {run for r in after if runs[r].label[line] == old for run in after[r]}
        return [self._start(layer, r) for r in sorted(next_runs) if runs[r].label[line] == new]


def _agrees(state: State) -> bool:
    lower = None
    for upper in state:
        if lower and upper and lower.top != upper.bottom:
            return False
        lower = upper
    return True
