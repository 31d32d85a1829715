"""Tiling a window cell by cell, in lines along its shorter side.

A front is the colors that the next cells must match, as the digits of a number. The lowest is the
next cell's color toward the cell before it. Then come the colors toward the line before, from that
cell on. The digit 0 stands for the window's border, where any color will do.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping

from prover.core.encoding import Window
from prover.core.patches import Cell
from prover.core.tiles import Block, Tile

Allowed = Mapping[Cell, Collection[int]]
# For a front's two lowest digits: each tile that fits, and the digits that it adds.
_Moves = defaultdict[int, list[tuple[int, int]]]


class Sweep:
    def __init__(self, window: Window, allowed: Allowed) -> None:
        tiles, self._turned = window.tiles, window.width > window.height
        if self._turned:
            tiles = tuple(Tile(t.top, t.right, t.bottom, t.left) for t in tiles)
            allowed = {(y, x): choices for (x, y), choices in allowed.items()}
        self._width, self._height = sorted((window.width, window.height))
        digit = {color: n for n, color in enumerate({c for tile in tiles for c in tile}, 1)}
        self._tiles = [[digit[color] for color in tile] for tile in tiles]
        self._bits, self._allowed = len(digit).bit_length(), allowed

    def count(self, most_fronts: int) -> int | None:
        """The number of tilings; None if some cell has more fronts than this."""
        bits, two_digits = self._bits, 4**self._bits - 1
        ways = {0: 1}
        for moves in self._moves():
            onward: defaultdict[int, int] = defaultdict(int)
            for front, count in ways.items():
                kept = front >> 2 * bits << bits
                for _, added in moves[front & two_digits]:
                    onward[kept | added] += count
                if len(onward) > most_fronts:
                    return None
            ways = onward
        return sum(ways.values())

    def tilings(self) -> Iterator[Block]:
        """Depth first. A front that leads nowhere is tried once only."""
        bits, two_digits = self._bits, 4**self._bits - 1
        moves = list(self._moves())
        dead: list[set[int]] = [set() for _ in moves]
        chosen, found = [0] * len(moves), 0
        path = [(0, found, iter(moves[0][0]))]
        while path:
            cell, (front, found_before, untried) = len(path) - 1, path[-1]
            if (move := next(untried, None)) is None:
                path.pop()
                if found == found_before:
                    dead[cell].add(front)
                continue
            chosen[cell], onward = move[0], front >> 2 * bits << bits | move[1]
            if cell + 1 == len(moves):
                found += 1
                yield self._block(chosen)
            elif onward not in dead[cell + 1]:
                path.append((onward, found, iter(moves[cell + 1][onward & two_digits])))

    def _moves(self) -> Iterator[_Moves]:
        width, height, bits = self._width, self._height, self._bits
        for y in range(height):
            for x in range(width):
                moves: _Moves = defaultdict(list)
                for tile in self._allowed.get((x, y), range(len(self._tiles))):
                    right, top, left, bottom = self._tiles[tile]
                    added = right * (x < width - 1) | top * (y < height - 1) << bits * width
                    moves[left * (x > 0) | bottom * (y > 0) << bits].append((tile, added))
                yield moves

    def _block(self, chosen: list[int]) -> Block:
        width = self._width
        if self._turned:
            return tuple(tuple(chosen[y::width]) for y in reversed(range(width)))
        return tuple(tuple(chosen[n : n + width]) for n in range(0, len(chosen), width))[::-1]
