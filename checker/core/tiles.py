"""Tiles and rectangular blocks of tiles.

x grows to the right and y upward. A block is a matrix of tile indices, top row first.
Direction 1 is horizontal and 2 vertical; a domino (u, v) has u on the left or below.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from checker.core import limits, work
from checker.core.document import Node
from checker.core.rejection import Rejected, shown

RIGHT, TOP, LEFT, BOTTOM = range(4)
# The sides on which the first and the second tile of a domino touch.
TOUCHING = {1: (RIGHT, LEFT), 2: (TOP, BOTTOM)}

Tile = tuple[str, ...]
Block = tuple[tuple[int, ...], ...]
Domino = tuple[int, int]


class TileSet(NamedTuple):
    name: str
    tiles: tuple[Tile, ...]

    @property
    def indices(self) -> range:
        return range(len(self.tiles))

    def matches(self, direction: int, u: int, v: int) -> bool:
        first, second = TOUCHING[direction]
        return self.tiles[u][first] == self.tiles[v][second]

    def bearing(self, side: int) -> defaultdict[str, list[int]]:
        """For each color, the tiles that have it on this side."""
        tiles = defaultdict(list)
        for index, tile in enumerate(self.tiles):
            tiles[tile[side]].append(index)
        return tiles

    def count_matching(self, direction: int) -> int:
        first, second = TOUCHING[direction]
        followers = self.bearing(second)
        return sum(len(followers[tile[first]]) for tile in self.tiles)

    def matching_dominoes(self, direction: int) -> Iterator[Domino]:
        work.spend(limits.WORK_A_DOMINO * self.count_matching(direction))
        first, second = TOUCHING[direction]
        followers = self.bearing(second)
        return ((u, v) for u in self.indices for v in followers[self.tiles[u][first]])

    def is_valid(self, block: Block) -> bool:
        rows, columns = block, zip(*reversed(block), strict=True)
        return all(
            self.matches(direction, u, v)
            for direction, lines in ((1, rows), (2, columns))
            for line in lines
            for u, v in pairwise(line)
        )


def domino_block(direction: int, u: int, v: int) -> Block:
    return ((u, v),) if direction == 1 else ((v,), (u,))


def substitute(images: Sequence[Block], block: Block) -> Block:
    """The image of a valid block under a link, whose color check makes the pieces fit."""
    work.spend(sum(10 + 6 * len(images[t]) + len(images[t][0]) for row in block for t in row))
    return tuple(
        tuple(tile for piece in pieces for tile in piece)
        for row in block
        for pieces in zip(*(images[tile] for tile in row), strict=True)
    )


def read_tile_set(name: Node, tiles: Node) -> TileSet:
    return TileSet(tiles=read_tiles(tiles), name=name.name())


def read_tiles(tiles: Node) -> tuple[Tile, ...]:
    seen: dict[Tile, int] = {}
    for node in tiles.items(most=limits.TILES):
        tile = tuple([color.text() for color in node.items(4, 4)])
        if tile in seen:
            raise Rejected(f"{node.place}: repeats tile {seen[tile]}")
        seen[tile] = len(seen)
    return tuple(seen)


def read_index(node: Node, tile_set: TileSet) -> int:
    return node.integer(0, len(tile_set.tiles) - 1)


def read_indices(node: Node, tile_set: TileSet) -> list[int]:
    """A nonempty set of tiles, in increasing order."""
    indices = [read_index(item, tile_set) for item in node.items()]
    node.expect(indices == sorted(set(indices)), "increasing tile indices")
    return indices


def read_block(node: Node, tile_set: TileSet) -> Block:
    rows = node.items()
    node.expect(len({row.length() for row in rows}) == 1, "rows of equal length")
    return tuple(tuple(read_index(cell, tile_set) for cell in row.items()) for row in rows)


def block_text(block: Block) -> str:
    return "(" + " / ".join(" ".join(map(str, row)) for row in block) + ")"


def tile_text(tile: Tile) -> str:
    return "(" + ", ".join(map(shown, tile)) + ")"
