"""Refutation by propagation.

Lemma. Allow in each cell of a pattern only the pattern's tile, and in the window's other cells
every tile. Again and again, remove a tile from a cell if a neighbouring cell allows no tile that
matches it. If some cell is left with no tile, no valid tiling of the window has the pattern.

Proof. By induction, no tile of such a tiling is ever removed from its cell: the tiling's tile in
the neighbouring cell matches it, and is still allowed.

Several patterns are treated at once, and never mix. Each tile has one integer. With n patterns,
its bit (y * width + x) * n + i says that the tile is allowed in cell (x, y) for pattern i. So a
shift by n, or by width * n, brings each cell's neighbour to it.
"""

from collections.abc import Iterable, Sequence

from checker.core import work
from checker.core.facts import Placed
from checker.core.rejection import require
from checker.core.tiles import BOTTOM, LEFT, RIGHT, TOP, TileSet, block_text

_BITS_AT_ONCE = 20_000  # In one integer, unless a single window is larger.


def check_propagation(
    tile_set: TileSet, width: int, height: int, patterns: Sequence[Placed]
) -> None:
    """The patterns must lie inside the window."""
    at_once = max(1, _BITS_AT_ONCE // (width * height))
    for start in range(0, len(patterns), at_once):
        batch = patterns[start : start + at_once]
        refuted = _refuted(tile_set, width, height, batch)
        for i, (x, y, block) in enumerate(batch):
            require(
                refuted >> i & 1 == 1,
                f"with {block_text(block)} at ({x}, {y}), propagation leaves a tile in every cell"
                f" of the {width} x {height} window",
            )


def round_work(tile_set: TileSet, bits: int) -> int:
    """The units of one round, on integers of this many bits."""
    return (len(tile_set.tiles) + 10) * (20 + bits // 100)


def _refuted(tile_set: TileSet, width: int, height: int, patterns: Sequence[Placed]) -> int:
    """Bit i is set if pattern i leaves some cell with no tile."""
    cell, row, bits = len(patterns), len(patterns) * width, len(patterns) * width * height
    work.spend(round_work(tile_set, bits))
    everywhere, each_pattern = (1 << bits) - 1, (1 << cell) - 1
    bottom_row, left_column = (1 << row) - 1, int(("0" * (row - cell) + "1" * cell) * height, 2)
    # For each side: the neighbour's side, its distance in bits, and the cells that have none.
    neighbours = {
        RIGHT: (LEFT, cell, left_column << (row - cell)),
        TOP: (BOTTOM, row, bottom_row << (bits - row)),
        LEFT: (RIGHT, -cell, left_column),
        BOTTOM: (TOP, -row, bottom_row),
    }
    bearing = {side: tile_set.bearing(side) for side in neighbours}
    allowed, before, refuted = _at_the_start(tile_set, width, patterns, bits), None, 0

    while allowed != before and refuted != each_pattern:
        work.spend(round_work(tile_set, bits))
        before = allowed.copy()
        for side, (facing, distance, border) in neighbours.items():
            for color, tiles in bearing[side].items():
                offered = _union(allowed, bearing[facing].get(color, ()))
                matched = border | (offered >> distance if distance > 0 else offered << -distance)
                for tile in tiles:
                    allowed[tile] &= matched
        # Fold all the cells that have no tile onto cell (0, 0).
        empty, span = everywhere ^ _union(allowed, tile_set.indices), cell
        while span < bits:
            empty |= empty >> span
            span *= 2
        refuted = empty & each_pattern
    return refuted


def _at_the_start(
    tile_set: TileSet, width: int, patterns: Sequence[Placed], bits: int
) -> list[int]:
    placed = [0] * len(tile_set.tiles)
    for i, (left, bottom, block) in enumerate(patterns):
        for y, tiles in enumerate(reversed(block), bottom):
            work.spend(len(tiles) * (10 + bits // 1000))
            for x, tile in enumerate(tiles, left):
                placed[tile] |= 1 << ((y * width + x) * len(patterns) + i)
    outside_the_patterns = ((1 << bits) - 1) ^ _union(placed, tile_set.indices)
    return [outside_the_patterns | cells for cells in placed]


def _union(cells: Sequence[int], tiles: Iterable[int]) -> int:
    union = 0
    for tile in tiles:
        union |= cells[tile]
    return union
