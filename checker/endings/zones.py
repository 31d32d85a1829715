"""Lines that spell numbers: a tiling exists. The construction is Kari's.

A **zone** is an interval [low, high) with a multiplier q = m/d in lowest terms, a top/bottom color
for each **digit** from floor(low) to ceil(high), and a left/right color for each **carry** from
1 - m to d - 1. For integers i and j, let T(i, j) have

    top     the digit j // m - i // m,      left    the carry i % d - i % m,
    bottom  the digit j // d - i // d,      right   the carry j % d - j % m.

Lemma. The tiles tile the plane if there are one or more zones such that:
1. each is nonempty, and ends before the next begins, or just there;
2. for x in a zone, qx is in a zone;
3. if [a, b) is the set of x in a zone Z with qx in a zone Y, and is not empty, then T(i, i + n) is
   a tile for 0 <= i < md and floor(ma) <= n <= ceil(mb), with Y's color at the bottom and Z's on
   the other sides.

Proof. Let the line of x have the digit floor((k + 1)x) - floor(kx) at each integer k, in the colors
of x's zone. For x in [a, b), put T(i, j) in cell k of a row, where i = floor(mkx) and
j = floor(m(k + 1)x). It is a tile by 3: j - i is the floor or the ceiling of mx, and adding md to
both i and j changes no side. The j of one cell is the i of the next, so the row is valid. As
i // m = floor(kx) and i // d = floor(kqx), it has the line of x on top, and that of qx at the
bottom. By 1 there is an x to start from, and by 2 another row fits below each. That tiles a
half-plane, and compactness gives a tiling of the plane.

A carry, divided by d, is the usual q floor(kx) - floor(kqx). The lemma needs no value of a color.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise, product
from math import ceil, floor
from typing import NamedTuple

from checker.core import limits, work
from checker.core.document import Node
from checker.core.rejection import Rejected, require
from checker.core.tiles import Tile, TileSet, tile_text
from checker.endings.multipliers import read_multiplier


class Zone(NamedTuple):
    low: Fraction
    high: Fraction
    multiplier: Fraction
    digits: dict[int, str]
    carries: dict[int, str]


class Part(NamedTuple):
    """The numbers [low, high) of a zone whose images lie in the zone `below`."""

    low: Fraction
    high: Fraction
    zone: Zone
    below: Zone


def check(tile_set: TileSet, node: Node) -> list[Zone]:
    zones = [_read_zone(item) for item in node.items(1, limits.ZONES)]
    for index, (zone, following) in enumerate(pairwise(zones), 1):
        require(zone.high <= following.low, f"zone {index} begins before zone {index - 1} ends")

    parts: list[Part] = []
    for index, zone in enumerate(zones):
        own = list(parts_of(zone, zones))
        # They are disjoint and half-open, so whatever they miss has some length.
        covered = sum(part.high - part.low for part in own)
        require(covered == zone.high - zone.low, f"the image of zone {index} leaves the zones")
        parts += own

    work.spend(sum(limits.WORK_A_DEMAND * len(i) * len(n) for i, n in map(_ranges, parts)))
    tiles = set(tile_set.tiles)
    for part in parts:
        for tile in demanded(part):
            if tile not in tiles:
                numbers = f"[{part.low}, {part.high})"
                raise Rejected(f"the numbers in {numbers} need the missing tile {tile_text(tile)}")
    return zones


def parts_of(zone: Zone, zones: Sequence[Zone]) -> Iterator[Part]:
    work.spend(200 * len(zones))
    for below in zones:
        low = max(zone.low, below.low / zone.multiplier)
        high = min(zone.high, below.high / zone.multiplier)
        if low < high:
            yield Part(low, high, zone, below)


def demanded(part: Part) -> Iterator[Tile]:
    m, d = part.zone.multiplier.as_integer_ratio()
    carries, tops, bottoms = part.zone.carries, part.zone.digits, part.below.digits
    for i, n in product(*_ranges(part)):
        j = i + n
        right, left = carries[j % d - j % m], carries[i % d - i % m]
        yield right, tops[j // m - i // m], left, bottoms[j // d - i // d]


def _ranges(part: Part) -> tuple[range, range]:
    """The i and the n of hypothesis 3."""
    m, d = part.zone.multiplier.as_integer_ratio()
    return range(m * d), range(floor(m * part.low), ceil(m * part.high) + 1)


def _read_zone(node: Node) -> Zone:
    node.has_keys("low", "high", "multiplier", "digits", "carries")
    low, high = node["low"].fraction(), node["high"].fraction()
    node.expect(low < high, "low to be less than high")
    q = read_multiplier(node["multiplier"])
    digits = _colors(node["digits"], range(floor(low), ceil(high) + 1))
    carries = _colors(node["carries"], range(1 - q.numerator, q.denominator))
    return Zone(low, high, q, digits, carries)


def _colors(node: Node, numbers: range) -> dict[int, str]:
    items = node.items(len(numbers), len(numbers))
    return {number: item.text() for number, item in zip(numbers, items, strict=True)}
