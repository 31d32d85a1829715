"""Filling an inflation's outlines: a tile for each cell, and a color for each step of each path.

One tile in one cell forces nearly all the others. Propagation finds that at once, while a SAT
solver spends seconds on reading its millions of clauses. Sets of colors or tiles are bit masks.
"""

from collections.abc import Hashable, Sequence
from functools import cache
from heapq import heappop, heappush
from typing import NamedTuple

from prover.core.areas import Color, all_colors, sides
from prover.core.markers import line_classes
from prover.core.outlines import Outline, Step, edges_of
from prover.core.patches import Patch
from prover.core.tiles import Tiles

_MOST_VISITS = 300  # To a cell, on average, before the search gives up.


class Filling(NamedTuple):
    images: list[Patch]
    paths: dict[Step, Color]


def fill(tiles: Tiles, outlines: Sequence[Outline]) -> Filling | None:
    numbers: dict[Hashable, int] = {}

    def number(key: Hashable) -> int:
        return numbers.setdefault(key, len(numbers))

    cells = [(tile, cell) for tile, outline in enumerate(outlines) for cell in outline.cells]
    around = [[number((tile, edge)) for edge in edges_of(cell)] for tile, cell in cells]
    steps = [
        (s, number((t, edge))) for t, outline in enumerate(outlines) for s, edge in outline.steps
    ]
    same = [(number(step), edge) for step, edge in steps]
    classes = line_classes(len(numbers), same)
    unknown = {member: n for n, members in enumerate(classes) for member in members}

    puzzle = _Puzzle(tiles, [[unknown[edge] for edge in edges] for edges in around], len(classes))
    if (solution := puzzle.solve()) is None:
        return None
    index = {sides(tile): n for n, tile in enumerate(tiles)}
    images: list[Patch] = [{} for _ in tiles]
    for (tile, cell), edges in zip(cells, around, strict=True):
        right, top, left, bottom = (solution[unknown[edge]] for edge in edges)
        images[tile][cell] = index[right, top, left, bottom]
    return Filling(images, {step: solution[unknown[edge]] for step, edge in steps})


class _Puzzle:
    """Unknown colors, and cells whose four sides are some of those and must spell a tile."""

    def __init__(self, tiles: Tiles, cells: list[list[int]], unknowns: int) -> None:
        self.colors, self.cells = all_colors(tiles), cells
        self.users: list[list[int]] = [[] for _ in range(unknowns)]
        for cell, edges in enumerate(cells):
            for edge in edges:
                self.users[edge].append(cell)
        self.visits_left = _MOST_VISITS * len(cells)
        bit = {color: 1 << n for n, color in enumerate(self.colors)}
        spelled = [[bit[color] for color in sides(tile)] for tile in tiles]
        bearing = [[0] * len(self.colors) for _ in range(4)]
        for tile, masks in enumerate(spelled):
            for side, mask in enumerate(masks):
                bearing[side][mask.bit_length() - 1] |= 1 << tile
        on_side = list(zip(*spelled, strict=True))
        self.tiles_with = cache(lambda side, colors: _union(bearing[side], colors))
        self.colors_of = cache(lambda some: [_union(masks, some) for masks in on_side])

    def solve(self) -> list[Color] | None:
        sided = [edge for edge, users in enumerate(self.users) if users]
        sided.sort(key=lambda edge: -len(self.users[edge]))
        anything = (1 << len(self.colors)) - 1
        # Each entry: the options so far, an edge, and the colors that it has yet to try.
        pending = [([anything] * len(self.users), sided[0], anything)]
        while pending and self.visits_left > 0:
            before, edge, untried = pending.pop()
            color = untried & -untried
            if untried != color:
                pending.append((before, edge, untried - color))
            options = before.copy()
            options[edge] = color
            if not self._propagate(options, edge):
                continue
            self.visits_left -= len(sided) // 20
            if not (undecided := [e for e in sided if options[e].bit_count() > 1]):
                return [self.colors[mask.bit_length() - 1] for mask in options]
            edge = min(undecided, key=lambda e: options[e].bit_count())
            pending.append((options, edge, options[edge]))
        return None

    def _propagate(self, options: list[int], start: int) -> bool:
        """The edges with the fewest options go first, as they cost least and tell most."""
        changed = [(1, 0, start)]
        while changed:
            count, _, source = heappop(changed)
            for cell in self.users[source] if count == options[source].bit_count() else ():
                self.visits_left -= 1
                possible = -1
                for side, edge in enumerate(self.cells[cell]):
                    possible &= self.tiles_with(side, options[edge])
                for edge, allowed in zip(self.cells[cell], self.colors_of(possible), strict=True):
                    if (fewer := options[edge] & allowed) != options[edge]:
                        if not fewer:
                            return False
                        options[edge] = fewer
                        heappush(changed, (fewer.bit_count(), -self.visits_left, edge))
        return True


def _union(masks: Sequence[int], chosen: int) -> int:
    total = 0
    while chosen:
        last = chosen.bit_length() - 1
        total, chosen = total | masks[last], chosen - (1 << last)
    return total
