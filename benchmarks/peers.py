"""The peers, never dependencies. Those from PyPI get an environment of their own."""

import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

ENVIRONMENT = Path(__file__).resolve().parent.parent / ".venv-peers"
PYTHON = ENVIRONMENT / "bin" / "python"
_SLABBE = "slabbe-0.8.0"
_SAGE_PARTS = ("combinat", "modules", "graphs", "repl", "flint", "glucose", "polyhedra", "pari")


def dratify() -> bool:
    return _pip("install", "dratify==0.1.10")


def sage_part(name: str) -> str:
    return f"passagemath-{name}==10.8.13"


def slabbe() -> Path | None:
    """slabbe's source, unpacked but not built: building it needs all of Sage."""
    source = ENVIRONMENT / _SLABBE
    if not source.exists():
        wheels = map(sage_part, _SAGE_PARTS)
        fetch = ("download", "--no-deps", "--no-build-isolation", "--dest", str(ENVIRONMENT))
        if not (
            _pip("install", *wheels, "cython", "setuptools", "wheel")
            and _pip(*fetch, _SLABBE.replace("-", "=="))
        ):
            return None
        with tarfile.open(ENVIRONMENT / f"{_SLABBE}.tar.gz") as archive:
            archive.extractall(ENVIRONMENT, filter="data")
    return source


def find_drat_trim() -> str | None:
    named = os.environ.get("DRAT_TRIM")
    program = shutil.which(named or "drat-trim")
    if named and not program:
        sys.exit(f"DRAT_TRIM is {named}, which is not a program")
    return program


def _pip(*arguments: str) -> bool:
    if not PYTHON.exists():
        subprocess.run([sys.executable, "-m", "venv", ENVIRONMENT], check=True)
    print("peers: pip", *arguments[:2], "...", file=sys.stderr)
    run = subprocess.run([PYTHON, "-m", "pip", *arguments], capture_output=True, check=False)
    if run.returncode:
        sys.stderr.buffer.write(run.stderr[-500:])
    return run.returncode == 0
