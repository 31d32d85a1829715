"""Asking the checker, as a separate program: the prover never imports it."""

import json
import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from prover.errors import WangcertError
from prover.signals import how_it_ended, uninterrupted

Verdict = dict[str, Any]

# The checker lies beside this package, in a checkout as in an installation. Its process sees the
# standard library and then that folder alone: any other `checker` could be a stranger's.
_PACKAGES = Path(__file__).resolve().parent.parent
_START = (
    "import runpy, sys; sys.path.append(sys.argv.pop(1));"
    " runpy.run_module('checker', run_name='__main__', alter_sys=True)"
)
_UNFINISHED = "the check could not be finished"


def run_checker(folder: Path, flags: Sequence[str] = ()) -> Verdict:
    """The checker's JSON. Its complaint about the flags or the folder is a WangcertError."""
    python = [sys.executable, "-P", "-S", "-c", _START, str(_PACKAGES)]
    try:
        code, output, errors = _run([*python, "--json", *flags, "--", str(folder)])
    except OSError as error:
        return _unfinished(f"the checker cannot start: {error.strerror}")
    with suppress(ValueError):
        verdict: Verdict = json.loads(output)
        if code == (1 if verdict["verdict"] == "rejected" else 0):
            return verdict
    last_line = errors.strip().rpartition("\n")[2]
    if code == 2:
        raise WangcertError(last_line.partition("error: ")[2] or last_line)
    return _unfinished(f"the checker {how_it_ended(code)}" + (last_line and f" ({last_line})"))


def is_undecided(verdict: Verdict) -> bool:
    """Whether the checker stopped short, which says nothing against the proof."""
    reason: str = verdict.get("reason", "")
    return reason.startswith(_UNFINISHED) or reason.endswith("--work-limit raises it")


def _unfinished(cause: str) -> Verdict:
    return {"verdict": "rejected", "conclusions": [], "reason": f"{_UNFINISHED}: {cause}"}


def _run(command: list[str]) -> tuple[int, str, str]:
    process = None
    try:
        with uninterrupted():
            process = subprocess.Popen(
                command,
                env={name: value for name, value in os.environ.items() if name != "PYTHONPATH"},
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                text=True,
                errors="replace",
                start_new_session=True,  # So that its workers can be ended with it.
            )
        while True:
            with suppress(subprocess.TimeoutExpired):
                output, errors = process.communicate(timeout=0.2)
                return process.returncode, output, errors
            if process.poll() is not None:
                _kill(process)  # The workers of a killed checker hold its pipes open.
    except BaseException:
        if process:
            with uninterrupted(), process:
                _kill(process)
        raise


def _kill(process: subprocess.Popen[str]) -> None:
    with suppress(ProcessLookupError, PermissionError):
        if os.name == "posix":
            os.killpg(process.pid, signal.SIGKILL)
        else:
            process.kill()
