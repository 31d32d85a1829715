"""Tilings with two periods. These need not lie along the axes: the torus may be skew."""

from collections.abc import Iterator, Sequence
from math import gcd
from typing import NamedTuple

from prover.core.backtracking import Neighbours
from prover.core.tiles import Block


class Torus(NamedTuple):
    """The plane, wrapped by the periods (width, 0) and (shift, height)."""

    width: int
    shift: int
    height: int

    def cell(self, x: int, y: int) -> int:
        turns, y = divmod(y, self.height)
        return y * self.width + (x - turns * self.shift) % self.width

    def neighbours(self) -> Neighbours:
        cell = self.cell
        return [
            (cell(x + 1, y), cell(x, y + 1), cell(x - 1, y), cell(x, y - 1))
            for y in range(self.height)
            for x in range(self.width)
        ]

    def unrolled(self, tiling: Sequence[int]) -> Block:
        """The least rectangle that repeats as it stands, from a tile for each cell.

        >>> Torus(3, 1, 1).unrolled([7, 8, 9])
        ((8, 9, 7), (9, 7, 8), (7, 8, 9))
        """
        rows = reversed(range(self.height * self.width // gcd(self.shift, self.width)))
        return tuple(tuple(tiling[self.cell(x, y)] for x in range(self.width)) for y in rows)


def tori_of_area(area: int) -> Iterator[Torus]:
    """Each lattice of periods once.

    >>> [tuple(torus) for torus in tori_of_area(2)]
    [(1, 0, 2), (2, 0, 1), (2, 1, 1)]
    """
    for width in range(1, area + 1):
        if area % width == 0:
            yield from (Torus(width, shift, area // width) for shift in range(width))


def least_torus(block: Block) -> Torus:
    """Its two periods generate all those of the tiling by copies of the block.

    >>> least_torus(((8, 9, 7), (9, 7, 8), (7, 8, 9)))
    Torus(width=3, shift=1, height=1)
    """
    rows = block[::-1]

    def is_period(x: int, y: int) -> bool:
        moved = (row[x:] + row[:x] for row in rows[y:] + rows[:y])
        return all(one == other for one, other in zip(rows, moved, strict=True))

    width = next(x for x in range(1, len(rows[0]) + 1) if is_period(x, 0))
    heights = (y for y in range(1, len(rows) + 1) if len(rows) % y == 0)
    return next(Torus(width, x, y) for y in heights for x in range(width) if is_period(x, y))
