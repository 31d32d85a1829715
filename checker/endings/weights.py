"""Closed weights.

Give each color a list of integers. They are **closed** if, place by place and on every tile,
bottom + right = left + top: both ways from its lower left corner to its upper right add up alike.
"""

from checker.core import limits
from checker.core.document import Node
from checker.core.rejection import require
from checker.core.tiles import TileSet
from checker.links.images import on_sides

Sides = tuple[tuple[int, ...], ...]  # The lists on a tile's right, top, left and bottom.


def read_closed(node: Node, tile_set: TileSet, count: int) -> list[Sides]:
    most = limits.COEFFICIENT
    weights = on_sides(node, tile_set, lambda item: item.integers(count, -most, most))
    for index, sides in enumerate(weights):
        require(
            all(
                bottom + right == left + top
                for right, top, left, bottom in zip(*sides, strict=True)
            ),
            f"{node.place}: not closed on tile {index}",
        )
    return weights
