"""Recodings of a tile set, for the search to see through."""

from itertools import product
from random import Random

from prover.core.equivalence import SYMMETRIES, pull_back
from prover.core.tiles import Tile, Tiles, matching_blocks


def sheared(tiles: Tiles) -> Tiles:
    """Each top line is moved one cell to the right."""
    tops = sorted({tile.top for tile in tiles})
    return tuple(
        Tile(f"{tile.right}.{tile.top}", top, f"{tile.left}.{top}", tile.bottom)
        for tile, top in product(tiles, tops)
        if any((other.right, other.top) == (tile.left, top) for other in tiles)
    )


def higher_block(tiles: Tiles, width: int, height: int) -> Tiles:
    """Each color lists those on the same side of a block of tiles."""
    return tuple(
        {
            Tile(*(".".join(tiles[t][side] for row in block for t in row) for side in range(4))): 0
            for block in matching_blocks(tiles, width, height)
        }
    )


def split(tiles: Tiles, color: str) -> Tiles:
    """A top/bottom color comes in two shades, at will."""

    def shades(old: str) -> list[str]:
        return [old, f"{old}'"] if old == color else [old]

    return tuple(
        tile._replace(top=top, bottom=bottom)
        for tile in tiles
        for top, bottom in product(shades(tile.top), shades(tile.bottom))
    )


def disguised(tiles: Tiles, seed: int) -> Tiles:
    """Turned as the seed says, shuffled, and with other names for the colors."""
    chance, turned = Random(seed), list(pull_back(tiles, SYMMETRIES[seed % 8]))
    colors = sorted({color for tile in tiles for color in tile})
    names = dict(zip(colors, chance.sample(range(1000), len(colors)), strict=True))
    chance.shuffle(turned)
    return tuple(Tile(*(f"c{names[color]}" for color in tile)) for tile in turned)


def as_text(tiles: Tiles) -> str:
    return "".join(" ".join(tile) + "\n" for tile in tiles)
