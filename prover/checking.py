"""Asking the checker, as a separate program: the prover never imports it."""

import json
import subprocess
import warnings
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, cast

from prover.errors import MachineFault, WangcertError
from prover.programs import Ended, run_python, start_python
from prover.signals import how_it_ended

Verdict = dict[str, Any]

# The checker lies beside this package, in a checkout as in an installation. Its process sees the
# standard library and then that folder alone: any other `checker` could be a stranger's.
PACKAGES = Path(__file__).resolve().parent.parent
_START = (
    "import runpy, sys; sys.path.append(sys.argv.pop(1));"
    " runpy.run_module(sys.argv.pop(1), run_name='__main__', alter_sys=True)"
)
_WARNING = "wangcert-check: warning: "
UNFINISHED = "the check could not be finished"


def checker_flags(values: Mapping[str, object]) -> list[str]:
    """
    >>> checker_flags({"work_limit": 7, "theorem": None})
    ['--work-limit=7']
    """
    return [f"--{key.replace('_', '-')}={it}" for key, it in values.items() if it is not None]


def run_checker(
    folder: Path, flags: Sequence[str] = (), warn: Callable[[str], None] = warnings.warn
) -> Verdict:
    """The checker's JSON. Its complaint about the flags or the folder is a WangcertError."""
    ended = _run(folder, ["--json", *flags], warn)
    with suppress(ValueError):
        verdict: Verdict = json.loads(ended.output)
        if ended.code == (1 if verdict["verdict"] == "rejected" else 0):
            return verdict
    return {"verdict": "rejected", "conclusions": [], "reason": _no_verdict(ended)}


def checker_text(
    folder: Path, flags: Sequence[str], warn: Callable[[str], None]
) -> tuple[int, str]:
    """The checker's exit code, and what it prints for people."""
    ended = _run(folder, flags, warn)
    if ended.code in (0, 1) and ended.output:
        return ended.code, ended.output
    return 1, f"UNFINISHED: {_no_verdict(ended)}. The certificate may be right or wrong.\n"


class LastingChecker:
    """One checker process for many certificates. If it dies, the next one gets a new process."""

    def __init__(self, work_limit: int | None = None) -> None:
        self._flags = checker_flags({"work_limit": work_limit})
        self._process: subprocess.Popen[bytes] | None = None

    def verdict(self, files: Mapping[str, str]) -> Verdict:
        """The checker's JSON, or a MachineFault."""
        try:
            process = self._process = self._process or start_python(
                *("-S", "-c", _START, str(PACKAGES), "checker.stream", *self._flags),
                stdin=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                start_new_session=False,  # Whatever ends this process's group ends it too.
            )
        except OSError as error:
            raise MachineFault(f"the checker cannot start: {error.strerror}") from None
        questions, verdicts = cast(IO[bytes], process.stdin), cast(IO[bytes], process.stdout)
        verdict: Verdict | None = None
        try:
            with suppress(OSError, ValueError):
                questions.write(json.dumps(files).encode() + b"\n")
                questions.flush()
                verdict = json.loads(verdicts.readline())
        finally:
            if verdict is None:  # Or a late verdict would be taken for the next certificate's.
                self.close()
        if verdict is None:
            raise MachineFault(f"the checker {how_it_ended(process.returncode)}")
        return verdict

    def close(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(OSError), process:
                process.kill()


def is_undecided(verdict: Verdict) -> bool:
    """Whether the checker stopped short, which says nothing against the proof."""
    reason: str = verdict.get("reason", "")
    return reason.startswith(UNFINISHED) or reason.endswith("--work-limit raises it")


def claims_for_all(verdict: Verdict) -> set[str]:
    """What the checker concluded of all tilings."""
    return {c["claim"] for c in verdict["conclusions"] if c["scope"] == "all"}


def objection(verdict: Verdict, claims: Collection[str]) -> str | None:
    """Why this is not a verdict that these claims hold for all tilings."""
    if verdict["verdict"] != "verified":
        return str(verdict["reason"])
    shown = claims_for_all(verdict)
    return next((f"it does not show '{claim}'" for claim in claims if claim not in shown), None)


def _run(folder: Path, flags: Sequence[str], warn: Callable[[str], None]) -> Ended:
    try:
        ended = run_python("-S", "-c", _START, str(PACKAGES), "checker", *flags, "--", str(folder))
    except OSError as error:
        return Ended(1, "", f"it cannot start: {error.strerror}")
    for line in ended.errors.split("\n"):
        if line.startswith(_WARNING):
            warn(line.removeprefix(_WARNING))
    if ended.code == 2:
        raise WangcertError(ended.last_error.partition("error: ")[2] or ended.last_error)
    return ended


def _no_verdict(ended: Ended) -> str:
    return f"{UNFINISHED}: the checker {ended}"
