"""The paper's twelve steps in slabbe, without certificates. Runs in the peers' environment.

Usage: slabbe_steps.py SLABBE_SOURCE RECIPE. Prints, as JSON, the seconds spent in the marker and
substitution calls and the sizes of the tile sets.
"""

import importlib
import json
import sys
import time
import tomllib
import types
from pathlib import Path
from typing import Any

SOLVER = "dancing_links"


def load_slabbe(source: str) -> Any:
    for part in ("combinat", "graphs", "modules"):
        importlib.import_module(f"sage.all__sagemath_{part}")
    # The package's own __init__ wants all of Sage, so stand in for it.
    package = types.ModuleType("slabbe")
    package.__path__ = [str(Path(source, "slabbe"))]
    sys.modules["slabbe"] = package
    morphisms = importlib.import_module("slabbe.substitution_2d")
    package.__dict__["Substitution2d"] = morphisms.Substitution2d
    return importlib.import_module("slabbe.wang_tiles").WangTileSet


def main(source: str, recipe_file: str) -> None:
    tile_set = load_slabbe(source)
    recipe = tomllib.loads(Path(recipe_file).read_text(encoding="utf-8"))
    tiles = tile_set([tuple(map(str, tile)) for tile in recipe["tiles"]])
    sizes, seconds = [len(tiles)], 0.0
    for step in recipe["steps"]:
        if step["rule"] == "desubstitute":
            start = time.perf_counter()
            common = {"i": step["direction"], "radius": step["radius"], "solver": SOLVER}
            found = tiles.find_markers(**common)
            markers = next(m for m in found if set(step.get("markers", ())) <= set(m))
            tiles, _ = tiles.find_substitution(M=markers, side=step["side"], **common)
            seconds += time.perf_counter() - start
        elif step["rule"] == "prune":
            # As in the paper: one SAT call, for the first tile; the second needs the first.
            first = step["remove"][0]
            problem = tiles.solver(
                *step["window"], preassigned_tiles={tuple(first["at"]): first["tile"]}
            )
            if problem.has_solution(solver="glucose"):
                sys.exit("slabbe did not refute the tile")
            removed = {item["tile"] for item in step["remove"]}
            tiles = tile_set([tile for i, tile in enumerate(tiles) if i not in removed])
        elif step["rule"] == "embed":
            tiles = tile_set([tuple(map(str, tile)) for tile in step["tiles"]])
        else:
            tiles, _ = tiles.shear(radius=step["radius"], solver=SOLVER)
        sizes.append(len(tiles))
    print(json.dumps({"seconds": seconds, "sizes": sizes}))


if __name__ == "__main__":
    main(*sys.argv[1:])
