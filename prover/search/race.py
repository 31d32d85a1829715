"""Running the strategies within a budget, and keeping the best answer.

They run in processes of their own, because only a process can be stopped in a SAT call.
"""

import time
from collections.abc import Callable, Sequence
from typing import NamedTuple

from prover.core.tiles import Tiles
from prover.errors import MachineFault
from prover.search.known import recognise
from prover.search.messages import NO_STRIP, Found, Learned
from prover.search.quick import quick
from prover.search.schedule import Attempt, Entrant, Schedule, usable_cores
from prover.search.strategies import JEANDEL_RAO, LOOP, STRATEGIES, Strategy
from prover.workers import starter

# After an answer, a stronger one gets this share of the budget, or as long as the answer took.
_EXTRAS_SHARE = 1 / 20
_LOOP_PROGRESS = "chain"  # The topic on which the search for a loop reports a longer walk.


class Outcome(NamedTuple):
    found: Found | None  # A whole answer.
    attempts: list[Attempt]
    fault: str | None = None  # What cut the search short after it had found something.
    half: Found | None = None  # Only where there is no whole answer.

    @property
    def learned(self) -> dict[str, str]:
        return {topic: words for a in self.attempts for topic, words in a.learned.items()}


def search(tiles: Tiles, budget: float, on_progress: Callable[[str], None]) -> Outcome:
    found = quick(tiles)
    return Outcome(found, []) if found else race(tiles, budget, on_progress)


def race(
    tiles: Tiles,
    budget: float,
    on_progress: Callable[[str], None],
    strategies: Sequence[Strategy] = STRATEGIES,
    cores: int | None = None,
) -> Outcome:
    standing, fault = _Standing(budget), None
    strategies = [JEANDEL_RAO] if recognise(tiles) else strategies
    entrants = [Entrant(one, Attempt(one.goal), one.wait) for one in strategies]
    with starter() as start:
        schedule = Schedule(tiles, entrants, start, cores or usable_cores())
        try:
            while schedule.entrants and (left := standing.seconds_left()) > 0:
                if not (news := schedule.next_message(left)):
                    continue
                entrant, message = news
                if isinstance(message, Learned):
                    if entrant.attempt.learned.get(message.topic) != message.words:
                        on_progress(f"{message.topic}: {message.words}")
                    standing.learn(entrant, message)
                else:
                    on_progress(f"{' and '.join(message.claims)}: {message.words}")
                    standing.take(entrant, message)
                schedule.drop(standing.has_no_use_for)
        except MachineFault as error:
            if not (standing.found or standing.half):
                raise
            fault = str(error)
    attempts = [entrant.attempt for entrant in entrants]
    return Outcome(standing.found, attempts, fault, None if standing.found else standing.half)


class _Standing:
    """The best answers so far, and who may go on for how long."""

    def __init__(self, budget: float) -> None:
        self.found: Found | None = None
        self.half: Found | None = None
        self._finder: Strategy | None = None
        self._refuter: Strategy | None = None  # It knows that there is no tiling.
        self._start, self._budget, self._allowed = time.monotonic(), budget, budget

    def seconds_left(self) -> float:
        return self._start + self._allowed - time.monotonic()

    def learn(self, entrant: Entrant, learned: Learned) -> None:
        entrant.attempt.learned[learned.topic] = learned.words
        if learned.topic == NO_STRIP:
            self._refuter = entrant.strategy
        if self._awaits_loop() and learned.topic == _LOOP_PROGRESS:
            self._allow_extras(times=2)  # A loop that closes still has to be shown minimal.

    def take(self, entrant: Entrant, found: Found) -> None:
        if found.is_half:
            entrant.attempt.learned[entrant.strategy.module] = found.words
            entrant.attempt.found_half = True
            if self.half is None or "no-period" in found.claims:
                self.half = found
        elif self.found is None or set(found.claims) >= set(self.found.claims):
            if entrant.strategy != self._finder:
                self._allow_extras()
            self.found, self._finder = found, entrant.strategy

    def has_no_use_for(self, entrant: Entrant) -> bool:
        strategy = entrant.strategy
        if self.found:  # The verdicts exclude one another, but minimality may still be added.
            return strategy != self._finder and not (strategy == LOOP and self._awaits_loop())
        if self._refuter:
            return strategy != self._refuter
        return bool(self.half and strategy.pointless_after in self.half.claims)

    def _awaits_loop(self) -> bool:
        only_aperiodic = self.found is not None and self.found.claims == ("aperiodic",)
        return only_aperiodic and self._finder is not None and self._finder.defers

    def _allow_extras(self, times: int = 1) -> None:
        spent = time.monotonic() - self._start
        extras = max(times * spent, _EXTRAS_SHARE * self._budget)
        self._allowed = min(self._budget, spent + extras)
