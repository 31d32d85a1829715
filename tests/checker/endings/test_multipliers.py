from contextlib import suppress
from fractions import Fraction
from itertools import product
from math import ceil, floor
from random import Random

import pytest

from checker.certificate import read_manifest, verify
from checker.core.rejection import Rejected
from checker.endings.zones import Part, Zone, demanded
from tests.checker.forge import certificate, check, edited, letters, link, proof, rejected, tiles
from tests.checker.links.test_lines import same
from tests.support import cases

KARI = """0/3,2,-1/3,1 1/3,2,0/3,1 2/3,2,1/3,1 -1/3,2,1/3,2 0/3,2,2/3,2 -1/3,1,0/3,1 0/3,1,1/3,1
    1/3,1,2/3,1 1/3,1,-1/3,0 2/3,1,0/3,0 -1,1,-1,2 0,1,-1,1 -1,0,0,1 0,1,0,2"""
CULIK = """0/2,0',0/2,0 0/2,2,0/2,1 1/2,1,0/2,0 1/2,1,0/2,0' 1/2,0',1/2,0 1/2,2,1/2,1 0/2,1,1/2,1
    -1,1,-2,2 0,1,-2,1 0,1,-1,2 -2,0,-1,1 -2,0,0,2 -1,0,0,1"""
APERIODIC = [("nonempty", "all"), ("aperiodic", "all")]


def pair(number):
    return list(Fraction(str(number).rstrip("'")).as_integer_ratio())


def zone(low, high, multiplier, digits, carries):
    numbers = {"low": pair(low), "high": pair(high), "multiplier": pair(multiplier)}
    return numbers | {"digits": digits.split(), "carries": carries.split()}


def ending(text, multipliers, weights, zeros, *zones):
    """For tiles whose colors spell their values. Those with a slash are the second class."""
    sides, lines = ({c for tile in tiles(text) for c in tile[n::2]} for n in (0, 1))
    return {
        "rule": "multipliers",
        "multipliers": list(map(pair, multipliers)),
        "classes": {color: int("/" in color) for color in sides},
        "values": {
            "left-right": {color: pair(color) for color in sides},
            "top-bottom": {color: pair(color) for color in lines},
        },
        "weights": weights,
        "zeros": zeros,
        "zones": list(zones),
    }


DOUBLING = zone("1/2", 1, 2, "0 1", "-1 0")
THIRDS = "-1/3 0/3 1/3 2/3"
ENDINGS = {
    KARI: ending(
        KARI, (2, "2/3"), {"2": 1, "3": 0}, None, DOUBLING, zone(1, 2, "2/3", "1 2", THIRDS)
    ),
    CULIK: ending(
        CULIK,
        (3, "1/2"),
        {"2": -1, "3": 1},
        {"window": [1, 2], "proof": "propagation"},
        zone("1/3", "2/3", 3, "0 1", "-2 -1 0"),
        zone("2/3", 2, "1/2", "0' 1 2", "0/2 1/2"),
    ),
}
ZERO_PROOF = {"p.drat": proof("0/2,0',0/2,0 1/2,0',1/2,0", (1, 2), (0, 0, []))}


def forged(base, extra="", edits=None):
    value = ENDINGS[base]
    for path, new in (edits or {}).items():
        value = edited(value, path, new)
    return certificate(f"{base} {extra}", value, proofs=ZERO_PROOF)


def values(base, alphabet, change):
    return {f"values/{alphabet}": ENDINGS[base]["values"][alphabet] | change}


def scaled(base, factor):
    return {
        f"values/{name}": {color: pair(factor * Fraction(*v)) for color, v in table.items()}
        for name, table in ENDINGS[base]["values"].items()
    }


@cases(
    ("base", "extra", "edits"),
    kari=(KARI, "", {}),
    culik=(CULIK, "", {}),
    zeros_by_drat=(CULIK, "", {"zeros/proof": "p.drat"}),
    values_that_are_not_the_digits=(KARI, "", scaled(KARI, Fraction(3, 7))),
    tile_into_a_later_class=(KARI, "0/3,2,0,0", {}),
    zone_in_two_parts=(
        KARI,
        "",
        {
            "zones": [
                DOUBLING,
                zone(1, "7/5", "2/3", "1 2", THIRDS),
                zone("7/5", 2, "2/3", "1 2", THIRDS),
            ]
        },
    ),
)
def test_accepts(base, extra, edits):
    assert check(forged(base, extra, edits)).conclusions == APERIODIC


def test_says_why_and_lists_the_refutation():
    result = check(forged(CULIK))
    assert result.findings[0].words == (
        "The 13 tiles of T tile the plane.",
        "No tiling by T is periodic, as each periodic row of T multiplies by 1/2 or 3,"
        " and no product of these is 1.",
    )
    assert result.findings[0].figures == {"multipliers": ["1/2", "3"], "zones": 2}
    assert [len(refuted.tile_set.tiles) for refuted in result.refutations] == [2]


ALL_ZERO = "0,0,0,0"  # It tiles the plane alone, and obeys any multiplier.
WINDOW = {"window": [3, 3], "proof": "propagation"}


@cases(
    ("base", "extra", "edits", "message"),
    way_back=(KARI, "0,2,0/3,0", {}, "ending (multipliers): tile 14 leads back to an earlier"),
    way_there_and_back=(KARI, "0/3,1,0,1 0,1,0/3,1", {}, "tile 15 leads back"),
    tile_that_copies=(KARI, "0,1,0,1", {}, "tile 14 does not multiply by 2"),
    wrong_multiplier=(KARI, "", {"multipliers/1": [3, 2]}, "tile 0 does not multiply by 3/2"),
    wrong_digit=(KARI, "", values(KARI, "top-bottom", {"0": [1, 1]}), "tile 8 does not multiply"),
    wrong_carry=(KARI, "", values(KARI, "left-right", {"-1": [1, 1]}), "tile 11 does not"),
    weight_of_zero=(KARI, "", {"weights": {"2": 1, "3": 1}}, "multiplier 2/3 has the weight 0"),
    negative_weight=(CULIK, "", {"weights": {"2": 1, "3": 1}}, "1/2 has the weight -1"),
    multiplier_one=(KARI, "", {"multipliers": [[2, 1], [2, 3], [1, 1]]}, "1 has the weight 0"),
    weights_that_are_no_object=(
        KARI,
        "",
        scaled(KARI, 0) | {"multipliers": [[1, 1]] * 2, "weights": None},
        "weights: expected an object",
    ),
    powers_that_cancel=(
        KARI,
        "",
        {"multipliers": [[2, 1], [2, 3], [9, 8]], "weights": {"2": 3, "3": 2}},
        "9/8 has the weight -5",
    ),
    prime_without_weight=(KARI, "", {"weights": {"2": 1}}, "weights: missing key 3"),
    weight_on_a_composite=(KARI, "", {"weights": {"2": 1, "3": 0, "6": 1}}, "unknown key 6"),
    negative_values=(KARI, "", scaled(KARI, -1), "has a negative value"),
    all_values_zero=(KARI, "", scaled(KARI, 0), "zeros: expected a refutation of the tiles with 0"),
    all_values_zero_and_a_window=(KARI, "", scaled(KARI, 0) | {"zeros": WINDOW}, "leaves a tile"),
    zeros_that_tile=(KARI, ALL_ZERO, {"zeros": WINDOW}, "propagation leaves a tile"),
    zeros_that_tile_by_drat=(CULIK, ALL_ZERO, {"zeros/proof": "p.drat"}, "does not follow"),
    zeros_across_classes=(KARI, "0/3,0,0,0", {}, "zeros: expected a refutation"),
    zeros_not_refuted=(CULIK, "", {"zeros": None}, "zeros: expected a refutation"),
    window_too_low=(CULIK, "", {"zeros/window": [5, 1]}, "propagation leaves a tile"),
    refutation_of_nothing=(KARI, "", {"zeros": WINDOW}, "zeros: expected null"),
    pattern_supplied=(CULIK, "", {"zeros/patterns": []}, "unknown key patterns"),
)
def test_rejects_a_forged_argument_against_periods(base, extra, edits, message):
    with rejected(message):
        check(forged(base, extra, edits))


@cases(
    ("base", "edits", "message"),
    no_zone=(KARI, {"zones": []}, "zones: expected 1 to 1000 items"),
    empty_zone=(KARI, {"zones": [zone(0, 0, 2, "0", "-1 0")]}, "low to be less than high"),
    reversed_zone=(KARI, {"zones/0/high": [1, 3]}, "low to be less than high"),
    zones_overlap=(CULIK, {"zones/0/high": [3, 4]}, "zone 1 begins before zone 0 ends"),
    zone_twice=(KARI, {"zones/1": DOUBLING}, "zone 1 begins before zone 0 ends"),
    one_zone_alone=(KARI, {"zones/1": ...}, "the image of zone 0 leaves the zones"),
    image_past_the_top=(KARI, {"zones/1/high": [199, 100]}, "the image of zone 0 leaves"),
    image_past_the_bottom=(CULIK, {"zones/0/low": [17, 50]}, "the image of zone 1 leaves"),
    image_over_a_gap=(CULIK, {"zones/0/high": [33, 50]}, "the image of zone 1 leaves"),
    zone_too_wide=(
        KARI,
        {"zones/1": zone(1, "201/100", "2/3", "1 2 2", THIRDS)},
        "the numbers in [3/2, 201/100) need the missing tile",
    ),
    other_zero=(CULIK, {"zones/1/digits/0": "0"}, "need the missing tile (0/2, 0, 0/2, 0)"),
    other_zero_below=(CULIK, {"zones/0/digits/0": "0'"}, "need the missing tile"),
    carries_exchanged=(KARI, {"zones/0/carries": ["0", "-1"]}, "need the missing tile"),
    color_of_no_tile=(KARI, {"zones/0/digits/0": "a\nb"}, '"a\\nb"'),
    digit_without_color=(KARI, {"zones/0/digits": ["0"]}, "digits: expected 2 items, not 1"),
    carry_without_color=(KARI, {"zones/1/carries/3": ...}, "carries: expected 4 items, not 3"),
    unknown_key=(KARI, {"zones/0/closed": 1}, "unknown key closed"),
)
def test_rejects_forged_zones(base, edits, message):
    with rejected(message):
        check(forged(base, "", edits))


@pytest.mark.parametrize("base", [KARI, CULIK], ids=["kari", "culik"])
def test_rejects_the_set_without_any_one_tile(base):
    for dropped in base.split():
        rest = " ".join(tile for tile in base.split() if tile != dropped)
        with rejected(f"need the missing tile ({dropped.replace(',', ', ')})"):
            check(certificate(rest, ENDINGS[base]))


@cases(
    ("edits", "message"),
    unknown_key=({"minimal": None}, "unknown key minimal"),
    unknown_alphabet=({"values/inner": {}}, "unknown key inner"),
    color_left_out=({"classes": {"0": 0}}, "classes: expected an object whose keys are the left"),
    color_too_many=(values(KARI, "top-bottom", {"3": [3, 1]}), "keys are the top-bottom colors"),
    list_of_colors=({"values/top-bottom": ["0", "1", "2"]}, "keys are the top-bottom colors"),
    no_such_class=({"multipliers/1": ...}, "expected an integer from 0 to 0"),
    multiplier_zero=({"multipliers/0": [0, 1]}, "multipliers/0/0: expected an integer from 1 to"),
    large_multiplier=({"zones/0/multiplier": [1, 1001]}, "expected an integer from 1 to 1000"),
    division_by_zero=({"zones/0/low": [1, 0]}, "low/1: expected an integer from 1 to 1000000"),
    not_in_lowest_terms=({"zones/0/multiplier": [4, 2]}, "expected a fraction in lowest terms"),
    bare_integer=({"zones/0/high": 1}, "high: expected a list"),
)
def test_rejects_a_malformed_ending(edits, message):
    with rejected(message):
        check(forged(KARI, "", edits))


def test_rejects_a_color_with_its_name_escaped():
    edits = values(KARI, "top-bottom", {"\x1b": "x"})
    with rejected('values/top-bottom/"\\u001b": expected a list'):
        check(forged(KARI, "0,\x1b,0,0", edits))


def test_rejects_too_many_demands_before_making_one():
    wide = zone(0, 1000, "999/1000", "0 " * 1001, "0 " * 1998)
    with rejected("more than the work limit"):
        verify(read_manifest(forged(KARI, "", {"zones": [wide]})))


def test_rejects_a_claim_that_needs_a_loop():
    with rejected("claim (supertiles): the chain does not end in a self-similar tile set"):
        check(certificate(KARI, ENDINGS[KARI], claims=[{"rule": "supertiles", "patches": []}]))


def test_aperiodic_holds_only_for_the_subshift_behind_an_embedding():
    colors = {name: {c: c for c in table} for name, table in ENDINGS[KARI]["values"].items()}
    step = [link("embed", KARI, letters(*range(14)), colors=colors)]
    result = check(certificate(f"{KARI} {ALL_ZERO}", ENDINGS[KARI], step))
    assert result.conclusions == [("nonempty", "all"), ("aperiodic", "subshift")]
    assert result.findings[0].words[2].startswith("No tiling in X0 is periodic, as each periodic")


def test_the_demanded_tiles_are_those_of_sampled_numbers_and_cells():
    random = Random(1)
    for _ in range(40):
        q = Fraction(random.randint(1, 5), random.randint(1, 4))
        m, d = q.as_integer_ratio()
        low, high = (Fraction(n, 6) for n in sorted(random.sample(range(-6, 12), 2)))
        tops = {n: n for n in range(floor(low), ceil(high) + 1)}
        bottoms = {n: n for n in range(floor(q * low), ceil(q * high) + 1)}
        above = Zone(low, high, q, tops, {n: Fraction(n, d) for n in range(1 - m, d)})
        part = Part(low, high, above, above._replace(digits=bottoms))

        seen, scale = set(), 6 * 1009  # x is p / scale, so that all stays in integers.
        first, last = int(low * scale), int(high * scale) - 1
        for p in [first, last, *range(first + 17, last, 97)]:
            for k in random.sample(range(-5000, 5000), 150):
                t, u = (n * p // scale for n in (k, k + 1))
                b, c = (m * n * p // (d * scale) for n in (k, k + 1))
                seen.add((m * u - d * c, u - t, m * t - d * b, c - b))
        assert {(r * d, t, s * d, b) for r, t, s, b in demanded(part)} == seen, part[:2]


def test_no_tile_that_allows_a_small_torus_can_be_added():
    def has_torus(text):
        """Of at most 2 x 2 cells."""
        listed = tiles(text)
        rows = [(a, b) for a, b in product(listed, repeat=2) if a[0] == b[2] and b[0] == a[2]]
        lines = {((a[1], b[1]), (a[3], b[3])) for a, b in rows}
        return any((bottom, top) in lines for top, bottom in lines)

    accepted, tori = [], 0
    for base in (KARI, CULIK):
        sides, lines = (sorted(table) for table in ENDINGS[base]["values"].values())
        for tile in map(",".join, product(sides, lines, sides, lines)):
            tori += has_torus(f"{base} {tile}")
            with suppress(Rejected):
                check(forged(base, tile))
                accepted.append(f"{base} {tile}")
    assert tori > 20
    assert len(accepted) > 20
    assert not any(map(has_torus, accepted))


def test_without_zones_it_rules_out_periods_and_says_nothing_of_a_tiling():
    verified = check(forged(KARI, edits={"zones": None}))
    assert verified.conclusions == [("no-period", "all")]
    assert verified.findings[0].words[-1] == "Whether there is any tiling was not checked."


def test_rejects_half_a_proof_behind_an_embedding():
    colors = {
        name: {tile[n]: tile[n] for tile in tiles(KARI) for n in sides}
        for name, sides in (("left-right", (0, 2)), ("top-bottom", (1, 3)))
    }
    embed = link("embed", KARI, letters(*range(14)), colors=colors)
    with rejected("the claim no-period does not carry back across an embedding"):
        check(certificate(f"{KARI} aaaa", ENDINGS[KARI] | {"zones": None}, [embed]))


def test_half_a_proof_stays_a_half_across_a_comparison_of_lines():
    comparison = same(tiles(KARI), "T", "S")
    verified = check(certificate(KARI, ENDINGS[KARI] | {"zones": None}, [comparison]))
    assert verified.conclusions == [("no-period", "all")]
    assert verified.findings[0].words[0].startswith("No tiling by T, if it has any, is periodic")
