"""Patches whose lines spell a number x and its multiples, straight from the zones."""

from bisect import bisect_right
from collections.abc import Sequence
from fractions import Fraction
from functools import cache, partial
from math import floor

import numpy as np
from numpy.typing import NDArray

from prover.core.tiles import Tile, Tiles
from prover.core.zones import Zone
from prover.errors import WangcertError
from prover.files.certificates import Stored
from prover.tilings.grow import Cells, Grown, grow_from

# Where in the first zone to start. A small denominator would make the top rows repeat.
_START = Fraction(832_040, 1_346_269)
_BITS = 40


def spell_numbers(stored: Stored, width: int, height: int) -> Grown:
    links = [link for _, link in stored.links]
    last = links[-1].coarse if links else stored.first
    source = partial(_block, last.tiles, stored.zones)
    return grow_from(links, source, width, height)._replace(owners=None)


def top_number(zones: Sequence[Zone]) -> Fraction:
    """What the top line of a patch by the last set spells."""
    return zones[0].low + _START * (zones[0].high - zones[0].low)


def _block(tiles: Tiles, zones: Sequence[Zone], rows: int, columns: int) -> Cells:
    lows = [zone.low for zone in zones]
    index = {tile: number for number, tile in enumerate(tiles)}

    @cache
    def lookup(here: int, below: int, top: int, bottom: int) -> Cells:
        """Tiles by the left carry, and by how far the two digits are over the given ones."""
        zone, under = zones[here], zones[below]
        m, d = zone.multiplier.as_integer_ratio()
        table = np.full((m + d - 1, 2, 2), -1, np.int32)
        for place, up, down in np.ndindex(table.shape):
            left = place + 1 - m
            right = zone.carries.get(left + m * (top + up) - d * (bottom + down), "")
            colors = zone.digits[top + up], zone.carries[left], under.digits[bottom + down]
            table[place, up, down] = index.get(Tile(right, *colors), -1)
        return table

    block, cells = np.empty((rows, columns), np.int32), np.arange(columns + 1)
    x = top_number(zones)
    here, above = 0, _floors(x % 1, cells)
    for row in block:
        y = zones[here].multiplier * x
        m, d = zones[here].multiplier.as_integer_ratio()
        below, under = bisect_right(lows, y) - 1, _floors(y % 1, cells)
        carries = m * above - d * under + (m * floor(x) - d * floor(y)) * cells
        table = lookup(here, below, floor(x), floor(y))
        row[:] = table[carries[:-1] + m - 1, np.diff(above), np.diff(under)]
        x, here, above = y, below, under
    if (block < 0).any():
        raise WangcertError("the certificate's zones need a missing tile; run wangcert check")
    return block


def _floors(x: Fraction, cells: NDArray[np.int64]) -> NDArray[np.int64]:
    """floor(kx) for each k, with 0 <= x < 1. Only a doubtful one needs x's thousands of digits.

    >>> _floors(Fraction(2, 3), np.arange(7)).tolist()
    [0, 0, 1, 2, 2, 3, 4]
    """
    rounded = floor(x * 2**_BITS)
    floors: NDArray[np.int64] = cells * rounded >> _BITS
    for k in np.flatnonzero(floors != cells * (rounded + 1) >> _BITS).tolist():
        floors[k] = k * x.numerator // x.denominator
    return floors
