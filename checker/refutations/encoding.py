"""A tiling problem as a formula in conjunctive normal form.

Lemma. A valid tiling of the window that has one of the patterns at its place satisfies the formula.

Proof. Make true: the tile of each cell; the color of each inner edge; that edge's rung i when its
color is one of the first i + 1; the selector of one pattern that is present. Each clause below,
read with its comment, then holds. docs/format.md gives the numbering of the variables.
"""

from collections.abc import Iterator, Sequence

from checker.core import limits
from checker.core.facts import Placed
from checker.core.rejection import require
from checker.core.tiles import TOUCHING, TileSet

Clause = list[int]


def encode(
    tile_set: TileSet, width: int, height: int, patterns: Sequence[Placed]
) -> tuple[int, list[Clause]]:
    """The number of variables and the clauses. The patterns must lie inside the window."""
    tile_count = len(tile_set.tiles)
    variables = count_variables(tile_set, width, height, len(patterns))

    def cell(x: int, y: int) -> int:
        """Tile t in this cell is the variable cell(x, y) + t."""
        return 1 + (y * width + x) * tile_count

    cells = [(x, y) for y in range(height) for x in range(width)]
    edges = {
        1: [(cell(x, y), cell(x + 1, y)) for x, y in cells if x + 1 < width],
        2: [(cell(x, y), cell(x, y + 1)) for x, y in cells if y + 1 < height],
    }
    bearers = {direction: _bearers(tile_set, direction) for direction in edges}
    unused = cell(0, height)

    # Some tile in each cell.
    clauses = [list(range(cell(x, y), cell(x, y) + tile_count)) for x, y in cells]
    for direction in edges:
        for first, second in edges[direction]:
            clauses += _edge(unused, first, second, bearers[direction])
            unused += 2 * len(bearers[direction]) - 1
    selectors = list(range(unused, variables + 1))
    for selector, (left, bottom, block) in zip(selectors, patterns, strict=True):
        for y, row in enumerate(reversed(block), bottom):
            # A selector implies its pattern's tiles.
            clauses += [[-selector, cell(x, y) + tile] for x, tile in enumerate(row, left)]
    clauses.append(selectors)  # Some pattern is present.
    return variables, clauses


def count_variables(tile_set: TileSet, width: int, height: int, selectors: int) -> int:
    """Rejects a formula that is past the limits."""
    variables, clauses = width * height * len(tile_set.tiles) + selectors, 0
    for direction, edges in ((1, (width - 1) * height), (2, width * (height - 1))):
        colors = len(_bearers(tile_set, direction))
        variables += edges * (2 * colors - 1)
        clauses += edges * (2 * len(tile_set.tiles) + 5 * colors)
    require(variables <= limits.VARIABLES, f"the formula needs over {limits.VARIABLES} variables")
    require(clauses <= limits.CLAUSES, f"the formula needs over {limits.CLAUSES} clauses")
    return variables


def clauses_a_cell(tile_set: TileSet) -> int:
    """At most; its two edges included."""
    return sum(2 * len(tile_set.tiles) + 5 * len(_bearers(tile_set, d)) for d in TOUCHING)


def _bearers(tile_set: TileSet, direction: int) -> list[tuple[list[int], list[int]]]:
    """For each color in order of appearance, the tiles that have it on each side of an edge."""
    sides = TOUCHING[direction]
    colors = dict.fromkeys(tile[side] for tile in tile_set.tiles for side in sides)
    before, after = (tile_set.bearing(side) for side in sides)
    return [(before[color], after[color]) for color in colors]


def _edge(
    start: int, first: int, second: int, bearers: list[tuple[list[int], list[int]]]
) -> Iterator[Clause]:
    """The clauses of the edge between two cells. Its colors start at `start`, then its rungs."""
    for color, (before, after) in enumerate(bearers, start):
        for cell, tiles in ((first, before), (second, after)):
            support = [-color]
            for tile in tiles:
                yield [-(cell + tile), color]  # A tile implies its edge's color.
                support.append(cell + tile)
            yield support  # A color implies, on each side, a tile that bears it.
    # At most one color, by a ladder: its size is linear in the number of colors.
    count = len(bearers)
    for i in range(count - 1):
        color, rung = start + i, start + count + i
        yield [-color, rung]  # Color i is one of the first i + 1,
        yield [-rung, -(color + 1)]  # color i + 1 is not,
        if i > 0:
            yield [-(rung - 1), rung]  # and one of the first i is one of the first i + 1.
