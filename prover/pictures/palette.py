"""Which paint stands for which color of a tile set."""

import colorsys
import re
from collections.abc import Iterable

from prover.pictures.scene import INK

# The paper's colors for T0: white, red, cyan, green, gray.
_PAPER = {"0": "#ffffff", "1": "#ff0000", "2": "#00ffff", "3": "#00ff00", "4": "#bfbfbf"}


def palette(colors: Iterable[str]) -> dict[str, str]:
    """
    >>> list(palette(["Red", "#00F", "3"]).values())
    ['#0000ff', '#00ff00', '#ff0000']
    """
    named = {color: named_paint(color) for color in sorted(set(colors))}
    paints, made = {}, 0
    for color, paint in named.items():
        if paint is None and color in _PAPER and _PAPER[color] not in named.values():
            paint = _PAPER[color]
        elif paint is None:
            paint, made = _made_up(made), made + 1
        paints[color] = paint
    return paints


def ink_on(paint: str) -> str:
    """
    >>> ink_on("#ff0000"), ink_on("#000080")
    ('#000000', '#ffffff')
    """
    red, green, blue = ((byte / 255) ** 2.2 for byte in bytes.fromhex(paint[1:]))
    # Below this luminance, white has the better contrast.
    return "#ffffff" if 0.2126 * red + 0.7152 * green + 0.0722 * blue < 0.18 else INK


def named_paint(color: str) -> str | None:
    """The paint of a CSS name, or of a code such as #ff0000 or #f00."""
    if not re.fullmatch("[a-zA-Z]{3,20}|#([0-9a-fA-F]{3}){1,2}", color):
        return None
    from PIL.ImageColor import getrgb

    try:
        return "#" + bytes(getrgb(color)).hex()
    except ValueError:
        return None


def _made_up(number: int) -> str:
    # Hues a golden angle apart stay distinct, however many there are.
    parts = colorsys.hls_to_rgb((0.1 + 0.381966 * number) % 1, (0.8, 0.7, 0.89)[number % 3], 0.85)
    return "#" + bytes(round(255 * part) for part in parts).hex()
