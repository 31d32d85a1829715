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
from prover.checking import claims_for_all
from prover.core.catalogue import named_tiles
from prover.core.tiles import Tiles
from prover.files.recipes import built_in_recipe
from prover.files.tile_files import load_tiles

_SECONDS, _DEFAULT_BUDGET = 20, 60
_APERIODIC, _MINIMAL = {"nonempty", "aperiodic"}, {"nonempty", "aperiodic", "minimal"}
_PREFIXES: dict[str, Callable[[Tiles], Tiles]] = {
    "sheared-": sheared,
    "higher-block-": lambda tiles: higher_block(tiles, 2, 1),
    "split-": lambda tiles: split(tiles, "1"),
}
_ROBINSON_52 = Path(__file__).resolve().parent.parent / "tests" / "data" / "robinson-52.tiles"
_OF_T0 = ("T1", "T2", "T3", "T4", "sheared-T0", "higher-block-T0", "split-T0")
# These may need areas, blocks or a recoding, which start late. They get the default budget.
_UNMARKED = (
    "robinson-52",
    "sheared-ammann",
    "sheared-u",
    "sheared-robinson",
    "higher-block-ammann",
)
EXPECTED = {
    **dict.fromkeys(("kari", "culik", "knuth", "robinson", "hat", *_UNMARKED), _APERIODIC),
    **dict.fromkeys(("ollinger", "ammann", "u", "metallic-2", "metallic-5"), _MINIMAL),
    **dict.fromkeys(("jeandel-rao", "jeandel-rao-four-colors", "jeandel-rao-second"), _APERIODIC),
    **dict.fromkeys(_OF_T0, _APERIODIC),
}


def tiles_of(name: str) -> Tiles:
    """A published set, one of the paper's, or a recoding of either."""
    for prefix, recode in _PREFIXES.items():
        if name.startswith(prefix):
            return recode(tiles_of(name.removeprefix(prefix)))
    if name == "robinson-52":
        return load_tiles(str(_ROBINSON_52), None, print).tiles
    if tiles := named_tiles(name):
        return tiles
    paper = recipe.structure(recipe.parse(built_in_recipe("jeandel-rao")))
    return paper.tile_sets[paper.level(name)].tiles


def seconds_for(name: str) -> int:
    return _DEFAULT_BUDGET if name in _UNMARKED else _SECONDS


def settle(name: str, seed: int, scratch: Path, budget: int) -> tuple[set[str], Run]:
    """What the checker concludes from the search's certificate, and the search's run."""
    file, out = scratch / "tiles.txt", scratch / f"{name}-{seed}"
    file.write_text(as_text(disguised(tiles_of(name), seed)), encoding="utf-8")
    run = measure([*WANGCERT, "search", file, f"--budget={budget}", "--out", out], accepted=(0, 3))
    if not out.exists():
        return set(), run
    verdict = json.loads(measure([*CHECKER, out, "--tiles", file, "--json"]).output)
    return claims_for_all(verdict), run


def main(*names: str) -> None:
    if unknown := [name for name in names if name not in EXPECTED]:
        sys.exit(f"{unknown[0]} is not among {', '.join(EXPECTED)}")
    print("| set | shown in all orientations | slowest | most CPU time | target |")
    print("|---|---|---|---|---|")
    missed = []
    for name in names or EXPECTED:
        with tempfile.TemporaryDirectory() as scratch:
            results = [settle(name, seed, Path(scratch), seconds_for(name)) for seed in range(8)]
        shown = set.intersection(*(claims for claims, _ in results))
        slowest = max(run.seconds for _, run in results)
        if not shown >= EXPECTED[name] or slowest > seconds_for(name):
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
