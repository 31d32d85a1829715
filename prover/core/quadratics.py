"""Finding four weights whose areas give a quadratic with no rational root.

The first two, x and y, just count cells. The third, u, has no area with x, so Plücker's relation
needs no equation for the second with the fourth. The tiles' values are the areas of u with y.
What the fourth, v, must then satisfy is linear, however many weights there are.
"""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import chain, combinations, islice, takewhile
from math import gcd, isqrt, lcm

from prover.core.areas import (
    Areas,
    Color,
    Equation,
    Weight,
    all_colors,
    areas,
    discriminant,
    is_square,
)
from prover.core.blocks import connected_parts
from prover.core.tiles import Tiles
from prover.core.weights import Weights, combination, relations

# For x and then y: the weight of each left or right color, and of each top or bottom color.
# Their area is 1.
Frame = tuple[tuple[int, int], tuple[int, int]]
_FRAMES: tuple[Frame, ...] = (
    ((0, 1), (1, 0)),
    ((1, 0), (0, -1)),
    ((1, 1), (1, 0)),
    ((-1, 1), (1, 0)),
)
_MOST_WEIGHTS, _MOST_THIRDS, _MOST_PARTS = 60, 25, 16


@lru_cache(maxsize=16)  # A search asks first, and its recipe asks again.
def find_areas(tiles: Tiles) -> Areas | None:
    spaces = [Weights(part) for part in _apart(tiles)]
    for frame in _FRAMES:
        found = list(takewhile(bool, (_in_frame(space, frame) for space in spaces)))
        if len(found) == len(spaces):
            return found[0] if len(found) == 1 else _joined(tiles, list(filter(None, found)))
    return None


def _apart(tiles: Tiles) -> list[Tiles]:
    """The connected parts, if they are few and share no color. Otherwise the whole."""
    parts = [tuple(tiles[tile] for tile in part) for part in connected_parts(tiles)]
    is_disjoint = sum(len(all_colors(part)) for part in parts) == len(all_colors(tiles))
    return parts if is_disjoint and 0 < len(parts) <= _MOST_PARTS else [tiles]


def _in_frame(space: Weights, frame: Frame) -> Areas | None:
    tiles, basis, ones = space.tiles, space.closed, [1] * len(space.tiles)
    # Where even the constant 1 adds up to 0 on a torus, there is no tiling at all.
    if not 4 <= len(basis) <= _MOST_WEIGHTS or not any(space.classes([ones])[0]):
        return None
    x, y = ({color: amounts[color[0]] for color in space.colors} for amounts in frame)
    thirds = relations(space.classes([areas(tiles, x, w) for w in basis]))
    for u in _small_combinations(thirds, basis):
        values = areas(tiles, u, y)
        if relations(space.classes([ones, values])):
            continue
        for amounts in _fourth(space, (x, u), values):
            v = combination(amounts, basis)
            if not relations(space.classes([ones, areas(tiles, x, v)])):  # So z^2 occurs.
                found = _with_equations(space, (x, y, u, v))
                if not is_square(discriminant(found.polynomial)):
                    return found
                break  # This z is rational, whatever the fourth weight.
    return None


def _small_combinations(lattice: list[list[int]], basis: list[Weight]) -> Iterator[Weight]:
    pairs = (
        [a + sign * b for a, b in zip(first, second, strict=True)]
        for first, second in combinations(lattice, 2)
        for sign in (1, -1)
    )
    return (combination(amounts, basis) for amounts in islice(chain(lattice, pairs), _MOST_THIRDS))


def _fourth(space: Weights, partners: Sequence[Weight], values: list[int]) -> list[list[int]]:
    """The combinations whose area with each partner is a constant plus a multiple of the values."""
    conditions: list[list[int]] = [[] for _ in space.closed]
    for partner in partners:
        functions = [areas(space.tiles, partner, w) for w in space.closed]
        found = space.classes(functions, ignored=[[1] * len(values), values])
        conditions = [old + new for old, new in zip(conditions, found, strict=True)]
    return relations(conditions)


def _joined(tiles: Tiles, parts: Sequence[Areas]) -> Areas | None:
    """For sets that share no color. Their u and v are scaled and shifted to the same equations.

    In each part, the areas of u with y and of x with v both get the mean ±sqrt(field).
    """
    field = discriminant(parts[0].polynomial)
    joined: list[dict[Color, Fraction]] = [{}, {}, {}, {}]
    for part in parts:
        own, (_, linear, square) = discriminant(part.polynomial), part.polynomial
        if not is_square(field * own) or (line := part.equations["14"]) is None:
            return None
        stretch, (x, y, u, v) = Fraction(isqrt(field * own), abs(own)), part.weights
        for c in x:
            level = Fraction(part.scale * v[c] - line.constant * y[c], line.slope)
            joined[0][c], joined[1][c] = Fraction(x[c]), Fraction(y[c])
            joined[2][c] = stretch * (2 * square * u[c] + linear * x[c])
            joined[3][c] = stretch * (2 * square * level + linear * y[c])
    return _with_equations(Weights(tiles), [_integral(weight) for weight in joined])


def _integral(weight: Mapping[Color, Fraction]) -> Weight:
    """Its least multiple in integers."""
    times = lcm(*(amount.denominator for amount in weight.values()))
    common = gcd(*(int(times * amount) for amount in weight.values()))
    return {color: int(times * amount) // common for color, amount in weight.items()}


def _with_equations(space: Weights, weights: Sequence[Weight]) -> Areas:
    solved, values = {}, areas(space.tiles, weights[2], weights[1])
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
