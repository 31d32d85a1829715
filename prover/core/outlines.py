"""The shapes of an inflation's images: each vector is a lattice path, and four bound an image."""

from collections import Counter
from typing import NamedTuple

from prover.core.areas import Color, sides
from prover.core.inflation import Vectors, moved
from prover.core.patches import Cell
from prover.core.tiles import Tile

# The alphabet of an edge's color, and its lower or left end. Edges of alphabet 0 are upright.
Edge = tuple[int, Cell]
Step = tuple[Color, int]  # One of the edges on a color's path, by its number.
ALONG = ((0, 1), (1, 0))  # For each alphabet, from an edge's one end to its other.


class Outline(NamedTuple):
    cells: list[Cell]
    steps: list[tuple[Step, Edge]]  # An edge comes twice where two paths run together.


def path(vector: Cell) -> list[tuple[Edge, int]]:
    """The edges nearest to the straight line from (0, 0), each walked forward (1) or back (-1).

    >>> path((2, -1))
    [((1, (0, 0)), 1), ((0, (1, -1)), -1), ((1, (1, -1)), 1)]
    """
    lengths = vector[::-1]
    order = sorted(
        ((2 * n + 1) * abs(lengths[1 - alphabet]), alphabet)
        for alphabet in (0, 1)
        for n in range(abs(lengths[alphabet]))
    )
    corner, edges = (0, 0), []
    for _, alphabet in order:
        sign = 1 if lengths[alphabet] > 0 else -1
        after = moved(corner, ALONG[alphabet], sign)
        edges.append(((alphabet, min(corner, after)), sign))
        corner = after
    return edges


def outline(tile: Tile, vectors: Vectors) -> Outline | None:
    """None unless the four paths wind once around some cells, and not at all around the rest."""
    right, top, left, bottom = sides(tile)
    around = (
        (bottom, (0, 0), 1),
        (right, vectors[bottom], 1),
        (top, vectors[left], -1),
        (left, (0, 0), -1),
    )
    steps, crossings = [], []
    for color, start, sense in around:
        for number, ((alphabet, end), sign) in enumerate(path(vectors[color])):
            steps.append(((color, number), (alphabet, moved(end, start))))
            crossings += [(moved(end, start), sense * sign)] * (alphabet == 0)
    least = min((x for (x, _), _ in crossings), default=0)
    winding = Counter[Cell]()
    for (x, y), sense in crossings:
        for column in range(least, x):
            winding[column, y] += sense
    if set(winding.values()) - {0} != {1}:
        return None
    return Outline(sorted(cell for cell, turns in winding.items() if turns), steps)


def edges_of(cell: Cell) -> tuple[Edge, Edge, Edge, Edge]:
    """Its right, top, left and bottom."""
    x, y = cell
    return (0, (x + 1, y)), (1, (x, y + 1)), (0, cell), (1, cell)
