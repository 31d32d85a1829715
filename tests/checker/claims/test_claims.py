from decimal import Decimal, getcontext

from hypothesis import given
from hypothesis import strategies as st

from checker.claims import finite_type, forbidden_patterns, supertiles
from checker.claims.frequencies import _fraction
from checker.claims.golden import ZERO, Golden
from checker.core.facts import Chain
from checker.links import chains
from tests.checker.forge import (
    check_real_claim,
    fact,
    jeandel_rao,
    letters,
    node,
    rejected,
    tile_set,
    with_link,
    with_loop,
)
from tests.support import PAPER, cases

TURN = ((0, 1), (1, 0))
SHEAR = ((1, 1), (0, 1))


@cases(
    ("rule", "conclusions", "figures"),
    supertiles=("supertiles", [("supertiles", "subshift")], {"sizes": PAPER["supertile_sizes"]}),
    frequencies=("frequencies", [("frequencies", "subshift")], {}),
    fibonacci=("fibonacci", [("fibonacci", "subshift")], {"heights": [5, 4]}),
    finite_type=("finite-type", [("finite-type", "subshift")], {"possible": [37, 75]}),
    fixed_points=("fixed-points", [("fixed-points", "subshift")], {"seeds": 8, "power": 2}),
    fault_lines=("fault-lines", [("not-minimal", "all")], {"colors": ["0", "1"]}),
    forbidden_patterns=("forbidden-patterns", [], {}),
    transducers=("transducers", [], {"extra": [(1, 7, 2, 6)]}),
)
def test_accepts(rule, conclusions, figures):
    finding = check_real_claim(rule)
    assert list(finding.conclusions) == conclusions
    for name, value in figures.items():
        found = finding.figures[name]
        assert found == value or sorted(found) == sorted(value)


def test_prints_the_papers_frequencies():
    assert sorted(" ".join(line.split()) for line in check_real_claim("frequencies").words[1:]) == [
        "1/(18 phi+10) ~ 0.0256 for tile 2",
        "1/(2 phi+6) ~ 0.1083 for each of 0 1 3 6 9",
        "1/(5 phi+4) ~ 0.0827 for tile 5",
        "1/(8 phi+2) ~ 0.0669 for each of 4 8 10",
        "5/(12 phi+14) ~ 0.1496 for tile 7",
    ]
    assert _fraction(ZERO, Golden(1, 0)) == "0"


TALL = list(range(8, 19))


@cases(
    ("rule", "edits", "message"),
    supertile_changed=("supertiles", {"patches/3/0/1/0": 0}, "is not the image of tile 3 of U"),
    supertile_not_sheared=("supertiles", {"patches/0/0/0": 0}, "is not the image of tile 0 of U"),
    supertile_dropped=("supertiles", {"patches/18": ...}, "expected 19 items, not 18"),
    zero_vector=(
        "frequencies",
        {"eigenvector": [[0, 0]] * 19},
        "entry 0 of the eigenvector is not",
    ),
    negative_entry=("frequencies", {"eigenvector/4": [1, -1]}, "entry 4 of the eigenvector is not"),
    not_an_eigenvector=("frequencies", {"eigenvector/4": [1, 0]}, "is not an eigenvector for this"),
    other_eigenvalue=("frequencies", {"eigenvalue": [0, 1]}, "is not an eigenvector for this"),
    frequency_misstated=("frequencies", {"frequencies/T3/13": [1, 0, 9]}, "frequencies of T3"),
    frequencies_left_out=("frequencies", {"frequencies/T7": ...}, "missing key T7"),
    frequencies_of_a_stranger=("frequencies", {"frequencies/V": []}, "unknown key V"),
    heights_equal=("fibonacci", {"heights": [5, 5]}, "the two heights are equal"),
    heights_swapped=("fibonacci", {"heights": [4, 5]}, "tile 0 becomes strips of heights [5, 4]"),
    rows_of_mixed_kind=("fibonacci", {"tall": TALL[1:]}, "match, but only one is tall"),
    kinds_swapped=("fibonacci", {"tall": list(range(8))}, "does not follow the Fibonacci morphism"),
    strips_of_another_set=("fibonacci", {"strips": "T3"}, "tile 0 becomes strips of heights"),
    strips_of_a_stranger=("fibonacci", {"strips": "V"}, "strips: expected one of T0, T1"),
    domino_not_forbidden=("finite-type", {"forbidden/vertical/0": ...}, "vertical is not the list"),
    dominoes_not_refuted=("finite-type", {"refutations": []}, "horizontal is not the list"),
    third_direction=("finite-type", {"forbidden/diagonal": []}, "unknown key diagonal"),
    factor_dropped=("fixed-points", {"blocks/0": ...}, "is not the sorted list of 2 x 2 factors"),
    rauzy_edge_dropped=("fixed-points", {"rauzy/0": ...}, "sorted list of horizontal dominoes"),
    seed_dropped=("fixed-points", {"seeds/0": ...}, "the sorted list of blocks that recur"),
    fixed_by_the_morphism_itself=("fixed-points", {"power": 1}, "has period 2, not 1"),
    power_not_least=("fixed-points", {"power": 4}, "has period 2, not 4"),
    no_faults=("fault-lines", {"faults": []}, "faults: expected 1 to"),
    seed_not_a_factor=("fault-lines", {"faults/0/seed": [[1, 1], [1, 1]]}, "is not a 2 x 2 factor"),
    seed_not_fixed=("fault-lines", {"faults/0/power": 1}, "does not fix the seed"),
    seed_off_the_row=("fault-lines", {"faults/0/row": [8, 15, 16]}, "lower tiles are not among"),
    row_not_kept=("fault-lines", {"faults/0/row": [1, 6]}, "does not keep the row's tiles on top"),
    line_at_another_depth=("fault-lines", {"faults/0/depth": 2}, "has no line of color 0"),
    line_outside_the_row=("fault-lines", {"faults/0/depth": 3}, "expected an integer from 1 to 2"),
    line_of_another_color=("fault-lines", {"faults/0/color": "1"}, "has no line of color 1"),
    domino_not_created=("fault-lines", {"faults/0/domino": [6, 26]}, "does not put tile 6 below"),
    fault_with_unknown_key=("fault-lines", {"faults/0/slide": 2}, "unknown key slide"),
    pattern_that_occurs=(
        "forbidden-patterns",
        {"unreadable/0": [[0], [5], [7], [9], [0]]},
        "each column of (0 / 5 / 7 / 9 / 0) occurs in a stack of T4",
    ),
    pattern_of_an_unpruned_tile=("forbidden-patterns", {"via": "T4'"}, "occurs in a stack of T4'"),
    pattern_behind_an_embedding=("forbidden-patterns", {"via": "T5"}, "T5 are not all onto"),
    pattern_behind_a_shear=("forbidden-patterns", {"via": "T6"}, "T6 does not make columns"),
    no_patterns=(
        "forbidden-patterns",
        {"refutations": [], "unreadable": []},
        "no pattern is listed",
    ),
    transition_dropped=("transducers", {"transitions/0": ...}, "sorted list of trimmed columns"),
    top_colors_widened=("transducers", {"top_colors": list("0123")}, "list of trimmed columns"),
    twins_compared=("transducers", {"compare": "T5"}, "tiles 22 and 23 have the same image"),
    other_tiles_compared=("transducers", {"compare": "T3"}, "tile 0 of T3 is not a transition"),
    **{
        f"{rule.replace('-', '_')}_with_unknown_key": (rule, {"scope": "all"}, "unknown key scope")
        for rule in """supertiles frequencies fibonacci finite-type fixed-points fault-lines
            forbidden-patterns transducers""".split()
    },
)
def test_rejects_a_claim(rule, edits, message):
    with rejected(message) as caught:
        check_real_claim(rule, edits)
    assert str(caught.value).startswith(f"claim ({rule}): ")


def without_minimality():
    return with_loop(factors=None)


def with_twin_images():
    images = jeandel_rao().ending.chain.links[-1].images
    return with_link("U", images=(images[1], *images[1:]))


def with_every_domino_an_image():
    embedding = jeandel_rao().ending.chain.links[5]
    plain = tuple(embedding.fine.tiles[image[0][0]] for image in embedding.images)
    return with_link("T5", coarse=embedding.coarse._replace(tiles=plain))


@cases(
    ("rule", "ending", "message"),
    supertiles_unproved=("supertiles", without_minimality, "U to be certified minimal"),
    frequencies_unproved=("frequencies", without_minimality, "U to be certified minimal"),
    fibonacci_unproved=("fibonacci", without_minimality, "U to be certified minimal"),
    fixed_points_unproved=("fixed-points", without_minimality, "U to be certified minimal"),
    supertiles_alike=("supertiles", with_twin_images, "tiles 0 and 1 have the same image"),
    fibonacci_turned=("fibonacci", lambda: with_link("T6", matrix=TURN), "does not keep rows"),
    fault_turned=("fault-lines", lambda: with_link("T6", matrix=TURN), "does not keep rows"),
    no_embedding=("fault-lines", lambda: with_link("T5", onto=True), "exactly one embedding"),
    two_embeddings=("finite-type", lambda: with_link("T7", onto=False), "exactly one embedding"),
    slid_tiling_inside=("fault-lines", with_every_domino_an_image, "26 below tile 6 is an image"),
)
def test_rejects_a_claim_on_another_chain(rule, ending, message):
    with rejected(message):
        check_real_claim(rule, ending=ending())


@cases(
    ("coarse", "message"),
    twins_differ_on_the_right=("1x1y 2x1y", "horizontal domino (0, 0), a twin of the first"),
    twins_differ_on_the_left=("1x1y 1x2y", "horizontal domino (0, 0), a twin of the second"),
    twins_differ_on_top=("a1b1 a2b1", "vertical domino (0, 0), a twin of the first"),
)
def test_rejects_twins_that_do_not_lift(coarse, message):
    fine = tile_set("aaba")
    chain = Chain(fine, (fact(fine, tile_set(coarse), letters(0, 0), onto=False),))
    claim = {"rule": "", "refutations": [], "forbidden": {"horizontal": [], "vertical": []}}
    with rejected(message):
        finite_type.check(chain, None, node(claim))


ONE = tile_set("aaaa")


def test_rejects_columns_from_a_horizontal_link():
    with rejected("does not make columns of columns"):
        forbidden_patterns.image_columns(Chain(ONE, (fact(ONE, ONE, [[[0, 0]]]),)))


def test_a_column_across_two_tiles_that_do_not_match_is_forbidden():
    finding = check_real_claim("forbidden-patterns", {"unreadable/0": [[1], [7], [3], [9], [0]]})
    assert ((1,), (7,), (3,), (9,), (0,)) in finding.figures["patterns"]


def test_rejects_a_patch_that_shears_tear():
    with rejected("shears tear a patch apart"):
        chains.expand([fact(ONE, ONE, letters(0), matrix=SHEAR)] * 2, ((0,), (0,)))


def test_rejects_a_supertile_whose_holes_explode():
    with rejected("the composed morphism has over 500000 cells"):
        supertiles._rows({(0, 0): 0, (500_001, 0): 0})


def test_rejects_a_supertile_that_explodes():
    with rejected("the composed morphism has over 500000 cells"):
        chains.expand([fact(ONE, ONE, [[[0] * 1001] * 500])], ((0,),))


def test_rejects_supertiles_that_explode_together():
    two = tile_set("aaaa bbbb")
    with rejected("the composed morphism has over 500000 cells"):
        chains.images_of_tiles([fact(ONE, two, [[[0] * 600] * 500] * 2)], [0, 1])


goldens = st.builds(Golden, *[st.integers(-(10**12), 10**12) | st.integers(-9, 9)] * 2)


@given(goldens, goldens)
def test_golden_arithmetic_agrees_with_long_decimals(x, y):
    getcontext().prec = 120

    def value(a, b, d=1):
        return (a + b * (1 + Decimal(5).sqrt()) / 2) / d

    assert x.floor() <= value(*x) < x.floor() + 1
    assert x.is_positive() == (value(*x) > 0)
    assert abs(value(*x.times(y).plus(x)) - value(*x) * (value(*y) + 1)) < 1e-60
    if y != ZERO:
        assert x.over(y)[2] > 0
        assert abs(value(*x.over(y)) - value(*x) / value(*y)) < 1e-60
