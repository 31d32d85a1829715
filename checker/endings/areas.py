"""Areas: no tiling is periodic.

Give each color four integers, its weights w_1 to w_4. For two of them, a tile has the **area**
a_ij = w_i(bottom) w_j(right) - w_i(left) w_j(top).

Lemma. Take an integer d > 0, and an integer g on each tile. No tiling is periodic if:
1. the weights are closed (weights.py);
2. an **equation** for a pair ij has integers c and s, and an integer p on each color, with
   d a_ij = c + s g + p(right) - p(left) + p(top) - p(bottom) on every tile. Write L_ij for c + s z;
3. in each product of P = L_12 L_34 - L_13 L_24 + L_14 L_23, both pairs have an equation, or one has
   an equation with c = s = 0, and the product counts as 0;
4. the polynomial P(z) has degree 2, and its discriminant is no square.

Proof. If a tiling has a period, then some tiling has a horizontal and a vertical one: a torus. By
1, w_i has one sum X_i along every horizontal line of the torus, and one sum Y_i along every
vertical line; and w_j is the growth, rightward and upward, of a function F on the plane's corners.
Give each edge the number w_i times F at its right or upper end. On a tile, top + left - bottom -
right is then a_ij: by 1, F may be counted from its upper right corner. Over the torus, inner edges
cancel, and F differs by Y_j or X_j on opposite sides, so the areas add up to
A_ij = X_i Y_j - Y_i X_j. For any such numbers, A_12 A_34 - A_13 A_24 + A_14 A_23 = 0. Add up 2 over
the n cells of the torus: the p cancel, so d A_ij = n L_ij(z), where z is the mean of g. By 3,
P(z) = 0. But z is rational, and by 4, P has no rational root.
"""

from math import gcd, isqrt

from checker.core import limits, work
from checker.core.document import Node
from checker.core.rejection import require
from checker.core.tiles import BOTTOM, LEFT, RIGHT, TOP, TileSet
from checker.endings.weights import read_closed
from checker.links.images import on_sides

_PRODUCTS = ((1, "12", "34"), (-1, "13", "24"), (1, "14", "23"))


def check(tile_set: TileSet, node: Node) -> list[int]:
    """The coefficients of z^2, z and 1 in P, without their common factor."""
    work.spend(500 * len(tile_set.tiles))
    weights = read_closed(node["weights"], tile_set, 4)
    scale = node["scale"].integer(1, limits.COEFFICIENT)
    values = [_integer(item) for item in node["values"].items(len(weights), len(weights))]

    def line(pair: str) -> tuple[int, int] | None:
        """The c and s of the pair's equation, once it is checked."""
        if (equation := node["equations"][pair]).value is None:
            return None
        equation.has_keys("constant", "slope", "potential")
        constant, slope = _integer(equation["constant"]), _integer(equation["slope"])
        potentials = on_sides(equation["potential"], tile_set, _integer)
        i, j = int(pair[0]) - 1, int(pair[1]) - 1
        for tile, (w, g, p) in enumerate(zip(weights, values, potentials, strict=True)):
            area = w[BOTTOM][i] * w[RIGHT][j] - w[LEFT][i] * w[TOP][j]
            require(
                scale * area == constant + slope * g + p[RIGHT] - p[LEFT] + p[TOP] - p[BOTTOM],
                f"equation {pair} fails on tile {tile}",
            )
        return constant, slope

    node["equations"].has_keys("12", "13", "14", "23", "24", "34")
    a = b = c = 0
    for sign, one, other in _PRODUCTS:
        first, second = line(one), line(other)
        if first is None or second is None:
            require((0, 0) in (first, second), f"the product of {one} and {other} is not known")
            continue
        a += sign * first[1] * second[1]
        b += sign * (first[0] * second[1] + first[1] * second[0])
        c += sign * first[0] * second[0]

    require(a != 0, "the polynomial is not quadratic")
    discriminant = b * b - 4 * a * c
    require(isqrt(abs(discriminant)) ** 2 != discriminant, "the polynomial has a rational root")
    common = gcd(a, b, c) if a > 0 else -gcd(a, b, c)
    return [a // common, b // common, c // common]


def _integer(node: Node) -> int:
    return node.integer(-limits.COEFFICIENT, limits.COEFFICIENT)
