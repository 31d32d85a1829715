"""How far a long run has come, on standard error."""

import shutil
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta

from prover.cli.terminal import Terminal

_SECONDS_ON_A_SCREEN, _MOST_SECONDS_IN_A_LOG = 0.2, 60
_CLEAR = "\r\x1b[K"


class Status(Terminal):
    """A terminal whose other lines do not run into the status."""

    def __init__(self, as_json: bool, state: Callable[[], str]) -> None:
        super().__init__(as_json)
        self._state, self._start = state, time.monotonic()
        self._on_screen, self._turn = sys.stderr.isatty(), threading.Lock()

    def say(self, line: str) -> None:
        with self.cleared():
            super().say(line)

    def warn(self, line: str) -> None:
        with self.cleared():
            super().warn(line)

    def show(self) -> None:
        """On a screen, this replaces the one before."""
        line = f"{timedelta(seconds=int(time.monotonic() - self._start))} {self._state()}"
        with suppress(OSError), self.cleared():
            shown = line[: shutil.get_terminal_size().columns - 1]
            print(shown if self._on_screen else line + "\n", end="", file=sys.stderr, flush=True)

    def keep_showing(self, until: threading.Event) -> None:
        pause = _SECONDS_ON_A_SCREEN if self._on_screen else 1
        while not until.wait(pause):
            self.show()
            pause = pause if self._on_screen else min(2 * pause, _MOST_SECONDS_IN_A_LOG)

    @contextmanager
    def cleared(self) -> Iterator[None]:
        with self._turn:
            print(_CLEAR * self._on_screen, end="", file=sys.stderr, flush=True)
            yield


@contextmanager
def showing(terminal: Terminal, state: Callable[[], str]) -> Iterator[Terminal]:
    """Shows the time and the state, even while nothing happens. Speak through what it gives."""
    status, ended = Status(terminal.as_json, state), threading.Event()
    status.show()
    (thread := threading.Thread(target=status.keep_showing, args=(ended,), daemon=True)).start()
    try:
        yield status
    finally:
        ended.set()
        thread.join()
        with status.cleared():
            pass
