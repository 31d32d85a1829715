"""A limit on time for work in the caller's own process, which nobody can stop from outside."""

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from math import inf

_DEADLINE = ContextVar("deadline", default=inf)


class _OutOfTime(Exception):
    pass


@contextmanager
def at_most(seconds: float) -> Iterator[None]:
    """The block ends quietly at the first `heed_deadline` that comes too late."""
    token = _DEADLINE.set(time.monotonic() + seconds)
    try:
        with suppress(_OutOfTime):
            yield
    finally:
        _DEADLINE.reset(token)


def heed_deadline() -> None:
    if time.monotonic() > _DEADLINE.get():
        raise _OutOfTime
