"""Rows that multiply: no tiling is periodic. The argument is Kari's and Culik's.

Lemma. Give each color a rational value, each left/right color one of the classes 0, 1, 2, ..., and
each class a positive rational multiplier. No tiling is periodic if:
1. no tile's right color is in an earlier class than its left color;
2. q top + left = bottom + right, in values, for each tile with both in one class, of multiplier q;
3. some integer weights on the primes give each multiplier a positive weight, which is the sum of
   its primes' weights, each times its exponent;
4. no top/bottom color has a negative value;
5. the tiles whose top and bottom both have the value 0 do not tile the plane.

Proof. If a tiling has a period, then some tiling has a horizontal and a vertical one. There each
row comes back to its class, so by 1 it never leaves it. Add up 2 over one period of the row: left
and right cancel, and the sum of the line below is q times the sum of the line above. Going down one
period, a line's sum s is multiplied by one or more multipliers, and is s again. Their product is
not 1, as its weight is positive by 3, and that of 1 is 0. So s = 0 for each line. By 4 all top and
bottom values are then 0, against 5.
"""

from collections.abc import Sequence
from fractions import Fraction

from checker.core import limits, work
from checker.core.document import Node
from checker.core.facts import Placed, Refuted
from checker.core.rejection import require, shown
from checker.core.tiles import BOTTOM, TOP, TileSet
from checker.links.images import ALPHABETS, by_color
from checker.refutations.patterns import refute


def check(tile_set: TileSet, node: Node) -> tuple[list[Fraction], tuple[Refuted, ...]]:
    """The multipliers, and the refutation for hypothesis 5 if it needs one."""
    multipliers = [read_multiplier(q) for q in node["multipliers"].items(1, 2 * limits.TILES)]
    classes = {
        color: item.integer(0, len(multipliers) - 1)
        for color, item in by_color(node["classes"], tile_set, "left-right")
    }
    node["values"].has_keys(*ALPHABETS)
    side, line = (
        {color: item.fraction() for color, item in by_color(node["values"][name], tile_set, name)}
        for name in ("left-right", "top-bottom")
    )

    for index, (right, top, left, bottom) in enumerate(tile_set.tiles):
        require(classes[left] <= classes[right], f"tile {index} leads back to an earlier class")
        q = multipliers[classes[left]]
        require(
            classes[left] < classes[right]
            or q * line[top] + side[left] == line[bottom] + side[right],
            f"tile {index} does not multiply by {q}",
        )
    _check_weights(sorted(set(multipliers)), node["weights"])
    for color, value in line.items():
        require(value >= 0, f"top-bottom color {shown(color)} has a negative value")
    zeros = tuple(tile for tile in tile_set.tiles if line[tile[TOP]] == line[tile[BOTTOM]] == 0)
    return multipliers, _refute_zeros(TileSet(tile_set.name, zeros), node["zeros"])


def read_multiplier(node: Node) -> Fraction:
    return node.fraction(1, limits.MULTIPLIER)


def _check_weights(multipliers: Sequence[Fraction], node: Node) -> None:
    work.spend(2 * limits.MULTIPLIER * len(multipliers))
    factors = {q: (_primes(q.numerator), _primes(q.denominator)) for q in multipliers}
    primes = sorted({prime for above, below in factors.values() for prime in above + below})
    node.has_keys(*map(str, primes))
    weight = {p: node[str(p)].integer(-limits.FRACTION, limits.FRACTION) for p in primes}
    for q, (above, below) in factors.items():
        total = sum(weight[p] for p in above) - sum(weight[p] for p in below)
        require(total > 0, f"the multiplier {q} has the weight {total}, which is not positive")


def _primes(number: int) -> list[int]:
    """The prime factors, each as often as it divides."""
    primes = []
    for divisor in range(2, number + 1):
        while number % divisor == 0:
            primes.append(divisor)
            number //= divisor
    return primes


def _refute_zeros(zeros: TileSet, node: Node) -> tuple[Refuted, ...]:
    if not zeros.tiles:
        node.expect(node.value is None, "null, as no tile has 0 on top and at the bottom")
        return ()
    node.expect(node.value is not None, "a refutation of the tiles with 0 on top and at the bottom")
    node.has_keys("window", "proof")
    return (refute(zeros, node["window"], [Placed(0, 0, ())], node["proof"]),)
