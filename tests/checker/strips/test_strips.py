from itertools import product

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from checker.claims import strips as rule
from checker.core import graphs, limits
from checker.core.rejection import Rejected
from checker.core.tiles import TileSet
from checker.strips import stacks
from checker.strips.forgetting import on_top_of
from checker.strips.inclusion import check_included
from checker.strips.lengths import Level
from checker.strips.product import stack
from checker.strips.strip import Run, from_arcs
from tests.checker.forge import check_real_claim, committed, edited, node, rejected, tile_set
from tests.checker.strips.unit_strips import (
    includes,
    plain_product,
    reachable_product,
    unit_transducer,
)
from tests.support import PAPER, all_tilings, cases, tile_lists

CLAIM = committed()["strips.json"]
T4 = TileSet("T4", tuple(map(tuple, PAPER["tiles"]["T4"])))
NUMBERS = Level(3, 5, 8, symbolic=False)
LEVELS = {3: (5, 8), 4: (8, 13), 5: (13, 21), 6: (21, 34), 7: (34, 55)}


def test_accepts_the_family_for_t4():
    assert check_real_claim("strips").conclusions == (("aperiodic", "all"),)


def loop(*runs):
    listed = [{"bottom": b, "top": t, "length": length} for b, t, length in runs]
    return {"from": 9, "to": 9, "runs": listed}


@cases(
    ("edits", "message"),
    behind_an_embedding=({"on": "T5"}, "aperiodic does not carry back across an embedding"),
    another_tile_set=({"on": "T3", "a": [0, 1, 2, 3]}, "base: the stack bb of rows is not empty"),
    rows_of_mixed_type=({"a/0": ...}, "match, but only one is of type a"),
    row_types_swapped=({"a": list(range(13))}, "the stack bb of rows is not empty"),
    no_family=({"odd": []}, "odd: expected 1 to"),
    edge_without_runs=({"odd/0/runs": []}, "runs: expected 1 to"),
    length_zero=({"odd/1/runs/0/length": [0, 0, 0]}, "the length [0, 0, 0] is not positive"),
    cycle_of_fixed_length=(
        {"even/0": loop(("0", "0", [0, 0, 1]), ("1", "1", [0, 0, 1]))},
        "end: the family has a cycle of fixed length",
    ),
    cycle_of_constant_label=(
        {"even/0": loop(("0", "0", [1, 0, 0]))},
        "end: the family has a cycle of constant label",
    ),
    odd_edge_dropped=({"odd/5": ...}, "base: F(3): the product has lines that the family's strip"),
    even_edge_dropped=(
        {"even/5": ...},
        "base: F(4): the product has lines that the family's strip",
    ),
    right_at_level_three_only=({"odd/4/runs/0/length": [0, 0, 8]}, "base: F(5): the product has"),
    right_at_level_four_only=({"even/9/runs/0/length": [0, 0, 12]}, "n = 3: "),
    other_start=({"start": [8, 13]}, "base: F(3)"),
    unknown_key=({"levels": [3]}, "unknown key levels"),
    edge_with_unknown_key=({"odd/0/via": 1}, "unknown key via"),
    run_with_unknown_key=({"odd/0/runs/0/least": 1}, "unknown key least"),
)
def test_rejects_a_family(edits, message):
    with rejected(message):
        check_real_claim("strips", edits)


def test_rejects_a_length_that_is_right_at_first_and_later_negative():
    """The edge leads nowhere, so nothing but its length is at fault."""
    extra = loop(("7", "8", [-1, 0, 40]), ("8", "9", [1, 0, 0])) | {"to": 10}
    with rejected("n = 5, 7, ...: the sign of -1p+0q+40 is undecided"):
        rule.check_no_periodic_tiling(T4, node(CLAIM | {"odd": [*CLAIM["odd"], extra]}))


def rows_in_turn(word):
    """Periodic tiles whose rows follow the word, with the indices of type a."""
    text = " ".join(f"{kind},c{(n + 1) % len(word)},{kind},c{n}" for n, kind in enumerate(word))
    return tile_set(text), [n for n, kind in enumerate(word) if kind == "a"]


@cases(
    ("word", "message"),
    ab=("ab", "the stack babab of rows is not empty"),
    aaab=("aaab", "the stack aaa of rows is not empty"),
    aab=("aab", "the stack yxw of level 0 is not empty"),
    aabab=("aabab", "the stack yxw of level 1 is not empty"),
    fibonacci_8=("aabaabab", "the stack yxw of level 2 is not empty"),
    fibonacci_13=("aabaababaabab", "F(3): the product has a cycle of constant label"),
)
def test_rejects_a_periodic_tile_set(word, message):
    tiles, row_a = rows_in_turn(word)
    with rejected(message):
        rule.check_no_periodic_tiling(tiles, node(CLAIM | {"a": row_a}))


def test_rejects_t4_with_a_periodic_tile_added():
    with rejected("the stack bb of rows is not empty"):
        rule.check_no_periodic_tiling(T4._replace(tiles=(*T4.tiles, tuple("zzzz"))), node(CLAIM))


def strip(*arcs):
    """Arcs as (from, label, length, to)."""
    return from_arcs([(a, Run(tuple(label), (0, 0, n)), b) for a, label, n, b in arcs])


def test_rejects_a_step_whose_stack_is_not_empty():
    copies = strip((0, "00", 1, 1), (1, "11", 1, 0))
    with rejected("xx: the stack is not empty"):
        rule._check_step([copies] * 4, NUMBERS)


def test_rejects_a_step_whose_product_leaves_the_family():
    x, y, z, _ = (rule._strip(family(), NUMBERS, up) for up in range(4))
    with rejected("yxy in w: the product has lines that the family's strip lacks"):
        rule._check_step([x, y, z, strip((0, "77", 1, 1), (1, "88", 1, 0))], NUMBERS)


def test_rejects_a_layer_that_can_stay_unknown():
    flat = strip((0, "01", 1, 1), (1, "11", 1, 0))
    with rejected("a layer of a product can stay unknown for ever"):
        stack([flat, strip((0, "10", 2, 0))], 0, NUMBERS)


def test_rejects_a_sweep_past_its_limit(monkeypatch):
    monkeypatch.setattr(limits, "SWEEP_STEPS", 50)
    with rejected("a sweep takes over 50 steps"):
        graphs.explore([0], lambda n: [n + 1] * (n < 60))


def test_rejects_a_product_past_its_limit(monkeypatch):
    monkeypatch.setattr(limits, "STACK_PAIRS", 3)
    row = stacks.row(tile_set("aaaa abab"), [0, 1])
    with rejected("a product of stacks has over 3 pairs"):
        stacks.product(row, row)


def test_rejects_a_strip_past_its_limit(monkeypatch):
    arcs = [(0, "00", 1, 0), (0, "11", 1, 0)]
    monkeypatch.setattr(limits, "GRAPH_SIZE", 4)
    assert strip(*arcs).after == {0: [0, 1], 1: [0, 1]}
    with rejected("a strip has over 4 pairs of runs"):
        strip(*arcs, (1, "11", 1, 1))


def test_rejects_an_inclusion_past_its_limit(monkeypatch):
    """A run of 40 cells can end in any of 40 places of a ring of single cells."""
    inner = strip((0, "00", 1, 1), (1, "11", 40, 0))
    ring = [(k, "11", 1, (k + 1) % 40) for k in range(40)]
    outer = strip(*ring, *((k, "00", 1, k) for k in range(40)))
    check_included(inner, outer, NUMBERS)
    monkeypatch.setattr(limits, "GRAPH_SIZE", 50)
    with rejected("an inclusion tracks over 50 places"):
        check_included(inner, outer, NUMBERS)


@settings(max_examples=400)
@given(st.tuples(st.integers(-6, 6), st.integers(-6, 6), st.integers(-60, 60)))
def test_a_decided_sign_holds_at_every_level(length):
    level = Level(5, 13, 21, symbolic=True)
    numeric = level._replace(symbolic=False)
    signs = {numeric.length(length, up)[2] > 0 for up in range(30)}
    try:
        assert {level.exceeds(length, (0, 0, 0))} == signs
    except Rejected:
        values = [numeric.length(length, up)[2] for up in range(2)]
        growth = [value - length[2] for value in values]
        assert min(values + growth) <= 0 <= max(values + growth)


def family():
    return [rule._read_strip(node(CLAIM[parity])) for parity in ("even", "odd")]


@pytest.mark.parametrize("n", LEVELS)
@pytest.mark.parametrize("word", ["xx", "xz", "zx", "wxy", "yxy"])
def test_symbolic_products_agree_with_expanded_ones(n, word):
    base = 5 if n == 7 else n
    level = Level(base, *LEVELS[base], symbolic=n >= 5)
    layers = [rule._strip(family(), level, "xyzw".index(letter)) for letter in word]
    swept = unit_transducer(stack(layers, word.index("x"), level), *LEVELS[n])
    units = [unit_transducer(layer, *LEVELS[n]) for layer in layers]
    assert not layers[word.index("x")].has_constant_cycle()
    plain = plain_product(units) if n == 3 else reachable_product(units, word.index("x"))
    assert bool(plain) == bool(swept) == (word == "yxy")
    assert includes(swept, plain)
    assert includes(plain, swept)


labels = st.sampled_from(["00", "01", "10", "11"])
states = st.integers(0, 2)
strips = st.lists(st.tuples(states, labels, st.integers(1, 3), states), min_size=2, max_size=7)


@settings(max_examples=250)
@given(st.lists(strips, min_size=2, max_size=3), st.integers(0, 1))
def test_the_sweep_agrees_with_brute_force(arcs, start):
    layers = [strip(*layer) for layer in arcs]
    try:
        swept = unit_transducer(stack(layers, start, NUMBERS))
    except Rejected as rejection:
        assume("unknown for ever" not in str(rejection))
        raise
    plain = plain_product([unit_transducer(layer) for layer in layers])
    assert includes(swept, plain)
    assert includes(plain, swept)


@pytest.mark.parametrize(("runs", "forgotten"), [(3, False), (4, True)])
def test_the_lower_layer_is_forgotten_at_its_third_run_after_a_change(runs, forgotten):
    """The two layers do not fit, which shows only at the end of the line's stretch of 0s."""
    lower = strip(*((k, "00", 2, k + 1) for k in range(runs)), (runs, "11", 1, 0))
    upper = strip((0, "00", 2 * runs + 1, 1), (1, "11", 1, 0))
    assert bool(on_top_of(lower, upper, NUMBERS).runs) == forgotten


@settings(max_examples=150)
@given(strips, strips)
def test_forgetting_loses_no_stack_and_leaves_the_upper_strip_never(below, above):
    lower, upper = strip(*below), strip(*above)
    swept = unit_transducer(on_top_of(lower, upper, NUMBERS))
    # With its top on both lines, the lower strip shows the upper one's bottom line in the product.
    shared = strip(*((a, label[1] * 2, n, b) for a, label, n, b in below))
    assert includes(swept, plain_product([unit_transducer(shared), unit_transducer(upper)]))
    assert includes(unit_transducer(upper), swept)


@settings(max_examples=250)
@given(strips, strips, st.integers(0, 14))
def test_inclusion_agrees_with_brute_force(edges, others, shared):
    """The inner strip is trimmed, as a product is, and changes its label on every edge."""
    arcs = []
    for middle, (start, label, length, end) in enumerate(edges, 10):
        arcs += [(start, label, length, middle), (middle, "01" if label == "00" else "00", 1, end)]
    inner = unit_transducer(strip(*arcs))
    runs = strip(*((t.start, t.bottom + t.top, 1, t.end) for t in inner.transitions))
    outer = strip(*arcs[:shared], *others)
    try:
        check_included(runs, outer, NUMBERS)
    except Rejected:
        assert not includes(unit_transducer(outer), inner)
    else:
        assert includes(unit_transducer(outer), inner)


@given(tile_lists(most_tiles=3, colors="ab"))
def test_a_stack_keeps_the_columns_that_extend_both_ways(tiles):
    row = stacks.row(TileSet("T", tiles), range(len(tiles)))
    found = {column.tiles for column in stacks.product(row, row)}
    columns = [(lower, upper) for (upper,), (lower,) in all_tilings(tiles, 1, 2)]
    fits = [
        (a, b)
        for a, b in product(columns, repeat=2)
        if all(tiles[u][0] == tiles[v][2] for u, v in zip(a, b, strict=True))
    ]
    from_left = to_right = set(columns)
    for _ in range(10):
        from_left = {b for a, b in fits if a in from_left}
        to_right = {a for a, b in fits if b in to_right}
    assert found == from_left & to_right


def test_rejects_a_changed_color():
    with rejected("base: F(3)"):
        rule.check_no_periodic_tiling(T4, node(edited(CLAIM, "odd/1/runs/0/top", "1")))
