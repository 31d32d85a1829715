"""github.com/meyerphi/tiling, which decides small sets and gives no certificate."""

import shutil
import subprocess
import time
from pathlib import Path

from prover.core.tiles import Tiles

PROGRAM = shutil.which("tiling")
ABSENT = "the program `tiling` of github.com/meyerphi/tiling is not on PATH"
_HIGHEST = 1000  # Rows of a strip. By default, it gives up below some periods of its own examples.
_ANSWERS = {"finite": "empty", "periodic": "periodic"}


def ask_peer(tiles: Tiles, scratch: Path, budget: float) -> tuple[str, float]:
    """Its answer in our words, and the seconds that its process took."""
    numbers: dict[str, int] = {}
    sides = ((tile.top, tile.bottom, tile.left, tile.right) for tile in tiles)
    rows = ([numbers.setdefault(color, len(numbers)) for color in row] for row in sides)
    (file := scratch / "peer.tiles").write_text("".join("{} {} {} {}\n".format(*r) for r in rows))
    start = time.perf_counter()
    try:
        done = subprocess.run(
            [str(PROGRAM), "-k", str(_HIGHEST), file],
            capture_output=True,
            timeout=budget,
            check=False,
        )
        word = done.stdout.decode().partition("\n")[0]
    except subprocess.TimeoutExpired:
        word = ""
    return _ANSWERS.get(word, "unknown"), time.perf_counter() - start
