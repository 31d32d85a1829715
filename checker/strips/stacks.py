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
    work.spend(len(lower) * len(upper))
    base = 1 + max((max(high.left, high.right) for high in upper), default=0)
    arcs = [
        (low.left * base + high.left, low.right * base + high.right, low, high)
        for low in lower
        for high in upper
        if low.top == high.bottom
    ]
    count = None
    while count != len(arcs):
        work.spend(5 * len(arcs))
        count, inner = len(arcs), {arc[0] for arc in arcs} & {arc[1] for arc in arcs}
        arcs = [arc for arc in arcs if arc[0] in inner and arc[1] in inner]
    number = _numbering()
    return [
        Column(number[start], number[end], low.bottom, high.top, low.tiles + high.tiles)
        for start, end, low, high in arcs
    ]


def _numbering() -> defaultdict[Hashable, int]:
    return defaultdict(itertools.count().__next__)
