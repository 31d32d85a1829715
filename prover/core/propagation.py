"""Patterns that are ruled out by propagating colors alone (docs/format.md).

This refutes fewer than a SAT solver but tries many patterns at once, which makes it far cheaper.
One large integer holds, for a tile, a bit for each cell and each pattern: a pattern has a lane.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache, reduce
from operator import or_

from attrs import frozen

from prover.core.encoding import Placed, Window
from prover.core.tiles import Block, Tiles, by_color
from prover.errors import WangcertError
from prover.wording import a_size

_MOST_CELL_TILES = 1_000_000  # The checker accepts no more.
_MOST_BITS = 60_000  # In one integer: more would fall out of the processor's cache.


@frozen
class Margins:
    """Windows around a block: the cells to its left and right, and those above and below it."""

    sizes: tuple[tuple[int, int], ...]

    def __str__(self) -> str:
        return str([list(size) for size in self.sizes])


def sift(
    tiles: Tiles, blocks: Sequence[Block], margins: Margins
) -> tuple[list[tuple[Window, tuple[Placed, ...]]], tuple[Block, ...]]:
    """For blocks of one shape: those that each window is the first to refute, and the rest."""
    refuted, left = [], tuple(blocks)
    for x, y in margins.sizes:
        if not left:
            break
        window = Window(tiles, len(left[0][0]) + 2 * x, len(left[0]) + 2 * y)
        survives = _answers(window, x, y)
        new = [Placed(x, y, block) for block in left if block not in survives]
        alive = set(survivors(window, new))
        survives.update((placed.block, placed in alive) for placed in new)
        if gone := tuple(Placed(x, y, block) for block in left if not survives[block]):
            refuted.append((window, gone))
        left = tuple(block for block in left if survives[block])
    return refuted, left


@lru_cache(maxsize=2048)
def _answers(window: Window, x: int, y: int) -> dict[Block, bool]:
    """Which blocks survive at this place, so far: a search asks first, and its recipe again."""
    return {}


def survivors(window: Window, patterns: Sequence[Placed]) -> tuple[Placed, ...]:
    """Those of the patterns that propagation does not refute."""
    if not window.tiles:
        return ()
    if window.width * window.height * len(window.tiles) > _MOST_CELL_TILES:
        size = a_size(window.width, window.height)
        raise WangcertError(f"{size} window is too large to propagate")
    lanes = max(1, _MOST_BITS // (window.width * window.height))
    kept: list[Placed] = []
    for start in range(0, len(patterns), lanes):
        batch = patterns[start : start + lanes]
        alive = _alive(window, batch)
        kept += (placed for lane, placed in enumerate(batch) if alive >> lane & 1)
    return tuple(kept)


def _alive(window: Window, patterns: Sequence[Placed]) -> int:
    """The lanes in which every cell keeps a tile."""
    cell = len(patterns)  # Distances in bits.
    row, cells = window.width * cell, window.width * window.height
    lanes = (1 << cell) - 1
    left_column, bottom_row = _repeated(lanes, row, window.height), (1 << row) - 1
    # For each side: the distance to the neighbour there, and the cells that have none.
    neighbours = [
        (cell, left_column << row - cell),
        (row, bottom_row << (window.height - 1) * row),
        (-cell, left_column),
        (-row, bottom_row),
    ]
    sides = [_colors_in_order(window.tiles, side) for side in range(4)]
    offers = [[-1] * len(colors) for colors in sides]  # What each color was offered last.
    possible, before, alive = _assumed(window, patterns), None, lanes
    while alive and possible != before:
        before = possible.copy()
        for colors, last, (distance, border) in zip(sides, offers, neighbours, strict=True):
            for color, (members, facing) in enumerate(colors):
                offered = reduce(or_, [possible[tile] for tile in facing] or [0])
                if offered == last[color]:
                    continue
                last[color] = offered
                supported = border | (offered >> distance if distance > 0 else offered << -distance)
                for tile in members:
                    possible[tile] &= supported
        filled = reduce(or_, possible)
        if (still := _in_every_cell(filled, cell, cells)) != alive:
            # Clearing a dead lane saves the rounds in which its emptiness would spread.
            alive, living = still, _repeated(still, cell, cells)
            possible = [bits & living for bits in possible]
    return alive


@lru_cache(maxsize=8)
def _colors_in_order(tiles: Tiles, side: int) -> list[tuple[list[int], list[int]]]:
    """For each color, the tiles that have it on this side, and those that match them there.

    A color follows those beyond it, cycles apart, so that one round carries a removal a long way.
    """
    members, facing = by_color(tiles, side), by_color(tiles, (side + 2) % 4)
    ordered, seen = [], set()
    pending = [(color, False) for color in members]
    while pending:
        color, is_done = pending.pop()
        if is_done:
            ordered.append((members[color], facing[color]))
        elif color not in seen:
            seen.add(color)
            pending += [(color, True), *((tiles[tile][side], False) for tile in facing[color])]
    return ordered


def _assumed(window: Window, patterns: Sequence[Placed]) -> list[int]:
    """For each tile, where it may lie before any propagation."""
    lanes = defaultdict[tuple[int, int], int](int)
    for lane, (x, y, block) in enumerate(patterns):
        for up, row in enumerate(reversed(block)):
            for cell, tile in enumerate(row, (y + up) * window.width + x):
                lanes[tile, cell] |= 1 << lane
    own = [0] * len(window.tiles)
    for (tile, cell), mask in lanes.items():
        own[tile] |= mask << cell * len(patterns)
    free = (1 << window.width * window.height * len(patterns)) - 1 - reduce(or_, own)
    return [free | bits for bits in own]


def _repeated(bits: int, length: int, count: int) -> int:
    return int(f"{bits:0{length}b}" * count, 2)


def _in_every_cell(bits: int, cell: int, cells: int) -> int:
    while cells > 1:
        half = cells // 2
        bits, cells = bits & bits >> half * cell, cells - half
    return bits
