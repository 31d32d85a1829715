"""A window with patterns in it, and whether propagation alone refutes them."""

from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from formal.export.tiles import BOTTOM, LEFT, RIGHT, TOP, Block, Tile

Cell = tuple[int, int]
Pattern = tuple[int, int, Block]

_STEPS = {RIGHT: (1, 0), TOP: (0, 1), LEFT: (-1, 0), BOTTOM: (0, -1)}


@dataclass(frozen=True)
class Window:
    tiles: tuple[Tile, ...]
    width: int
    height: int
    patterns: list[Pattern]

    def cells_of(self, pattern: Pattern) -> Iterator[tuple[Cell, int]]:
        """The pattern's cells inside the window, with their tiles, row by row from the bottom."""
        left, bottom, block = pattern
        for y, row in enumerate(reversed(block), bottom):
            for x, tile in enumerate(row, left):
                if x < self.width and y < self.height:
                    yield (x, y), tile


def grid(width: int, height: int) -> list[Cell]:
    return [(x, y) for y in range(height) for x in range(width)]


def propagation_suffices(window: Window) -> bool:
    """The outcome of Refutations/Propagation.v. A set of tiles is an integer, one bit a tile."""
    tiles = window.tiles

    @cache
    def beside(side: int, allowed: int) -> int:
        colors = {tile[side] for t, tile in enumerate(tiles) if allowed >> t & 1}
        return sum(1 << t for t, tile in enumerate(tiles) if tile[(side + 2) % 4] in colors)

    def empties(allowed: dict[Cell, int], changed: Iterable[Cell]) -> bool:
        pending = deque(changed)
        while pending:
            x, y = cell = pending.popleft()
            if not allowed[cell]:
                return True
            for side, (dx, dy) in _STEPS.items():
                other = x + dx, y + dy
                if allowed.get(other, 0) & ~beside(side, allowed[cell]):
                    allowed[other] &= beside(side, allowed[cell])
                    pending.append(other)
        return False

    start = dict.fromkeys(grid(window.width, window.height), (1 << len(tiles)) - 1)
    if empties(start, start):
        return True
    for pattern in window.patterns:
        placed = {cell: start[cell] & 1 << tile for cell, tile in window.cells_of(pattern)}
        if not empties(start | placed, placed):
            return False
    return True
