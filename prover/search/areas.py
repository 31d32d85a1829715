"""Looking for areas that rule out a period, and for an inflation that gives a tiling."""

from collections.abc import Iterator
from contextlib import suppress

from prover.core.areas import Areas, polynomial_text
from prover.core.propagation import Margins
from prover.core.quadratics import find_areas
from prover.core.tiles import Tiles
from prover.errors import WangcertError
from prover.search.blocks import block_routes
from prover.search.messages import Found, Learned, Message, certify
from prover.search.routes import Route

_PRUNING = (Margins(((1, 1),)), Margins(((3, 3),)), Margins(((6, 6),)))


def areas_and_inflation(tiles: Tiles) -> Iterator[Message]:
    if found := next(_with_areas(tiles), None):
        yield from _both_halves(tiles, *found)
    else:
        yield Learned("areas", "no four weights were found whose areas rule out a period")
        yield from _inflation_alone(tiles)


def _with_areas(tiles: Tiles) -> Iterator[tuple[Route, Areas]]:
    return ((route, areas) for route in _routes(tiles) if (areas := find_areas(route.tiles)))


def _routes(tiles: Tiles) -> Iterator[Route]:
    """One useless tile is enough to spoil the weights."""
    yield (route := Route(tiles))
    with suppress(WangcertError):  # A window is too large.
        for reach in _PRUNING:
            if not (route := route.pruned(reach)).tiles:
                return
            yield route
        yield from block_routes(route, (2, 2))


def _both_halves(tiles: Tiles, route: Route, areas: Areas) -> Iterator[Message]:
    yield Found(("no-period",), _why(areas), certify(tiles, {"steps": route.steps, "areas": {}}))
    from prover.search.inflations import beside_areas  # The first half needs no NumPy.

    found = beside_areas(route, areas)
    if found and (areas_there := find_areas(found.route.tiles)):
        choices = {"steps": found.route.steps, "areas": {"inflation": found.choices}}
        words = f"{_why(areas_there)}, and {found.words}"
        yield Found(("aperiodic",), words, certify(tiles, choices))
    else:
        yield Learned("inflation", "no inflation was found")


def _inflation_alone(tiles: Tiles) -> Iterator[Message]:
    from prover.search.inflations import alone

    if found := alone(Route(tiles)):
        yield Found(("nonempty",), found.words, certify(tiles, {"inflation": found.choices}))


def _why(areas: Areas) -> str:
    return f"the areas of a torus would give a rational root of {polynomial_text(areas.polynomial)}"
