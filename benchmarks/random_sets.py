"""Seeded random tile sets, of the kind that a hunt for small aperiodic sets goes through.

Usage: python -m benchmarks.random_sets [COUNT [SEED]] prints one on each line, as JSON.
"""

import json
import sys
from collections.abc import Iterator
from itertools import islice, product
from random import Random

from prover.core.tiles import SIDES, Tile, Tiles

# A tile that repeats alone would settle its set at a glance.
_TILES = [Tile(*t) for t in product("0123", repeat=4) if t[:2] != t[2:]]


def random_sets(seed: int = 0) -> Iterator[Tiles]:
    """Without end: 6 to 9 tiles over 4 colors. Each color that is used can be matched.

    >>> [len(tiles) for tiles in islice(random_sets(), 4)]
    [9, 8, 6, 6]
    """
    chance = Random(seed)
    while True:
        count = chance.randint(6, 9)
        while not _colors_match(tiles := tuple(chance.sample(_TILES, count))):
            pass
        yield tiles


def _colors_match(tiles: Tiles) -> bool:
    colors = list(map(set, zip(*tiles, strict=True)))
    return all(colors[forward] == colors[back] for forward, back in SIDES.values())


def main(count: str = "2000", seed: str = "0") -> None:
    for tiles in islice(random_sets(int(seed)), int(count)):
        print(json.dumps(tiles))


if __name__ == "__main__":
    main(*sys.argv[1:])
