"""Going on from `quick` in the caller's process, for when workers would cost more than the set."""

from contextlib import suppress

from prover.core.deadlines import at_most
from prover.core.tiles import Tiles
from prover.errors import WangcertError
from prover.search.messages import Found
from prover.search.strategies import STRIPS, TORI
from prover.search.turns import by_turns


def further(tiles: Tiles, seconds: float) -> Found | None:
    """A period or a window with no tiling, if one is found in about this time."""
    with at_most(seconds), suppress(WangcertError):  # Such an error is a limit of the format.
        for message in by_turns({TORI.run(tiles): 1, STRIPS.run(tiles): 2}):
            if isinstance(message, Found):
                return message
    return None
