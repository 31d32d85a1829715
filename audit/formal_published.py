"""Search each built-in set, prove its answer in Coq, and prove that the hat is aperiodic.

Usage: python -m audit.formal_published [NAME ...]. The library is compiled first, and is not timed.
"""

import argparse
import re
import shutil
import sys
import tempfile
from pathlib import Path

from benchmarks.timing import WANGCERT, Run, measure
from prover.core import catalogue

MOST_SECONDS, MOST_MEGABYTES = 300, 4000
_SEARCH_SECONDS = 120
_FORMAL = (sys.executable, "-m", "formal")
_HAT = "hat_aperiodic"
_SETS = [
    member
    for name in catalogue.NAMES
    for member in (("metallic-2", "metallic-5") if name == "metallic-N" else (name,))
]
NAMES = (*_SETS, _HAT)


def searched(source: str | Path, out: Path) -> Path:
    if not out.exists():
        measure([*WANGCERT, "search", source, f"--budget={_SEARCH_SECONDS}", "--out", out])
    return out


def in_coq(certificate: Path, build: Path, *options: str) -> Run:
    """Whatever an earlier run has compiled of this certificate is compiled again."""
    shutil.rmtree(build / f"Data-{certificate.name}", ignore_errors=True)
    return measure([*_FORMAL, certificate, "--build", build, *options], accepted=(0, 1))


def theorems(run: Run) -> list[str]:
    verdict = re.search(r"^PROVED in [^:]*: (.*)", run.output, re.MULTILINE)
    return verdict[1].split(", ") if verdict else []


def faults(name: str, run: Run) -> list[str]:
    wanted = _HAT if name == _HAT else "aperiodic"
    targets = {
        "NOT PROVED": wanted in theorems(run),
        "TOO SLOW": run.seconds <= MOST_SECONDS,
        "TOO LARGE": run.megabytes <= MOST_MEGABYTES,
    }
    return [fault for fault, is_met in targets.items() if not is_met]


def _compile_library(scratch: Path, build: Path, *options: str) -> None:
    (scratch / "one-tile.txt").write_text("0 0 0 0\n")
    certificate = searched(scratch / "one-tile.txt", scratch / "one-tile")
    if not theorems(run := in_coq(certificate, build, "--whole-library", *options)):
        sys.exit(run.output)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m audit.formal_published", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"some of {', '.join(NAMES)}")
    parser.add_argument("--build", type=Path, default=Path("build/formal"), metavar="FOLDER")
    parser.add_argument("--jobs", default="2", metavar="N", help="files that Coq compiles at once")
    options = parser.parse_args()
    if unknown := [name for name in options.names if name not in NAMES]:
        parser.error(f"{unknown[0]} is not among {', '.join(NAMES)}")
    jobs, missed = f"--jobs={options.jobs}", []
    with tempfile.TemporaryDirectory() as folder:
        _compile_library(scratch := Path(folder), options.build, jobs)
        print("| set | theorems | time | CPU time | largest process | target |")
        print("|---|---|---|---|---|---|")
        for name in options.names or NAMES:
            tiles, statement = ("hat", ["--theorem=hat"]) if name == _HAT else (name, [])
            certificate = searched(tiles, scratch / f"published-{tiles}")
            run = in_coq(certificate, options.build, jobs, *statement)
            if found := faults(name, run):
                missed.append(name)
                print(run.output, file=sys.stderr)
            print(
                f"| {tiles} | {', '.join(theorems(run)) or 'none'} | {run.seconds:.0f} s"
                f" | {run.cpu_seconds:.0f} s | {run.megabytes:.0f} MB"
                f" | {', '.join(found) or 'met'} |",
                flush=True,
            )
    sys.exit(f"missed: {', '.join(missed)}" if missed else 0)


if __name__ == "__main__":
    main()
