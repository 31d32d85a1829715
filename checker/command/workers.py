"""`--jobs`: running a certificate's tasks in several processes."""

import gc
import os
import signal
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from checker.core.tasks import Outcome, Runner, Task, attempt, in_turn

_WORTH_A_PROCESS = 1_500_000  # Units of work.
_AT_ONCE = 30_000_000  # Tasks of this many units in all take about 1 GB.
_STOPS = (signal.SIGINT, signal.SIGTERM)


class WorkerDied(Exception):
    """A process was killed, or could not be started."""


@contextmanager
def workers(jobs: int | None) -> Iterator[Runner]:
    """No process outlives the block."""
    with ExitStack() as cleanup:

        def runner(tasks: Sequence[Task], allowances: Iterable[int]) -> Iterator[Outcome]:
            count = min(jobs or useful_jobs([task.size for task in tasks]), len(tasks))
            if count < 2:
                return in_turn(tasks, allowances)
            return _in_processes(count, tasks, allowances, cleanup)

        yield runner


def useful_jobs(sizes: Sequence[int]) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    by_memory = _AT_ONCE // max([1, *sizes])
    return max(1, min(cores or 1, sum(sizes) // _WORTH_A_PROCESS, by_memory))


def _in_processes(
    count: int, tasks: Sequence[Task], allowances: Iterable[int], cleanup: ExitStack
) -> Iterator[Outcome]:
    """The standard pools can hang when a busy worker is killed, so each worker has its own pipe."""
    from multiprocessing.connection import wait

    jobs = dict(enumerate(zip(tasks, allowances, strict=True)))
    largest = max(jobs, key=lambda n: tasks[n].size)  # It starts first, so as not to end last.
    waiting = iter(dict.fromkeys([largest, *jobs]))
    running: dict[Any, int] = {}
    done: dict[int, Outcome | Exception] = {}

    def hand_out(pipe: Any) -> None:
        if (number := next(waiting, None)) is not None:
            pipe.send(jobs[number])
            running[pipe] = number

    try:
        for _ in range(count):
            hand_out(_start(cleanup))
        for number in jobs:
            while number not in done:
                ready: list[Any] = wait(list(running))
                for pipe in ready:
                    done[running.pop(pipe)] = pipe.recv()
                    hand_out(pipe)
            if isinstance(outcome := done.pop(number), Exception):
                raise outcome
            yield outcome
    except (EOFError, OSError) as error:
        raise WorkerDied from error


def _hold_signals(held: bool) -> None:
    if hasattr(signal, "pthread_sigmask"):  # pragma: no branch (Windows has none, and no fork)
        signal.pthread_sigmask(signal.SIG_BLOCK if held else signal.SIG_UNBLOCK, _STOPS)


def _start(cleanup: ExitStack) -> Any:
    """The pipe to a new worker."""
    from multiprocessing import Pipe, Process

    ours, theirs = Pipe()
    cleanup.enter_context(ours)
    process = Process(target=_serve, args=(theirs,))
    # Python drops an exception that a signal raises in the middle of a fork.
    _hold_signals(True)
    try:
        with theirs:
            process.start()
        cleanup.callback(process.join)
        cleanup.callback(process.kill)
    finally:
        _hold_signals(False)
    return ours


def _serve(pipe: Any) -> None:  # pragma: no cover (it runs in a process that is killed)
    from multiprocessing import parent_process
    from threading import Thread

    def end_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    gc.disable()
    for number in _STOPS:  # Either ends it at once, with no traceback.
        signal.signal(number, signal.SIG_DFL)
    _hold_signals(False)
    Thread(target=end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):  # The parent has gone.
        while True:
            job = pipe.recv()
            try:
                pipe.send(attempt(*job))
            except Exception as error:
                pipe.send(error)
