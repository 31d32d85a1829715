"""Ctrl-C and its kin."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_STOPS = [
    getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)
]


def treat_stops_as_ctrl_c() -> None:
    """So that clean-ups run. A signal that is ignored, as under nohup, stays ignored."""
    for number in _STOPS:
        if signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, signal.default_int_handler)


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Hold signals back until the block is done.

    A signal mask would not do: any other thread, such as one of NumPy's, would take the signal.
    """
    if threading.current_thread() is not threading.main_thread():
        yield  # Python interrupts the main thread only.
        return
    held: list[int] = []
    before = {
        number: signal.signal(number, lambda arrived, _: held.append(arrived))
        for number in _STOPS
        if signal.getsignal(number) not in (None, signal.SIG_IGN)
    }
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
        for number in held:
            signal.raise_signal(number)


@contextmanager
def ctrl_c_masked() -> Iterator[None]:
    """A process started inside never sees Ctrl-C, not even while it imports its modules."""
    if not hasattr(signal, "pthread_sigmask"):  # Windows.
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def leave_signals_to_parent() -> None:
    """For a worker process, which has nothing to clean up. Its parent ends it after Ctrl-C."""
    for number in _STOPS:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, signal.SIG_IGN if number == signal.SIGINT else signal.SIG_DFL)


def how_it_ended(exit_code: int | None) -> str:
    """
    >>> how_it_ended(-15), how_it_ended(1)
    ('was killed by signal 15', 'ended with exit code 1')
    """
    if exit_code is None or exit_code >= 0:
        return f"ended with exit code {exit_code}"
    hint = ", perhaps for lack of memory" if exit_code == -9 else ""
    return f"was killed by signal {-exit_code}{hint}"
