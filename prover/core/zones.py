"""Zones of numbers, and the tiles that their rows need (docs/format.md, Multipliers)."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from math import ceil, floor
from typing import NamedTuple

from prover.core.tiles import BOTTOM, RIGHT, TOP, Tiles

_MOST_TRIES = 200_000


class Zone(NamedTuple):
    """The numbers [low, high). Colors are by digit, and by carry times q's denominator."""

    low: Fraction
    high: Fraction
    multiplier: Fraction
    digits: Mapping[int, str]
    carries: Mapping[int, str]


class Demand(NamedTuple):
    """A tile in numbers."""

    right: int
    top: int
    left: int
    bottom: int


def digit_range(low: Fraction, high: Fraction) -> range:
    return range(floor(low), ceil(high) + 1)


def carry_range(q: Fraction) -> range:
    return range(1 - q.numerator, q.denominator)


def demands(q: Fraction, low: Fraction, high: Fraction) -> list[Demand]:
    """The tiles in the rows that multiply a number of [low, high) by q.

    >>> len(demands(Fraction(2, 3), Fraction(1), Fraction(2)))
    10
    """
    m, d = q.as_integer_ratio()
    found = set()
    for start in range(m * d):
        left = start % d - start % m
        for step in digit_range(m * low, m * high):
            top, rest_above = divmod(start % m + step, m)
            bottom, rest_below = divmod(start % d + step, d)
            found.add(Demand(rest_below - rest_above, top, left, bottom))
    return sorted(found)


def images(zone: Zone, zones: Sequence[Zone]) -> Iterator[tuple[Fraction, Fraction, Zone]]:
    """For each zone that the given one's image meets: the numbers that go there, and that zone."""
    q = zone.multiplier
    for below in zones:
        if below.low < q * zone.high and q * zone.low < below.high:
            yield max(zone.low, below.low / q), min(zone.high, below.high / q), below


Symbol = tuple[int, Hashable]  # A side, with RIGHT for both carries, and what a demand has there.


def colorings(
    wanted: Iterable[tuple[int, Hashable, int, Hashable]],
    tiles: Tiles,
    label: Mapping[str, Hashable],
) -> Iterator[dict[Symbol, str]]:
    """Ways to give colors to the demands' carries, tops and bottoms, so that each is a tile.

    A top or bottom may take the colors that have it as their label. This gives up after a while.
    """
    bearing = defaultdict(list)
    for tile in tiles:
        bearing[label[tile.top], label[tile.bottom]].append(tile)
    waiting, ordered, known = list(wanted), [], set[int]()
    if any((top, bottom) not in bearing for _, top, _, bottom in waiting):
        return
    while waiting:  # A demand whose carries have colors already leaves the fewest choices.
        ordered.append(max(waiting, key=lambda demand: len(known & {demand[0], demand[2]})))
        waiting.remove(ordered[-1])
        known |= {ordered[-1][0], ordered[-1][2]}

    stack: list[tuple[int, dict[Symbol, str]]] = [(0, {})]
    for _ in range(_MOST_TRIES):
        if not stack:
            return
        depth, colors = stack.pop()
        if depth == len(ordered):
            yield colors
            continue
        right, top, left, bottom = ordered[depth]
        symbols = ((RIGHT, right), (TOP, top), (RIGHT, left), (BOTTOM, bottom))
        for tile in reversed(bearing[top, bottom]):
            new: dict[Symbol, str] = {}
            pairs = zip(symbols, tile, strict=True)
            if all(colors.get(s, color) == color == new.setdefault(s, color) for s, color in pairs):
                stack.append((depth + 1, colors | new))


def carries_of(coloring: Mapping[Symbol, str], q: Fraction) -> dict[int, str]:
    return {carry: coloring[RIGHT, carry] for carry in carry_range(q)}
