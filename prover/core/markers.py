"""The paper's three algorithms: FindMarkers, FindSubstitution and Shear."""

from collections.abc import Collection

from prover.core.solving import dominoes_with_surrounding
from prover.core.tiles import HORIZONTAL, Block, Tiles, domino_block, fuse, name_outlines
from prover.errors import WangcertError


def find_markers(tiles: Tiles, direction: int, radius: int) -> list[list[int]]:
    """The smallest sets of tiles that fill whole lines across `direction`, never two in a row."""
    lines = [[tile] for tile in range(len(tiles))]
    for u, v in dominoes_with_surrounding(tiles, 3 - direction, radius):
        if lines[u] is not lines[v]:
            larger, smaller = sorted((lines[u], lines[v]), key=len, reverse=True)
            larger += smaller
            for tile in smaller:
                lines[tile] = larger
    along = dominoes_with_surrounding(tiles, direction, radius)
    adjacent = {lines[u][0] for u, v in along if lines[u] is lines[v]}
    return sorted(
        sorted(line) for tile, line in enumerate(lines) if tile == line[0] and tile not in adjacent
    )


def find_substitution(
    tiles: Tiles, markers: Collection[int], direction: int, radius: int, side: str
) -> tuple[Tiles, tuple[Block, ...]]:
    """The coarse tiles and their images: single non-markers, then dominoes with a marker."""
    marked = set(markers)
    along = dominoes_with_surrounding(tiles, direction, radius)
    for u, v in along:
        if u in marked and v in marked:
            raise WangcertError(f"markers {u} and {v} can be neighbours at radius {radius}")
    for u, v in dominoes_with_surrounding(tiles, 3 - direction, radius):
        if (u in marked) != (v in marked):
            raise WangcertError(
                f"tiles {u} and {v} can share a line at radius {radius}, but only one is a marker"
            )
    marker_at = 0 if side == "left" else 1
    alone = sorted({pair[1 - marker_at] for pair in along if marked.isdisjoint(pair)})
    images: list[Block] = [((tile,),) for tile in alone]
    images += [domino_block(direction, pair) for pair in along if pair[marker_at] in marked]
    return fuse(tiles, images), tuple(images)


def shear(tiles: Tiles, radius: int) -> tuple[Tiles, list[tuple[int, str]]]:
    """The sheared tiles, and for each its tile and the top color of the next one in the row."""
    dominoes = dominoes_with_surrounding(tiles, HORIZONTAL, radius)
    pairs = sorted({(u, tiles[v].top) for u, v in dominoes})
    outlines = [
        ((tiles[u].right, color), (color,), (tiles[u].left, tiles[u].top), (tiles[u].bottom,))
        for u, color in pairs
    ]
    return name_outlines(outlines), pairs
