"""Rows of tiles as transducers: a tile leads from its left color to its right one."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable
from itertools import count
from typing import NamedTuple

from attrs import frozen

from prover.core.tiles import Tiles


class Transition(NamedTuple):
    """A column of tiles, listed from the bottom, with its colors."""

    start: Hashable
    end: Hashable
    bottom: str
    top: str
    column: tuple[int, ...]


@frozen
class Transducer:
    """Its two-way infinite paths are the infinite strips of some height.

    >>> from prover.core.tiles import Tile
    >>> row = row_transducer((Tile("a", "1", "a", "0"), Tile("a", "0", "b", "1")))
    >>> [t.column for t in (row * row).transitions]
    [(0, 1), (1, 0)]
    >>> len(row.trim()), len((row * row).trim())
    (1, 0)
    """

    transitions: tuple[Transition, ...]

    def __len__(self) -> int:
        return len(self.transitions)

    def __mul__(self, upper: Transducer) -> Transducer:
        """The product: the right factor's strips stacked on the left factor's."""
        reading = defaultdict(list)
        for high in upper.transitions:
            reading[high.bottom].append(high)
        return Transducer(
            tuple(
                Transition(
                    (low.start, high.start),
                    (low.end, high.end),
                    low.bottom,
                    high.top,
                    low.column + high.column,
                )
                for low in self.transitions
                for high in reading[low.top]
            )
        )

    def trim(self) -> Transducer:
        """Without sources and sinks: just the transitions that lie on an infinite strip."""
        arcs = [(t.start, t.end) for t in self.transitions]
        dead = _drained(arcs) | _drained([(end, start) for start, end in arcs])
        return Transducer(
            tuple(t for t in self.transitions if t.start not in dead and t.end not in dead)
        )

    def find_cycle(self) -> list[Transition]:
        """The transitions of some cycle, which is a periodic strip; none if there is no strip."""
        alive = self.trim().transitions
        onward = {transition.start: transition for transition in reversed(alive)}
        if not alive:
            return []
        state, path = alive[0].start, dict[Hashable, int]()
        while state not in path:
            path[state] = len(path)
            state = onward[state].end
        return [onward[visited] for visited in list(path)[path[state] :]]

    def renumbered(self) -> Transducer:
        """With states 0, 1, 2, ... in place of the nested pairs that products make."""
        number: defaultdict[Hashable, int] = defaultdict(count().__next__)
        return Transducer(
            tuple(Transition(number[t.start], number[t.end], *t[2:]) for t in self.transitions)
        )


def row_transducer(tiles: Tiles, indices: Iterable[int] | None = None) -> Transducer:
    chosen = range(len(tiles)) if indices is None else indices
    return Transducer(
        tuple(
            Transition(tiles[i].left, tiles[i].right, tiles[i].bottom, tiles[i].top, (i,))
            for i in chosen
        )
    )


def _drained(arcs: list[tuple[Hashable, Hashable]]) -> set[Hashable]:
    """The states that no infinite path leads into."""
    onward = defaultdict(list)
    for start, end in arcs:
        onward[start].append(end)
    waiting = Counter(end for _, end in arcs)
    drained = [state for state in onward if state not in waiting]
    for state in drained:
        for end in onward.get(state, ()):
            waiting[end] -= 1
            if waiting[end] == 0:
                drained.append(end)
    return set(drained)
