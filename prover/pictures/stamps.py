"""How one tile looks: four colored triangles, their labels, and its index."""

import math
from collections.abc import Collection, Mapping
from typing import NamedTuple

from prover.core.tiles import Tiles
from prover.pictures.palette import ink_on, palette
from prover.pictures.scene import INK, LETTER_WIDTH, Lines, Polygon, Stamp, Text, rectangle

MARKER_FILL = "#8fb8ff"
_LONGEST_LABEL = 32
_SMALLEST_FONT_PIXELS = 11
_CORNERS = ((1.0, 1.0), (1.0, 0.0), (0.0, 0.0), (0.0, 1.0))  # Side s runs from corner s to s + 1.
_BORDER = ((0, 0, 1, 0), (0, 1, 1, 1), (0, 0, 0, 1), (1, 0, 1, 1))


class Look(NamedTuple):
    stamps: list[Stamp]
    pixels: int


class Style(NamedTuple):
    """A user's choices. A tile's own paint goes before those of its colors."""

    paints: Mapping[str, str] = {}
    tile_paints: Mapping[int, str] = {}
    labels: bool = True
    borders: bool = True


_PLAIN = Style()


def look(
    tiles: Tiles,
    most_pixels: int = 1000,
    markers: Collection[int] | None = None,
    indexed: bool = True,
    style: Style = _PLAIN,
) -> Look:
    """Labels, then indices, then borders are left out as `most_pixels` makes them too small."""
    longest = max((len(_label(color)) for tile in tiles for color in tile), default=1)
    size = min(0.24, 1 / (LETTER_WIDTH * longest + 2.6))
    wanted = max(52, math.ceil(_SMALLEST_FONT_PIXELS / size))
    labelled = style.labels and most_pixels >= 0.85 * wanted
    pixels = min(most_pixels, wanted if labelled else 40)
    paints = {**palette(color for tile in tiles for color in tile), **style.paints}

    stamps = []
    for index, tile in enumerate(tiles):
        shapes: list[Polygon | Lines | Text] = []
        fills = {color: style.tile_paints.get(index, paints[color]) for color in tile}
        if markers is not None:
            shapes.append(rectangle(0, 0, 1, 1, MARKER_FILL if index in markers else "#ffffff"))
        else:
            for side, color in enumerate(tile):
                triangle = (_CORNERS[side], _CORNERS[(side + 1) % 4], (0.5, 0.5))
                shapes.append(Polygon(triangle, fills[color]))
        if style.borders and pixels >= 8:
            shapes.append(Lines(_BORDER, min(0.03, 1 / pixels), "#333333"))
        if labelled:
            near, far = 0.68 * size, 1 - 0.68 * size
            places = ((far, 0.5), (0.5, near), (near, 0.5), (0.5, far))
            for side, (x, y) in enumerate(places):
                text = _label(tile[side])
                ink = ink_on(fills[tile[side]]) if markers is None else INK
                shapes.append(Text(x, y, text, size, side % 2 == 0 and len(text) > 1, ink))
        if indexed and pixels >= 24:
            shapes += _badge(index, min(0.36, (11 if labelled else 12) / pixels))
        stamps.append(tuple(shapes))
    return Look(stamps, pixels)


def numbered(count: int) -> Look:
    """For tiles whose colors are not known."""
    border = Lines(_BORDER, 0.03, "#333333")
    blank = rectangle(0, 0, 1, 1, "#f2f2f2")
    return Look([(blank, border, Text(0.5, 0.5, str(n), 0.42)) for n in range(count)], 30)


def faded(stamp: Stamp) -> Stamp:
    def pale(color: str) -> str:
        return "#" + "".join(f"{200 + byte * 55 // 255:02x}" for byte in bytes.fromhex(color[1:]))

    inked = (s._replace(color=INK) if isinstance(s, Text) else s for s in stamp)
    return tuple(s._replace(fill=pale(s.fill)) if isinstance(s, Polygon) else s for s in inked)


def _badge(index: int, size: float) -> list[Polygon | Text]:
    radius = size * max(0.72, 0.3 * len(str(index)) + 0.15)
    angles = (math.tau * k / 16 for k in range(16))
    disc = tuple((0.5 + radius * math.cos(a), 0.5 + radius * math.sin(a)) for a in angles)
    return [Polygon(disc, "#ffeeb0"), Text(0.5, 0.5, str(index), size)]


def _label(color: str) -> str:
    text = "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in color)
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 3] + "..."
