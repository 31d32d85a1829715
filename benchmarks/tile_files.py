"""The slowest tile files that we know: CPU seconds for each reader, at 60 kB and at 240 kB.

Usage: python -m benchmarks.tile_files
"""

import tempfile
import time
from contextlib import suppress
from pathlib import Path

from checker.command.tile_file.reader import read_tile_file as checker_reads
from checker.core.rejection import Rejected
from prover.errors import WangcertError
from prover.files.tile_files import read_tile_file as prover_reads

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
    with suppress(Rejected):
        checker_reads(path, None)
    middle = time.process_time()
    with suppress(WangcertError):
        prover_reads(path, None, lambda warning: None)
    return f"checker {middle - start:4.1f}, prover {time.process_time() - middle:4.1f}"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "tiles"
        for name, (start, piece, end) in _FILES.items():
            for size in (60_000, 240_000):
                path.write_text(start + piece * (size // len(piece)) + end)
                print(f"{name:10} {size // 1000:3} kB: {seconds(path)}", flush=True)


if __name__ == "__main__":
    main()
