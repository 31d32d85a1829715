"""Handing an endless stream of calls to an executor, a bounded number at a time.

The executor decides where and when they run. A call that is lost is made once more, on its own.
"""

from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ThreadPoolExecutor
from contextlib import ExitStack, suppress
from itertools import count, islice
from queue import SimpleQueue
from time import monotonic
from typing import Any, Generic, NamedTuple, TypeVar
from uuid import uuid4

from prover.errors import MachineFault
from prover.search.many.crews import Crew, crew_of
from prover.search.many.helpers import Call, Lost, lost_to
from prover.search.schedule import usable_cores
from prover.signals import uninterrupted

Key = TypeVar("Key")

_LARGEST_BATCH = 64
_SECONDS_TO_FILL_A_BATCH = 0.1  # A slow source must not hold back the calls that it has given.
_LEAD_A_JOB = 2_000  # How far the run may get ahead of its slowest call. This bounds the memory.
_JOBS_OF_A_STRANGER = 64  # For an executor that does not tell its size.


class Later(NamedTuple):
    """In place of a result: a long call that gives it, and that no other should wait behind."""

    call: Call


class Done(NamedTuple, Generic[Key]):
    position: int
    key: Key
    result: Any  # Or `Lost`.


def spread(
    calls: Iterable[tuple[Key, Call]],
    probe: Call,
    executor: Executor | None,
    jobs: int | None,
    warn: Callable[[str], None],
) -> Generator[Done[Key], None, None]:
    """Each call's result, as it comes. The keys stay in this process.

    `probe` is a call that cannot fail. If even that is lost, the run ends with a MachineFault.
    An error that `calls` raises is held back until the calls before it are done.
    """
    with ExitStack() as cleanups:
        try:
            yield from _Run[Key](_Outlet(executor, jobs, warn, cleanups), probe).results(calls)
        finally:
            with uninterrupted():
                cleanups.close()


def in_order(results: Iterable[Done[Key]]) -> Iterator[Done[Key]]:
    early: dict[int, Done[Key]] = {}
    due = 0
    for done in results:
        early[done.position] = done
        while due in early:
            yield early.pop(due)
            due += 1


class _Outlet:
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
        self.pending: dict[Future[list[Any]], list[int]] = {}  # The positions of its calls.
        self._own = ThreadPoolExecutor(min(self.jobs, usable_cores()) if executor else self.jobs)
        self._executor, self._warn = executor or self._own, warn
        self._crew, self._serials = crew_of(uuid4().hex), count()
        cleanups.callback(self._own.shutdown)
        cleanups.callback(self._crew.close)
        cleanups.callback(self._cancel)

    def submit(self, calls: list[Call], positions: list[int]) -> Future[list[Any]]:
        try:
            future = self._executor.submit(_work, self._crew, calls, next(self._serials))
        except Exception as error:
            future = Future()
            future.set_exception(error)
        self.pending[future] = positions
        return future

    def outcome(self, future: Future[list[Any]]) -> list[Any]:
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

    def _cancel(self) -> None:
        for future in self.pending:
            with suppress(Exception):  # The executor may have gone.
                future.cancel()


class _Open(NamedTuple, Generic[Key]):
    key: Key
    call: Call
    was_lost: bool = False


class _Run(Generic[Key]):
    def __init__(self, outlet: _Outlet, probe: Call) -> None:
        self._outlet, self._probe = outlet, probe
        self._open: dict[int, _Open[Key]] = {}  # By position, the oldest first.
        self._ended = SimpleQueue[Future[list[Any]]]()
        self._drawn = 0

    def results(self, calls: Iterable[tuple[Key, Call]]) -> Iterator[Done[Key]]:
        source, more, failure = iter(calls), True, None
        while more or self._open:
            if more and self._ended.empty() and self._has_room():
                first = self._drawn
                try:
                    more = self._draw(source)
                except Exception as error:
                    more, failure = False, error
                self._submit(list(range(first, self._drawn)))
            else:
                yield from self._collect(self._ended.get())
        if failure:
            raise failure

    def _has_room(self) -> bool:
        jobs, lead = self._outlet.jobs, self._drawn - next(iter(self._open), self._drawn)
        return len(self._outlet.pending) < 2 * jobs and lead < _LEAD_A_JOB * jobs

    def _draw(self, source: Iterator[tuple[Key, Call]]) -> bool:
        """False at the source's end. Batches start small, so that the first results come soon."""
        finished, first = self._drawn - len(self._open), self._drawn
        size = min(_LARGEST_BATCH, 1 + finished // (2 * self._outlet.jobs))
        deadline = monotonic() + _SECONDS_TO_FILL_A_BATCH
        for key, call in islice(source, size):
            self._open[self._drawn] = _Open(key, call)
            self._drawn += 1
            if monotonic() > deadline:
                break
        return self._drawn > first

    def _submit(self, positions: list[int]) -> None:
        if positions:
            calls = [self._open[position].call for position in positions]
            self._outlet.submit(calls, positions).add_done_callback(self._ended.put)

    def _collect(self, future: Future[list[Any]]) -> Iterator[Done[Key]]:
        positions = self._outlet.pending[future]
        results = self._outlet.outcome(future)
        self._submit(positions[len(results) :])
        for position, result in zip(positions, results, strict=False):
            key, call, was_lost = self._open[position]
            if isinstance(result, Later):
                self._open[position] = _Open(key, result.call)
                self._submit([position])
            elif isinstance(result, Lost) and not was_lost:
                self._open[position] = _Open(key, call, was_lost=True)
                self._submit([position])
            else:
                if isinstance(result, Lost):
                    self._make_sure_that_calls_work()
                del self._open[position]
                yield Done(position, key, result)

    def _make_sure_that_calls_work(self) -> None:
        """Otherwise every call that is left would be given up, one after another."""
        for _ in range(2):
            results = self._outlet.outcome(self._outlet.submit([self._probe], [-1]))
            if not (results and isinstance(results[0], Lost)):
                return
        raise MachineFault(f"the workers cannot do any work: {results[0].reason}")


def _work(crew: Crew, calls: list[Call], serial: int) -> list[Any]:
    """The serial number keeps Dask from taking a second try for the first, which it remembers."""
    return crew.run(calls)
