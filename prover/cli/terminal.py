"""Talking to the user. Results go to standard output; all else to standard error."""

import json
import shutil
import sys
import time
from typing import TextIO

# Between two reports of a long run's state: on a screen, and in a log.
_SCREEN_SECONDS, _LOG_SECONDS = 0.2, 10


class Terminal:
    def __init__(self, as_json: bool) -> None:
        self.as_json = as_json
        self._next_status = 0.0
        self._status_shown = False

    def say(self, line: str) -> None:
        """A line of the result, for people."""
        self._clear_status()
        if not self.as_json:
            _write(sys.stdout, line)

    def result(self, values: dict[str, object]) -> None:
        """The whole result, for programs."""
        self._clear_status()
        if self.as_json:
            print(json.dumps(values), flush=True)

    def progress(self, line: str) -> None:
        if sys.stderr.isatty():
            _write(sys.stderr, line)

    def is_time_for_status(self) -> bool:
        return time.monotonic() >= self._next_status

    def status(self, line: str) -> None:
        """The state of a long run. On a screen it replaces the one before."""
        on_screen = sys.stderr.isatty()
        self._next_status = time.monotonic() + (_SCREEN_SECONDS if on_screen else _LOG_SECONDS)
        if on_screen:
            width = shutil.get_terminal_size().columns - 1
            print(f"\r{line[:width]}\x1b[K", end="", file=sys.stderr, flush=True)
            self._status_shown = True
        else:
            _write(sys.stderr, line)

    def _clear_status(self) -> None:
        if self._status_shown:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
            self._status_shown = False

    def warn(self, line: str) -> None:
        self._clear_status()
        _write(sys.stderr, f"wangcert: warning: {line}")

    def fail(self, line: str) -> None:
        self._clear_status()
        _write(sys.stderr, f"wangcert: {line}")
        self.result({"error": line})


def _write(stream: TextIO, line: str) -> None:
    """Users' text may hold control characters, or letters that the terminal lacks."""
    safe = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in line)
    encoding = stream.encoding or "ascii"
    print(safe.encode(encoding, "backslashreplace").decode(encoding), file=stream, flush=True)
