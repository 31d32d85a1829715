"""The eight symmetries of the square, as they move the sides of a tile."""

from collections.abc import Sequence
from typing import Any

from attrs import frozen

from prover.core.tiles import Tile


@frozen
class Isometry:
    """Side k of the moved tile is side `sides[k]` of the tile; 0 is right, 1 is top, and so on.

    >>> tuple(Isometry((1, 2, 3, 0))("abcd"))
    ('b', 'c', 'd', 'a')
    """

    sides: tuple[int, ...]

    def __call__(self, tile: Sequence[Any]) -> Tile:
        return Tile._make(tile[side] for side in self.sides)


ISOMETRIES = [
    Isometry(tuple((first + step * side) % 4 for side in range(4)))
    for step in (1, -1)
    for first in range(4)
]
