"""The line of JSON that states a set's answer, and holding it against its certificate."""

import json
from collections import Counter
from typing import Any, NamedTuple

from prover.checking import Verdict, claims_for_all, is_undecided
from prover.files.answers import VERDICTS, Line, tiles_of, unpacked
from prover.files.tile_files import FoundSet
from prover.search.many.settling import Settled, is_about, verdict_on
from prover.search.measures import measures
from prover.search.messages import HALVES
from prover.wording import counted

_CLAIMS = ("empty", "periodic", "aperiodic", "minimal")
_STATEMENTS = ("verdict", "claims", "verified", "half", "block", "periods", "window")
_BAD_SET = {"verdict": "error", "claims": [], "verified": False}
_NOTHING = {**_BAD_SET, "verdict": "unknown"}


class Objection(NamedTuple):
    reason: str
    finished: bool = True  # If not, the line may be right.


def line_of(found: FoundSet, settled: Settled, budget: float) -> Line:
    head: Line = {"number": found.number, "place": found.place}
    if found.error:
        return {**head, **_BAD_SET, "error": found.error, "tiles": []}
    files, verdict, learned = settled
    line = {**head, **_statements(files, verdict)}
    if "error" in learned:
        line["error"] = learned["error"]
    elif line["verdict"] == "unknown":
        line |= {"budget": budget, "learned": learned}
    if verdict and "reason" in verdict:
        line["reason"] = verdict["reason"]
    if found.warnings:
        line["warnings"] = found.warnings
    return {**line, "tiles": found.tiles}


def counts_in_words(counts: Counter[str]) -> str:
    """
    >>> counts_in_words(Counter(empty=2, periodic=1, error=1))
    '4 sets: 1 periodic, 2 empty, 0 aperiodic, 0 unknown, 1 bad'
    """
    parts = [f"{counts[verdict]} {verdict}" for verdict in VERDICTS if verdict != "error"]
    bad = [f"{counts['error']} bad"] * bool(counts["error"])
    return f"{counted(counts.total(), 'set')}: {', '.join(parts + bad)}"


def objection_to(line: Line, packed: bytes | None, work_limit: int | None) -> Objection | None:
    """Run the checker. The line must state just what it concludes, about the line's own tiles."""
    if (stated := _stated(line)) in (_NOTHING, _BAD_SET):
        return None
    if packed is None or (files := unpacked(packed)) is None:
        return Objection("its certificate is missing or damaged")
    verdict = verdict_on(files, work_limit)
    if verdict["verdict"] != "verified":
        return Objection(verdict["reason"], not is_undecided(verdict))
    if not is_about(verdict, tiles_of(line)):
        return Objection("its certificate is about other tiles")
    shown = _statements(files, verdict)
    for key in _STATEMENTS:
        if (said := json.dumps(stated.get(key))) != (true := json.dumps(shown.get(key))):
            return Objection(f'the line has "{key}": {said}, but its certificate shows {true}')
    return None


def _stated(line: Line) -> dict[str, Any]:
    return {key: line[key] for key in _STATEMENTS if key in line}


def _statements(files: dict[str, str] | None, verdict: Verdict | None) -> dict[str, Any]:
    if not files or not verdict:
        return _NOTHING
    shown = claims_for_all(verdict)
    if claims := [claim for claim in _CLAIMS if claim in shown]:
        return {"verdict": claims[0], "claims": claims, "verified": True, **measures(files)}
    half = next((claim for claim in HALVES if claim in shown), None)
    if half is None:
        return _NOTHING
    return {**_NOTHING, "half": {"claim": half, "words": HALVES[half], "verified": True}}
