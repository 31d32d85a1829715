"""Handing an endless stream of calls to an executor, a bounded number at a time.

The executor decides where and when they run. A call that is lost is made once more, on its own.
"""

from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Executor
from contextlib import ExitStack
from itertools import islice
from queue import SimpleQueue
from time import monotonic
from typing import Any, Generic, NamedTuple, TypeVar

from prover.errors import MachineFault
from prover.search.many.helpers import Call, Lost
from prover.search.many.outlet import Batch, Outlet
from prover.signals import uninterrupted

Key = TypeVar("Key")

_LARGEST_BATCH = 64
_SECONDS_TO_FILL_A_BATCH = 0.1  # A slow source must not hold back the calls that it has given.
_LEAD_A_JOB = 2_000  # How far the run may get ahead of its slowest call. This bounds the memory.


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
            yield from _Run[Key](Outlet(executor, jobs, warn, cleanups), probe).results(calls)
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


class _Open(NamedTuple, Generic[Key]):
    key: Key
    call: Call
    was_lost: bool = False


class _Run(Generic[Key]):
    def __init__(self, outlet: Outlet, probe: Call) -> None:
        self._outlet, self._probe = outlet, probe
        self._open: dict[int, _Open[Key]] = {}  # By position, the oldest first.
        self._ended = SimpleQueue[Batch]()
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
                yield from self._collect(self._outlet.next_of(self._ended))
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
            self._outlet.submit(calls, positions, self._ended)

    def _collect(self, future: Batch) -> Iterator[Done[Key]]:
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
            self._outlet.submit([self._probe], [-1], ended := SimpleQueue[Batch]())
            results = self._outlet.outcome(self._outlet.next_of(ended))
            if not (results and isinstance(results[0], Lost)):
                return
        raise MachineFault(f"the workers cannot do any work: {results[0].reason}")
