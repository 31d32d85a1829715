"""Patches that grow from an inflation's 7 x 7 block, with their jagged supertiles."""

import math

import numpy as np

from prover.core.inflation import Inflation
from prover.errors import WangcertError
from prover.tilings.grow import MOST_WORKING_CELLS, TOO_LARGE, Cells, Grown

_RIM = 7  # The tiles whose images may be lost to the jagged border.
_MOST_SLACK = 1000


def inflated_patch(inflation: Inflation, rows: int, columns: int) -> Grown:
    """In the tiles that the inflation's own stand for."""
    block, slack = np.array(inflation.block, np.int32), 1.1
    scale = math.sqrt(np.mean([len(image) for image in inflation.images]))
    while slack < _MOST_SLACK:
        high, wide = (round(slack * side / scale) + _RIM for side in (rows, columns))
        tiles, owners = images_of(inflation, block[:high, :wide])
        middle = (
            min(high, len(block)) // 2 * min(wide, block.shape[1]) + min(wide, block.shape[1]) // 2
        )
        inner = _covered(owners, middle, max(rows, high), max(columns, wide))
        tiles, owners = tiles[inner], owners[inner]
        if len(tiles) >= rows and tiles.shape[1] >= columns:
            labels = np.array(inflation.labels, np.int32)
            return Grown(labels[tiles[:rows, :columns]], owners[:rows, :columns])
        if tiles.size <= block.size:
            slack *= 1.5
        else:
            block = tiles
    raise WangcertError("the certificate's inflation does not grow; run wangcert check on it")


def images_of(inflation: Inflation, block: Cells) -> tuple[Cells, Cells]:
    """The placed images, and for each cell the number of the block's cell behind it; or -1."""
    upward = block[::-1]
    across = np.array([inflation.vectors[1, tile.bottom] for tile in inflation.tiles])[upward]
    up = np.array([inflation.vectors[0, tile.left] for tile in inflation.tiles])[upward[:, 0]]
    corners = (across.cumsum(axis=1) - across + (up.cumsum(axis=0) - up)[:, None])[::-1]
    shapes = [np.array(list(image)) for image in inflation.images]
    low = corners.min(axis=(0, 1)) + np.vstack(shapes).min(axis=0)
    width, height = (corners.max(axis=(0, 1)) + np.vstack(shapes).max(axis=0) - low + 1).tolist()
    if width * height > MOST_WORKING_CELLS:
        raise WangcertError(TOO_LARGE)
    tiles, owners = np.full((2, height, width), -1, np.int32)
    for tile in np.unique(block).tolist():
        cells = np.flatnonzero(block == tile)
        x, y = np.moveaxis(corners.reshape(-1, 1, 2)[cells] - low + shapes[tile], 2, 0)
        tiles[y, x], owners[y, x] = list(inflation.images[tile].values()), cells[:, None]
    return tiles[::-1], owners[::-1]


def _covered(owners: Cells, middle: int, rows: int, columns: int) -> tuple[slice, slice]:
    """A rectangle with no hole and at most this size, widened around the image of one cell."""
    places = np.argwhere(owners == middle)
    if not len(places):
        return np.s_[:0, :0]
    top, left = places[len(places) // 2].tolist()
    bottom, right, filled, before = top + 1, left + 1, np.pad(owners >= 0, 1), None
    while before != (before := (top, left, bottom, right)):
        top -= bottom - top < rows and bool(filled[top, left + 1 : right + 1].all())
        bottom += bottom - top < rows and bool(filled[bottom + 1, left + 1 : right + 1].all())
        left -= right - left < columns and bool(filled[top + 1 : bottom + 1, left].all())
        right += right - left < columns and bool(filled[top + 1 : bottom + 1, right + 1].all())
    return np.s_[top:bottom, left:right]
