"""Looking for a loop behind shears, or behind a recoding that can be undone."""

from collections.abc import Iterator
from itertools import islice

from prover.core.tiles import Tiles
from prover.search.blocks import marked_blocks
from prover.search.loops import briefly
from prover.search.messages import Found, Learned, Message
from prover.search.routes import Route
from prover.search.shears import sheared_routes
from prover.search.simplifying import simplified
from prover.wording import counted

_LIKELY_SHEARS, _MORE_SHEARS = 2, 14


def loop_behind_a_recoding(tiles: Tiles) -> Iterator[Message]:
    tried = 0
    for tried, route in enumerate(_routes(tiles), 1):
        if (yield from briefly(tiles, route)):
            if route.compares_lines:
                yield from islice(_minimal(tiles), 1)
            return
        yield Learned("recodings", f"no loop closes behind {counted(tried, 'recoding')}")
    if not tried:
        yield Learned("recodings", "each shear leaves too many tiles, or none")


def _routes(tiles: Tiles) -> Iterator[Route]:
    if (simplest := simplified(Route(tiles))).steps:
        yield simplest
    shears = sheared_routes(tiles)
    for route in islice(shears, _LIKELY_SHEARS):
        yield route
        if (simpler := simplified(route)) is not route:
            yield simpler
    if simplest.steps:
        yield from marked_blocks(simplest)
    yield from islice(shears, _MORE_SHEARS)


def _minimal(tiles: Tiles) -> Iterator[Found]:
    """Minimality does not cross a comparison of lines, but it does cross shears."""
    for route in islice(sheared_routes(tiles), _LIKELY_SHEARS):
        for message in briefly(tiles, route):
            if isinstance(message, Found) and "minimal" in message.claims:
                yield message
