"""The table of strategies. Each runs in a process of its own, and all start at once."""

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

    def run(self, tiles: Tiles) -> Iterator[Message]:
        yield from getattr(import_module(f"prover.search.{self.module}"), self.function)(tiles)


JEANDEL_RAO = Strategy("Jeandel and Rao's recipe", "known", "jeandel_rao")
STRATEGIES = (
    Strategy("a self-similar loop", "loops", "self_similar"),
    Strategy("a period, or a window with no tiling", "periods", "periodic_or_empty"),
    Strategy("rows that multiply, as Kari's do", "multipliers", "multipliers"),
    Strategy("the same lines as Jeandel and Rao's tiles", "relatives", "jeandel_rao_relative"),
)
