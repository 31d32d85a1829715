"""`--jobs`: a `map` that gives the same results, and the same first rejection, on several cores."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager

from checker.core.facts import Map


@contextmanager
def workers(jobs: int) -> Iterator[Map]:
    if jobs == 1:
        yield map
        return
    from concurrent.futures import ProcessPoolExecutor

    # Ctrl-C ends a worker at once, and without a traceback.
    pool = ProcessPoolExecutor(jobs, None, signal.signal, (signal.SIGINT, signal.SIG_DFL))
    try:
        yield pool.map
    finally:
        pool.shutdown(cancel_futures=True)
