"""Ctrl-C and its kin, where the system has signal masks (Windows has none)."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager

_HAS_MASKS = hasattr(signal, "pthread_sigmask")


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Hold signals back until the block is done."""
    if not _HAS_MASKS:
        yield
        return
    held = {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}
    before = signal.pthread_sigmask(signal.SIG_BLOCK, held)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def leave_signals_to_parent(lifetime: int = 0) -> None:
    """For a worker process. With a lifetime in seconds, it ends even if its parent was killed."""
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if _HAS_MASKS:
        # Ignoring it would not do: PySAT installs a handler of its own.
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(lifetime)
