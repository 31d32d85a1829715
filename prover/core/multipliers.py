"""Rows that multiply: values for the colors such that q top + left = bottom + right."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from math import lcm
from typing import NamedTuple

import numpy as np
from flint import fmpz
from numpy.typing import NDArray

from prover.core.tiles import Tiles

Values = Mapping[str, Fraction]
Counts = NDArray[np.int64]


class RowClass(NamedTuple):
    """Left/right colors that all lead to one another, and the tiles between them."""

    colors: list[str]
    tiles: Tiles


def row_classes(tiles: Tiles) -> list[RowClass]:
    """In an order in which no tile leads back.

    >>> from prover.core.tiles import Tile
    >>> [c.colors for c in row_classes(tuple(Tile(*t) for t in ("a0b0", "b0a0", "a0c0")))]
    [['c'], ['a', 'b']]
    """
    colors = sorted({color for tile in tiles for color in (tile.left, tile.right)})
    # Warshall's closure on bit sets: this runs on every search, and SciPy is slow to load.
    bit = {color: 1 << n for n, color in enumerate(colors)}
    reach = dict(bit)
    for tile in tiles:
        reach[tile.left] |= bit[tile.right]
    for via in colors:
        for color in colors:
            if reach[color] & bit[via]:
                reach[color] |= reach[via]
    members, inner = defaultdict(list), defaultdict(list)
    for color in colors:
        members[reach[color]].append(color)
    for tile in tiles:
        if reach[tile.left] == reach[tile.right]:
            inner[reach[tile.left]].append(tile)
    order = sorted(members, key=lambda reached: -reached.bit_count())
    return [RowClass(members[reached], tuple(inner[reached])) for reached in order]


def path_counts(row: RowClass, lines: Sequence[str]) -> tuple[dict[str, Counts], Counts]:
    """How often each line color is on top [0] and at the bottom [1], along paths of tiles.

    First along a path from the class's first color to each other. Then for each tile, along the
    cycle that it closes with these paths; the counts of any periodic row are a sum of those.
    """
    own = np.zeros((len(row.tiles), 2, len(lines)), np.int64)
    leaving = defaultdict(list)
    for counts, tile in zip(own, row.tiles, strict=True):
        counts[0, lines.index(tile.top)] = counts[1, lines.index(tile.bottom)] = 1
        leaving[tile.left].append((counts, tile.right))
    paths, reached = {row.colors[0]: np.zeros(own.shape[1:], np.int64)}, [row.colors[0]]
    for color in reached:
        for counts, right in leaving[color]:
            if right not in paths:
                paths[right] = paths[color] + counts
                reached.append(right)
            counts += paths[color] - paths[right]
    return paths, own


def cycle_ratios(row: RowClass, values: Values) -> set[Fraction | None]:
    """What the class's cycles multiply by: None for one from 0 to more, nothing for 0 to 0."""
    _, cycles = path_counts(row, list(values))
    common = lcm(*(value.denominator for value in values.values()))
    sums = cycles.astype(object) @ np.array([int(common * v) for v in values.values()], object)
    return {Fraction(bottom, top) if top else None for top, bottom in sums if top or bottom}


def side_values(row: RowClass, values: Values, q: Fraction) -> dict[str, Fraction]:
    paths, _ = path_counts(row, list(values))
    vector = np.array(list(values.values()), object)
    sums = {color: counts.astype(object) @ vector for color, counts in paths.items()}
    return {color: q * top - bottom for color, (top, bottom) in sums.items()}


def prime_weights(multipliers: Sequence[Fraction]) -> dict[int, int] | None:
    """Small weights that make each multiplier positive. None means that a product of them is 1.

    >>> prime_weights([Fraction(3), Fraction(1, 2)])
    {2: -1, 3: 1}
    >>> prime_weights([Fraction(4), Fraction(3, 2), Fraction(1, 3)])
    """
    from scipy.optimize import LinearConstraint, milp

    if 1 in multipliers:
        return None
    exponents = [Counter(_factors(q.numerator)) for q in multipliers]
    for counts, q in zip(exponents, multipliers, strict=True):
        counts.subtract(_factors(q.denominator))
    primes = sorted({prime for counts in exponents for prime in counts})
    matrix = np.array([[counts[prime] for prime in primes] for counts in exponents])
    # A weight is the difference of two variables that are not negative.
    ones = np.ones(2 * len(primes))
    positive = LinearConstraint(np.hstack([matrix, -matrix]), lb=1)
    solution = milp(ones, constraints=positive, integrality=ones).x
    if solution is None:
        return None
    plus, minus = np.rint(solution).astype(int).reshape(2, -1)
    return dict(zip(primes, (plus - minus).tolist(), strict=True))


def _factors(number: int) -> dict[int, int]:
    return {int(prime): exponent for prime, exponent in fmpz(number).factor()}
