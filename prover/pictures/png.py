"""Scenes as PNG."""

from functools import cache, lru_cache
from io import BytesIO

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageColor, ImageDraw, ImageFont

from prover.errors import WangcertError
from prover.pictures.scene import Grid, Lines, Polygon, Scene, Shape, Stamp

_MOST_PIXELS = 64_000_000
_SMOOTHING = 3  # Stamps are drawn this many times too large, then reduced.


def document(scene: Scene) -> bytes:
    area = scene.width * scene.height
    # Small pictures get twice the pixels, to be sharp on paper.
    unit = scene.pixels * (2 if area * scene.pixels**2 < 1_000_000 else 1)
    if area * unit**2 > _MOST_PIXELS:
        raise WangcertError(f"the picture would have over {_MOST_PIXELS:,} pixels; try .svg")
    # Stamps smooth themselves. A picture of loose shapes is smoothed whole, if there is room.
    is_loose = not any(isinstance(item, Grid) for item in scene.items)
    smoothing = _SMOOTHING if is_loose and area * (unit * _SMOOTHING) ** 2 < _MOST_PIXELS else 1
    drawn = unit * smoothing
    image = Image.new("RGB", (round(scene.width * drawn), round(scene.height * drawn)), "white")
    pen = ImageDraw.Draw(image)
    for item in scene.items:
        if isinstance(item, Grid):
            _paste(image, item, unit)
        else:
            _draw(image, pen, item, drawn)
    stream = BytesIO()
    image.reduce(smoothing).save(
        stream, "PNG", compress_level=6 if area * unit**2 < 6_000_000 else 1
    )
    return stream.getvalue()


def _paste(image: Image.Image, grid: Grid, unit: int) -> None:
    used = np.flatnonzero(np.bincount(grid.cells.ravel() + 1)) - 1
    atlas = np.stack([_stamp_pixels(grid.stamps[t] if t >= 0 else (), unit) for t in used.tolist()])
    left, top = round(grid.x * unit), round(grid.y * unit)
    for y, row in enumerate(grid.cells):
        band = atlas[np.searchsorted(used, row)].transpose(1, 0, 2, 3).reshape(unit, -1, 3)
        image.paste(Image.fromarray(band), (left, top + y * unit))


@lru_cache(maxsize=256)
def _stamp_pixels(stamp: Stamp, unit: int) -> NDArray[np.uint8]:
    image = Image.new("RGB", (unit * _SMOOTHING, unit * _SMOOTHING), "white")
    pen = ImageDraw.Draw(image)
    for shape in stamp:
        _draw(image, pen, shape, unit * _SMOOTHING)
    return np.asarray(image.reduce(_SMOOTHING))


def _draw(image: Image.Image, pen: ImageDraw.ImageDraw, shape: Shape, unit: int) -> None:
    if isinstance(shape, Polygon):
        pen.polygon([(x * unit - 0.5, y * unit - 0.5) for x, y in shape.points], shape.fill)
    elif isinstance(shape, Lines):
        width, color = max(1, round(shape.width * unit)), ImageColor.getrgb(shape.color)
        before, after = width // 2, width - width // 2 - 1
        for a, b, c, d in shape.segments:
            if a != c and b != d:
                pen.line((a * unit, b * unit, c * unit, d * unit), color, width)
                continue
            box = (a * unit - before, b * unit - before, c * unit + after, d * unit + after)
            pen.rectangle(box, color)
    else:
        font = _font(round(shape.size * unit))
        side = 2 * round(font.getlength(shape.text) / 2 + shape.size * unit)
        mask = Image.new("L", (side, side))
        baseline = (side / 2, side / 2 + 0.36 * shape.size * unit)
        ImageDraw.Draw(mask).text(baseline, shape.text, 255, font, anchor="ms")
        corner = (round(shape.x * unit) - side // 2, round(shape.y * unit) - side // 2)
        image.paste(shape.color, corner, mask.rotate(90) if shape.upright else mask)


@cache
def _font(size: int) -> ImageFont.FreeTypeFont | ImageFont.ImageFont:
    """A system font if there is one, as Pillow's own has few letters beyond ASCII."""
    for name in ("DejaVuSans.ttf", "Arial Unicode.ttf", "arial.ttf"):
        try:
            return ImageFont.truetype(name, size)
        except OSError:
            continue
    return ImageFont.load_default(size)
