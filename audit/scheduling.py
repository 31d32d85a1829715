"""Whether more strategies have slowed the search on sets that it settled before.

Usage: python -m audit.scheduling [ROUNDS [EARLIER [NAME ...]]]. EARLIER is a commit, or a
folder that has one checked out. The names are those of audit/published.py. Times include the check.
"""

import json
import sys
import tempfile
from pathlib import Path
from statistics import median

from audit.published import tiles_of
from audit.recodings import as_text
from benchmarks.growth import header, row
from benchmarks.searching import checked_out
from benchmarks.timing import WANGCERT, measure

_ROOT = Path(__file__).resolve().parent.parent
_RELEASE, _MOST_RATIO = "01bc75e", 1.25
_NAMES = """ammann u ollinger knuth robinson metallic-5 metallic-10 kari culik
    jeandel-rao-four-colors jeandel-rao-second T2 sheared-T0 higher-block-T0""".split()


def compare(name: str, rounds: int, earlier: Path, scratch: Path) -> None:
    (file := scratch / "tiles.txt").write_text(as_text(tiles_of(name)), encoding="utf-8")
    command = [*WANGCERT, "search", str(file), "--json", "--out", str(scratch / "out")]
    pairs = [[measure(command, checkout=side) for side in (earlier, _ROOT)] for _ in range(rounds)]
    ratio = median(now.seconds / then.seconds for then, now in pairs)
    claims = [[set(json.loads(run.output)["claims"]) for run in pair] for pair in pairs]
    is_met = ratio <= _MOST_RATIO and all(then <= now for then, now in claims)
    middle = [sorted(side)[rounds // 2] for side in zip(*pairs, strict=True)]
    row(name, *middle, f"{ratio:.2f}", "met" if is_met else "MISSED")


def main(rounds: str = "3", earlier: str = _RELEASE, *names: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        checkout = checked_out(earlier, Path(scratch))
        header("set", "earlier", "now", "now / earlier", f"same claims, at most {_MOST_RATIO}")
        for name in names or _NAMES:
            compare(name, int(rounds), checkout, Path(scratch))


if __name__ == "__main__":
    main(*sys.argv[1:])
