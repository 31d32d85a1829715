"""What a helper does for one set: search, and ask the checker."""

import atexit
import time
from collections.abc import Mapping
from functools import cache, partial
from typing import NamedTuple

from prover.checking import LastingChecker, Verdict
from prover.core.tiles import Tile, Tiles
from prover.errors import WangcertError
from prover.search.further import further
from prover.search.many.spreading import Later
from prover.search.messages import Found
from prover.search.quick import quick
from prover.search.race import race

# Before the race, which costs several processes: this share of the budget, or a second at most.
_SHARE_IN_ONE_PROCESS = 1 / 10


class Settled(NamedTuple):
    """A certificate with the checker's verdict on it, or neither."""

    files: dict[str, str] | None
    verdict: Verdict | None
    learned: dict[str, str]


def failed(reason: str) -> Settled:
    return Settled(None, None, {"error": reason})


def settle(tiles: Tiles, budget: float) -> Settled | Later:
    try:
        found = quick(tiles)
    except WangcertError as error:
        return failed(str(error))
    return _checked(found, {}) if found else Later(partial(_settle_slowly, tiles, budget))


def probe() -> None:
    settle((Tile("0", "0", "0", "0"),), 1)


def verdict_on(files: Mapping[str, str], work_limit: int | None = None) -> Verdict:
    return _checker(work_limit).verdict(files)


def is_about(verdict: Verdict, tiles: Tiles) -> bool:
    return tuple(map(tuple, verdict["tiles"])) == tiles


def bound(result: object, tiles: Tiles) -> Settled:
    """What came back for these tiles. An answer about any others is no answer."""
    if not isinstance(result, Settled):
        return failed(getattr(result, "reason", "a worker gave no answer"))
    verdict = result.verdict
    if verdict and verdict["verdict"] == "verified" and not is_about(verdict, tiles):
        return failed("the search wrote a certificate about other tiles")
    return result


def _settle_slowly(tiles: Tiles, budget: float) -> Settled:
    deadline = time.monotonic() + budget
    if found := further(tiles, min(1, _SHARE_IN_ONE_PROCESS * budget)):
        return _checked(found, {})
    outcome = race(tiles, deadline - time.monotonic(), lambda _: None, cores=1)
    if found := outcome.found or outcome.half:
        return _checked(found, outcome.learned)
    return Settled(None, None, outcome.learned)


def _checked(found: Found, learned: dict[str, str]) -> Settled:
    return Settled(found.files, verdict_on(found.files), learned)


@cache
def _checker(work_limit: int | None) -> LastingChecker:
    atexit.register((checker := LastingChecker(work_limit)).close)
    return checker
