"""Inflation: a tiling exists. The supertiles may be jagged.

Take a tile set S. Give each color a vector, and each tile an **image**: one or more cells, each
with a tile of S. To place the images of a valid block, put its lower left tile's anywhere. Move by
the vector of a tile's bottom to place its right neighbour's, and of its left for its upper one's.

Lemma. Suppose that a map of colors sends each tile of S to a tile of T, that the vectors are closed
(weights.py), that S has a valid 7 x 7 block, and that in every valid 3 x 3 block of S:
1. the nine placed images are disjoint;
2. two cells that share a side match, and come from one tile or from two that touch, if only at a
   corner;
3. they cover each cell within two steps, diagonal ones included, of the middle tile's image.
Then T tiles the plane.

Proof. Take a valid square of side 2r + 1, with r >= 3, and place its images. As the vectors are
closed, each 3 x 3 block in it is placed as it is alone, up to a shift. A **spot** is a cell of an
image, with the tile that it comes from. By 1 and 3, a spot from an inner tile sees just one spot in
each cell within two steps, among that tile and its neighbours. Claim: for k < r, spots from tiles
within k of the middle fill a square of side 4k + 1, and each sees those beside it. For k = 0, take
any spot of the middle tile. To pass to k + 1, add all that these spots see. Two spots side by side
see the same in their own cells, and so, cell by cell, wherever both look: by 2, what each sees in
the next cell comes from a tile that touches the tile of the last common spot, and by 1 there is
only one such. By 2, spots side by side see each other, and match. As 2(r - 1) > r, valid squares
grow without bound, and compactness gives a tiling by S. The map takes it to one by T.
"""

from collections.abc import Sequence
from itertools import product

from checker.core import limits, work
from checker.core.blocks import valid_blocks
from checker.core.document import Node
from checker.core.rejection import require, within
from checker.core.tasks import later
from checker.core.tiles import (
    BOTTOM,
    LEFT,
    Block,
    TileSet,
    block_text,
    read_block,
    read_index,
    read_tiles,
)
from checker.endings.weights import Sides, read_closed
from checker.links.images import ALPHABETS, color_map

KEYS = ("tiles", "labels", "vectors", "images", "block")
Cell = tuple[int, int]
Image = list[tuple[int, int, int]]  # x, y and a tile.


def check(last: TileSet, node: Node) -> int:
    """The number of tiles of S."""
    own = TileSet("S", read_tiles(node["tiles"]))
    count = len(own.tiles)
    labels = [last.tiles[read_index(item, last)] for item in node["labels"].items(count, count)]
    for alphabet in ALPHABETS:
        color_map(own, labels, alphabet)
    vectors = read_closed(node["vectors"], own, 2)
    images = [
        [_read_cell(cell, own) for cell in image.items(most=limits.IMAGE_CELLS)]
        for image in node["images"].items(count, count)
    ]
    block = read_block(node["block"], own)
    require(
        len(block) == len(block[0]) == 7 and own.is_valid(block), "no valid 7 x 7 block is given"
    )
    later(2_000 * sum(map(len, images)), _check_blocks, own, vectors, images)
    return count


def _check_blocks(own: TileSet, vectors: Sequence[Sides], images: Sequence[Image]) -> None:
    for block in valid_blocks(own, 3, 3):
        work.spend(500 + 20 * sum(len(images[tile]) for row in block for tile in row))
        with within(f"in the block {block_text(block)}"):
            spots = _place(block, vectors, images)
            for (x, y), (i, j, tile) in spots.items():
                for direction, cell in ((1, (x + 1, y)), (2, (x, y + 1))):
                    if (other := spots.get(cell)) is not None:
                        require(own.matches(direction, tile, other[2]), "two cells do not match")
                        require(
                            abs(i - other[0]) < 2 and abs(j - other[1]) < 2,
                            "images touch whose tiles do not",
                        )
            near = {cell for cell, (i, j, _) in spots.items() if i == j == 1}
            work.spend(30 * len(near))
            near = {(x + step, y) for x, y in near for step in range(-2, 3)}
            near = {(x, y + step) for x, y in near for step in range(-2, 3)}
            require(near <= spots.keys(), "a cell near the middle image is not covered")


def _place(
    block: Block, vectors: Sequence[Sides], images: Sequence[Image]
) -> dict[Cell, tuple[int, int, int]]:
    """For each cell: the column and row, from the bottom, that it comes from; and its tile."""
    rows, spots, cells = block[::-1], dict[Cell, tuple[int, int, int]](), 0
    for i, j in product(range(3), repeat=2):
        path = [vectors[row[0]][LEFT] for row in rows[:j]] + [
            vectors[t][BOTTOM] for t in rows[j][:i]
        ]
        left, bottom = sum(x for x, _ in path), sum(y for _, y in path)
        spots |= {(left + x, bottom + y): (i, j, tile) for x, y, tile in images[rows[j][i]]}
        cells += len(images[rows[j][i]])
    require(len(spots) == cells, "a cell is covered twice")
    return spots


def _read_cell(node: Node, own: TileSet) -> tuple[int, int, int]:
    x, y, tile = node.items(3, 3)
    most = limits.FRACTION
    return x.integer(-most, most), y.integer(-most, most), read_index(tile, own)
