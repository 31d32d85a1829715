"""What a picture is made of. The unit of length is a tile's side, and y grows downward."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Point = tuple[float, float]
Cells = NDArray[np.integer]
LETTER_WIDTH = 0.62  # Of the font's size: a bound for digits in the usual sans-serif fonts.
INK = "#000000"


class Polygon(NamedTuple):
    points: tuple[Point, ...]
    fill: str


class Lines(NamedTuple):
    """Segments (x0, y0, x1, y1). A horizontal or vertical one runs from the left or the top."""

    segments: Sequence[tuple[float, float, float, float]]
    width: float
    color: str = INK


class Text(NamedTuple):
    """Centred on (x, y); if upright, it reads from the bottom up."""

    x: float
    y: float
    text: str
    size: float
    upright: bool = False
    color: str = INK


Shape = Polygon | Lines | Text
Stamp = tuple[Shape, ...]


class Grid(NamedTuple):
    """A stamp in each cell, by its index; -1 leaves the cell blank."""

    x: float
    y: float
    cells: Cells
    stamps: Sequence[Stamp]


class Scene(NamedTuple):
    width: float
    height: float
    pixels: int  # To a unit, at the size at which the labels are legible.
    items: Sequence[Shape | Grid]


def rectangle(x: float, y: float, width: float, height: float, fill: str) -> Polygon:
    return Polygon(((x, y), (x + width, y), (x + width, y + height), (x, y + height)), fill)


def shifted(item: Shape | Grid, dx: float, dy: float) -> Shape | Grid:
    if isinstance(item, Polygon):
        return item._replace(points=tuple((x + dx, y + dy) for x, y in item.points))
    if isinstance(item, Lines):
        moved = [(a + dx, b + dy, c + dx, d + dy) for a, b, c, d in item.segments]
        return item._replace(segments=moved)
    return item._replace(x=item.x + dx, y=item.y + dy)


def flow(parts: Sequence[Scene], line_pixels: int = 960, columns: int | None = None) -> Scene:
    """The parts in a table that is about as wide as a page, or has so many columns."""
    pixels = max((part.pixels for part in parts), default=1)
    widest = max((part.width for part in parts), default=1)
    gap = 0.1 * widest
    width = widest + gap
    per_line = max(1, min(len(parts), int(line_pixels / pixels / width)))
    per_line = max(per_line, round(len(parts) ** 0.5))
    if columns is not None:
        per_line = max(1, min(len(parts), columns))
    items: list[Shape | Grid] = []
    y = 0.0
    for start in range(0, len(parts), per_line):
        line = parts[start : start + per_line]
        height = max(part.height for part in line)
        for column, part in enumerate(line):
            top = y + (height - part.height) / 2
            items += [shifted(item, column * width, top) for item in part.items]
        y += height + gap
    return Scene(per_line * width - gap, max(y - gap, 1), pixels, items)
