"""Running another Python program, which never outlives the call."""

import json
import os
import pickle
import signal
import subprocess
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from prover.errors import MachineFault, WangcertError
from prover.signals import how_it_ended, uninterrupted

Result = TypeVar("Result")
_SERVE = (
    "import json, sys; sys.path[:] = json.loads(sys.argv[1]);"
    " from prover.programs import _serve; _serve(sys.argv[2])"
)
_SECONDS_TO_CLEAN_UP = 1


class Ended(NamedTuple):
    code: int
    output: str
    errors: str

    @property
    def last_error(self) -> str:
        return self.errors.strip().rpartition("\n")[2]

    def __str__(self) -> str:
        return how_it_ended(self.code) + (self.last_error and f" ({self.last_error})")


def start_python(*arguments: str, **options: Any) -> subprocess.Popen[Any]:
    """Neither the working directory nor PYTHONPATH is on its path. The options are Popen's."""
    usual: dict[str, Any] = {
        "env": {name: value for name, value in os.environ.items() if name != "PYTHONPATH"},
        "stdout": subprocess.PIPE,
        "stderr": subprocess.PIPE,
        "start_new_session": True,  # So that its workers can be ended with it.
    }
    return subprocess.Popen([sys.executable, "-P", *arguments], **usual | options)


def run_python(*arguments: str) -> Ended:
    process = None
    try:
        with uninterrupted():
            process = start_python(*arguments, text=True, errors="replace")
        while True:
            with suppress(subprocess.TimeoutExpired):
                output, errors = process.communicate(timeout=0.2)
                return Ended(process.returncode, output, errors)
            if process.poll() is not None:
                kill_with_workers(process)  # The workers of a killed program hold its pipes open.
    except BaseException:
        if process:
            with uninterrupted(), process:
                process.terminate()
                with suppress(subprocess.TimeoutExpired):
                    process.wait(_SECONDS_TO_CLEAN_UP)
                kill_with_workers(process)
        raise


def in_new_python(call: Callable[[], Result]) -> Result:
    """Make a call that starts workers. The call and its result must pickle.

    Started from the caller's own process, workers would run a script with no `__main__` guard
    again (by spawn), or copy a notebook's threads in the middle of their work (by fork).
    """
    try:
        with tempfile.TemporaryDirectory(prefix="wangcert-") as folder:
            (file := Path(folder, "call")).write_bytes(pickle.dumps(call))
            ended = run_python("-c", _SERVE, json.dumps(list(map(str, sys.path))), str(file))
            if ended.code != 0:
                raise MachineFault(f"a worker process {ended}")
            result: Result | Exception = pickle.loads(file.read_bytes())
    except OSError as error:
        raise MachineFault(f"cannot start a worker process: {error.strerror}") from None
    if isinstance(result, Exception):
        raise result
    return result


def _serve(file: str) -> None:
    try:
        result = pickle.loads(Path(file).read_bytes())()
    except (WangcertError, MachineFault, MemoryError) as error:
        result = error
    Path(file).write_bytes(pickle.dumps(result))


def kill_with_workers(process: subprocess.Popen[Any]) -> None:
    with suppress(ProcessLookupError, PermissionError):
        if os.name == "posix":
            os.killpg(process.pid, signal.SIGKILL)
        else:
            process.kill()
