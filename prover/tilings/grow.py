"""Valid patches of any size, by substitution. The work is linear in the patch's area."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from prover.certify.faults import faults_from
from prover.certify.lines import Comparison
from prover.certify.model import Json, Link, Structure
from prover.core.equivalence import IDENTITY, Matrix
from prover.core.tiles import Block, Tiles
from prover.errors import WangcertError
from prover.tilings.respell import respelled

Cells = NDArray[np.int32]
MOST_WORKING_CELLS = 120_000_000
TOO_LARGE = "the patch needs too much memory; ask for a smaller or a squarer one"


class Grown(NamedTuple):
    """A patch, top row first, and for each cell a number that its whole supertile shares."""

    tiles: Cells
    owners: Cells | None
    fault_row: int | None = None  # The first row below the fault line.


# A valid block of the last set, of so many rows and columns. Without owners, each cell is its own.
Source = Callable[[int, int], Cells | Grown]


def grow(structure: Structure, width: int, height: int) -> Grown:
    source = partial(_self_similar_block, structure.omega.images, ((0,),), 1)
    return grow_from(structure.links, source, width, height)


def grow_from(links: Sequence[Link | Comparison], source: Source, width: int, height: int) -> Grown:
    def cut(block: Cells, tiles: Cells, owners: Cells) -> tuple[int, int, Grown]:
        corner = Grown(tiles[:height, :width], owners[:height, :width])
        return tiles.shape[0], tiles.shape[1], corner

    return _large_enough(links, source, width, height, cut)


def grow_fault(structure: Structure, width: int, height: int, color: str | None) -> Grown:
    """A patch around a fault line, with the half above it slid one cell to the right."""
    if any(link.matrix[1] != (0, 1) for link in structure.links):
        raise WangcertError("the chain turns the tiles, so its fault lines are not horizontal")
    seeds = structure.omega.prolongable_seeds()
    faults = [fault for seed in seeds for fault in faults_from(structure, seed)]
    fault = next((fault for fault in faults if color in (None, fault["color"])), None)
    if fault is None:
        known = ", ".join(sorted({fault["color"] for fault in faults})) or "none"
        raise WangcertError(f"no such fault line; the colors of those found are: {known}")
    return slide_at(structure, fault, width, height)


def slide_at(structure: Structure, fault: Json, width: int, height: int) -> Grown:
    """The same for one fault, as the claim fault-lines writes it."""
    heights = structure.strip_heights(fault["seed"][1][0], structure.embedding_level())
    depth = sum(heights[-fault["depth"] :])

    def cut(block: Cells, tiles: Cells, owners: Cells) -> tuple[int, int, Grown]:
        rows, columns = np.nonzero(owners == block.size // 2 + block.shape[1] // 2)
        if not len(rows):
            return len(tiles), 0, Grown(tiles, owners)
        line, middle = int(rows[0]) + depth, int(columns[0])
        top, left = line - height // 2, middle - width // 2
        room = 2 * min(line, len(tiles) - line - 1), 2 * min(middle, tiles.shape[1] - middle) - 3
        above = np.s_[top:line, left - 1 : left - 1 + width]
        below = np.s_[line : top + height, left : left + width]
        if room[0] < height or room[1] < width:
            return *room, Grown(tiles, owners)
        layers = (np.vstack([layer[above], layer[below]]) for layer in (tiles, owners))
        return *room, Grown(next(layers), next(layers), height // 2)

    source = partial(_self_similar_block, structure.omega.images, fault["seed"], fault["power"])
    return _large_enough(structure.links, source, width, height, cut)


def check_valid(tiles: Tiles, cells: Cells) -> None:
    numbers = {color: n for n, color in enumerate({color for tile in tiles for color in tile})}
    sides = np.array([[numbers[color] for color in tile] for tile in tiles], np.int16).T
    right, top, left, bottom = sides
    rows_match = np.array_equal(right[cells[:, :-1]], left[cells[:, 1:]])
    if not (rows_match and np.array_equal(bottom[cells[:-1]], top[cells[1:]])):
        raise WangcertError("the certificate gives an invalid patch; run wangcert check on it")


def _large_enough(
    links: Sequence[Link | Comparison],
    source: Source,
    width: int,
    height: int,
    cut: Callable[[Cells, Cells, Cells], tuple[int, int, Grown]],
) -> Grown:
    """Try blocks of the last set, scaled by what was missing, until one is enough."""
    turned = sum(isinstance(link, Link) and link.matrix[0][0] == 0 for link in links) % 2
    shape = [2, 2]
    while True:
        made = source(*shape)
        tiles, owners, _ = made if isinstance(made, Grown) else Grown(made, None)
        block = tiles
        if owners is None:
            owners = np.arange(block.size, dtype=np.int32).reshape(block.shape)
        for link in reversed(links):
            tiles, owners = _carried(link, tiles, owners)
        high, wide, grown = cut(block, tiles, owners)
        if high >= height and wide >= width:
            return grown
        for axis, (have, want) in enumerate(((high, height), (wide, width))):
            if have < want:
                factor = min(2, 1.02 * want / max(have, 1))
                shape[axis ^ turned] = 2 * int(shape[axis ^ turned] * factor / 2 + 1)


def _self_similar_block(
    images: Sequence[Block], seed: Block, power: int, rows: int, columns: int
) -> Cells:
    """A block of even sides. A seed of 2 x 2 stays at its centre, and one tile at its corner."""
    block, centred = np.array(seed, np.int32), len(seed) == 2
    above, before = (rows // 2, columns // 2) if centred else (0, 0)
    row = column = int(centred)  # The origin's place in the block.
    while block.shape != (rows, columns):
        for _ in range(power):
            block, from_row, from_column = _substituted(images, block)
            row, column = int((from_row < row).sum()), int((from_column < column).sum())
            top, left = max(0, row - above), max(0, column - before)
            block = block[top : row + rows - above, left : column + columns - before]
            row, column = row - top, column - left
    return block


def _carried(link: Link | Comparison, tiles: Cells, owners: Cells) -> tuple[Cells, Cells]:
    if isinstance(link, Comparison):  # No cell has an owner on the other side.
        tiles = respelled(link, tiles) if tiles.size else tiles
        return tiles, np.zeros_like(tiles)
    tiles, owners = _moved(link.matrix, tiles), _moved(link.matrix, owners)
    if not tiles.size:
        return tiles, owners
    tiles, from_row, from_column = _substituted(link.morphism.images, tiles)
    return tiles, owners[from_row][:, from_column]


def _substituted(images: Sequence[Block], block: Cells) -> tuple[Cells, Cells, Cells]:
    """The image, and the row and the column of the block that each of its own comes from."""
    shapes = np.array([(len(image), len(image[0])) for image in images])
    table = np.zeros((len(images), *shapes.max(axis=0)), np.int32)
    for tile, image in enumerate(images):
        table[tile, : len(image), : len(image[0])] = image
    sources, offsets = [], []
    for sizes in (shapes[block[:, 0], 0], shapes[block[0], 1]):
        source = np.repeat(np.arange(len(sizes), dtype=np.int32), sizes)
        sources.append(source)
        offsets.append(np.arange(len(source)) - (np.cumsum(sizes) - sizes)[source])
    if len(sources[0]) * len(sources[1]) > MOST_WORKING_CELLS:
        raise WangcertError(TOO_LARGE)
    coarse = block[sources[0]][:, sources[1]]
    return table[coarse, offsets[0][:, None], offsets[1]], sources[0], sources[1]


def _moved(matrix: Matrix, block: Cells) -> Cells:
    """The block with each cell p at matrix * p; of a sheared one, the rectangle inside."""
    (a, b), (c, d) = matrix
    if matrix == IDENTITY:
        return block
    if a and b:
        rows, columns = block.shape
        inner = np.arange(max(0, columns - rows + 1))
        return np.take_along_axis(block, np.arange(rows)[:, None] + inner, axis=1)
    upward = block[::-1]
    return (upward.T[::c, ::b] if b else upward[::d, ::a])[::-1]
