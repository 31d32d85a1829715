"""The slowest tile files that we know: CPU seconds, at 60 kB and at 240 kB.

Usage: python -m benchmarks.tile_files
"""

import tempfile
import time
from contextlib import suppress
from pathlib import Path

from tilefile.errors import TileFileError
from tilefile.reader import read_tile_file

# A start, a piece that is repeated, and an end.
_FILES = {
    "brackets": ("", "f'{a}' ", ""),
    "cells": ("\\begin{a}\n", "&", "x"),
    "comment": ("# ", "n ", "\n1 2 3 4"),
    "statements": ("t = [(1, 2, 3, 4)]\nif t:\n", " a\n", ""),
    "f-strings": ("t = [(1, 2, 3, 4)]\nx = ", "f'{a}',", ""),
    "session": ("sage: a\n", "1\n", ""),
}


def seconds(path: Path) -> str:
    start = time.process_time()
    with suppress(TileFileError):
        read_tile_file(path, None, lambda warning: None)
    return f"{time.process_time() - start:4.1f}"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "tiles"
        for name, (start, piece, end) in _FILES.items():
            for size in (60_000, 240_000):
                path.write_text(start + piece * (size // len(piece)) + end)
                print(f"{name:10} {size // 1000:3} kB: {seconds(path)}", flush=True)


if __name__ == "__main__":
    main()
