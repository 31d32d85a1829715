"""Hold `search_all` against the peer. Usage: python -m audit.random_sets [COUNT [SEED]]

The peer is the program `tiling` of github.com/meyerphi/tiling, on PATH. A set that either side
leaves unknown counts as a difference.
"""

import sys
from collections import Counter
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.random_sets import random_sets
from benchmarks.tiling_peer import ABSENT, PROGRAM, ask_peer
from wangcert import search_all

_BUDGET = 60


def main(count: str = "1000", seed: str = "0") -> None:
    if not PROGRAM:
        sys.exit(ABSENT)
    sets, tally = list(islice(random_sets(int(seed)), int(count))), Counter[str]()
    with TemporaryDirectory() as scratch:
        for tiles, ours in zip(sets, search_all(sets, _BUDGET), strict=True):
            theirs, _ = ask_peer(tiles, Path(scratch), _BUDGET)
            agree = bool(ours) and ours.answer == theirs
            tally[theirs if agree else "different"] += 1
            if not agree:
                print(f"{ours.answer}, but {theirs} for the peer: {' '.join(map(''.join, tiles))}")
    print(", ".join(f"{tally[kind]} {kind}" for kind in ("periodic", "empty", "different")))
    sys.exit(bool(tally["different"]))


if __name__ == "__main__":
    main(*sys.argv[1:])
