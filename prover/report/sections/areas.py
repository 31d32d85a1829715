"""The ending `areas`: the ribbons that the weights count, and the polynomial."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from prover.certify.model import Json
from prover.core.areas import Equation, Polynomial, Weight, discriminant, polynomial_text
from prover.core.tiles import Tiles
from prover.pictures.scene import Cells, Lines, Scene, Stamp, rectangle
from prover.report import patches
from prover.report.gallery import Gallery
from prover.report.proof import Proof
from prover.report.sections.opening import some_square
from prover.tilings.rectangles import certified_patch

_SIDE, _PIXELS = 14, 14
_PAINTS = ("#1a4fb4", "#c2410c", "#17663a", "#7c3aa8")
_PLOT_WIDTH, _PLOT_HEIGHT, _SAMPLES = 360, 170, 60
_BLANK: Stamp = (rectangle(0.03, 0.03, 0.94, 0.94, "#eeeeee"),)


def areas(proof: Proof, gallery: Gallery) -> Json:
    found, tiles = proof.chain.areas, proof.last.tiles
    assert found is not None
    grown = certified_patch(proof.chain.from_level(proof.last.name), _SIDE, _SIDE)
    cells = grown.tiles if grown else np.array(some_square(tiles))
    heights = [_heights(tiles, cells, weight) for weight in found.weights]
    # A ribbon for each unit of a large weight would paint the patch solid.
    largest = max(abs(np.diff(height, axis=axis)).max() for height in heights for axis in (0, 1))
    every = max(1, math.ceil(largest / 3))
    scenes = [_ribbons(h / every, paint) for h, paint in zip(heights, _PAINTS, strict=True)]
    return {
        "ribbons": gallery.scenes("ribbons of weight", *scenes),
        "every": every,
        "lines": {pair: it and _line(it) for pair, it in sorted(found.equations.items())},
        "polynomial": _text(found.polynomial),
        "discriminant": discriminant(found.polynomial) // math.gcd(*found.polynomial) ** 2,
        "plot": _plot(found.polynomial),
    }


def _heights(tiles: Tiles, cells: Cells, weight: Weight) -> Cells:
    """The function on corners that grows by the weight, rightward and upward. Top row first."""
    rows = [[tiles[tile] for tile in row] for row in cells[::-1].tolist()]
    lines = [[t.bottom for t in rows[0]], *([t.top for t in row] for row in rows)]
    starts = np.cumsum([0.0, *(float(weight[0, row[0].left]) for row in rows)])
    steps = [[0.0, *(float(weight[1, color]) for color in line)] for line in lines]
    heights: Cells = (np.cumsum(steps, axis=1) + starts[:, None])[::-1]
    return heights


def _ribbons(heights: Cells, paint: str) -> Scene:
    """The level lines. So many cross each side of a tile as its weight says."""
    rows, columns = len(heights) - 1, heights.shape[1] - 1
    segments: list[tuple[float, float, float, float]] = []
    for y, x in np.ndindex(rows, columns):
        around = [(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1), (x, y)]
        corners = [(complex(i, j), float(heights[j, i])) for i, j in around]
        centre = complex(x + 0.5, y + 0.5), sum(height for _, height in corners[1:]) / 4
        for one, other in pairwise(corners):
            segments += _levels([one, other, centre, one])
    blank = np.zeros((rows, columns), int)
    return patches.scene(blank, [_BLANK], _PIXELS, over=[Lines(segments, 0.11, paint)])


def _levels(
    triangle: Sequence[tuple[complex, float]],
) -> Iterator[tuple[float, float, float, float]]:
    heights = [height for _, height in triangle]
    for whole in range(math.floor(min(heights)), math.ceil(max(heights))):
        level = whole + 0.501  # Never the height of a centre.
        ends = [
            p + (q - p) * (level - a) / (b - a)
            for (p, a), (q, b) in pairwise(triangle)
            if (a < level) != (b < level)
        ]
        if ends:
            yield ends[0].real, ends[0].imag, ends[1].real, ends[1].imag


def _text(polynomial: Polynomial) -> str:
    return polynomial_text(polynomial).replace("^2", "²").replace("-", "\N{MINUS SIGN}")


def _line(equation: Equation) -> str:
    """
    >>> [_line(Equation(*e, {})).replace("\\N{MINUS SIGN}", "-") for e in ((2, -1), (0, 3), (0, 0))]
    ['2 - z', '3z', '0']
    """
    slope = {1: "z", -1: "-z"}.get(equation.slope, f"{equation.slope}z")
    terms = [str(equation.constant)] * bool(equation.constant) + [slope] * bool(equation.slope)
    return (" + ".join(terms) or "0").replace("+ -", "- ").replace("-", "\N{MINUS SIGN}")


def _plot(polynomial: Polynomial) -> Json | None:
    """The parabola between and a little beyond its roots, if it has any. All look alike so."""
    if discriminant(polynomial) < 0:
        return None
    (_, b, a), root = polynomial, math.isqrt(discriminant(polynomial) * 10**24)
    roots = sorted((-b * 10**12 + sign * root) / (2 * a * 10**12) for sign in (-1, 1))
    points = [(t, t * t - 1) for t in np.linspace(-1.5, 1.5, _SAMPLES)]
    return {
        "width": _PLOT_WIDTH,
        "height": _PLOT_HEIGHT,
        "curve": " ".join(f"{180 + 110 * t:.1f},{95 - 70 * value:.1f}" for t, value in points),
        "roots": [f"{it:.6g}".replace("-", "\N{MINUS SIGN}") for it in roots],
    }
