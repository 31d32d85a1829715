"""The marker and substitution calls of slabbe_steps.py, through wangcert's library.

Usage: library_steps.py RECIPE. Prints the same JSON.
"""

import json
import sys
import time
import tomllib
from pathlib import Path

from prover import WangTileSet


def main(recipe_file: str) -> None:
    recipe = tomllib.loads(Path(recipe_file).read_text(encoding="utf-8"))
    tiles = WangTileSet(recipe["tiles"])
    sizes, seconds = [len(tiles)], 0.0
    for step in recipe["steps"]:
        if step["rule"] == "desubstitute":
            start = time.perf_counter()
            found = tiles.find_markers(step["direction"], step["radius"])
            markers = next(m for m in found if set(step.get("markers", ())) <= set(m))
            tiles, _ = tiles.find_substitution(
                markers, step["direction"], step["side"], step["radius"]
            )
            seconds += time.perf_counter() - start
        elif step["rule"] == "prune":
            removed = {item["tile"] for item in step["remove"]}
            tiles = WangTileSet(tile for i, tile in enumerate(tiles) if i not in removed)
        elif step["rule"] == "embed":
            tiles = WangTileSet(step["tiles"])
        else:
            tiles, _ = tiles.shear(step["radius"])
        sizes.append(len(tiles))
    print(json.dumps({"seconds": seconds, "sizes": sizes}))


if __name__ == "__main__":
    main(*sys.argv[1:])
