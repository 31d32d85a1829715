"""Asking the checker, as a separate program: the prover never imports it."""

import json
import warnings
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from prover.errors import WangcertError
from prover.programs import Ended, run_python

Verdict = dict[str, Any]

# The checker lies beside this package, in a checkout as in an installation. Its process sees the
# standard library and then that folder alone: any other `checker` could be a stranger's.
PACKAGES = Path(__file__).resolve().parent.parent
_START = (
    "import runpy, sys; sys.path.append(sys.argv.pop(1));"
    " runpy.run_module('checker', run_name='__main__', alter_sys=True)"
)
_WARNING = "wangcert-check: warning: "
_UNFINISHED = "the check could not be finished"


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


def is_undecided(verdict: Verdict) -> bool:
    """Whether the checker stopped short, which says nothing against the proof."""
    reason: str = verdict.get("reason", "")
    return reason.startswith(_UNFINISHED) or reason.endswith("--work-limit raises it")


def objection(verdict: Verdict, claims: Collection[str]) -> str | None:
    """Why this is not a verdict that these claims hold for all tilings."""
    if verdict["verdict"] != "verified":
        return str(verdict["reason"])
    shown = {c["claim"] for c in verdict["conclusions"] if c["scope"] == "all"}
    return next((f"it does not show '{claim}'" for claim in claims if claim not in shown), None)


def _run(folder: Path, flags: Sequence[str], warn: Callable[[str], None]) -> Ended:
    try:
        ended = run_python("-S", "-c", _START, str(PACKAGES), *flags, "--", str(folder))
    except OSError as error:
        return Ended(1, "", f"it cannot start: {error.strerror}")
    for line in ended.errors.split("\n"):
        if line.startswith(_WARNING):
            warn(line.removeprefix(_WARNING))
    if ended.code == 2:
        raise WangcertError(ended.last_error.partition("error: ")[2] or ended.last_error)
    return ended


def _no_verdict(ended: Ended) -> str:
    return f"{_UNFINISHED}: the checker {ended}"
