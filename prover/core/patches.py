"""Patches of any shape, as maps from cells (x, y) to tile indices."""

from collections.abc import Sequence

from prover.core.equivalence import Matrix
from prover.core.tiles import Block
from prover.errors import WangcertError

Cell = tuple[int, int]
Patch = dict[Cell, int]


def block_cells(block: Block) -> Patch:
    top = len(block) - 1
    return {(x, top - r): tile for r, row in enumerate(block) for x, tile in enumerate(row)}


def move(matrix: Matrix, cell: Cell) -> Cell:
    (a, b), (c, d) = matrix
    return a * cell[0] + b * cell[1], c * cell[0] + d * cell[1]


def substitute_patch(images: Sequence[Block], matrix: Matrix, patch: Patch) -> Patch:
    """Move each cell by the matrix and replace it by its image; the least x and y become 0."""
    moved = {move(matrix, cell): images[tile] for cell, tile in patch.items()}
    left = _starts({x: len(image[0]) for (x, _), image in moved.items()})
    bottom = _starts({y: len(image) for (_, y), image in moved.items()})
    return {
        (left[x] + dx, bottom[y] + dy): tile
        for (x, y), image in moved.items()
        for (dx, dy), tile in block_cells(image).items()
    }


def _starts(sizes: dict[int, int]) -> dict[int, int]:
    starts, position = {}, 0
    for line in range(min(sizes), max(sizes) + 1):
        if line not in sizes:
            raise WangcertError("the shears tear a patch apart")
        starts[line] = position
        position += sizes[line]
    return starts
