"""Worker processes that end with their parent, and whose death is an error.

The standard pools will not do: `multiprocessing.Pool` waits for ever for a killed worker, and
`ProcessPoolExecutor` cannot stop a busy one. Functions and their arguments must pickle, as a
process may start by fork, forkserver or spawn.
"""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from queue import SimpleQueue
from typing import Any, TypeVar

from prover.errors import MachineFault, WangcertError
from prover.signals import ctrl_c_masked, how_it_ended, leave_signals_to_parent, uninterrupted

Task = TypeVar("Task")
Result = TypeVar("Result")
Job = Callable[[Connection], None]  # What a worker runs, with its end of a pipe to the parent.


class Worker:
    def __init__(self, job: Job) -> None:
        self._pipe, theirs = multiprocessing.Pipe()
        self._process = multiprocessing.Process(target=_run, args=(job, theirs))
        if os.name == "posix" and multiprocessing.get_start_method() != "fork":
            resource_tracker.ensure_running()  # Its own start would lift the mask.
        with theirs, ctrl_c_masked():
            self._process.start()

    def send(self, message: object) -> None:
        with suppress(OSError):  # The next `receive` says what became of the worker.
            self._pipe.send(message)

    def receive(self) -> Any:
        """The worker's next message. An error that its job raised is raised here."""
        try:
            message = self._pipe.recv()
        except (EOFError, OSError):
            self._process.join()
            raise MachineFault(f"a worker process {how_it_ended(self._process.exitcode)}") from None
        if isinstance(message, Exception):
            raise message
        return message

    def pause(self) -> None:
        """Only on Linux, which `_wake_without_parent` needs. Elsewhere the worker runs on."""
        if sys.platform == "linux":
            self._signal(signal.SIGSTOP)

    def resume(self) -> None:
        if sys.platform == "linux":
            self._signal(signal.SIGCONT)

    def _signal(self, number: int) -> None:
        if self._process.pid and self._process.is_alive():
            with suppress(ProcessLookupError):
                os.kill(self._process.pid, number)

    def kill(self) -> None:
        self._process.kill()

    def close(self) -> None:
        self._process.join()
        self._pipe.close()


@contextmanager
def starter() -> Iterator[Callable[[Job], Worker]]:
    """A function that starts a worker. However the block ends, none is left."""
    workers: list[Worker] = []

    def start(job: Job) -> Worker:
        try:
            with uninterrupted():
                workers.append(Worker(job))
        except OSError as error:
            raise MachineFault(f"cannot start a worker process: {error.strerror}") from None
        return workers[-1]

    try:
        yield start
    finally:
        with uninterrupted():
            for worker in workers:
                worker.kill()
            for worker in workers:
                worker.close()


def ready(workers: Sequence[Worker], seconds: float) -> list[Worker]:
    """Those that have a message, or have died, waiting this long for the first."""
    pipes = wait([worker._pipe for worker in workers], seconds)
    return [worker for worker in workers if worker._pipe in pipes]


def parallel_map(
    function: Callable[[Task], Result], tasks: Iterable[Task], count: int
) -> list[Result]:
    """`map` in `count` workers, which begin while this process is still producing the tasks."""
    idle = SimpleQueue[Worker]()
    faults: list[MachineFault] = []

    def delegate(task: Task) -> Any:
        worker = idle.get()
        try:
            worker.send((function, task))
            return worker.receive()
        except MachineFault as fault:
            faults.append(fault)
            for other in workers:  # Or the error would wait for every earlier task.
                other.kill()
            raise faults[0] from None
        finally:
            idle.put(worker)

    with starter() as start:
        workers = [start(_serve) for _ in range(count)]
        threads = ThreadPoolExecutor(count)
        try:
            for worker in workers:
                idle.put(worker)
            pending = [threads.submit(delegate, task) for task in tasks]
            return [future.result() for future in pending]
        finally:
            with uninterrupted():
                for worker in workers:  # This frees the threads that wait for them.
                    worker.kill()
                threads.shutdown(cancel_futures=True)


def _serve(pipe: Connection) -> None:
    while True:
        function, task = pipe.recv()
        try:
            pipe.send(function(task))
        except (WangcertError, MemoryError) as error:
            pipe.send(error)


def _run(job: Job, pipe: Connection) -> None:
    # Each worker is given one core. NumPy's own threads would spin while they wait for more.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    leave_signals_to_parent()
    _wake_without_parent()
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, ConnectionError):  # The parent has gone.
        try:
            job(pipe)
        except MachineFault as fault:
            pipe.send(fault)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _wake_without_parent() -> None:
    """A paused worker could not see its parent die. So the closing of their pipe resumes it."""
    if sys.platform == "linux" and (parent := multiprocessing.parent_process()):
        import fcntl

        pipe = parent.sentinel
        fcntl.fcntl(pipe, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(pipe, fcntl.F_SETSIG, signal.SIGCONT)
        fcntl.fcntl(pipe, fcntl.F_SETFL, fcntl.fcntl(pipe, fcntl.F_GETFL) | os.O_ASYNC)
