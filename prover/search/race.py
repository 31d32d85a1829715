"""Running the strategies side by side, within a budget.

Each has a process of its own, because only a process can be stopped in the middle of a SAT call.
"""

import time
from collections.abc import Callable, Iterator
from functools import partial
from multiprocessing.connection import Connection
from typing import NamedTuple

from prover.core.tiles import Tiles
from prover.errors import MachineFault, WangcertError
from prover.search.known import jeandel_rao, recognise
from prover.search.loops import self_similar
from prover.search.messages import Found, Learned, Message, Strategy
from prover.workers import ready, started


class Outcome(NamedTuple):
    found: Found | None
    learned: dict[str, str]
    fault: str | None = None  # What cut the search short after it had found something.


def search(tiles: Tiles, budget: float, on_progress: Callable[[str], None]) -> Outcome:
    deadline = time.monotonic() + budget
    strategies = [jeandel_rao] if recognise(tiles) else [self_similar, _periodic_or_empty]
    found, learned = None, dict[str, str]()
    with started(partial(_work, strategy, tiles) for strategy in strategies) as workers:
        running = list(workers)
        while running and (left := deadline - time.monotonic()) > 0:
            for worker in ready(running, min(left, 3600))[:1]:
                try:
                    message = worker.receive()
                except MachineFault as fault:
                    if found is None:
                        raise
                    return Outcome(found, learned, str(fault))
                if message is None:
                    running.remove(worker)
                elif isinstance(message, Learned):
                    learned[message.topic] = message.words
                    on_progress(f"{message.topic}: {message.words}")
                else:
                    # The verdicts exclude one another, but this strategy may still add to its own.
                    found, running = message, [worker]
                    on_progress(f"{' and '.join(found.claims)}: {found.words}")
                    for other in set(workers) - {worker}:
                        other.kill()
    return Outcome(found, learned)


def _periodic_or_empty(tiles: Tiles) -> Iterator[Message]:
    from prover.search.periods import periodic_or_empty  # The other strategy need not await SciPy.

    return periodic_or_empty(tiles)


def _work(strategy: Strategy, tiles: Tiles, outbox: Connection) -> None:
    """Send the strategy's messages, and then None: silence means that the worker died."""
    try:
        for message in strategy(tiles):
            outbox.send(message)
    except (WangcertError, MemoryError) as error:
        outbox.send(Learned("limit", str(error) or "out of memory"))
    outbox.send(None)
