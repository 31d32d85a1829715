"""Running the strategies side by side, within a budget.

Each has a process of its own, because only a process can be stopped in the middle of a SAT call.
"""

import math
import multiprocessing
import time
from collections.abc import Callable, Iterator
from multiprocessing.connection import Connection, wait
from typing import Any, NamedTuple

from prover.core.tiles import Tiles
from prover.errors import WangcertError
from prover.search.known import jeandel_rao, recognise
from prover.search.loops import self_similar
from prover.search.messages import Found, Learned, Message, Strategy
from prover.signals import leave_signals_to_parent


class Outcome(NamedTuple):
    found: Found | None
    learned: dict[str, str]


def search(tiles: Tiles, budget: float, on_progress: Callable[[str], None]) -> Outcome:
    deadline = time.monotonic() + budget
    strategies = [jeandel_rao] if recognise(tiles) else [self_similar, _periodic_or_empty]
    found, learned = None, dict[str, str]()
    workers: dict[Any, multiprocessing.Process] = {}
    try:
        for strategy in strategies:
            inbox, outbox = multiprocessing.Pipe(duplex=False)
            worker = multiprocessing.Process(target=_work, args=(strategy, tiles, outbox, budget))
            worker.start()
            workers[inbox] = worker
            outbox.close()
        listening = list(workers)
        while listening and (left := deadline - time.monotonic()) > 0:
            ready: Any = next(iter(wait(listening, min(left, 3600))), None)
            try:
                message = ready.recv() if ready else None
            except (EOFError, OSError):
                listening.remove(ready)
                continue
            if isinstance(message, Learned):
                learned[message.topic] = message.words
                on_progress(f"{message.topic}: {message.words}")
            elif isinstance(message, Found):
                # The verdicts exclude one another, but this strategy may still add to its own.
                found, listening = message, [ready]
                on_progress(f"{' and '.join(found.claims)}: {found.words}")
                for inbox, worker in workers.items():
                    if inbox is not ready:
                        worker.kill()
    finally:
        for inbox, worker in workers.items():
            worker.kill()
            worker.join()
            inbox.close()
    return Outcome(found, learned)


def _periodic_or_empty(tiles: Tiles) -> Iterator[Message]:
    from prover.search.periods import periodic_or_empty  # The other strategy need not await SciPy.

    return periodic_or_empty(tiles)


def _work(strategy: Strategy, tiles: Tiles, outbox: Connection, budget: float) -> None:
    leave_signals_to_parent(lifetime=min(math.ceil(budget) + 2, 2**30))
    try:
        try:
            for message in strategy(tiles):
                outbox.send(message)
        except (WangcertError, MemoryError) as error:
            outbox.send(Learned("limit", str(error) or "out of memory"))
    except (KeyboardInterrupt, BrokenPipeError):
        pass
