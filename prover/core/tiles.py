"""Wang tiles, and blocks of them: matrices of tile indices with the top row first."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from prover.core.numbers import if_integer, integer
from prover.errors import WangcertError

RIGHT, TOP, LEFT, BOTTOM = range(4)
HORIZONTAL, VERTICAL = 1, 2
# For each direction, the side that faces forward and the one that faces back.
SIDES = {HORIZONTAL: (RIGHT, LEFT), VERTICAL: (TOP, BOTTOM)}
_LONGEST_FUSED_NAME = 32


class Tile(NamedTuple):
    right: str
    top: str
    left: str
    bottom: str


Tiles = tuple[Tile, ...]
Block = tuple[tuple[int, ...], ...]
Domino = tuple[int, int]
Boundary = tuple[str, ...]


class Table(list[list[int]]):
    """slabbe's layout: table[x][y], from the lower left. Its type keeps it apart from a block."""


def as_block(rows: Iterable[Iterable[int]]) -> Block:
    try:
        block = tuple(map(_integers, map(tuple, rows)))
    except TypeError:
        raise WangcertError("a block is a list of lists of tiles' numbers") from None
    if not block or not block[0] or any(len(row) != len(block[0]) for row in block):
        lines = "columns" if isinstance(rows, Table) else "rows"
        raise WangcertError(f"a block needs one or more {lines}, all of the same length")
    return tuple(zip(*block, strict=True))[::-1] if isinstance(rows, Table) else block


def _integers(row: tuple[int, ...]) -> tuple[int, ...]:
    return row if set(map(type, row)) == {int} else tuple(map(if_integer, row))


def as_table(block: Block) -> Table:
    """
    >>> as_table(((1, 3), (0, 2)))
    [[0, 1], [2, 3]]
    """
    return Table(map(list, zip(*reversed(block), strict=True)))


def table_block(columns: Iterable[Iterable[int]]) -> Block:
    """For the calls that only slabbe has. Tuples are refused, as the library's blocks are such."""
    table = list(columns)
    if not all(isinstance(column, list) for column in table):
        raise WangcertError(
            "this call takes a table: a list of lists, each a column from the bottom;"
            " WangTiling(tile_set, block).table() makes one from a block"
        )
    if any(tile is None for column in table for tile in column):
        raise WangcertError("a table has a tile in every cell, and never None")
    return as_block(Table(map(list, table)))


def check_indices(tiles: Sequence[object], indices: Iterable[int]) -> None:
    for index in indices:
        if not 0 <= integer(index, "a tile's number") < len(tiles):
            raise WangcertError(f"there is no tile {index}: they run from 0 to {len(tiles) - 1}")


def domino_block(direction: int, domino: Domino) -> Block:
    first, second = domino
    return (domino,) if direction == HORIZONTAL else ((second,), (first,))


def by_color(tiles: Tiles, side: int) -> defaultdict[str, list[int]]:
    groups = defaultdict(list)
    for index, tile in enumerate(tiles):
        groups[tile[side]].append(index)
    return groups


def line_colors(tiles: Tiles) -> list[str]:
    return sorted({color for tile in tiles for color in (tile.bottom, tile.top)})


def matching_dominoes(tiles: Tiles, direction: int) -> list[Domino]:
    forward, back = SIDES[direction]
    next_tiles = by_color(tiles, back)
    return [(u, v) for u, tile in enumerate(tiles) for v in next_tiles[tile[forward]]]


def matching_blocks(tiles: Tiles, width: int, height: int) -> list[Block]:
    """All valid blocks of this size."""
    if width < 1 or height < 1:
        raise WangcertError("a block is at least 1 x 1")
    next_tiles = by_color(tiles, LEFT)
    rows: list[tuple[int, ...]] = [(index,) for index in range(len(tiles))]
    for _ in range(width - 1):
        rows = [(*row, index) for row in rows for index in next_tiles[tiles[row[-1]].right]]
    rows_on = defaultdict(list)
    for row in rows:
        rows_on[tuple(tiles[index].bottom for index in row)].append(row)
    blocks: list[Block] = [(row,) for row in rows]
    for _ in range(height - 1):
        blocks = [(row, *b) for b in blocks for row in rows_on[tuple(tiles[t].top for t in b[0])]]
    return blocks


def first_mismatch(tiles: Tiles, block: Block) -> tuple[int, int, int] | None:
    """Row, column and side (RIGHT or BOTTOM) of the first bad edge in reading order."""
    for r, row in enumerate(block):
        for c, index in enumerate(row):
            if c + 1 < len(row) and tiles[index].right != tiles[row[c + 1]].left:
                return r, c, RIGHT
            if r + 1 < len(block) and tiles[index].bottom != tiles[block[r + 1][c]].top:
                return r, c, BOTTOM
    return None


def outline(tiles: Tiles, block: Block) -> tuple[Boundary, ...]:
    """The right, top, left and bottom boundaries, read upward and to the right."""
    return (
        tuple(tiles[row[-1]].right for row in reversed(block)),
        tuple(tiles[index].top for index in block[0]),
        tuple(tiles[row[0]].left for row in reversed(block)),
        tuple(tiles[index].bottom for index in block[-1]),
    )


def fuse(tiles: Tiles, blocks: Iterable[Block]) -> Tiles:
    """Each block as one tile."""
    return name_outlines([outline(tiles, block) for block in blocks])


def name_outlines(outlines: Sequence[Sequence[Boundary]]) -> Tiles:
    """Tiles with a color for each boundary: its colors joined, as in the paper, where that works.

    >>> name_outlines([[("21", "1"), ("a",), ("2", "11"), ("a",)]])
    (Tile(right='21|1', top='a', left='2|11', bottom='a'),)
    """
    names = {}
    for sides in SIDES.values():
        alphabet = _names(dict.fromkeys(bounds[side] for bounds in outlines for side in sides))
        names.update(dict.fromkeys(sides, alphabet))
    return tuple(Tile(*(names[side][bounds[side]] for side in range(4))) for bounds in outlines)


def _names(boundaries: dict[Boundary, None]) -> dict[Boundary, str]:
    for glue in ("", "|"):
        names = {boundary: glue.join(boundary) for boundary in boundaries}
        distinct = len(set(names.values())) == len(names)
        if distinct and all(len(name) <= _LONGEST_FUSED_NAME for name in names.values()):
            return names
    return {boundary: str(number) for number, boundary in enumerate(boundaries)}
