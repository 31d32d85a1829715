"""Stacks of rows as transducers: a column of tiles leads from its left colors to its right ones.

Lemma. An infinite strip is a two-way infinite path, so trimming sources and sinks loses none of its
columns. The lower rows of a strip are a strip, so one may trim after each row.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from checker import limits
from checker.rejection import require
from checker.tiles import LEFT, RIGHT, TileSet


class Column(NamedTuple):
    """Tiles from the bottom up. Equal numbers on the sides mean equal lists of colors."""

    tiles: tuple[int, ...]
    left: int
    right: int


NO_ROWS = (Column((), 0, 0),)


def add_row(tile_set: TileSet, stack: Sequence[Column], row: Collection[int]) -> list[Column]:
    """The stack with one more row on top, taken from these tiles, and trimmed."""
    require(
        len(stack) * len(row) <= limits.STACK_PAIRS,
        f"a stack and its next row make over {limits.STACK_PAIRS} pairs",
    )
    # A list of colors is a number, with a digit for each.
    colors = dict.fromkeys(tile[side] for tile in tile_set.tiles for side in (LEFT, RIGHT))
    digit, base = {color: digit for digit, color in enumerate(colors)}, len(colors)
    arcs = []
    for t in row:
        tile = tile_set.tiles[t]
        left, right = digit[tile[LEFT]], digit[tile[RIGHT]]
        below = {u for u in tile_set.indices if tile_set.matches(2, u, t)}
        arcs += [
            (start * base + left, end * base + right, column, t)
            for column, start, end in stack
            if not column or column[-1] in below
        ]
    count = None
    while count != len(arcs):
        count, inner = len(arcs), {arc[0] for arc in arcs} & {arc[1] for arc in arcs}
        arcs = [arc for arc in arcs if arc[0] in inner and arc[1] in inner]
    return [Column((*column, t), start, end) for start, end, column, t in arcs]
