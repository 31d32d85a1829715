"""The paper's three algorithms: FindMarkers, FindSubstitution and Shear."""

from collections.abc import Collection, Iterable, Iterator

from prover.core.solving import Reach, dominoes_with_surrounding, reach_text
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


def find_markers(tiles: Tiles, direction: int, reach: Reach) -> list[list[int]]:
    """The smallest sets of tiles that fill whole lines across `direction`, never two in a row."""
    classes = line_classes(len(tiles), dominoes_with_surrounding(tiles, 3 - direction, reach))
    number = {tile: n for n, members in enumerate(classes) for tile in members}
    along = dominoes_with_surrounding(tiles, direction, reach)
    adjacent = {number[u] for u, v in along if number[u] == number[v]}
    return [members for n, members in enumerate(classes) if n not in adjacent]


def marker_unions(tiles: Tiles, direction: int, reach: Reach) -> Iterator[list[list[int]]]:
    """Lists of marker sets whose lines never touch, and to which no set can be added.

    There can be exponentially many, so each set in turn starts one, which is filled greedily.
    """
    found = find_markers(tiles, direction, reach)
    number = {tile: n for n, members in enumerate(found) for tile in members}
    along = dominoes_with_surrounding(tiles, direction, reach)
    touching = {frozenset((number.get(u), number.get(v))) for u, v in along}
    seen = []
    for first in range(len(found)):
        union = {first}
        for other in range(len(found)):
            if not any(frozenset((other, taken)) in touching for taken in union):
                union.add(other)
        if union not in seen:
            seen.append(union)
            yield [found[n] for n in sorted(union)]


def find_substitution(
    tiles: Tiles, markers: Collection[int], direction: int, reach: Reach, side: str
) -> tuple[Tiles, tuple[Block, ...]]:
    """The coarse tiles and their images: single non-markers, then dominoes with a marker."""
    marked = set(markers)
    along = dominoes_with_surrounding(tiles, direction, reach)
    for u, v in along:
        if u in marked and v in marked:
            raise WangcertError(f"markers {u} and {v} can be neighbours at {reach_text(reach)}")
    for u, v in dominoes_with_surrounding(tiles, 3 - direction, reach):
        if (u in marked) != (v in marked):
            raise WangcertError(
                f"tiles {u} and {v} can share a line at {reach_text(reach)},"
                " but only one is a marker"
            )
    marker_at = 0 if side == "left" else 1
    alone = sorted({pair[1 - marker_at] for pair in along if marked.isdisjoint(pair)})
    images: list[Block] = [((tile,),) for tile in alone]
    images += [domino_block(direction, pair) for pair in along if pair[marker_at] in marked]
    return fuse(tiles, images), tuple(images)


def shear(tiles: Tiles, reach: Reach) -> tuple[Tiles, list[tuple[int, str]]]:
    """The sheared tiles, and for each its tile and the top color of the next one in the row."""
    dominoes = dominoes_with_surrounding(tiles, HORIZONTAL, reach)
    pairs = sorted({(u, tiles[v].top) for u, v in dominoes})
    outlines = [
        ((tiles[u].right, color), (color,), (tiles[u].left, tiles[u].top), (tiles[u].bottom,))
        for u, color in pairs
    ]
    return name_outlines(outlines), pairs
