"""Looking for an inflation: the blocks, how far to look around them, and the factor."""

from collections.abc import Iterator
from itertools import islice
from math import isqrt
from typing import NamedTuple

from prover.certify.inflation import Part, parts
from prover.core.areas import Areas, Polynomial
from prover.core.inflating import MOST_CELLS, find_inflation
from prover.core.propagation import Margins
from prover.core.quadratics import find_areas
from prover.core.solving import Reach
from prover.core.vectors import Factor, units
from prover.search.blocks import reaches
from prover.search.routes import Choices, Route, reach_keys
from prover.search.simplifying import simplified
from prover.wording import counted

_NEAR = Margins(((2, 2),))
_SMALL, _LARGE = (2, 2), (3, 3)
_DOUBLING = Factor(4, 4)
_MANY_TILES, _MOST_UNITS, _MOST_PARTS = 700, 3, 3
Recoding = tuple[Route, tuple[int, int], Reach]


class Inflating(NamedTuple):
    route: Route
    choices: Choices
    words: str


def beside_areas(route: Route, areas: Areas) -> Inflating | None:
    """At the end of this route, or of a longer one that has areas too."""
    return next(filter(None, (_on_blocks(*one) for one in _recodings(route, areas))), None)


def alone(route: Route) -> Inflating | None:
    """A part of the blocks may have areas of its own. One that has none may still double."""
    attempts = (_on_blocks(route, _SMALL, reach) for reach in reaches(route.tiles, _SMALL, _NEAR))
    return next(filter(None, attempts), None)


def _recodings(route: Route, areas: Areas) -> Iterator[Recoding]:
    """The tiles as they are get one try. After that, the fewer they are the better."""
    if len(route.tiles) <= _MANY_TILES and _units(areas.polynomial, len(route.tiles)):
        yield from ((route, _SMALL, r) for r in islice(reaches(route.tiles, _SMALL, _NEAR), 1))
    simpler = simplified(route)
    route = simpler if find_areas(simpler.tiles) else route
    if _units(areas.polynomial, len(route.tiles)):
        for size in (_SMALL, _LARGE):
            yield from ((route, size, reach) for reach in reaches(route.tiles, size, _NEAR))


def _on_blocks(route: Route, size: tuple[int, int], reach: Reach) -> Inflating | None:
    for part in islice(parts(route.tiles, *size, reach), _MOST_PARTS):
        for factor in _factors(part):
            if found := find_inflation(part.tiles, factor, part.density):
                written = factor._asdict() if factor.discriminant else factor.trace // 2
                choices = {"size": size, **reach_keys(reach), "factor": written}
                blocks = f"{counted(len(found.tiles), 'block')} of {size[0]} x {size[1]}"
                words = f"an inflation by {factor.value:.4g}, on {blocks}, gives a tiling"
                return Inflating(route, choices, words)
    return None


def _factors(part: Part) -> list[Factor]:
    return _units(part.density.polynomial, len(part.tiles)) if part.density else [_DOUBLING]


def _units(polynomial: Polynomial, tiles: int) -> list[Factor]:
    """Those whose images are not too large."""
    return units(polynomial, isqrt(MOST_CELLS // tiles))[:_MOST_UNITS]
