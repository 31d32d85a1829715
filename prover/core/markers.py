"""The paper's three algorithms: FindMarkers, FindSubstitution and Shear."""

from collections.abc import Collection, Iterable

from prover.core.solving import dominoes_with_surrounding
from prover.core.tiles import HORIZONTAL, Block, Domino, Tiles, domino_block, fuse, name_outlines
from prover.errors import WangcertError


def line_classes(count: int, dominoes: Iterable[Domino]) -> list[list[int]]:
    """The tiles 0 to count - 1, in classes that no domino leaves."""
    class_of = [[tile] for tile in range(count)]
    for u, v in dominoes:
        if class_of[u] is not class_of[v]:
            larger, smaller = sorted((class_of[u], class_of[v]), key=len, reverse=True)
            larger += smaller
            for tile in smaller:
                class_of[tile] = larger
    return sorted(sorted(tiles) for tile, tiles in enumerate(class_of) if tile == tiles[0])


def find_markers(tiles: Tiles, direction: int, radius: int) -> list[list[int]]:
    """The smallest sets of tiles that fill whole lines across `direction`, never two in a row."""
    classes = line_classes(len(tiles), dominoes_with_surrounding(tiles, 3 - direction, radius))
    number = {tile: n for n, members in enumerate(classes) for tile in members}
    along = dominoes_with_surrounding(tiles, direction, radius)
    adjacent = {number[u] for u, v in along if number[u] == number[v]}
    return [members for n, members in enumerate(classes) if n not in adjacent]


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
