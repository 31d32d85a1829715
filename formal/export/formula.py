"""The formula of a window: the variables of docs/format.md, and the clause order of Coq.

Coq builds the formula itself, in Refutations/Formula.v. This copy serves only to find hints.
"""

from collections.abc import Iterator

from formal.export.patterns import Window, grid
from formal.export.tiles import BOTTOM, LEFT, RIGHT, TOP

Clause = list[int]

# The kinds of `slot` in Formula.v. The vertical color and rung follow the horizontal ones.
_TILE, _COLOR, _RUNG, _SELECTOR, _KINDS = 0, 1, 3, 5, 6


class Formula:
    def __init__(self, window: Window) -> None:
        self._window = window
        self._addresses = [0]  # For each variable, from 1, its address in Coq.
        self.clauses: list[Clause] = []
        self._tiles_of = {
            cell: self._variables(_TILE, len(window.tiles), *cell)
            for cell in grid(window.width, window.height)
        }
        self.clauses += [list(tiles) for tiles in self._tiles_of.values()]
        self.clauses += self._edges(RIGHT, LEFT, 1, 0)
        self.clauses += self._edges(TOP, BOTTOM, 0, 1)
        selectors = self._variables(_SELECTOR, len(window.patterns), 0, 0)
        for selector, pattern in zip(selectors, window.patterns, strict=True):
            cells = window.cells_of(pattern)
            self.clauses += [[-selector, self._tiles_of[cell][tile]] for cell, tile in cells]
        self.clauses.append(list(selectors))

    @property
    def variables(self) -> int:
        return len(self._addresses) - 1

    def code(self, literal: int) -> int:
        """The literal's `code` in Lrat.v. A proof's own variables become spare selectors."""
        spare = abs(literal) - len(self._addresses)
        if spare < 0:
            address = self._addresses[abs(literal)]
        else:
            address = self._address(_SELECTOR, len(self._window.patterns) + spare, 0, 0)
        key = 2 * address or 1
        return 2 * key + (literal < 0)

    def _address(self, kind: int, index: int, x: int, y: int) -> int:
        return x + self._window.width * (y + self._window.height * (_KINDS * index + kind))

    def _variables(self, kind: int, count: int, x: int, y: int) -> range:
        first = len(self._addresses)
        self._addresses += [self._address(kind, index, x, y) for index in range(count)]
        return range(first, first + count)

    def _edges(self, front: int, back: int, dx: int, dy: int) -> Iterator[Clause]:
        tiles = self._window.tiles
        palette = list(dict.fromkeys(tile[side] for tile in tiles for side in (front, back)))
        shown = [[palette.index(tile[side]) for tile in tiles] for side in (front, back)]
        bearers = [
            [[t for t, c in enumerate(side) if c == color] for color in range(len(palette))]
            for side in shown
        ]
        for x, y in grid(self._window.width - dx, self._window.height - dy):
            colors = self._variables(_COLOR + dy, len(palette), x, y)
            rungs = self._variables(_RUNG + dy, len(palette) - 1, x, y)
            for side, cell in enumerate([(x, y), (x + dx, y + dy)]):
                variables = self._tiles_of[cell]
                for variable, c in zip(variables, shown[side], strict=True):
                    yield [-variable, colors[c]]
                for color, indices in zip(colors, bearers[side], strict=True):
                    yield [-color, *(variables[t] for t in indices)]
            yield from ([-colors[c], rung] for c, rung in enumerate(rungs))
            yield from ([-rung, -colors[c + 1]] for c, rung in enumerate(rungs))
            yield from ([-rung, rung + 1] for rung in rungs[:-1])
