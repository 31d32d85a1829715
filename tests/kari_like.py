"""Tile sets built as Kari's is, by sampling numbers and cells. No enumeration of ours is used."""

from fractions import Fraction
from math import floor
from random import Random

# Each zone is: low, high, multiplier, and a mark for the color of its digit 0.
ZONES = {
    "kari": "1/2 1 2; 1 2 2/3",
    "culik": "1/3 2/3 3; 2/3 2 1/2 '",
    "3 and 1/2": "1 2 3; 2 6 1/2",
    "3/2 and 1/2": "1 2 3/2; 2 3 1/2",
    "5/2 and 2/3": "2/3 1 5/2; 1 5/2 2/3",
    "three zones": "1/2 1 3; 1 2 1/2; 2 3 2/5",
    "a gap": "1 2 3; 3 9/2 2/5; 9/2 6 2/3",
}


def read_zones(text):
    parts = [zone.split() for zone in text.split(";")]
    return [(*map(Fraction, part[:3]), "".join(part[3:])) for part in parts]


def sampled(text, tagged=False, numbers=40, cells=60):
    """The tiles in the rows of random numbers. If `tagged`, no two zones share a color."""
    zones, random, tiles = read_zones(text), Random(0), set()

    def zone_of(x):
        return next(n for n, (low, high, *_) in enumerate(zones) if low <= x < high)

    def digit(x, k, zone):
        value = floor((k + 1) * x) - floor(k * x)
        return f"{value}{zones[zone][3] * (value == 0)}{f'@{zone}' * tagged}"

    def carry(x, k, zone):
        q = zones[zone][2]
        return f"{q * floor(k * x) - floor(q * k * x)}*{q}{f'@{zone}' * tagged}"

    for zone, (low, high, q, _) in enumerate(zones):
        for n in range(numbers):
            x = low + (high - low) * (n + Fraction(random.randrange(10007), 10007)) / numbers
            below, start = zone_of(q * x), random.randrange(-10_000, 10_000)
            for k in range(start, start + cells):
                sides = carry(x, k + 1, zone), digit(x, k, zone), carry(x, k, zone)
                tiles.add((*sides, digit(q * x, k, below)))
    return sorted(tiles)
