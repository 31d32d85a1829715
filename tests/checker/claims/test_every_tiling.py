"""The claims that build on `marked-strips`."""

from audit.marked_family import walked
from checker.claims import slid_halves
from checker.core import limits
from tests.checker.forge import rejected, walk_real_claim, with_loop
from tests.support import cases


@cases(
    ("rule", "claim"),
    measure_zero=("measure-zero", "measure-zero"),
    slid_halves=("slid-halves", "slid-halves"),
    all_frequencies=("all-frequencies", "frequencies"),
)
def test_concludes_for_all_tilings_and_takes_no_data(rule, claim):
    assert walk_real_claim(rule).conclusions == ((claim, "all"),)
    with rejected("unknown key scope"):
        walk_real_claim(rule, {"scope": "all"})


def test_minimal_never_follows_for_all_tilings():
    assert ("not-minimal", "all") in walked().conclusions
    assert ("minimal", "all") not in walked().conclusions


def test_every_tiling_has_the_frequencies_that_were_checked():
    (in_x0,) = (finding for finding in walked().findings if finding.rule == "frequencies")
    assert walk_real_claim("all-frequencies").figures == in_x0.figures


@cases(
    ("rule", "missing"),
    marked_strips=("marked-strips", "strips"),
    measure_zero=("measure-zero", "marked-strips"),
    halves_without_marks=("slid-halves", "marked-strips"),
    halves_without_faults=("slid-halves", "fault-lines"),
    frequencies_without_marks=("all-frequencies", "marked-strips"),
    frequencies_of_nothing=("all-frequencies", "frequencies"),
)
def test_rejects_a_claim_without_what_it_builds_on(rule, missing):
    with rejected(f"claim ({rule}): the claim {missing} must come before it"):
        walk_real_claim(rule, earlier=[f for f in walked().findings if f.rule != missing])


@cases("rule", measure_zero="measure-zero", slid_halves="slid-halves")
def test_rejects_a_last_set_that_is_not_shown_minimal(rule):
    with rejected("U to be certified minimal"):
        walk_real_claim(rule, ending=with_loop(factors=None))


def with_faults(change):
    return [
        f._replace(fact=change(*f.fact)) if f.rule == "fault-lines" else f
        for f in walked().findings
    ]


@cases(
    ("change", "message"),
    one_color_only=(lambda zero, one: [zero], "can have a line of color 1 at depth 1"),
    other_depth=(lambda zero, one: [zero._replace(depth=2), one], "a line of color 0 at depth 1"),
    row_too_small=(
        lambda zero, one: [zero._replace(row=frozenset({1, 6})), one],
        "the image of a row with tile 5 can have a line of color 0",
    ),
    row_from_the_other_row=(
        lambda zero, one: [zero._replace(power=1), one],
        "color 0: the image of a row with tile 8 can have the fault's row at depth 1",
    ),
    row_found_lower_down=(
        lambda zero, one: [zero._replace(row=frozenset(range(19))), one],
        "can have the fault's row at depth 2",
    ),
    seed_of_the_other_color=(
        lambda zero, one: [zero._replace(seed=one.seed), one],
        "color 0: the seed does not lead to the block",
    ),
)
def test_rejects_other_faults(change, message):
    with rejected(message):
        walk_real_claim("slid-halves", earlier=with_faults(change))


def test_the_first_fault_of_each_color_names_the_halves():
    earlier = with_faults(lambda zero, one: [one, zero, zero._replace(seed=((17, 13), (6, 5)))])
    finding = walk_real_claim("slid-halves", earlier=earlier)
    assert finding.figures["seeds"] == {"0": ((9, 14), (1, 6)), "1": ((9, 14), (8, 16))}
    assert [line.split(":")[0] for line in finding.words[1:]] == ["  For color 0", "  For color 1"]


def test_rejects_a_block_from_which_the_seed_is_out_of_reach():
    images = [((0, 0, 1, 1),), ((1, 1),)]
    zeros, ones = ((0, 0), (0, 0)), ((1, 1), (1, 1))
    with rejected("the block (1 1 / 1 1) does not lead to the seed"):
        slid_halves._check_blocks([zeros, ones], images, zeros)


def test_rejects_a_power_that_explodes(monkeypatch):
    images = walked().ending.self_similar.images
    monkeypatch.setattr(limits, "COMPOSED_CELLS", 500)
    with rejected("the composed morphism has over 500 cells"):
        slid_halves._power(images, 6)
