"""Talking to the user. Results go to standard output; all else to standard error."""

import json
import sys
from typing import TextIO


class Terminal:
    def __init__(self, as_json: bool) -> None:
        self.as_json = as_json

    def say(self, line: str) -> None:
        """A line of the result, for people."""
        if not self.as_json:
            _write(sys.stdout, line)

    def result(self, values: dict[str, object]) -> None:
        """The whole result, for programs."""
        if self.as_json:
            print(json.dumps(values), flush=True)

    def progress(self, line: str) -> None:
        if sys.stderr.isatty():
            _write(sys.stderr, line)

    def warn(self, line: str) -> None:
        _write(sys.stderr, f"wangcert: warning: {line}")

    def fail(self, line: str) -> None:
        _write(sys.stderr, f"wangcert: {line}")
        self.result({"error": line})


def _write(stream: TextIO, line: str) -> None:
    """Users' text may hold control characters, or letters that the terminal lacks."""
    safe = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in line)
    encoding = stream.encoding or "ascii"
    print(safe.encode(encoding, "backslashreplace").decode(encoding), file=stream, flush=True)
