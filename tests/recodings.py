"""Recodings of a tile set, built here without the prover's help."""

from itertools import product
from random import Random

from prover.core.equivalence import pull_back
from prover.core.tiles import Tile, matching_blocks


def sheared(tiles):
    """Each top line is moved one cell to the right."""
    tops = sorted({tile.top for tile in tiles})
    return tuple(
        Tile(f"{tile.right}.{tile.top}", top, f"{tile.left}.{top}", tile.bottom)
        for tile, top in product(tiles, tops)
        if any((other.right, other.top) == (tile.left, top) for other in tiles)
    )


def higher_block(tiles, width, height):
    """Each color lists those on the same side of a block of tiles."""
    return tuple(
        {
            Tile(*(".".join(tiles[t][side] for row in block for t in row) for side in range(4))): 0
            for block in matching_blocks(tiles, width, height)
        }
    )


def split(tiles, color):
    """A top/bottom color comes in two shades, at will."""

    def shades(old):
        return [old, f"{old}'"] if old == color else [old]

    return tuple(
        tile._replace(top=top, bottom=bottom)
        for tile in tiles
        for top, bottom in product(shades(tile.top), shades(tile.bottom))
    )


def disguised(tiles, matrix, seed=0):
    """Turned, shuffled, and with other names for the colors."""
    chance = Random(seed)
    colors = sorted({(side % 2, color) for tile in tiles for side, color in enumerate(tile)})
    name = {color: f"c{n}" for n, color in enumerate(chance.sample(colors, len(colors)))}
    renamed = [Tile(*(name[side % 2, c] for side, c in enumerate(tile))) for tile in tiles]
    return pull_back(tuple(chance.sample(renamed, len(renamed))), matrix)
