"""Timing whole processes."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

Command = Sequence[str | Path]
WANGCERT = (sys.executable, "-m", "prover")
# As `make check` runs it: outside the virtual environment.
PLAIN_PYTHON = os.path.realpath(sys.executable)
CHECKER = (PLAIN_PYTHON, "-m", "checker")


class Run(NamedTuple):
    seconds: float
    megabytes: float  # The peak of the largest single process.
    output: str
    cpu_seconds: float  # Of the process and those that it started.


def measure(
    command: Command,
    accepted: Sequence[int] = (0,),
    path: Path | None = None,
    checkout: Path | None = None,
) -> Run:
    """With `checkout`, `python -m` finds the packages there."""
    # Users have Python's bytecode cache, so the measurement has it too.
    environment: Mapping[str, str] = {
        **{key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"},
        **({"PATH": f"{path}{os.pathsep}{os.environ['PATH']}"} if path else {}),
    }
    with tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=log, stderr=log, env=environment, cwd=checkout)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        output = log.read()
    if process.returncode not in accepted:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{output}")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Run(seconds, megabytes, output, usage.ru_utime + usage.ru_stime)
