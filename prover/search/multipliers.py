"""Looking for Kari's kind of proof: rows that multiply, and zones that they keep."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations, islice
from typing import NamedTuple

import tomlkit

from prover.certify.multipliers import argue
from prover.core.equivalence import SYMMETRIES, Matrix, pull_back
from prover.core.multipliers import Values
from prover.core.propagation import Margins
from prover.core.solving import Reach
from prover.core.tiles import Tiles
from prover.core.zones import Zone
from prover.errors import WangcertError
from prover.search.messages import Found, Learned, Message, certify
from prover.search.routes import Choices, Route
from prover.search.simplifying import simplified
from prover.search.values import find_values
from prover.search.zones import Move, find_moves, find_zones, grids
from prover.wording import counted

_MOST_TILES = 1_000
_PRUNING: tuple[Reach, ...] = (Margins(((2, 2), (8, 8))), 3, 5, 8, 12)
_SAT_EFFORT = 300_000  # The tiles asked about, times the window's cells, times the tiles in each.
_MOST_VALUES, _MOST_FINE_TRIES = 30, 8
_FEW_CELLS, _MOST_CELLS = 500, 30_000


class Numbers(NamedTuple):
    """The tiles, pulled back by the matrix, multiply from top to bottom."""

    matrix: Matrix
    values: Values
    zones: list[Zone]


def multipliers(tiles: Tiles) -> Iterator[Message]:
    if len(tiles) > _MOST_TILES:
        yield Learned("multipliers", f"not tried for over {_MOST_TILES} tiles")
        return
    learned = "no values were found under which rows or columns multiply"
    has_half = False
    for route in _routes(tiles):
        for numbers in find_numbers(route.tiles):
            try:
                argument = argue(pull_back(route.tiles, numbers.matrix), numbers.values)
            except WangcertError as error:
                learned = f"values were found, but {error}"
                continue
            factors = " or ".join(map(str, sorted(set(argument.multipliers))))
            words = f"{'rows' if numbers.matrix[0][0] else 'columns'} multiply by {factors}"
            if numbers.zones:
                words += f", within {counted(len(numbers.zones), 'zone')}"
                yield Found(("aperiodic",), words, certify(tiles, _recipe(route, numbers)))
                return
            if not has_half:
                has_half = True
                yield Found(("no-period",), words, certify(tiles, _recipe(route, numbers)))
            learned = f"{words}, but no zones were found"
            yield Learned("multipliers", learned)
    yield Learned("multipliers", learned)


def find_numbers(tiles: Tiles) -> Iterator[Numbers]:
    """Values with their zones; then, with no zones, the first values of each direction."""
    tried: list[tuple[Numbers, list[Move]]] = []
    bare = []
    for matrices in (SYMMETRIES[:4], SYMMETRIES[4:]):
        # Mirroring the tiles, either way, keeps the values.
        found = find_values(pull_back(tiles, matrices[0]))
        for number, values in enumerate(islice(found, _MOST_VALUES)):
            bare += [Numbers(matrices[0], values, [])] * (number == 0)
            for scaled in _scalings(values):
                for matrix in matrices:
                    moves = find_moves(pull_back(tiles, matrix), scaled)
                    tried.append((Numbers(matrix, scaled, []), moves))
                    yield from _with_zones(*tried[-1], _FEW_CELLS)
    for numbers, moves in islice((one for one in tried if one[1]), _MOST_FINE_TRIES):
        yield from _with_zones(numbers, moves, _MOST_CELLS)
    yield from bare


def _with_zones(numbers: Numbers, moves: list[Move], most_cells: int) -> Iterator[Numbers]:
    if zones := next(filter(None, (find_zones(moves, n) for n in grids(moves, most_cells))), None):
        yield numbers._replace(zones=zones)


def _scalings(values: Values) -> Iterator[Values]:
    """The multiples in which two of the values are successive integers."""
    pairs = combinations(sorted(set(values.values())), 2)
    for unit in sorted({high - low for low, high in pairs if low % (high - low) == 0}):
        yield {color: value / unit for color, value in values.items()}


def _routes(tiles: Tiles) -> Iterator[Route]:
    """The tiles, and then ever fewer: one useless tile is enough to spoil the equations.

    Last, shears are undone. They keep the values, but not the zones.
    """
    yield (route := Route(tiles))
    for reach in _PRUNING:
        if isinstance(reach, int) and (len(route.tiles) * (2 * reach + 1)) ** 2 > _SAT_EFFORT:
            break
        if not (fewer := route.pruned(reach)).tiles:
            return
        if fewer is not route:
            yield (route := fewer)
    simplest = simplified(Route(tiles))
    if any(step["rule"] == "shear" for step in simplest.steps):
        yield simplest


def _recipe(route: Route, numbers: Numbers) -> Choices:
    steps = route.turned(numbers.matrix).steps
    values = tomlkit.inline_table()
    values.update({color: _plain(value) for color, value in numbers.values.items()})
    zones = [
        {
            **{key: _plain(getattr(zone, key)) for key in ("low", "high", "multiplier")},
            "digits": [color for _, color in sorted(zone.digits.items())],
        }
        for zone in numbers.zones
    ]
    return {"steps": steps, "multipliers": {"values": values} | ({"zones": zones} if zones else {})}


def _plain(number: Fraction) -> int | str:
    return number.numerator if number.denominator == 1 else str(number)
