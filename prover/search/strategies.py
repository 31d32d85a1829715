"""The table of strategies, with the part of the cores that each gets (see schedule.py)."""

from collections.abc import Iterator
from importlib import import_module
from typing import NamedTuple

from prover.core.tiles import Tiles
from prover.search.messages import Message


class Strategy(NamedTuple):
    """A generator in this package. Only its own process imports it, so none awaits another."""

    goal: str  # What it looks for, in the words of an "unknown".
    module: str
    function: str
    share: float = 1  # Of the time, relative to the others.
    wait: float = 0  # Where its clock starts, in seconds. Below 0, it has a head start.
    pointless_after: str | None = None  # The half answer that rules its goal out.
    defers: bool = False  # Whether a loop that is under way may still better its answer.

    def run(self, tiles: Tiles) -> Iterator[Message]:
        yield from getattr(import_module(f"prover.search.{self.module}"), self.function)(tiles)


JEANDEL_RAO = Strategy("Jeandel and Rao's recipe", "known", "jeandel_rao")
# A long walk needs a whole core. Its share is about that of all others that can last as long.
LOOP = Strategy("a self-similar loop", "loops", "self_similar", share=3)
# A torus of 30 cells takes a fifth of a second, and larger ones are seldom needed.
TORI = Strategy(
    "a small torus", "tori", "skew_tori", share=1 / 4, wait=-0.4, pointless_after="no-period"
)
STRIPS = Strategy("a period, or a window with no tiling", "periods", "periodic_or_empty", wait=0.1)
STRATEGIES = (
    LOOP,
    # These two soon end.
    Strategy("rows that multiply, as Kari's do", "multipliers", "multipliers", share=2),
    Strategy(
        "the same lines as Jeandel and Rao's tiles",
        "relatives",
        "jeandel_rao_relative",
        share=5,
        wait=0.1,
    ),
    TORI,
    STRIPS,
    # These wait, as they answer many of the same sets too, more slowly or with less.
    Strategy("areas and an inflation", "areas", "areas_and_inflation", wait=0.5, defers=True),
    Strategy(
        "a loop behind a shear or a recoding",
        "recodings",
        "loop_behind_a_recoding",
        share=1 / 2,
        wait=1,
        defers=True,
    ),
    Strategy("markers on blocks", "blocks", "markers_on_blocks", share=1 / 2, wait=1, defers=True),
)
