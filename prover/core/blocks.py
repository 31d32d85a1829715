"""Recoding a tile set by its blocks: each block that can be surrounded becomes one tile."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from functools import lru_cache
from itertools import islice
from typing import TypeVar

from prover.core.markers import line_classes
from prover.core.propagation import Margins
from prover.core.solving import Reach, dominoes_with_surrounding, with_surrounding
from prover.core.tiles import HORIZONTAL, VERTICAL, Block, Tile, Tiles, matching_dominoes
from prover.errors import WangcertError

_MOST_BLOCKS = 100_000
Item = TypeVar("Item")


def plausible_blocks(tiles: Tiles, width: int, height: int, reach: Reach) -> tuple[Block, ...]:
    """The valid blocks in which every domino has a surrounding."""
    beside = defaultdict(list)
    for u, v in dominoes_with_surrounding(tiles, HORIZONTAL, reach) if width > 1 else ():
        beside[u].append(v)
    rows: list[tuple[int, ...]] = [(tile,) for tile in range(len(tiles))]
    for _ in range(width - 1):
        rows = _limited((*row, tile) for row in rows for tile in beside[row[-1]])
    rows_on = defaultdict(list)
    for row in rows:
        rows_on[tuple(tiles[tile].bottom for tile in row)].append(row)
    stacked = set(dominoes_with_surrounding(tiles, VERTICAL, reach) if height > 1 else ())
    blocks: list[Block] = [(row,) for row in rows]
    for _ in range(height - 1):
        blocks = _limited(
            (row, *block)
            for block in blocks
            for row in rows_on[tuple(tiles[tile].top for tile in block[0])]
            if stacked.issuperset(zip(block[0], row, strict=True))
        )
    return tuple(blocks)


@lru_cache(maxsize=32)  # A search asks first, and its recipe asks again.
def surrounded_blocks(tiles: Tiles, width: int, height: int, reach: Reach) -> tuple[Block, ...]:
    near = Margins(((reach, reach),)) if isinstance(reach, int) else reach  # This is far cheaper.
    blocks = with_surrounding(tiles, plausible_blocks(tiles, width, height, near), near)
    return with_surrounding(tiles, blocks, reach)


def overlapping(tiles: Tiles, blocks: Iterable[Block]) -> Tiles:
    """A tile for each block. Two match if their blocks can lie one cell apart."""
    names: list[dict[Hashable, str]] = [{}, {}]

    def name(side: int, block: Block) -> str:
        if side % 2:
            rest, line = (block[:-1] if side == 1 else block[1:]), block[-1]
        else:
            rest = tuple(row[1:] if side == 0 else row[:-1] for row in block)
            line = tuple(row[0] for row in block)
        known = names[side % 2]
        return known.setdefault((rest, tuple(tiles[t][side] for t in line)), str(len(known)))

    return tuple(Tile(*(name(side, block) for side in range(4))) for block in blocks)


def trimmed(tiles: Tiles) -> list[int]:
    """The tiles that are left when those without a match on some side are dropped, repeatedly."""
    kept, count = list(range(len(tiles))), -1
    while count != (count := len(kept)):
        facing = [{tiles[t][(side + 2) % 4] for t in kept} for side in range(4)]
        kept = [t for t in kept if all(c in facing[side] for side, c in enumerate(tiles[t]))]
    return kept


def connected_parts(tiles: Tiles) -> list[list[int]]:
    """The smallest classes of tiles that never touch one another."""
    touching = (d for way in (HORIZONTAL, VERTICAL) for d in matching_dominoes(tiles, way))
    return line_classes(len(tiles), touching)


def _limited(items: Iterable[Item]) -> list[Item]:
    found = list(islice(items, _MOST_BLOCKS + 1))
    if len(found) > _MOST_BLOCKS:
        raise WangcertError(f"there are over {_MOST_BLOCKS:,} blocks; try a smaller size")
    return found
