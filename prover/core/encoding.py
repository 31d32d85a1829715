"""The formula for tiling a window. docs/format.md fixes it, as the checker builds its own copy."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from attrs import frozen

from prover.core.tiles import HORIZONTAL, SIDES, VERTICAL, Block, Tiles, by_color

Clause = list[int]
# A clause of one edge: each literal is (sign, owner, offset), where the owner is one of these.
_FIRST_CELL, _SECOND_CELL, _EDGE = range(3)
_Template = tuple[tuple[int, int, int], ...]


class Placed(NamedTuple):
    """A block with its lower left cell at (x, y)."""

    x: int
    y: int
    block: Block


@frozen
class Window:
    tiles: Tiles
    width: int
    height: int

    def variable(self, x: int, y: int, tile: int = 0) -> int:
        return (y * self.width + x) * len(self.tiles) + tile + 1

    def literals(self, placed: Placed) -> list[int]:
        top = placed.y + len(placed.block) - 1
        return [
            self.variable(placed.x + c, top - r, tile)
            for r, row in enumerate(placed.block)
            for c, tile in enumerate(row)
        ]

    def contains(self, placed: Placed) -> bool:
        x, y, block = placed
        wide = len(block[0]) if block else 0
        return 0 <= x <= self.width - wide and 0 <= y <= self.height - len(block)

    def variable_count(self) -> int:
        width, height = self.width, self.height
        return (
            width * height * len(self.tiles)
            + (width - 1) * height * _edge_template(self.tiles, HORIZONTAL)[0]
            + width * (height - 1) * _edge_template(self.tiles, VERTICAL)[0]
        )

    def clause_bound(self) -> int:
        """The figure that the format limits: 2 a tile and 5 a color, on each inner edge."""
        edges = {
            HORIZONTAL: (self.width - 1) * self.height,
            VERTICAL: self.width * (self.height - 1),
        }
        colors = {d: (_edge_template(self.tiles, d)[0] + 1) // 2 for d in edges}
        return sum(edges[d] * (2 * len(self.tiles) + 5 * colors[d]) for d in edges)

    def clauses(self) -> Iterator[Sequence[int]]:
        """The clauses that every valid tiling of the window satisfies, and nothing else does."""
        count = len(self.tiles)
        next_free = self.width * self.height * count + 1
        for start in range(1, next_free, count):
            yield range(start, start + count)
        for direction, (dx, dy) in ((HORIZONTAL, (1, 0)), (VERTICAL, (0, 1))):
            size, templates = _edge_template(self.tiles, direction)
            places = [(x, y) for y in range(self.height - dy) for x in range(self.width - dx)]
            starts = (
                [self.variable(x, y) for x, y in places],
                [self.variable(x + dx, y + dy) for x, y in places],
                range(next_free, next_free + size * len(places), size),
            )
            next_free += size * len(places)
            yield from _instances(templates, starts)

    def selection(self, patterns: Sequence[Placed]) -> Iterator[Clause]:
        """The further clauses that ask for one of the patterns."""
        first = self.variable_count() + 1
        for selector, placed in enumerate(patterns, first):
            yield from ([-selector, literal] for literal in self.literals(placed))
        yield list(range(first, first + len(patterns)))

    def decode(self, model: Sequence[int]) -> Block:
        def tile_at(x: int, y: int) -> int:
            start = self.variable(x, y) - 1
            return max(model[start : start + len(self.tiles)]) - start - 1

        rows = reversed(range(self.height))
        return tuple(tuple(tile_at(x, y) for x in range(self.width)) for y in rows)


def _instances(
    templates: Sequence[_Template], starts: Sequence[Sequence[int]]
) -> Iterator[tuple[int, ...]]:
    """Each template on every edge. A literal is computed for all edges at once, for speed."""
    columns = {
        (sign, owner, offset): [sign * (start + offset) for start in starts[owner]]
        for sign, owner, offset in {literal for template in templates for literal in template}
    }
    for template in templates:
        yield from zip(*(columns[literal] for literal in template), strict=True)


@lru_cache(maxsize=8)
def _edge_template(tiles: Tiles, direction: int) -> tuple[int, list[_Template]]:
    """How many variables an edge has, and its clauses."""
    forward, back = SIDES[direction]
    colors = list(dict.fromkeys(color for tile in tiles for color in (tile[forward], tile[back])))
    templates: list[_Template] = []
    for cell, side in ((_FIRST_CELL, forward), (_SECOND_CELL, back)):
        bearing = by_color(tiles, side)
        for number, color in enumerate(colors):
            templates += [((-1, cell, tile), (1, _EDGE, number)) for tile in bearing[color]]
            templates.append(((-1, _EDGE, number), *((1, cell, tile) for tile in bearing[color])))
    for number in range(len(colors) - 1):
        rung = len(colors) + number
        templates.append(((-1, _EDGE, number), (1, _EDGE, rung)))
        templates.append(((-1, _EDGE, rung), (-1, _EDGE, number + 1)))
        if number:
            templates.append(((-1, _EDGE, rung - 1), (1, _EDGE, rung)))
    return 2 * len(colors) - 1, templates
