"""Tiles that are ruled out by propagating colors alone.

This finds fewer than a SAT solver but tries all tiles at once, which makes wide windows cheap. One
large integer holds, for a tile, a bit for each cell and each tile that is assumed at the centre.
"""

from functools import reduce
from operator import or_

from prover.core.tiles import Tiles, by_color


def doomed_tiles(tiles: Tiles, radius: int) -> list[int]:
    """The tiles that, at the centre of a window, leave some cell with no tile to match."""
    count, side = len(tiles), 2 * radius + 1
    cell, row = count, side * count  # Distances in bits.
    everywhere = (1 << side * row) - 1
    left_column = sum(((1 << cell) - 1) << y * row for y in range(side))
    bottom_row = (1 << row) - 1
    # For each side: the distance to the neighbour there, and the cells that have none.
    neighbours = [
        (cell, left_column << row - cell),
        (row, bottom_row << (side - 1) * row),
        (-cell, left_column),
        (-row, bottom_row),
    ]
    centre = radius * row + radius * cell
    elsewhere = everywhere ^ ((1 << cell) - 1) << centre
    possible = [elsewhere | 1 << centre + tile for tile in range(count)]
    bearing = [by_color(tiles, facing) for facing in range(4)]

    before = None
    while possible != before:
        before = possible.copy()
        for facing, (distance, border) in enumerate(neighbours):
            for color, members in bearing[facing].items():
                offered = reduce(or_, (possible[t] for t in bearing[facing - 2].get(color, ())), 0)
                supported = border | (offered >> distance if distance > 0 else offered << -distance)
                for tile in members:
                    possible[tile] &= supported
    return [tile for tile in range(count) if not possible[tile] >> centre + tile & 1]
