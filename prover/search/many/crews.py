"""The helpers that one process keeps for one run."""

import concurrent.futures.thread  # noqa: F401  Its hook at exit must be older than ours.
import os
import threading
from collections.abc import Sequence
from typing import Any
from weakref import WeakValueDictionary

from prover.errors import MachineFault
from prover.search.many.helpers import Call, Helper

# A worker in another process is never told that the run is over.
_IDLE_SECONDS = 3


class Crew:
    """Sent to another process, it becomes that process's crew for the same run."""

    def __init__(self, run: str) -> None:
        self._run, self._closed = run, False
        self._lock = threading.RLock()  # The garbage collector may close a run in any thread.
        self._helpers = set[Helper]()
        self._idle: dict[Helper, threading.Timer] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return crew_of, (self._run,)

    def run(self, calls: Sequence[Call]) -> list[Any]:
        """As `Helper.run`, by a helper that is free."""
        helper = self._take()
        try:
            results = helper.run(calls)
        except BaseException:
            self._dismiss(helper)
            raise
        with self._lock:
            if not self._closed:
                timer = self._idle[helper] = threading.Timer(_IDLE_SECONDS, self._retire, [helper])
                timer.daemon = True
                timer.start()
                return results
        self._dismiss(helper)
        return results

    def close(self) -> None:
        with self._lock:
            self._closed, helpers = True, list(self._helpers)
            while self._idle:
                self._idle.popitem()[1].cancel()
        for helper in helpers:
            helper.stop()
        for helper in helpers:
            self._dismiss(helper)

    def _take(self) -> Helper:
        with self._lock:
            if self._closed:
                raise MachineFault("the run was stopped")
            if self._idle:
                helper, timer = self._idle.popitem()
                timer.cancel()
                return helper
            try:
                self._helpers.add(helper := Helper())
            except OSError as error:
                raise MachineFault(f"cannot start a worker process: {error.strerror}") from None
            return helper

    def _retire(self, helper: Helper) -> None:
        with self._lock:
            if self._idle.get(helper) is not threading.current_thread():
                return
            del self._idle[helper]
        self._dismiss(helper)

    def _dismiss(self, helper: Helper) -> None:
        helper.close()
        with self._lock:
            self._helpers.discard(helper)


# By process too, as a forked one must not share its parent's helpers.
_CREWS = WeakValueDictionary[tuple[int, str], Crew]()


def crew_of(run: str) -> Crew:
    return _CREWS.setdefault((os.getpid(), run), Crew(run))


def _close_all() -> None:
    for (process, _), crew in list(_CREWS.items()):
        if process == os.getpid():
            crew.close()


# Python joins a pool's threads before `atexit` runs, so a program that ends halfway through a run
# would first spend the budget of every set that is queued.
if before_joining_threads := getattr(threading, "_register_atexit", None):
    before_joining_threads(_close_all)
