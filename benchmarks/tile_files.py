"""The slowest tile files that we know: CPU seconds, at 60 kB and at 240 kB.
Then the CPU time for a set, and the most memory, in files of many sets.

Usage: python -m benchmarks.tile_files
"""

import json
import random
import resource
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from tilefile.errors import TileFileError
from tilefile.many import read_sets
from tilefile.reader import read_tile_file

# A start, a piece that is repeated, and an end.
_FILES = {
    "brackets": ("", "f'{a}' ", ""),
    "cells": ("\\begin{a}\n", "&", "x"),
    "comment": ("# ", "n ", "\n1 2 3 4"),
    "statements": ("t = [(1, 2, 3, 4)]\nif t:\n", " a\n", ""),
    "f-strings": ("t = [(1, 2, 3, 4)]\nx = ", "f'{a}',", ""),
    "session": ("sage: a\n", "1\n", ""),
    "outputs": ("", "Out[1]= {{MatrixForm[{ ", ""),
}
# A start, what stands between two sets, and an end.
_MANY = {"lines": ("", "\n", ""), "JSON list": ("[", ",", "]")}


def seconds(path: Path) -> str:
    start = time.process_time()
    with suppress(TileFileError):
        read_tile_file(path, None, lambda warning: None)
    return f"{time.process_time() - start:4.1f}"


def many_sets(path: Path, count: int, start: str, between: str, end: str) -> str:
    chance = random.Random(0)
    with path.open("w") as file:
        for number in range(count):
            tiles = [chance.choices(range(4), k=4) for _ in range(chance.randint(6, 9))]
            file.write((between if number else start) + json.dumps(tiles))
        file.write(end)
    began = time.process_time()
    read = sum(found.error is None for found in read_sets(path, None, print))
    each = (time.process_time() - began) / count
    most = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return f"{read:9,} sets: {each * 1e6:3.0f} microseconds a set, {most // 1024} MB at most"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "tiles"
        for count in (10_000, 100_000):  # First, as the most memory never falls.
            for name, form in _MANY.items():
                print(f"{name:10} {many_sets(path, count, *form)}", flush=True)
        for name, (start, piece, end) in _FILES.items():
            for size in (60_000, 240_000):
                path.write_text(start + piece * (size // len(piece)) + end)
                print(f"{name:10} {size // 1000:3} kB: {seconds(path)}", flush=True)


if __name__ == "__main__":
    main()
