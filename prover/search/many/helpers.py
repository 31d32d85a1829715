"""Python processes that stay alive to make many calls.

An executor's workers only pass calls on to these helpers. So threads use several cores, a set that
exhausts memory takes no worker with it, and a call may start processes wherever the worker runs.
"""

import json
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from queue import SimpleQueue
from typing import IO, Any, NamedTuple, cast

from prover.errors import MachineFault
from prover.programs import Ended, kill_with_workers, start_python

Call = Callable[[], Any]

_SERVE = (
    "import json, sys; sys.path[:] = json.loads(sys.argv[1]);"
    " from prover.search.many.helpers import _serve; _serve()"
)
_SECONDS_A_BATCH = 0.5  # What is done by then is handed back, as a killed run would lose it.
_SECONDS_TO_CLEAN_UP = 1


class Lost(NamedTuple):
    """In place of the result of a call that failed, or whose process died."""

    reason: str


class Helper:
    def __init__(self) -> None:
        path = json.dumps(list(map(str, sys.path)))
        self._process = start_python("-c", _SERVE, path, stdin=subprocess.PIPE)
        self._calls = cast(IO[bytes], self._process.stdin)
        self._results = cast(IO[bytes], self._process.stdout)
        self._in_use = threading.Lock()

    def run(self, calls: Sequence[Call]) -> list[Any]:
        """The results of the first few calls: at least one. The calls and results must pickle."""
        with self._in_use:
            with suppress(OSError, EOFError, ValueError, pickle.UnpicklingError):
                pickle.dump(pickle.dumps(calls), self._calls)
                self._calls.flush()
                return list(pickle.load(self._results))
            raise MachineFault(f"a worker process {self._bury()}")

    def stop(self) -> None:
        """Tell it to end, even in the middle of a call."""
        self._process.terminate()

    def close(self) -> None:
        """Wait until it has ended, with all that it started."""
        self.stop()
        if self._in_use.acquire(blocking=False):
            self._bury()
            self._in_use.release()
        else:  # The pipes are left to the thread that reads them.
            self._await_end()

    def _await_end(self) -> None:
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(_SECONDS_TO_CLEAN_UP)
        kill_with_workers(self._process)
        self._process.wait()

    def _bury(self) -> Ended:
        errors = b""
        if not self._results.closed:
            self._await_end()
            with suppress(OSError), self._process:
                errors = cast(IO[bytes], self._process.stderr).read()
        return Ended(self._process.returncode, "", errors.decode(errors="replace"))


def _serve() -> None:
    calls, results = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    for standard in (0, 1, 2):  # Nothing that a call prints may reach the pipes.
        os.dup2(nowhere, standard)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    batches = SimpleQueue[bytes]()
    threading.Thread(target=_listen, args=(calls, batches), daemon=True).start()
    try:
        while True:
            pickle.dump(_results_of(pickle.loads(batches.get())), results)
            results.flush()
    except KeyboardInterrupt:
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        sys.exit(128 + signal.SIGTERM)


def _listen(calls: IO[bytes], batches: SimpleQueue[bytes]) -> None:
    """The pipe closes when the parent dies. This process then ends, and so do its own."""
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            batches.put(pickle.load(calls))
    os.kill(os.getpid(), signal.SIGTERM)
    time.sleep(_SECONDS_TO_CLEAN_UP)
    os.killpg(0, signal.SIGKILL)


def _results_of(calls: Sequence[Call]) -> list[Any]:
    results, deadline = [], time.monotonic() + _SECONDS_A_BATCH
    for call in calls:
        try:
            results.append(call())
        except Exception as error:
            results.append(lost_to(error))
        if time.monotonic() > deadline:
            break
    return results


def lost_to(error: BaseException) -> Lost:
    if isinstance(error, MachineFault | MemoryError):
        return Lost(str(error) or "out of memory")
    return Lost(f"{type(error).__name__}: {error}".removesuffix(": "))
