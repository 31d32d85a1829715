"""`search` against an earlier commit. Usage: python -m benchmarks.searching [ROUNDS [EARLIER]]

EARLIER is a commit, or a folder that has one checked out. Each side checks its own certificate.
"""

import json
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from shutil import unpack_archive
from statistics import median

from benchmarks.growth import header, row
from benchmarks.timing import CHECKER, WANGCERT, Run, measure

_ROOT = Path(__file__).resolve().parent.parent
_RELEASE = "d4bcff9"
_TARGETS = {"search": 5, "check": 15}


def checked_out(commit: str, scratch: Path) -> Path:
    if Path(commit).is_dir():
        return Path(commit).resolve()
    archive = scratch / "earlier.tar"
    if subprocess.run(["git", "archive", "-o", archive, commit], cwd=_ROOT, check=False).returncode:
        sys.exit(f"{commit} is neither a folder nor a commit of this repository")
    unpack_archive(archive, scratch / "earlier", filter="data")
    return scratch / "earlier"


def search_and_check(name: str, checkout: Path, out: Path, *flags: str) -> dict[str, Run]:
    search = measure([*WANGCERT, "search", name, "--json", "--out", out, *flags], checkout=checkout)
    if json.loads(search.output)["claims"] != ["aperiodic", "minimal"]:
        sys.exit(f"{checkout}: search did not show that {name} is minimal")
    return {"search": search, "check": measure([*CHECKER, out], checkout=checkout)}


def compare(rounds: int, earlier: Path, scratch: Path) -> None:
    pairs = defaultdict[str, list[tuple[Run, Run]]](list)
    for checkout in (earlier, _ROOT):  # Fills the bytecode cache.
        search_and_check("ammann", checkout, scratch / "first")
    for _ in range(rounds):
        then = search_and_check("metallic-7", earlier, scratch / "then", "--budget=600")
        now = search_and_check("metallic-7", _ROOT, scratch / "now")
        for work in _TARGETS:
            pairs[work].append((then[work], now[work]))
    header("metallic-7", "earlier", "now", "times faster", "in CPU time", "target")
    for work, target in _TARGETS.items():
        ratio = median(then.seconds / now.seconds for then, now in pairs[work])
        in_cpu = median(then.cpu_seconds / now.cpu_seconds for then, now in pairs[work])
        middle = [sorted(side)[rounds // 2] for side in zip(*pairs[work], strict=True)]
        verdict = f"{target}: {'met' if ratio >= target else 'MISSED'}"
        row(work, *middle, f"{ratio:.1f}", f"{in_cpu:.1f}", verdict)


def main(rounds: str = "3", earlier: str = _RELEASE) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        compare(int(rounds), checked_out(earlier, Path(scratch)), Path(scratch))
        header("metallic-16, default budget and limits", "run")
        for work, run in search_and_check("metallic-16", _ROOT, Path(scratch, "large")).items():
            row(work, run)


if __name__ == "__main__":
    main(*sys.argv[1:])
