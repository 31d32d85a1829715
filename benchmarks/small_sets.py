"""Periodic and empty sets, beside an earlier release and beside the peer, if that is on PATH.

Usage: python -m benchmarks.small_sets [PART ...]. Our times include the checker's. The peer,
github.com/meyerphi/tiling, writes no certificate, and runs in one process after another.
"""

import argparse
import json
import shutil
import sys
import tempfile
from functools import cached_property
from itertools import islice
from pathlib import Path
from statistics import mean

from benchmarks.growth import header, row
from benchmarks.random_sets import random_sets
from benchmarks.searching import checked_out
from benchmarks.tiling_peer import ABSENT, PROGRAM, ask_peer
from benchmarks.timing import WANGCERT, Run, measure
from prover.files.tile_files import read_tile_file

_ROOT = Path(__file__).resolve().parent.parent
_TILE_SETS = _ROOT.parent / "shared" / "tilesets"
_PARTS = ("one", "many", "examples", "seven", "growth")
_FEW, _MANY, _BUDGET = 20, 2_000, 20
# It prints the seconds a set, without those of `import wangcert`, if it has settled every set.
_ONE_BY_ONE = """import json, sys, time, wangcert
sets, start = list(map(json.loads, open(sys.argv[1]))), time.perf_counter()
if all(map(wangcert.search, sets)):
    print((time.perf_counter() - start) / len(sets))"""
_ALL_AT_ONCE = """import json, sys, wangcert
sys.exit(not all(wangcert.search_all(map(json.loads, open(sys.argv[1])))))"""


class Bench:
    def __init__(self, options: argparse.Namespace, scratch: Path) -> None:
        self._options, self._scratch = options, scratch

    def one(self) -> None:
        header(f"one random set, mean of {_FEW}", "a set", "times faster than earlier", "target")
        self._ratio("`search`, earlier", self._earlier)
        self._ratio("`search`", self._one_by_one(_ROOT), target=5)
        self._peers_ratio(_FEW)

    def many(self) -> None:
        header(f"{_MANY:,} random sets", "a set", "times faster than earlier", "target")
        self._ratio(f"`search`, earlier, on the first {_FEW}", self._earlier)
        self._each(_FEW)  # Fills the bytecode cache.
        library = measure([sys.executable, "-c", _ALL_AT_ONCE, self._file(_MANY)], checkout=_ROOT)
        for name, run in (("`search_all`", library), ("`search --each`", self._each(_MANY))):
            self._ratio(f"{name} ({run.cpu_seconds:.1f} s of CPU)", run.seconds / _MANY, target=200)
        self._peers_ratio(_MANY)

    def examples(self) -> None:
        folder = self._options.examples
        files = sorted(file for file in folder.glob("*.tiles") if "aperiodic" not in file.name)
        self._files(folder, files, "NSWE")

    def seven(self) -> None:
        file = _TILE_SETS / "seven-tiles.tiles"
        self._files(file, [file] * file.exists(), "ENWS")

    def growth(self) -> None:
        header("random sets", "`search --each`", "of CPU", "`check`", "on disk")
        for count in self._options.counts:
            search = self._each(count)
            check = measure([*WANGCERT, "check", out := self._scratch / "each"], checkout=_ROOT)
            size = sum(file.stat().st_size for file in out.iterdir())
            row(f"{count:,}", search, f"{search.cpu_seconds:.0f} s", check, f"{size / 1e6:.0f} MB")

    @cached_property
    def _earlier(self) -> float:
        return self._one_by_one(checked_out(self._options.earlier, self._scratch))

    def _one_by_one(self, checkout: Path) -> float:
        for count in (2, _FEW):  # The first fills the bytecode cache.
            run = measure([sys.executable, "-c", _ONE_BY_ONE, self._file(count)], checkout=checkout)
        return float(run.output or sys.exit(f"{checkout} leaves a random set unknown"))

    def _each(self, count: int) -> Run:
        shutil.rmtree(out := self._scratch / "each", ignore_errors=True)
        return measure(
            [*WANGCERT, "search", self._file(count), "--each", "--out", out], checkout=_ROOT
        )

    def _file(self, count: int) -> Path:
        with (file := self._scratch / "sets.jsonl").open("w") as stream:
            stream.writelines(json.dumps(tiles) + "\n" for tiles in islice(random_sets(), count))
        return file

    def _ratio(self, name: str, seconds: float, target: int | None = None) -> None:
        ratio = self._earlier / seconds
        verdict = f"{target}: {'met' if ratio >= target else 'MISSED'}" if target else ""
        row(name, f"{1000 * seconds:,.1f} ms", f"{ratio:,.0f}", verdict)

    def _peers_ratio(self, count: int) -> None:
        if PROGRAM:
            asked = (ask_peer(t, self._scratch, _BUDGET) for t in islice(random_sets(), count))
            self._ratio("the peer", mean(seconds for _, seconds in asked))

    def _files(self, place: Path, files: list[Path], order: str) -> None:
        if not files:
            print(f"\nSkipped, as there are no tiles at {place}")
            return
        header(f"within {_BUDGET} s", "`wangcert search`", *["the peer"] * bool(PROGRAM))
        for file in files:
            shutil.rmtree(out := self._scratch / "one", ignore_errors=True)
            flags = f"--order={order}", f"--budget={_BUDGET}", "--json", f"--out={out}"
            run = measure([*WANGCERT, "search", file.resolve(), *flags], (0, 3), checkout=_ROOT)
            results = [(json.loads(run.output.splitlines()[-1])["verdict"], run.seconds)]
            if PROGRAM:
                tiles = read_tile_file(file, order, lambda _: None).tiles
                results.append(ask_peer(tiles, self._scratch, _BUDGET))
            row(file.stem, *(f"{answer}, {seconds:.2f} s" for answer, seconds in results))


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.small_sets", description=__doc__)
    add = parser.add_argument
    add("parts", metavar="PART", nargs="*", help=f"of {', '.join(_PARTS)} (default: all)")
    add("--earlier", default="01bc75e", help="a commit, or a folder that has one checked out")
    add("--examples", type=Path, default=_TILE_SETS / "peer", help="a folder of the peer's files")
    add("--counts", type=int, nargs="+", default=[10_000, 100_000], help="of sets, for growth")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(_PARTS):
        parser.error(f"there is no part {min(unknown)}; there are {', '.join(_PARTS)}")
    if not PROGRAM:
        print(f"Without the peer: {ABSENT}.")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(options, Path(scratch))
        for part in options.parts or _PARTS:
            getattr(bench, part)()


if __name__ == "__main__":
    main()
