"""Inflations: substitutions whose supertiles may be jagged (docs/format.md)."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from prover.core.areas import Color
from prover.core.patches import Cell, Patch
from prover.core.tiles import Block, Tiles, matching_blocks

Vectors = Mapping[Color, Cell]


class Inflation(NamedTuple):
    """A tile's right neighbour has its image one vector(bottom) on, the upper one vector(left)."""

    tiles: Tiles  # A set of its own, to which the vectors, the images and the block refer.
    labels: Sequence[int]  # For each of them, the tile that it stands for.
    vectors: Vectors
    images: Sequence[Patch]
    block: Block  # A valid one of 7 x 7.


def proves_a_tiling(tiles: Tiles, vectors: Vectors, images: Sequence[Patch]) -> bool:
    """Whether the lemma's three conditions hold in every valid 3 x 3 block."""
    rims = [_rim(image) for image in images]
    for block in matching_blocks(tiles, 3, 3):
        spots: dict[Cell, tuple[int, int, int]] = {}
        places, cells, start = {}, 0, (0, 0)
        for j, row in enumerate(reversed(block)):
            corner = start
            for i, tile in enumerate(row):
                places[i, j] = left, bottom = corner
                spots |= {(left + x, bottom + y): (i, j, t) for (x, y), t in images[tile].items()}
                cells += len(images[tile])
                corner = moved(corner, vectors[1, tiles[tile].bottom])
            start = moved(start, vectors[0, tiles[row[0]].left])
        covered = all(moved(cell, places[1, 1]) in spots for cell in rims[block[1][1]])
        if not (covered and cells == len(spots) and _fit(tiles, spots)):
            return False
    return True


def moved(cell: Cell, vector: Cell, times: int = 1) -> Cell:
    return cell[0] + times * vector[0], cell[1] + times * vector[1]


def _rim(image: Patch) -> set[Cell]:
    wider = {(x + step, y) for x, y in image for step in range(-2, 3)}
    return {(x, y + step) for x, y in wider for step in range(-2, 3)}.difference(image)


def _fit(tiles: Tiles, spots: Mapping[Cell, tuple[int, int, int]]) -> bool:
    """Whether cells side by side match, and come from tiles that touch."""
    for (x, y), (i, j, tile) in spots.items():
        for side, cell in enumerate(((x + 1, y), (x, y + 1))):
            if (other := spots.get(cell)) and (
                tiles[tile][side] != tiles[other[2]][side + 2]
                or abs(i - other[0]) > 1
                or abs(j - other[1]) > 1
            ):
                return False
    return True
