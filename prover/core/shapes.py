"""Polyominoes and polykites as Wang tiles.

The plane is cut into **cells** (i, j), and each cell into **parts** (i, j, k): a square is one
part, and a hexagon six kites. A **piece** is a copy of a shape, a set of parts. It **counts** the
cells that it meets, and enough cells between those to connect them side by side. A tile lists
disjoint pieces that count its cell and cover it. A color lists the pieces that count two cells.

A partition into pieces gives a tiling. In a tiling, the colors hand each piece on to all the cells
that it counts, so each part is covered once. So there is a partition, or a periodic one, exactly if
there is such a tiling.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice, product
from typing import NamedTuple

from prover.core.tiles import SIDES, Tile, Tiles
from prover.errors import WangcertError

Cell = tuple[int, int]
Part = tuple[int, int, int]
Piece = tuple[Part, ...]  # In increasing order.
Cover = tuple[Piece, ...]  # Those of one tile, whose cell is (0, 0).

_STEPS = ((1, 0), (0, 1), (-1, 0), (0, -1))  # Right, top, left, bottom.
_MOST_PLACES = 2_000  # Pieces that count one cell.
_WIDEST = 30  # In cells.
_MOST_COVERS = 20_000
_MOST_STEPS = 2_000_000
_TOO_MANY = "these shapes can cover a cell in too many ways"


class Grid(NamedTuple):
    parts: int
    turns: int
    rotation: Callable[[int, int, int], Part]
    reflection: Callable[[int, int, int], Part]


SQUARES = Grid(1, 4, lambda i, j, k: (-j, i, k), lambda i, j, k: (-i, j, k))
# Hexagon (i, j) has its centre at i e + j f, where e and f point at 30 and 90 degrees. Its kite k
# holds the vertex at 60k degrees.
KITES = Grid(
    6, 6, lambda i, j, k: (-j, i + j, (k + 1) % 6), lambda i, j, k: (i + j, -j, (1 - k) % 6)
)


class Encoding(NamedTuple):
    grid: Grid
    tiles: Tiles
    covers: tuple[Cover, ...]  # What each tile stands for.


def encode(
    grid: Grid, shapes: Iterable[Iterable[Part]], rotations: bool = True, reflections: bool = True
) -> Encoding:
    """
    >>> list(map(tuple, encode(SQUARES, [[(0, 0, 0), (1, 0, 0)]], rotations=False).tiles))
    [('0', '0', '1', '0'), ('1', '0', '0', '0')]
    """
    counted: dict[Piece, frozenset[Cell]] = {}
    for image in sorted({i for s in shapes for i in images(grid, s, rotations, reflections)}):
        cells = _connected({(i, j) for i, j, _ in image})
        if len(counted) + len(cells) > _MOST_PLACES:
            raise WangcertError(_TOO_MANY)
        for x, y in cells:
            counted[shifted(image, -x, -y)] = frozenset((i - x, j - y) for i, j in cells)

    def shared(cover: Cover, x: int, y: int) -> Cover:
        """The pieces that count this neighbour too, seen from the left or lower cell."""
        return tuple(shifted(p, -min(x, 0), -min(y, 0)) for p in cover if (x, y) in counted[p])

    found = sorted(islice(_covers(grid, sorted(counted)), _MOST_COVERS + 1))
    if len(found) > _MOST_COVERS:
        raise WangcertError(_TOO_MANY)
    if not found:
        raise WangcertError("these shapes cannot cover one cell, so they give no tile")
    outlines = {cover: [shared(cover, *step) for step in _STEPS] for cover in found}
    names: dict[tuple[int, Cover], str] = {}
    for sides in SIDES.values():
        colors = sorted({outline[side] for outline in outlines.values() for side in sides})
        names |= {(side, color): str(n) for side in sides for n, color in enumerate(colors)}
    covers: dict[Tile, Cover] = {}  # They give one tile if they differ only inside the cell.
    for cover, outline in outlines.items():
        covers.setdefault(Tile(*(names[pair] for pair in enumerate(outline))), cover)
    return Encoding(grid, tuple(covers), tuple(covers.values()))


def shifted(piece: Iterable[Part], x: int, y: int) -> Piece:
    return tuple((i + x, j + y, k) for i, j, k in piece)


def images(
    grid: Grid, shape: Iterable[Part], rotations: bool, reflections: bool
) -> Iterator[Piece]:
    """The turns of the shape, and then those of its reflection. Each starts in cell (0, 0)."""
    parts = sorted(set(shape))
    for _ in range(2 if reflections else 1):
        for _ in range(grid.turns if rotations else 1):
            yield shifted(parts, -parts[0][0], -parts[0][1])
            if rotations:
                parts = sorted(grid.rotation(*part) for part in parts)
        parts = sorted(grid.reflection(*part) for part in parts)


def _connected(cells: set[Cell]) -> set[Cell]:
    """These cells, and a short way from each group of them to the next."""
    if any(max(axis) - min(axis) >= _WIDEST for axis in zip(*cells, strict=True)):
        raise WangcertError(f"a shape is at most {_WIDEST} cells across")
    reached = {min(cells)}
    while rest := cells - reached:
        if beside := rest & {(x + a, y + b) for x, y in reached for a, b in _STEPS}:
            reached |= beside
            continue
        (x, y), (i, j) = min(
            product(sorted(reached), sorted(rest)),
            key=lambda pair: abs(pair[0][0] - pair[1][0]) + abs(pair[0][1] - pair[1][1]),
        )
        reached |= {(between, y) for between in range(min(x, i), max(x, i) + 1)}
        reached |= {(i, between) for between in range(min(y, j), max(y, j) + 1)}
    return reached


def _covers(grid: Grid, pieces: Sequence[Piece]) -> Iterator[Cover]:
    """The first free part is covered first. Then come pieces that only pass through the cell."""
    own = [(0, 0, k) for k in range(grid.parts)]
    holding = {part: [piece for piece in pieces if part in piece] for part in own}
    passing = [piece for piece in pieces if set(piece).isdisjoint(own)]
    pending: list[tuple[Cover, frozenset[Part], int]] = [((), frozenset(), 0)]
    steps = 0
    while pending:
        cover, taken, passed = pending.pop()
        if free := next((part for part in own if part not in taken), None):
            choices = [(piece, 0) for piece in holding[free]]
        else:
            yield tuple(sorted(cover))
            choices = [(piece, n) for n, piece in enumerate(passing[passed:], passed + 1)]
        if (steps := steps + 1 + len(choices)) > _MOST_STEPS:
            raise WangcertError(_TOO_MANY)
        pending += [((*cover, p), taken.union(p), n) for p, n in choices if taken.isdisjoint(p)]
