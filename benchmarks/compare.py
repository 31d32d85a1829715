"""wangcert and each peer, measured in turn in one run. Usage: python -m benchmarks.compare [ROUNDS]

A ratio is the median over the rounds of that round's ratio, so a machine whose speed drifts
affects both sides alike.
"""

import json
import shutil
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from statistics import median

from benchmarks import peers
from benchmarks.timing import CHECKER, PLAIN_PYTHON, WANGCERT, Command, Run, measure

_HERE = Path(__file__).resolve().parent
_RECIPE = _HERE.parent / "prover" / "recipes" / "jeandel-rao.toml"
_CERTIFICATE = _HERE.parent / "certificates" / "jeandel-rao"
_DRATIFY = (
    "import sys, dratify; formula, proof = (open(name).read() for name in sys.argv[1:]);"
    " sys.exit(not dratify.check_proof(dratify.parse_dimacs(formula), proof, engine='python').ok)"
)
# Our work, and the peer's.
_PAIRS = (
    ("prove --no-check", "slabbe"),
    ("prove --no-check --jobs 2", "slabbe"),
    ("library calls", "slabbe calls"),
    ("check jeandel-rao", "slabbe"),
    ("check jeandel-rao-all", "slabbe"),
    ("check jeandel-rao-all --jobs 1", "slabbe"),
    ("71 x 9 proof", "dratify"),
    ("71 x 9 proof", "drat-trim"),
)


def commands(scratch: Path) -> dict[str, Command]:
    measure([*CHECKER, _CERTIFICATE, "--step", "4", "--export", scratch])
    large = [next(scratch.glob(f"*-tiles.{suffix}")) for suffix in ("cnf", "drat")]
    prove = [*WANGCERT, "prove", "jeandel-rao", "--no-check", "--out", str(scratch / "out")]
    check = [*CHECKER, str(_CERTIFICATE), "--theorem", "jeandel-rao-all"]
    measure(prove)  # Fills the bytecode cache.
    listed: dict[str, Command] = {
        "prove --no-check": prove,
        "prove --no-check --jobs 2": [*prove, "--jobs", "2"],
        "library calls": [sys.executable, "-m", "benchmarks.library_steps", _RECIPE],
    }
    if source := peers.slabbe():
        listed["slabbe"] = [peers.PYTHON, _HERE / "slabbe_steps.py", source, _RECIPE]
    listed |= {
        "check jeandel-rao": [*CHECKER, _without_conjectures(scratch), "--theorem", "jeandel-rao"],
        "check jeandel-rao-all": check,
        "check jeandel-rao-all --jobs 1": [*check, "--jobs", "1"],
    }
    if peers.dratify():
        listed["dratify"] = [peers.PYTHON, "-c", _DRATIFY, *large]
    listed["71 x 9 proof"] = [PLAIN_PYTHON, "-m", "checker.drat", *large]
    if program := peers.find_drat_trim():
        listed["drat-trim"] = [program, *large]
    return listed


def _without_conjectures(scratch: Path) -> Path:
    """The certificate with no more claims than the theorem jeandel-rao demands."""
    folder = Path(shutil.copytree(_CERTIFICATE, scratch / "shorter"))
    manifest = json.loads((folder / "certificate.json").read_bytes())
    del manifest["claims"][manifest["claims"].index("marked-strips.json") :]
    (folder / "certificate.json").write_text(json.dumps(manifest))
    return folder


def main(rounds: str = "5") -> None:
    runs: defaultdict[str, list[Run]] = defaultdict(list)
    with tempfile.TemporaryDirectory() as scratch:
        listed, sizes = commands(Path(scratch)), set()
        for number in range(int(rounds)):
            print(f"round {number + 1} of {rounds}", file=sys.stderr)
            for name, command in listed.items():
                run = measure(command, path=peers.PYTHON.parent)
                if name in ("slabbe", "library calls"):
                    report = json.loads(run.output.splitlines()[-1])
                    sizes.add(tuple(report["sizes"]))
                    if name == "slabbe":
                        runs[name].append(run)
                        name = "slabbe calls"
                    run = run._replace(seconds=report["seconds"])
                runs[name].append(run)
    if len(sizes) > 1:
        sys.exit(f"slabbe and the library found different tile sets: {sizes}")

    print("| work | time | memory | peer | time | memory | peer / ours |")
    print("|---|---|---|---|---|---|---|")
    for ours, peer in _PAIRS:
        cells = [ours, *_figures(runs[ours]), peer]
        if runs[peer]:
            pairs = zip(runs[peer], runs[ours], strict=True)
            ratio = median(theirs.seconds / mine.seconds for theirs, mine in pairs)
            cells += [*_figures(runs[peer]), f"{ratio:.3g}"]
        else:
            cells += ["missing", "", ""]
        print("| " + " | ".join(cells) + " |")


def _figures(runs: list[Run]) -> list[str]:
    seconds, megabytes = median(run.seconds for run in runs), max(run.megabytes for run in runs)
    return [f"{seconds:.2f} s", f"{megabytes:.0f} MB"]


if __name__ == "__main__":
    main(*sys.argv[1:])
