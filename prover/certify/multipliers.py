"""The ending `multipliers`, from a recipe's values and zones."""

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from prover.certify.model import Json, NamedTiles, Refutation
from prover.certify.table import MOST_FRACTION, Table
from prover.certify.zones import MOST_MULTIPLIER, find_carries, read_zones
from prover.core.encoding import Placed, Window
from prover.core.multipliers import Values, cycle_ratios, prime_weights, row_classes, side_values
from prover.core.solving import tile_window
from prover.core.tiles import Tiles, line_colors
from prover.core.zones import Zone
from prover.errors import WangcertError, at
from prover.wording import a_size

_ZERO_WINDOWS = (2, 3, 5, 8, 12, 18)


class Argument(NamedTuple):
    """Why no tiling is periodic."""

    multipliers: list[Fraction]
    classes: dict[str, int]
    side_values: dict[str, Fraction]
    weights: dict[int, int]
    zeros: Window | None


def ending(last: NamedTiles, choices: Table) -> Json:
    choices.allow("values", "zones")
    table, colors = choices.table("values"), line_colors(last.tiles)
    with at("values"):
        table.allow(*colors)
        values = {color: table.fraction(color) for color in colors}
    argument = argue(last.tiles, values)
    zones = read_zones(choices) if "zones" in choices else []
    written = []
    for number, zone in enumerate(zones, 1):
        with at(f"zone {number}"):
            written.append(_zone_json(zone, find_carries(last.tiles, zone, zones)))
    zeros = None
    if window := argument.zeros:
        proof = Refutation("zeros", window, (Placed(0, 0, ()),))
        zeros = {"window": (window.width, window.height), "proof": proof}
    return {
        "rule": "multipliers",
        "multipliers": [q.as_integer_ratio() for q in argument.multipliers],
        "classes": argument.classes,
        "values": {"left-right": _pairs(argument.side_values), "top-bottom": _pairs(values)},
        "weights": {str(prime): weight for prime, weight in argument.weights.items()},
        "zeros": zeros,
        "zones": written or None,
    }


def argue(tiles: Tiles, values: Values) -> Argument:
    if min(values.values()) < 0:
        raise WangcertError("a value is negative; none may be")
    rows, found = row_classes(tiles), []
    for row in rows:
        ratios = cycle_ratios(row, values)
        if len(ratios) > 1 or not all(ratios):
            raise WangcertError(
                "with these values, the rows through the left/right color"
                f" {row.colors[0]!r} have no one positive multiplier"
            )
        found.append(ratios.pop() if ratios else None)
    known = sorted(set(filter(None, found)))
    if not known:
        raise WangcertError("with these values, every periodic row has the sum 0")
    if any(max(q.as_integer_ratio()) > MOST_MULTIPLIER for q in known):
        raise WangcertError(f"a multiplier has a numerator or denominator over {MOST_MULTIPLIER}")
    if (weights := prime_weights(known)) is None:
        listed = ", ".join(map(str, known))
        raise WangcertError(f"the multipliers are {listed}, and some product of them is 1")

    each = [q or known[0] for q in found]  # A class whose cycles are all 0 obeys any.
    classes = {color: number for number, row in enumerate(rows) for color in row.colors}
    sides: dict[str, Fraction] = {}
    for row, q in zip(rows, each, strict=True):
        sides |= side_values(row, values, q)
    zeros = tuple(tile for tile in tiles if values[tile.top] == values[tile.bottom] == 0)
    return Argument(each, classes, sides, weights, _barren_window(zeros) if zeros else None)


def _barren_window(zeros: Tiles) -> Window:
    for side in _ZERO_WINDOWS:
        if tile_window(window := Window(zeros, side, side)) is None:
            return window
    raise WangcertError(
        f"the tiles with 0 on top and at the bottom fill {a_size(side, side)} square"
    )


def _zone_json(zone: Zone, carries: Mapping[int, str]) -> Json:
    numbers = _pairs({"low": zone.low, "high": zone.high, "multiplier": zone.multiplier})
    return {**numbers, "digits": list(zone.digits.values()), "carries": list(carries.values())}


def _pairs(values: Values) -> dict[str, tuple[int, int]]:
    pairs = {name: value.as_integer_ratio() for name, value in values.items()}
    if any(abs(number) > MOST_FRACTION for pair in pairs.values() for number in pair):
        raise WangcertError("a left/right color's value is larger than the checker accepts")
    return pairs
