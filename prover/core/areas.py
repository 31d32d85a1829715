"""Weights, their areas, and the quadratic that rules out a period (docs/format.md)."""

from collections.abc import Mapping, Sequence
from math import gcd, isqrt
from typing import NamedTuple

from prover.core.tiles import Tile, Tiles

Color = tuple[int, str]  # The alphabet, 0 for left and right or 1 for top and bottom, and a name.
Weight = Mapping[Color, int]
Polynomial = tuple[int, int, int]  # The coefficients of 1, z and z^2.
# The three products of Plücker's relation: a sign, and two pairs of weights counted from 1.
PRODUCTS = ((1, "12", "34"), (-1, "13", "24"), (1, "14", "23"))


class Equation(NamedTuple):
    """scale * area = constant + slope * value + the potential's differences, on every tile."""

    constant: int
    slope: int
    potential: Weight


class Areas(NamedTuple):
    weights: Sequence[Weight]  # Four closed ones.
    scale: int
    values: Sequence[int]  # One for each tile. On a torus, their mean is a root of the polynomial.
    equations: Mapping[str, Equation | None]

    @property
    def polynomial(self) -> Polynomial:
        constant = linear = square = 0
        for sign, *pairs in PRODUCTS:
            first, second = (self.equations[pair] for pair in pairs)
            if first and second:
                constant += sign * first.constant * second.constant
                linear += sign * (first.constant * second.slope + first.slope * second.constant)
                square += sign * first.slope * second.slope
        return constant, linear, square


def sides(tile: Tile) -> tuple[Color, Color, Color, Color]:
    return (0, tile.right), (1, tile.top), (0, tile.left), (1, tile.bottom)


def all_colors(tiles: Tiles) -> list[Color]:
    return list(dict.fromkeys(color for tile in tiles for color in sides(tile)))


def areas(tiles: Tiles, u: Weight, v: Weight) -> list[int]:
    return [u[1, t.bottom] * v[0, t.right] - u[0, t.left] * v[1, t.top] for t in tiles]


def discriminant(polynomial: Polynomial) -> int:
    constant, linear, square = polynomial
    return linear**2 - 4 * constant * square


def is_square(number: int) -> bool:
    return number >= 0 and isqrt(number) ** 2 == number


def polynomial_text(polynomial: Polynomial) -> str:
    """
    >>> polynomial_text((2, -6, 2)), polynomial_text((5, 0, -1))
    ('z^2 - 3z + 1', 'z^2 - 5')
    """
    common = (gcd(*polynomial) or 1) * (-1 if polynomial[2] < 0 else 1)
    terms = [
        f"{'-' if n < 0 else '+'} {'' if abs(n) == 1 and power else abs(n)}{power}"
        for coefficient, power in zip(polynomial[::-1], ("z^2", "z", ""), strict=True)
        if (n := coefficient // common)
    ]
    return " ".join(terms).removeprefix("+ ") or "0"
