"""The pictures that wangcert draws, as scenes."""

from collections.abc import Collection, Sequence

import numpy as np

from prover.core.patches import Patch, block_cells
from prover.core.tiles import Block, Tiles
from prover.pictures.scene import (
    Cells,
    Grid,
    Lines,
    Polygon,
    Scene,
    Shape,
    flow,
    rectangle,
    shifted,
)
from prover.pictures.stamps import Look, faded, look, numbered

_MARGIN = 0.08
_SMALL_IMAGE = 9  # Tiles.
_FAULT_COLOR = "#1030ff"
_LONGEST_SIDE_PIXELS = 4000
_COMFORTABLE_PIXELS = 1800


def tile_set(tiles: Tiles, markers: Collection[int] | None = None) -> Scene:
    style = look(tiles, markers=markers)
    return flow([patch({(0, 0): index}, style) for index in range(len(tiles))])


def tiling(
    tiles: Tiles,
    rows: Block | Cells,
    markers: Collection[int] | None = None,
    owners: Cells | None = None,
    fault_row: int | None = None,
) -> Scene:
    """`owners` numbers each cell's supertile, -1 if open; a fault line runs above `fault_row`."""
    cells = np.asarray(rows)
    height, width = cells.shape
    side = max(height, width)
    room = max(_COMFORTABLE_PIXELS // side, min(8, _LONGEST_SIDE_PIXELS // side), 1)
    stamps, pixels = look(tiles, room, markers, indexed=owners is None and fault_row is None)
    heavy = min(6, max(1, pixels // 4)) / pixels
    over: list[Shape] = []
    if owners is not None:
        cells = np.where(owners < 0, cells.astype(np.int32) + len(stamps), cells)
        stamps = stamps + [faded(stamp) for stamp in stamps]
        over.append(Lines(contours(owners), heavy))
    if fault_row is not None:
        over.append(Lines([(0, fault_row, width, fault_row)], 1.5 * heavy, _FAULT_COLOR))
    return Scene(width, height, pixels, [Grid(0, 0, cells, stamps), *over])


def patch(cells: Patch, style: Look) -> Scene:
    width, height = (1 + max(axis) for axis in zip(*cells, strict=True))
    grid = np.full((height, width), -1)
    for (x, y), tile in cells.items():
        grid[height - 1 - y, x] = tile
    items: list[Shape | Grid] = [Grid(_MARGIN, _MARGIN, grid, style.stamps)]
    if len(cells) > _SMALL_IMAGE:
        contour = Lines(contours(np.pad(grid >= 0, 1).astype(int)), 2 * _MARGIN)
        items.append(shifted(contour, _MARGIN - 1, _MARGIN - 1))
    return Scene(width + 2 * _MARGIN, height + 2 * _MARGIN, style.pixels, items)


def morphism_rows(images: Sequence[Patch], coarse: Look, fine: Look) -> list[Scene]:
    """For each coarse tile: itself, an arrow, and its image."""
    rows = []
    for index, image in enumerate(images):
        target = patch(image, fine)
        middle = target.height / 2
        head = Polygon(((1.4, middle - 0.09), (1.58, middle), (1.4, middle + 0.09)), "#444444")
        items: list[Shape | Grid] = [
            Grid(_MARGIN, middle - 0.5, np.array([[index]]), coarse.stamps),
            rectangle(1.18, middle - 0.015, 0.24, 0.03, "#444444"),
            head,
            *(shifted(item, 1.6, 0) for item in target.items),
        ]
        pixels = max(coarse.pixels, fine.pixels)
        rows.append(Scene(1.6 + target.width + 0.2, target.height, pixels, items))
    return rows


def morphism(images: Sequence[Patch], coarse: Tiles, fine: Tiles) -> Scene:
    """Large images are drawn at a size that has no room for labels, beside the bare index."""
    if max(map(len, images)) > _SMALL_IMAGE:
        looks = numbered(len(coarse)), look(fine, 26, indexed=False)
    else:
        looks = look(coarse), look(fine)
    return flow(morphism_rows(images, *looks), line_pixels=1400)


def bare_morphism(images: Sequence[Block]) -> Scene:
    largest = max((tile for image in images for row in image for tile in row), default=0)
    style = numbered(max(len(images), largest + 1))
    return flow(morphism_rows([block_cells(image) for image in images], style, style))


def contours(owners: Cells) -> list[tuple[float, float, float, float]]:
    """The edges between different owners, joined into long segments."""
    across = [(start, line + 1, end, line + 1) for line, start, end in _runs(owners)]
    down = [(line + 1, start, line + 1, end) for line, start, end in _runs(owners.T)]
    return [*across, *down]


def _runs(owners: Cells) -> list[tuple[int, int, int]]:
    change = np.diff(np.pad(owners[1:] != owners[:-1], ((0, 0), (1, 1))).astype(np.int8))
    (lines, starts), (_, ends) = np.nonzero(change == 1), np.nonzero(change == -1)
    return list(zip(lines.tolist(), starts.tolist(), ends.tolist(), strict=True))
