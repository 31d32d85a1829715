"""An inflation's vectors: closed, integer, and on average a factor times their edges."""

from collections.abc import Iterator, Sequence
from itertools import product
from math import isqrt, sqrt
from typing import NamedTuple

import numpy as np
from flint import fmpz_mat
from numpy.typing import NDArray

from prover.core.areas import Polynomial, Weight, all_colors, areas, discriminant, is_square
from prover.core.inflation import Vectors
from prover.core.tiles import Tiles
from prover.core.weights import Weights, combination, relations

_OFFSETS = [0.013 + n / 8 for n in range(8)]  # Added before rounding. None makes a tie.


class Density(NamedTuple):
    """In every tiling, the mean of the tiles' values is a root of the polynomial."""

    values: tuple[int, ...]
    polynomial: Polynomial


class Factor(NamedTuple):
    """The larger root of t^2 - trace t + norm. For an integer, the two roots are one."""

    trace: int
    norm: int

    @property
    def discriminant(self) -> int:
        return discriminant((self.norm, -self.trace, 1))

    @property
    def value(self) -> float:
        return (self.trace + sqrt(self.discriminant)) / 2


def units(polynomial: Polynomial, largest: int) -> list[Factor]:
    """The units over 2 in the field of its roots, in increasing order, up to about `largest`.

    >>> [tuple(unit) for unit in units((-1, -1, 1), 7)]
    [(3, 1), (4, -1), (7, 1)]
    """
    factors = (Factor(trace, norm) for trace in range(2, largest + 1) for norm in (1, -1))
    field = discriminant(polynomial)
    return [f for f in factors if f.discriminant > 0 and is_square(f.discriminant * field)]


def candidates(tiles: Tiles, factor: Factor, density: Density | None) -> Iterator[list[Vectors]]:
    """For each root that the density may be, the vectors in several roundings, the best first.

    The first coordinate is to have the factor as its mean along rows and 0 along columns, and the
    second the reverse. A weight's means are those of its areas with the weights that count cells.
    """
    if not factor.discriminant:
        side = factor.trace // 2
        yield [{color: (side, 0) if color[0] else (0, side) for color in all_colors(tiles)}]
    elif density:
        yield from _irrational(Weights(tiles), *density, factor)


def _irrational(
    space: Weights, values: Sequence[int], polynomial: Polynomial, factor: Factor
) -> Iterator[list[Vectors]]:
    _, linear, square = polynomial
    field = discriminant(polynomial)
    if field <= 0 or not is_square(field * factor.discriminant):
        return
    basis, tiles = space.closed, space.tiles
    x, y = ({color: int(color[0] == alphabet) for color in space.colors} for alphabet in (1, 0))
    along = [areas(tiles, w, y) for w in basis], [areas(tiles, x, w) for w in basis]
    for sign in (1, -1):
        # The square root of `field` is 2 * square * z + linear, up to this sign.
        root = sign * isqrt(field * factor.discriminant)
        target = [factor.trace * field + root * (2 * square * g + linear) for g in values]
        *found, wanted = space.classes([*along[0], *along[1], target])
        means = [
            [2 * field * entry for entry in (*rows, *columns)]
            for rows, columns in zip(found[: len(basis)], found[len(basis) :], strict=True)
        ]
        nothing = [0] * len(wanted)
        solutions = [_integer_solution(means, w) for w in (wanted + nothing, nothing + wanted)]
        if all(solutions):
            meanless = [combination(amounts, basis) for amounts in relations(means)]
            fits = [
                _near(space, combination(amounts, basis), meanless, edges, factor.value)
                for amounts, edges in zip(solutions, (x, y), strict=True)
            ]
            pairs = sorted(product(*fits), key=lambda pair: pair[0][0] + pair[1][0])
            yield [
                {color: (across[color], up[color]) for color in space.colors}
                for (_, across), (_, up) in pairs
            ]


def _integer_solution(vectors: list[list[int]], target: list[int]) -> list[int]:
    """How much of each vector adds up to the target; an empty list if no integers do."""
    kernel = relations([[-entry for entry in target], *vectors])
    first = list(map(int, fmpz_mat(kernel).hnf().tolist()[0])) if kernel else [0]
    return first[1:] if first[0] == 1 else []


def _near(
    space: Weights, weight: Weight, meanless: list[Weight], edges: Weight, factor: float
) -> list[tuple[int, Weight]]:
    """Weights with the same means, near the factor times the edges; and how uneven each is."""
    starts, ends = np.array([space.ends[color] for color in space.colors]).T
    count = max(starts.max(), ends.max()) + 1
    laplacian = np.full((count, count), 1 / count)  # The constant fixes the corners' mean at 0.
    for one, other, sign in (
        (starts, starts, 1),
        (ends, ends, 1),
        (starts, ends, -1),
        (ends, starts, -1),
    ):
        np.add.at(laplacian, (one, other), sign)

    def array(some: Weight) -> NDArray[np.float64]:
        return np.array([some[color] for color in space.colors], dtype=float)

    def heights(wanted: NDArray[np.float64]) -> NDArray[np.float64]:
        """The function on corners whose differences come nearest."""
        inflow = np.bincount(ends, wanted, count) - np.bincount(starts, wanted, count)
        return np.linalg.solve(laplacian, inflow)

    def remainder(wanted: NDArray[np.float64]) -> NDArray[np.float64]:
        best = heights(wanted)
        return wanted - best[ends] + best[starts]

    ideal = factor * array(edges)
    if meanless:
        columns = np.array([remainder(array(other)) for other in meanless]).T
        amounts = np.linalg.lstsq(columns, remainder(ideal - array(weight)))[0]
        weight = combination([1, *map(round, amounts)], [weight, *meanless])
    best, found = heights(ideal - array(weight)), list[Weight]()
    for offset in _OFFSETS:
        level = np.floor(best + offset).astype(int).tolist()
        found.append(
            {c: weight[c] + level[end] - level[start] for c, (start, end) in space.ends.items()}
        )
    # The evener the vectors, the lower the power that it takes.
    return [(round(1000 * np.sum((array(one) - ideal) ** 2)), one) for one in found]
