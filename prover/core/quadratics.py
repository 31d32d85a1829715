"""Finding four weights whose areas give a quadratic with no rational root.

The first two, x and y, just count cells. The third, u, has no area with x, so Plücker's relation
needs no equation for the second with the fourth. The tiles' values are the areas of u with y.
What the fourth must then satisfy is linear, however many weights there are.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, combinations, islice
from math import lcm

from prover.core.areas import Areas, Equation, Weight, areas, discriminant, is_square
from prover.core.tiles import Tiles
from prover.core.weights import Weights, combination, relations

# For x and then y: the weight of each left or right color, and of each top or bottom color.
_FRAMES = (((0, 1), (1, 0)), ((1, 0), (0, 1)), ((1, 1), (1, 0)), ((-1, 1), (1, 0)))
_MOST_WEIGHTS, _MOST_TRIES = 200, 40


@lru_cache(maxsize=16)  # A search asks first, and its recipe asks again.
def find_areas(tiles: Tiles) -> Areas | None:
    space = Weights(tiles)
    basis, ones = space.closed(), [1] * len(tiles)
    # Where even the constant 1 adds up to 0 on a torus, there is no tiling at all.
    if not 4 <= len(basis) <= _MOST_WEIGHTS or not any(space.classes([ones])[0]):
        return None
    for frame in _FRAMES:
        x, y = ({color: amounts[color[0]] for color in space.colors} for amounts in frame)
        level = relations(space.classes([areas(tiles, x, w) for w in basis]))
        for u in _small_combinations(level, basis):
            values = areas(tiles, u, y)
            if relations(space.classes([ones, values])):
                continue
            for v in _small_combinations(_fourth(space, basis, (x, u), values), basis):
                found = _with_equations(space, (x, y, u, v), values)
                if found.polynomial[2] and not is_square(discriminant(found.polynomial)):
                    return found
    return None


def _small_combinations(lattice: list[list[int]], basis: list[Weight]) -> Iterator[Weight]:
    pairs = (
        [a + sign * b for a, b in zip(first, second, strict=True)]
        for first, second in combinations(lattice, 2)
        for sign in (1, -1)
    )
    return (combination(amounts, basis) for amounts in islice(chain(lattice, pairs), _MOST_TRIES))


def _fourth(
    space: Weights, basis: list[Weight], partners: Sequence[Weight], values: list[int]
) -> list[list[int]]:
    """The combinations whose area with each partner is a constant plus a multiple of the values."""
    conditions: list[list[int]] = [[] for _ in basis]
    for partner in partners:
        functions = [areas(space.tiles, partner, w) for w in basis]
        found = space.classes(functions, ignored=[[1] * len(values), values])
        conditions = [old + new for old, new in zip(conditions, found, strict=True)]
    return relations(conditions)


def _with_equations(space: Weights, weights: Sequence[Weight], values: list[int]) -> Areas:
    solved = {}
    for pair in ("12", "13", "14", "23", "34"):
        area = areas(space.tiles, *(weights[int(digit) - 1] for digit in pair))
        ((times, constant, slope),) = relations(space.classes([area, [1] * len(values), values]))
        if times < 0:
            times, constant, slope = -times, -constant, -slope
        rest = [times * a + constant + slope * g for a, g in zip(area, values, strict=True)]
        more, weight = space.with_defect(rest)
        solved[pair] = times * more, -constant * more, -slope * more, weight
    scale = lcm(*(times for times, *_ in solved.values()))
    equations: dict[str, Equation | None] = {"24": None}
    for pair, (times, constant, slope, weight) in solved.items():
        n = scale // times
        # A potential counts the top against the bottom, and a defect the other way round.
        potential = {color: (-n if color[0] else n) * amount for color, amount in weight.items()}
        equations[pair] = Equation(n * constant, n * slope, potential)
    return Areas(weights, scale, values, dict(sorted(equations.items())))
