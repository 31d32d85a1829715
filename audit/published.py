"""Search every published set from a bare file: renamed, shuffled, and in all eight orientations.

Usage: python -m audit.published [NAME ...]. Each certificate is checked against its file.
"""

import json
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from audit.recodings import as_text, disguised, higher_block, sheared, split
from benchmarks.timing import CHECKER, WANGCERT, Run, measure
from prover.certify import recipe
from prover.core.catalogue import named_tiles
from prover.core.tiles import Tiles
from prover.files.recipes import built_in_recipe

SECONDS = 20
_APERIODIC, _MINIMAL = {"nonempty", "aperiodic"}, {"nonempty", "aperiodic", "minimal"}
_RECODINGS: dict[str, Callable[[Tiles], Tiles]] = {
    "sheared-T0": sheared,
    "higher-block-T0": lambda tiles: higher_block(tiles, 2, 1),
    "split-T0": lambda tiles: split(tiles, "1"),
}
EXPECTED = {
    **dict.fromkeys(("kari", "culik", "knuth", "robinson"), _APERIODIC),
    **dict.fromkeys(("ollinger", "ammann", "u", "metallic-2", "metallic-5"), _MINIMAL),
    **dict.fromkeys(("jeandel-rao", "jeandel-rao-four-colors", "jeandel-rao-second"), _APERIODIC),
    **dict.fromkeys(("T1", "T2", "T3", "T4", *_RECODINGS), _APERIODIC),
}


def tiles_of(name: str) -> Tiles:
    """A built-in set, or one that comes from Jeandel and Rao's."""
    if tiles := named_tiles(name):
        return tiles
    paper = recipe.structure(recipe.parse(built_in_recipe("jeandel-rao")))
    if name in _RECODINGS:
        return _RECODINGS[name](paper.first.tiles)
    return paper.tile_sets[paper.level(name)].tiles


def settle(name: str, seed: int, scratch: Path, budget: int = SECONDS) -> tuple[set[str], Run]:
    """What the checker concludes from the search's certificate, and the search's run."""
    file, out = scratch / "tiles.txt", scratch / f"{name}-{seed}"
    file.write_text(as_text(disguised(tiles_of(name), seed)), encoding="utf-8")
    run = measure([*WANGCERT, "search", file, f"--budget={budget}", "--out", out], accepted=(0, 3))
    if not out.exists():
        return set(), run
    verdict = json.loads(measure([*CHECKER, out, "--tiles", file, "--json"]).output)
    return {c["claim"] for c in verdict["conclusions"] if c["scope"] == "all"}, run


def main(*names: str) -> None:
    if unknown := [name for name in names if name not in EXPECTED]:
        sys.exit(f"{unknown[0]} is not among {', '.join(EXPECTED)}")
    print("| set | shown in all orientations | slowest | most CPU time | target |")
    print("|---|---|---|---|---|")
    missed = []
    for name in names or EXPECTED:
        with tempfile.TemporaryDirectory() as scratch:
            results = [settle(name, seed, Path(scratch)) for seed in range(8)]
        shown = set.intersection(*(claims for claims, _ in results))
        slowest = max(run.seconds for _, run in results)
        if not shown >= EXPECTED[name] or slowest > SECONDS:
            missed.append(name)
        print(
            f"| {name} | {', '.join(sorted(shown)) or 'nothing'} | {slowest:.1f} s"
            f" | {max(run.cpu_seconds for _, run in results):.1f} s"
            f" | {'MISSED' if name in missed else 'met'} |",
            flush=True,
        )
    sys.exit(f"missed: {', '.join(missed)}" if missed else 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
