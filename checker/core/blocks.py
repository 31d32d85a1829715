"""Listing the valid blocks of one size."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import product

from checker.core import work
from checker.core.tiles import BOTTOM, LEFT, RIGHT, TOP, Block, TileSet


def valid_blocks(
    tile_set: TileSet, width: int, height: int, forbidden: Collection[Block] = ()
) -> Iterator[Block]:
    """All that hold no forbidden block. Cells are filled in reading order."""
    tiles, fitting = tile_set.tiles, defaultdict(list)
    for index, tile in enumerate(tiles):
        for colors in product((tile[LEFT], None), (tile[TOP], None)):  # None: no neighbour there.
            fitting[colors].append(index)
    sizes = {(len(b[0]), len(b)) for b in forbidden if len(b[0]) <= width and len(b) <= height}

    def ending(cells: tuple[int, ...], w: int, h: int) -> Block:
        """The w x h block whose lower right cell was filled last."""
        ends = range(len(cells) - (h - 1) * width, len(cells) + 1, width)
        return tuple([cells[end - w : end] for end in ends])

    pending: list[tuple[int, ...]] = [(tile,) for tile in reversed(tile_set.indices)]
    while pending:
        cells = pending.pop()
        work.spend((10 + len(cells)) * (1 + len(sizes)))
        row, column = divmod(len(cells) - 1, width)
        if any(
            ending(cells, w, h) in forbidden for w, h in sizes if w <= column + 1 and h <= row + 1
        ):
            continue
        if len(cells) == width * height:
            yield ending(cells, width, height)
            continue
        left = tiles[cells[-1]][RIGHT] if len(cells) % width else None
        top = tiles[cells[-width]][BOTTOM] if len(cells) >= width else None
        pending += [(*cells, tile) for tile in reversed(fitting[left, top])]
