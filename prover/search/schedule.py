"""Sharing a few cores among many strategies.

Each strategy has a clock, which starts at its `wait` and runs while the strategy does, the slower
the larger its share. Those whose clocks show the least get the cores. The rest are paused, or have
no process yet.
"""

import os
import time
from collections.abc import Callable
from functools import partial
from multiprocessing.connection import Connection

from attrs import define, field

from prover.core.tiles import Tiles
from prover.errors import WangcertError
from prover.search.messages import Learned, Message
from prover.search.strategies import Strategy
from prover.workers import Job, Worker, ready

_TURN = 0.05  # Seconds.
_BEGUN = "begun"


@define(eq=False)
class Attempt:
    """How far one strategy got."""

    goal: str
    learned: dict[str, str] = field(factory=dict)
    finished: bool = False
    found_half: bool = False

    def __str__(self) -> str:
        end = "none found" if self.finished else "out of time"
        if self.found_half:
            end = "one half found" if self.finished else "one half found, then out of time"
        return "; ".join((f"{self.goal}: {end}", *self.learned.values()))


@define(eq=False)
class Entrant:
    strategy: Strategy
    attempt: Attempt
    clock: float
    worker: Worker | None = None
    has_begun: bool = False  # Before that, it would not end with its parent if it were paused.


class Schedule:
    def __init__(
        self, tiles: Tiles, entrants: list[Entrant], start: Callable[[Job], Worker], cores: int
    ) -> None:
        self.entrants = entrants.copy()  # Those that have neither finished nor been dropped.
        self._tiles, self._start, self._cores = tiles, start, cores
        self._running, self._turn_ends = list[Entrant](), 0.0

    def drop(self, is_dropped: Callable[[Entrant], bool]) -> None:
        for entrant in list(filter(is_dropped, self.entrants)):
            self.entrants.remove(entrant)
            entrant.attempt.finished, self._turn_ends = True, 0
            if entrant.worker:
                entrant.worker.kill()

    def next_message(self, seconds: float) -> tuple[Entrant, Message] | None:
        """Let the strategies work, until one has something to say or their turn is over."""
        if time.monotonic() >= self._turn_ends:
            self._next_turn()
        start = time.monotonic()
        workers = {entrant.worker: entrant for entrant in self.entrants if entrant.worker}
        speaking = ready(list(workers), max(0, min(seconds, self._turn_ends - start)))
        for entrant in self._running:
            entrant.clock += (time.monotonic() - start) / entrant.strategy.share
        if not speaking:
            return None
        worker = min(speaking, key=lambda worker: workers[worker].clock)
        return self._receive(workers[worker], worker)

    def _receive(self, speaker: Entrant, worker: Worker) -> tuple[Entrant, Message] | None:
        if speaker not in self._running:
            worker.resume()  # It may have been paused halfway through the message.
            self._turn_ends = 0
        message = worker.receive()
        if message is None:
            self.drop(lambda entrant: entrant is speaker)
        elif message == _BEGUN:
            speaker.has_begun = True
        else:
            return speaker, message
        return None

    def _next_turn(self) -> None:
        self._running = sorted(self.entrants, key=lambda entrant: entrant.clock)[: self._cores]
        for entrant in self.entrants:
            if entrant in self._running:
                if entrant.worker is None:
                    entrant.worker = self._start(partial(_work, entrant.strategy, self._tiles))
                entrant.worker.resume()
            elif entrant.worker and entrant.has_begun:
                entrant.worker.pause()
        self._turn_ends = time.monotonic() + _TURN


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _work(strategy: Strategy, tiles: Tiles, outbox: Connection) -> None:
    """Send the strategy's messages, and then None: silence means that the worker died."""
    outbox.send(_BEGUN)
    try:
        for message in strategy.run(tiles):
            outbox.send(message)
    except (WangcertError, MemoryError) as error:
        outbox.send(Learned("limit", str(error) or "out of memory"))
    outbox.send(None)
