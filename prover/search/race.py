"""Running the strategies side by side, within a budget.

Each has a process of its own, because only a process can be stopped in the middle of a SAT call.
"""

import time
from collections.abc import Callable, Sequence
from functools import partial
from multiprocessing.connection import Connection
from typing import NamedTuple

from attrs import define, field

from prover.core.tiles import Tiles
from prover.errors import MachineFault, WangcertError
from prover.search.known import recognise
from prover.search.messages import Found, Learned
from prover.search.strategies import JEANDEL_RAO, STRATEGIES, Strategy
from prover.workers import ready, started

# After an answer, a stronger one gets this share of the budget, or as long as the answer took.
_EXTRAS_SHARE = 1 / 20


@define
class Attempt:
    """How far one strategy got."""

    goal: str
    learned: dict[str, str] = field(factory=dict)
    finished: bool = False

    def __str__(self) -> str:
        end = "none found" if self.finished else "out of time"
        return "; ".join((f"{self.goal}: {end}", *self.learned.values()))


class Outcome(NamedTuple):
    found: Found | None
    attempts: list[Attempt]
    fault: str | None = None  # What cut the search short after it had found something.

    @property
    def learned(self) -> dict[str, str]:
        return {topic: words for a in self.attempts for topic, words in a.learned.items()}


def search(
    tiles: Tiles,
    budget: float,
    on_progress: Callable[[str], None],
    strategies: Sequence[Strategy] = STRATEGIES,
) -> Outcome:
    start, allowed = time.monotonic(), budget
    strategies = [JEANDEL_RAO] if recognise(tiles) else strategies
    found, attempts = None, [Attempt(strategy.goal) for strategy in strategies]
    with started(partial(_work, strategy, tiles) for strategy in strategies) as workers:
        running = list(workers)
        while running and (left := start + allowed - time.monotonic()) > 0:
            for worker in ready(running, min(left, 3600))[:1]:
                attempt = attempts[workers.index(worker)]
                try:
                    message = worker.receive()
                except MachineFault as fault:
                    if found is None:
                        raise
                    return Outcome(found, attempts, str(fault))
                if message is None:
                    running.remove(worker)
                    attempt.finished = True
                elif isinstance(message, Learned):
                    attempt.learned[message.topic] = message.words
                    on_progress(f"{message.topic}: {message.words}")
                else:
                    if found is None:
                        spent = time.monotonic() - start
                        allowed = min(budget, spent + max(spent, _EXTRAS_SHARE * budget))
                    # The verdicts exclude one another, but this strategy may still add to its own.
                    found, running = message, [worker]
                    on_progress(f"{' and '.join(found.claims)}: {found.words}")
                    for other in set(workers) - {worker}:
                        other.kill()
    return Outcome(found, attempts)


def _work(strategy: Strategy, tiles: Tiles, outbox: Connection) -> None:
    """Send the strategy's messages, and then None: silence means that the worker died."""
    try:
        for message in strategy.run(tiles):
            outbox.send(message)
    except (WangcertError, MemoryError) as error:
        outbox.send(Learned("limit", str(error) or "out of memory"))
    outbox.send(None)
