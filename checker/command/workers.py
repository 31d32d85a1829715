"""`--jobs`: running a certificate's tasks in several processes."""

import gc
import os
import signal
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager

from checker.core.tasks import Outcome, Runner, Task, attempt, in_turn

_WORTH_A_PROCESS = 1_500_000  # Units of work.
_AT_ONCE = 30_000_000  # Tasks of this many units in all take about 1 GB.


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
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
    from multiprocessing import active_children

    others = set(active_children())

    def stop() -> None:
        for process in set(active_children()) - others:
            process.kill()
        pool.shutdown()

    try:
        pool = ProcessPoolExecutor(count, initializer=_start_worker)
        cleanup.callback(stop)
        jobs = dict(enumerate(zip(tasks, allowances, strict=True)))
        largest = max(jobs, key=lambda n: tasks[n].size)  # It starts first, so as not to end last.
        futures = {n: pool.submit(attempt, *jobs[n]) for n in dict.fromkeys([largest, *jobs])}
        for n in jobs:
            yield futures[n].result()
    except (BrokenExecutor, OSError) as error:
        raise WorkerDied from error


def _start_worker() -> None:
    from multiprocessing import parent_process
    from threading import Thread

    def end_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    gc.disable()
    for number in (signal.SIGINT, signal.SIGTERM):  # Either ends it at once, with no traceback.
        signal.signal(number, signal.SIG_DFL)
    Thread(target=end_with_parent, daemon=True).start()
