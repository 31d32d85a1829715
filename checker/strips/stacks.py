"""Stacks of rows as transducers: a column of tiles leads from its left colors to its right ones.

Lemma. An infinite strip is a two-way infinite path, so trimming sources and sinks loses none of its
columns. Any rows of a strip are a strip, so one may trim the factors of a product.
"""

import itertools
from collections import defaultdict
from collections.abc import Collection, Hashable, Sequence
from functools import reduce
from typing import NamedTuple

from checker.core import limits, work
from checker.core.graphs import on_infinite_paths
from checker.core.rejection import require
from checker.core.tiles import TileSet


class Column(NamedTuple):
    """Tiles from the bottom up. Equal numbers on the sides mean equal lists of colors."""

    left: int
    right: int
    bottom: str
    top: str
    tiles: tuple[int, ...]


Stack = Sequence[Column]


def row(tile_set: TileSet, tiles: Collection[int]) -> Stack:
    number = _numbering()
    return [
        Column(number[left], number[right], bottom, top, (index,))
        for index, (right, top, left, bottom) in enumerate(tile_set.tiles)
        if index in tiles
    ]


def product(*stacks: Stack) -> Stack:
    """Two or more stacks on one another, from the bottom up, trimmed."""
    return reduce(_product, stacks)


def _product(lower: Stack, upper: Stack) -> Stack:
    require(
        len(lower) * len(upper) <= limits.STACK_PAIRS,
        f"a product of stacks has over {limits.STACK_PAIRS} pairs of columns",
    )
    work.spend(10 * (len(lower) + len(upper)))
    above = defaultdict(list)
    for high in upper:
        above[high.bottom].append(high)
    work.spend(5 * sum(len(above[low.top]) for low in lower))

    # A state of the product is a state of each factor, as one number.
    base = 1 + max((max(high.left, high.right) for high in upper), default=0)
    graph = defaultdict(list)
    for low in lower:
        left, right = low.left * base, low.right * base
        for high in above[low.top]:
            graph[left + high.left].append(right + high.right)
    alive = on_infinite_paths(graph)
    number = {state: n for n, state in enumerate(sorted(alive))}
    return [
        Column(number[start], number[end], low.bottom, high.top, low.tiles + high.tiles)
        for low in lower
        for high in above[low.top]
        if (start := low.left * base + high.left) in alive
        and (end := low.right * base + high.right) in alive
    ]


def _numbering() -> defaultdict[Hashable, int]:
    return defaultdict(itertools.count().__next__)
