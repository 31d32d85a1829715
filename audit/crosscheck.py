"""Run every refutation of a certificate through outside DRAT checkers.

Usage: python -m audit.crosscheck [DIR]. drat-trim is found on PATH or through DRAT_TRIM.
"""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path

from benchmarks.peers import find_drat_trim


def drat_trim(program: str, formula: Path, proof: Path) -> bool:
    """Match the whole line, as "s NOT VERIFIED" contains the word too."""
    run = subprocess.run([program, formula, proof], capture_output=True, text=True, check=False)
    return "s VERIFIED" in run.stdout.splitlines()


def dratify(formula: Path, proof: Path) -> bool:
    from dratify import check_proof, parse_dimacs

    return check_proof(parse_dimacs(formula.read_text()), proof.read_text(), engine="python").ok


def main(folder: str = "certificates/jeandel-rao") -> int:
    program = find_drat_trim()
    checkers: dict[str, Callable[[Path, Path], bool] | None] = {
        "drat-trim": (lambda *files: drat_trim(program, *files)) if program else None,
        "dratify": dratify if find_spec("dratify") else None,
    }
    failed = not any(checkers.values())
    with tempfile.TemporaryDirectory() as out:
        command = [sys.executable, "-m", "checker", folder, "--export", out]
        export = subprocess.run(command, capture_output=True, text=True, check=False)
        formulas = sorted(Path(out).glob("*.cnf"))
        if export.returncode or not formulas:
            sys.exit(f"no refutation was exported\n{export.stdout}{export.stderr}".strip())
        for name, verifies in checkers.items():
            if verifies is None:
                print(f"{name}: not found, so it did not run")
                continue
            bad = [file.stem for file in formulas if not verifies(file, file.with_suffix(".drat"))]
            print(f"{name}: verified {len(formulas) - len(bad)} of {len(formulas)} proofs", *bad)
            failed |= bool(bad)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
