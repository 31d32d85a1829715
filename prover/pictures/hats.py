"""A patch of the hat's Wang tiles, drawn as the hats that it stands for."""

import cmath
import math
from collections.abc import Iterator

import numpy as np

from prover.core.catalogue import HAT, hat
from prover.core.shapes import KITES, Part, Piece, images, shifted
from prover.core.tiles import Block, Tiles
from prover.errors import WangcertError
from prover.pictures.scene import Cells, Lines, Polygon, Scene, Shape

_MOST_CELLS = 40_000
_PIXELS_ACROSS = 1600
_PLAIN = ("#f6efe0", "#f1e3c3", "#e9ecef", "#dfe9d8", "#f3dfd6", "#e4e0f0")
_RARE = "#3f7fc4"
# Points are counted in sixths of the steps from a hexagon to the next one in its row, and in its
# column. These are a hexagon's vertices, and the middles of the sides that follow them.
_VERTICES = ((4, -2), (2, 2), (-2, 4), (-4, 2), (-2, -2), (2, -4))
_MIDDLES = ((3, 0), (0, 3), (-3, 3), (-3, 0), (0, -3), (3, -3))
_TURNS = KITES.turns
_IMAGES = {image: n for n, image in enumerate(images(KITES, HAT, True, True))}
Point = tuple[int, int]


def hats(tiles: Tiles, rows: Block | Cells) -> Scene:
    """Rows of hexagons are drawn level, so the patch slants. Hats of the rarer hand are dark."""
    cells = np.asarray(rows)
    if cells.size > _MOST_CELLS:
        raise WangcertError(f"hats are drawn for up to {_MOST_CELLS:,} cells; try .txt")
    covers = dict(zip(hat().tiles, hat().covers, strict=True))
    pieces = {
        shifted(piece, x, y)
        for y, row in enumerate(cells[::-1].tolist())
        for x, tile in enumerate(row)
        for piece in covers[tiles[tile]]
    }
    outlines = []
    for piece in sorted(pieces):
        image = _IMAGES[shifted(piece, -piece[0][0], -piece[0][1])]
        outlines.append(([_place(point) for point in _outline(piece)], image))
    points = [point for outline, _ in outlines for point in outline]
    left, top = min(p.real for p in points) - 0.1, max(p.imag for p in points) + 0.1
    width, height = (
        max(p.real for p in points) + 0.1 - left,
        top + 0.1 - min(p.imag for p in points),
    )
    reflected = 2 * sum(image >= _TURNS for _, image in outlines) < len(outlines)
    polygons = [
        Polygon(
            tuple((p.real - left, top - p.imag) for p in outline),
            _RARE if (image >= _TURNS) == reflected else _PLAIN[image % _TURNS],
        )
        for outline, image in outlines
    ]
    sides = {
        (*min(a, b), *max(a, b))
        for polygon in polygons
        for a, b in zip(polygon.points, polygon.points[1:] + polygon.points[:1], strict=True)
    }
    items: list[Shape] = [*polygons, Lines(sorted(sides), 0.045, "#222222")]
    return Scene(width, height, max(12, min(60, round(_PIXELS_ACROSS / width))), items)


def _place(point: Point) -> complex:
    return (point[0] + point[1] * cmath.rect(1, math.pi / 3)) / 6


def _outline(piece: Piece) -> Iterator[Point]:
    sides = {side for part in piece for side in _sides(part)}
    following = {start: end for start, end in sides if (end, start) not in sides}
    point = min(following)
    while point in following:
        yield point
        point = following.pop(point)


def _sides(part: Part) -> Iterator[tuple[Point, Point]]:
    i, j, k = part
    corners = [
        (6 * i + x, 6 * j + y) for x, y in ((0, 0), _MIDDLES[k - 1], _VERTICES[k], _MIDDLES[k])
    ]
    return zip(corners, corners[1:] + corners[:1], strict=True)
