"""Asking the checker, as a separate program: the prover never imports it."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

from prover.errors import WangcertError

_PACKAGES = Path(__file__).resolve().parent.parent.parent


def run_checker(folder: Path, flags: list[str]) -> dict[str, Any]:
    # -P and the explicit path: a `checker` in the working directory could be a stranger's.
    process = subprocess.run(
        [sys.executable, "-P", "-m", "checker", "--json", *flags, "--", str(folder)],
        env={**os.environ, "PYTHONPATH": str(_PACKAGES)},
        capture_output=True,
        text=True,
        errors="replace",
        check=False,
    )
    try:
        verdict: dict[str, Any] = json.loads(process.stdout)
    except ValueError:
        complaint = process.stderr.strip().rpartition("\n")[2].partition("error: ")[2]
        raise WangcertError(complaint or "the checker did not finish") from None
    return verdict
