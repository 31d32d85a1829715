"""The ending `multipliers`, and its `zones`."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from math import floor, lcm

from formal.export import coq, refutations
from formal.export.chain import Chain, tiles_term
from formal.export.conclusions import Fact, ending_part
from formal.export.reader import Value
from formal.export.tiles import BOTTOM, TOP, TileSet

_SUBJECT = "ending (multipliers)"
_LARGEST_MULTIPLIER = 1000  # Its numerator and its denominator, and so each prime.
_NO_COLOR = -1


def multipliers_part(chain: Chain, ending: Value) -> coq.Part:
    sentences, facts = _no_period(chain.last, ending), {Fact.APERIODIC}
    if ending["zones"].raw is not None:
        sentences += _some_tiling(chain.last, ending["zones"])
        facts.add(Fact.NONEMPTY)
    return ending_part(chain, "Core.Buckets Endings.Multipliers Endings.Zones", sentences, facts)


def _no_period(last: TileSet, ending: Value) -> list[str]:
    classes = {n: ending["classes"][color].integer(0) for color, n in last.left_right.items()}
    sides, lines = (
        {n: _fraction(ending["values"][alphabet][color]) for color, n in colors.items()}
        for alphabet, colors in (("left-right", last.left_right), ("top-bottom", last.top_bottom))
    )
    scale = lcm(*(value.denominator for value in (*sides.values(), *lines.values())))
    fields = [
        _by_number(classes),
        [_multiplier(q).as_integer_ratio() for q in ending["multipliers"].items()],
        *(_by_number({n: int(scale * v) for n, v in values.items()}) for values in (sides, lines)),
        _weights(ending["weights"]),
    ]
    zero_tiles = tuple(tile for tile in last.tiles if lines[tile[TOP]] == lines[tile[BOTTOM]] == 0)
    zeros = replace(last, number=last.number + 1, tiles=zero_tiles)
    windows = [] if ending["zeros"].raw is None else [ending["zeros"]]
    arguments = f"{last.term} multipliers zeros_refuted"
    return [
        coq.about(_SUBJECT),
        coq.definition("multipliers", f"Multipliers.Data {' '.join(map(coq.term, fields))}"),
        coq.definition(f"{zeros.term} : list tile", tiles_term(zeros)),
        *refutations.refuted_patterns(
            "zeros", _SUBJECT, zeros, [(window, [(0, 0, ())]) for window in windows]
        ),
        coq.about(_SUBJECT),
        coq.computed("multipliers_checked", f"Multipliers.check {arguments}"),
        coq.lemma(
            "last_aperiodic",
            f"no_periodic_tiling {last.term}",
            f"Multipliers.sound {arguments} zeros_forbidden multipliers_checked",
        ),
    ]


def _some_tiling(last: TileSet, zones: Value) -> list[str]:
    def colors(written: Value, first: int, alphabet: dict[str, int]) -> str:
        numbered = enumerate(written.items(), first)
        return _by_number({n: alphabet.get(color.text(), _NO_COLOR) for n, color in numbered})

    def zone(value: Value) -> str:
        low, high = _fraction(value["low"]), _fraction(value["high"])
        q = _multiplier(value["multiplier"])
        fields = [
            *(
                f"(QArith_base.Qmake {coq.term(x.numerator)} {x.denominator})"
                for x in (low, high, q)
            ),
            colors(value["digits"], floor(low), last.top_bottom),
            colors(value["carries"], 1 - q.numerator, last.left_right),
        ]
        return f"Zones.Zone {' '.join(fields)}"

    return [
        coq.about(f"{_SUBJECT}, in its zones"),
        coq.definition("zones : list Zones.zone", coq.term([zone(item) for item in zones.items()])),
        coq.computed("zones_checked", f"Zones.check {last.term} zones"),
        coq.lemma(
            "last_nonempty", f"exists f, tiling {last.term} f", "Zones.sound _ _ zones_checked"
        ),
    ]


def _fraction(value: Value) -> Fraction:
    numerator, denominator = value.items(2)
    return Fraction(numerator.integer(), denominator.integer(1))


def _multiplier(value: Value) -> Fraction:
    return Fraction(*(part.integer(1, _LARGEST_MULTIPLIER) for part in value.items(2)))


def _weights(written: Value) -> list[tuple[int, int]]:
    """Coq checks that these are primes."""
    if not isinstance(written.raw, dict):
        raise written.unexpected("an object")
    numbers = [n for n in range(_LARGEST_MULTIPLIER + 1) if str(n) in written.raw]
    return [(n, written[str(n)].integer()) for n in numbers]


def _by_number(table: Mapping[int, int]) -> str:
    return f"(Buckets.by_color {coq.term(list(table.items()))})"
