"""Rotating or reflecting a tile set.

Lemma. Let M be a symmetry of the square and the table a bijection of tiles. Give the side of a
coarse tile that faces direction d the boundary of its image that faces M d. If colors correspond
one to one to these boundaries, then moving each cell p to M p is a bijection of tilings: cells
that touch in direction d come to touch in direction M d, on the same boundary. The link is onto,
and recognizable as each cell tells its tile.
"""

from checker.core.document import Node
from checker.core.facts import Link
from checker.core.rejection import require
from checker.core.tiles import TileSet
from checker.links.images import LINK_KEYS, check_bijection, check_colors, read_images, single_tiles

_FACING = [(1, 0), (0, 1), (-1, 0), (0, -1)]  # Right, top, left, bottom.


def check(fine: TileSet, coarse: TileSet, node: Node) -> Link:
    node.has_keys(*LINK_KEYS, "matrix")
    matrix = tuple(row.integers(2, -1, 1) for row in node["matrix"].items(2, 2))
    moved = [tuple(a * x + b * y for a, b in matrix) for x, y in _FACING]
    require(sorted(moved) == sorted(_FACING), "the matrix is not a symmetry of the square")
    sides = [_FACING.index((x, y)) for x, y in moved]

    images = read_images(node, fine, coarse)
    tiles = single_tiles(images)
    check_bijection(tiles, fine)
    check_colors(coarse, [[fine.tiles[tile][side] for side in sides] for tile in tiles])
    summary = f"by the matrix {[list(row) for row in matrix]}"
    return Link("symmetry", fine, coarse, images, summary, matrix=matrix)
