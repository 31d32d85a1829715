"""Reading zones, and finding colors for their carries."""

from collections.abc import Sequence
from itertools import pairwise

from prover.certify.table import Table
from prover.core.tiles import Tiles, line_colors
from prover.core.zones import Zone, carries_of, carry_range, colorings, demands, digit_range, images
from prover.errors import WangcertError, at

# The format's limits.
_MOST_ZONES = MOST_MULTIPLIER = 1_000


def read_zones(choices: Table, with_carries: bool = False) -> list[Zone]:
    """From a recipe, or `with_carries` from a certificate."""
    items, zones = choices.tables("zones"), []
    if not 1 <= len(items) <= _MOST_ZONES:
        raise WangcertError(f"zones must list 1 to {_MOST_ZONES} zones")
    for number, item in enumerate(items, 1):
        with at(f"zone {number}"):
            item.allow("low", "high", "multiplier", "digits", *["carries"] * with_carries)
            low, high, q = (item.fraction(key) for key in ("low", "high", "multiplier"))
            if low >= high:
                raise WangcertError("low must be less than high")
            if q <= 0 or max(q.as_integer_ratio()) > MOST_MULTIPLIER:
                raise WangcertError(f"multiplier must be m/d, both from 1 to {MOST_MULTIPLIER}")
            digits = _numbered(item, "digits", digit_range(low, high))
            carries = _numbered(item, "carries", carry_range(q)) if with_carries else {}
            zones.append(Zone(low, high, q, digits, carries))
    for number, (zone, following) in enumerate(pairwise(zones), 1):
        if zone.high > following.low:
            raise WangcertError(f"zone {number + 1} begins before zone {number} ends")
    for number, zone in enumerate(zones, 1):
        if sum(high - low for low, high, _ in images(zone, zones)) != zone.high - zone.low:
            image = f"[{zone.multiplier * zone.low}, {zone.multiplier * zone.high})"
            raise WangcertError(f"the image of zone {number} is {image}, which leaves the zones")
    return zones


def _numbered(item: Table, key: str, numbers: range) -> dict[int, str]:
    colors = item.colors(key)
    if len(colors) != len(numbers):
        raise WangcertError(f"{key} must have a color for each of {numbers[0]} to {numbers[-1]}")
    return dict(zip(numbers, colors, strict=True))


def find_carries(tiles: Tiles, zone: Zone, zones: Sequence[Zone]) -> dict[int, str]:
    q, colors = zone.multiplier, line_colors(tiles)
    if unknown := sorted(set(zone.digits.values()) - set(colors)):
        raise WangcertError(f"no tile has {unknown[0]!r} on top or at the bottom")
    if len(carry_range(q)) <= len(tiles):
        wanted = dict.fromkeys(
            (right, zone.digits[top], left, below.digits[bottom])
            for low, high, below in images(zone, zones)
            for right, top, left, bottom in demands(q, low, high)
        )
        for found in colorings(wanted, tiles, {color: color for color in colors}):
            return carries_of(found, q)
    raise WangcertError(
        f"the tiles do not multiply all of [{zone.low}, {zone.high}) by {q}, with these digits"
    )
