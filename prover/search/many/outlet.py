"""The executor that a run hands its batches to, and what its failures mean."""

from collections.abc import Callable
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ThreadPoolExecutor
from contextlib import ExitStack, suppress
from itertools import count
from queue import Empty, SimpleQueue
from typing import Any
from uuid import uuid4

from prover.errors import MachineFault
from prover.search.many.crews import Crew, crew_of
from prover.search.many.helpers import Call, lost_to
from prover.search.schedule import usable_cores

Batch = Future[list[Any]]

_JOBS_OF_A_STRANGER = 64  # For an executor that does not tell its size.
_SECONDS_BETWEEN_LOOKS = 0.5


class Outlet:
    """The caller's executor; or threads of our own, if there is none or it breaks."""

    def __init__(
        self,
        executor: Executor | None,
        jobs: int | None,
        warn: Callable[[str], None],
        cleanups: ExitStack,
    ) -> None:
        size = (
            getattr(executor, "_max_workers", _JOBS_OF_A_STRANGER) if executor else usable_cores()
        )
        self.jobs: int = jobs or size
        self.pending: dict[Batch, list[int]] = {}  # The positions of its calls.
        self._own = ThreadPoolExecutor(min(self.jobs, usable_cores()) if executor else self.jobs)
        self._executor, self._warn = executor or self._own, warn
        self._crew, self._serials = crew_of(uuid4().hex), count()
        cleanups.callback(self._own.shutdown, wait=False)
        cleanups.callback(self._crew.close)
        cleanups.callback(self._cancel)

    def submit(self, calls: list[Call], positions: list[int], ended: SimpleQueue[Batch]) -> None:
        """The batch is put in `ended` when it ends."""
        try:
            future = self._executor.submit(_work, self._crew, calls, next(self._serials))
        except Exception as error:
            future = Future()
            future.set_exception(error)
        self.pending[future] = positions
        future.add_done_callback(ended.put)

    def next_of(self, ended: SimpleQueue[Batch]) -> Batch:
        """Dask never ends a batch that it took while it was losing its scheduler."""
        while not self._has_lost_dask():
            with suppress(Empty):
                return ended.get(timeout=_SECONDS_BETWEEN_LOOKS)
        raise MachineFault("the connection to the Dask scheduler is lost")

    def outcome(self, future: Batch) -> list[Any]:
        """The results of the first few calls. Those that are missing have yet to be made."""
        try:
            results = future.result()
        except BrokenExecutor as error:
            if self._executor is not self._own:
                self._executor = self._own
                self._warn(f"the executor broke, so the rest is done without it: {error}")
            results = []
        except (Exception, CancelledError) as error:
            results = [lost_to(error)] * len(self.pending[future])
        del self.pending[future]
        return results

    def _has_lost_dask(self) -> bool:
        return getattr(getattr(self._executor, "_client", None), "status", None) == "closed"

    def _cancel(self) -> None:
        if not self._has_lost_dask():
            for future in self.pending:
                future.cancel()


def _work(crew: Crew, calls: list[Call], serial: int) -> list[Any]:
    """The serial number keeps Dask from taking a second try for the first, which it remembers."""
    return crew.run(calls)
