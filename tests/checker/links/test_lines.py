import random
from itertools import product

import pytest

from checker.certificate import read_manifest, verify, verify_step
from checker.claims.table import CLAIM_RULES
from checker.command import verdict, workers
from checker.core import limits
from checker.core.facts import Chain, Conclusion, Finding
from checker.core.rejection import Rejected
from checker.core.tasks import in_turn
from checker.links.across import carry_across
from checker.links.table import check_step
from checker.strips.plain import check_lines_included
from checker.strips.stacks import Column
from checker.theorems import binding
from checker.theorems.statements import THEOREMS
from tests.checker.forge import (
    certificate,
    check,
    committed,
    edited,
    letters,
    link,
    node,
    proof,
    rejected,
    tile_set,
    tiles,
)
from tests.support import cases


def direction(types, colors, *pieces, context=(0, 0), depth=1):
    return {
        "types": types,
        "context": list(context),
        "depth": depth,
        "colors": [list(pair) for pair in colors.split()],
        "pieces": [dict(zip(("word", "height", "offset"), piece, strict=True)) for piece in pieces],
    }


def lines(coarse, forth, back, start="T", end="S"):
    ends = {"from": start, "to": end, "tiles": tiles(coarse)}
    return {"rule": "lines", **ends, "forth": forth, "back": back}


def same(listed, start, end):
    """A set compared with itself."""
    colors = " ".join(sorted({2 * tile[side] for tile in listed for side in (1, 3)}))
    both = direction([list(range(len(listed)))], colors, ("a", 1, 0))
    return {**lines("", both, both, start, end), "tiles": listed}


def check_lines(fine, value):
    return check_step(tile_set(fine), [node(value)], "step 1")


# Two rows of FINE, a and then b, copy a line of 0 and 1 and move it one cell to the right.
FINE, COARSE = "axa0 aya1 x0xx y0xy x1yx y1yy", "cpcp cqcq"
FORTH = direction([[0, 1], [2, 3, 4, 5]], "0p 1q", ("aba", 1, -1), context=(0, 1), depth=3)
BACK = direction([[0, 1]], "p0 q1", ("a", 2, 1))
TRUE = lines(COARSE, FORTH, BACK)


def test_accepts_pieces_with_a_context_and_an_offset():
    comparison = check_lines(FINE, TRUE)
    assert (comparison.fine.name, comparison.coarse.name) == ("T", "S")
    assert comparison.summary == "1 piece forth, 1 back; no morphism"


def test_the_context_narrows_a_piece_and_is_no_part_of_its_lines():
    fine, back = "axax ayax", direction([[0]], "px", ("a", 1, 0))
    below, above = (
        direction([[0, 1]], "xp yq", ("aa", 1, 0), context=context, depth=2)
        for context in ((1, 0), (0, 1))
    )
    check_lines(fine, lines("cpcp", above, back))
    with rejected("forth: piece aa: in 1 row of S"):
        check_lines(fine, lines("cpcp", below, back))


@cases(
    ("path", "new", "message"),
    types_cut_a_row=("forth/types", [[0], [1, 2, 3, 4, 5]], "tiles 0 and 1 match, but their types"),
    tile_without_a_type=("forth/types/1", [2, 3, 4], "each tile to have exactly one type"),
    tile_with_two_types=("forth/types/0", [0, 1, 2], "each tile to have exactly one type"),
    too_shallow=("forth/depth", 2, "the stack ab is not empty, and begins with no piece"),
    piece_that_never_occurs=("forth/pieces/0/word", "aaa", "aba is not empty, and begins with no"),
    piece_ends_at_a_new_joint=("forth/pieces/0/word", "ab", "bab is not empty, and begins with no"),
    piece_is_all_context=("forth/pieces/0/word", "a", "more rows than its context"),
    piece_too_tall=("forth/pieces/0/word", "ab" * 16 + "a", "at most 32 rows"),
    piece_of_no_type=("forth/pieces/0/word", "aca", "a word in a, b"),
    piece_twice=("back/pieces", BACK["pieces"] * 2, "no word to be listed twice"),
    no_pieces=("back/pieces", [], "1 to 200 items, not 0"),
    no_rows_of_the_other_set=("forth/pieces/0/height", 0, "an integer from 1 to 32"),
    wrong_height=("back/pieces/0/height", 1, "back: piece a: in 1 row of T"),
    offset_forgotten=("forth/pieces/0/offset", 0, "forth: piece aba: in 1 row of S"),
    offset_the_wrong_way=("back/pieces/0/offset", -1, "back: piece a: in 2 rows of T"),
    offset_too_far=("back/pieces/0/offset", 33, "an integer from -32 to 32"),
    negative_context=("forth/context", [-1, 2], "an integer from 0 to 32"),
    color_not_mapped=("forth/colors/1", ..., "the color 1, which is not mapped"),
    color_mapped_twice=("forth/colors/1/0", "0", "each color to be mapped once"),
    color_that_the_other_set_lacks=("forth/colors/1/1", "z", "forth: piece aba: in 1 row of S"),
    one_direction_only=("back", ..., "missing key back"),
    a_morphism=("images", letters(0, 1), "unknown key images"),
    unknown_key_of_a_direction=("back/empty", ["aa"], "unknown key empty"),
    unknown_key_of_a_piece=("back/pieces/0/stack", "aa", "unknown key stack"),
    another_start=("from", "R", "step 1 (lines): starts from R, but the chain is at T"),
)
def test_rejects(path, new, message):
    with rejected(message):
        check_lines(FINE, edited(TRUE, path, new))


def test_rejects_pieces_that_a_periodic_tiling_avoids():
    """Were it accepted, a set with one more tile, which repeats, would be called aperiodic."""
    forth = edited(FORTH, "types", [*FORTH["types"], [6]])
    with rejected("forth: the stack ccc is not empty, and contains no joint"):
        check_lines(FINE + " wzwz", lines(COARSE, forth, BACK))


def test_rejects_rows_of_one_color_that_the_other_set_lacks():
    both = direction([[0, 1]], "pp qq", ("a", 1, 0))
    with rejected("forth: piece a: in 1 row of S"):
        check_lines("cpcp dqdq", lines("cpcp dqeq", both, both))


def test_rejects_a_stack_past_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "STACK_COLUMNS", 3)
    with rejected("a stack has over 3 columns"):
        check_lines(FINE, TRUE)


def test_rejects_an_inclusion_past_the_limit(monkeypatch):
    stack = [Column(n, (n + 1) % 3, "x", "x", ()) for n in range(3)]
    monkeypatch.setattr(limits, "GRAPH_SIZE", 3)
    check_lines_included(stack, stack)
    monkeypatch.setattr(limits, "GRAPH_SIZE", 2)
    with rejected("an inclusion has over 2 states"):
        check_lines_included(stack, stack)


def test_rejects_work_past_the_limit():
    fine = "axax bxbx cxcx"
    words = ["".join(word) for word in product("abc", repeat=4)]
    forth = direction([[0], [1], [2]], "xx", *((word, 32, 32) for word in words), depth=4)
    value = lines("axax", forth, direction([[0]], "xx", ("a", 1, 0)))
    manifest = read_manifest(certificate(fine, PERIODIC, [value]))
    verify(manifest, limit=5_000_000)
    with rejected("more than the work limit"):
        verify(manifest, limit=2_000_000)


def test_many_cores_do_not_multiply_the_memory_of_comparisons(monkeypatch):
    monkeypatch.setattr("os.sched_getaffinity", lambda _: range(64), raising=False)
    steps = [[same(tiles("axax"), f"T{n or ''}", f"T{n + 1}")] for n in range(8)]
    jobs = []

    def runner(tasks, allowances):
        jobs.append(workers.useful_jobs([task.size for task in tasks]))
        return in_turn(tasks, allowances)

    verify(read_manifest(certificate("axax", PERIODIC, *steps)), runner=runner)
    assert jobs == [2]


PERIODIC = {"rule": "periodic", "block": [[0]]}
NONEMPTY, APERIODIC = Conclusion("nonempty", "all"), Conclusion("aperiodic", "all")


def said(result):
    return "\n".join(verdict.lines(verdict.verified(result, None, None)))


def test_of_a_periodic_ending_only_nonempty_crosses():
    result = check(certificate(FINE, PERIODIC, [TRUE]))
    assert result.conclusions == [NONEMPTY]
    assert said(result).startswith("Tile set T: 6 tiles")
    assert "The tiles of T tile the plane, as S does (by the rule periodic)." in said(result)
    assert "periodically" not in said(result)


def test_empty_crosses_two_comparisons_and_a_link_between_them():
    text, ending = "axay", {"rule": "empty", "window": [1, 2], "proof": "p.drat"}
    prune = link("prune", text, letters(0), "S", "R", refutations=[])
    steps = [same(tiles(text), "T", "S")], [prune], [same(tiles(text), "R", "Q")]
    result = check(
        certificate(text, ending, *steps, proofs={"p.drat": proof(text, (1, 2), (0, 0, ()))})
    )
    assert result.conclusions == [Conclusion("empty", "all")]
    assert "The tiles of T do not tile the plane, as Q does not" in said(result)
    assert [refuted.tile_set.name for refuted in result.refutations] == ["Q"]


def before_jeandel_rao(*claims):
    folder = committed()
    manifest = folder["certificate.json"]
    folder["lines.json"] = {"links": [same(manifest["tiles"], "T", "T0")]}
    manifest |= {"name": "T", "steps": ["lines.json", *manifest["steps"]], "claims": list(claims)}
    return folder


def test_aperiodic_crosses_and_nothing_about_x0_does():
    claims = (f"{rule}.json" for rule in ("supertiles", "frequencies", "fault-lines", "strips"))
    result = check(before_jeandel_rao(*claims))
    assert result.conclusions == [NONEMPTY, APERIODIC]
    assert said(result).split("VERIFIED, for the tiles above\n")[1].splitlines() == [
        "  The tiles of T tile the plane, as T0 does (by the rule self-similar).",
        "  No tiling by T is periodic, as no tiling by T0 is (by the rule strips).",
        "  Nothing else is carried across a comparison of lines.",
    ]


def test_aperiodic_for_a_subshift_does_not_cross():
    result = check(before_jeandel_rao())
    assert result.conclusions == [NONEMPTY]
    assert "periodic" not in said(result)


@pytest.mark.parametrize("claim", [*CLAIM_RULES, "minimal", "periodic", "a claim of the future"])
def test_no_other_claim_crosses(claim):
    conclusions = Conclusion(claim, "all"), Conclusion(claim, "subshift")
    finding = Finding("rule", conclusions, ("Some words.",), {"figure": 1})
    crossed = carry_across([Chain(tile_set(FINE), ())], tile_set(COARSE, "S"), [finding])
    assert (crossed.conclusions, len(crossed.words), crossed.figures) == ((), 1, {"behind": "S"})


def test_rejects_an_embedding_before_a_comparison():
    colors = {"left-right": {"a": "a"}, "top-bottom": {"x": "x"}}
    embed = link("embed", "axax", letters(0), colors=colors)
    with rejected("an embedding comes before a comparison of lines"):
        check(certificate("axax byby", PERIODIC, [embed], [same(tiles("axax"), "S", "R")]))


@cases(
    ("ending", "steps"),
    beside_another_link=(PERIODIC, [[TRUE, same(tiles(COARSE), "S", "R")]]),
    in_an_entry=({"entry": [TRUE], "loop": [TRUE]}, []),
    in_a_loop=({"entry": [], "loop": [TRUE]}, []),
)
def test_rejects_a_comparison_that_is_no_step_by_itself(ending, steps):
    loop = {"rule": "self-similar", "morphism": [], "minimal": None}
    with rejected("expected lines only as the one link of a step"):
        check(certificate(FINE, ending if steps else loop | ending, *steps))


def test_rejects_a_name_that_is_used_on_both_sides():
    with rejected("two tile sets are named T"):
        check(certificate(FINE, PERIODIC, [TRUE | {"to": "T"}]))


def test_one_step_alone_concludes_nothing_and_is_no_step_of_the_theorem():
    step = verify_step(read_manifest(certificate(FINE, PERIODIC, [TRUE])), 1)
    assert verdict.step_verified(1, step)["links"][0]["rule"] == "lines"
    with rejected("step 1 is 'lines S:2' instead of 'desubstitute T1:13'"):
        binding.bind_step(THEOREMS["jeandel-rao"], 1, step)


def periodic_lines(listed, period):
    """By brute force: each row of this period, as its bottom line and its top line."""
    return {
        tuple(tuple(tile[side] for tile in row) for side in (3, 1))
        for row in product(listed, repeat=period)
        if all(row[x - 1][0] == row[x][2] for x in range(period))
    }


def has_torus(listed, period):
    rows = periodic_lines(listed, period)
    while rows != (kept := {row for row in rows if any(row[1] == other[0] for other in rows)}):
        rows = kept
    return bool(rows)


def random_direction(chance, listed):
    """Random pieces that tend to cover all words, over types that may or may not cut a row."""
    types = [[t for t, tile in enumerate(listed) if tile[0] == side] for side in "ab"]
    types = types if all(types) and chance.random() < 0.5 else [list(range(len(listed)))]
    context = chance.randrange(2), chance.randrange(2)
    rows = sum(context) + chance.randint(1, 2)
    words = ["".join(word) for word in product("ab"[: len(types)], repeat=rows)]
    words = [word for word in words if chance.random() < 0.8] or words
    pieces = [(word, chance.randint(1, 2), chance.randint(-1, 1)) for word in words]
    colors = " ".join(color + chance.choice("xyz") for color in "xyz")
    return direction(types, colors, *pieces, context=context, depth=rows + 1)


def test_sets_that_pass_have_tori_of_the_same_widths():
    chance, universe = random.Random(1), list(map("".join, product("ab", "xyz", repeat=2)))
    outcomes = []
    for _ in range(2500):
        fine, coarse = (chance.sample(universe, chance.randint(2, 5)) for _ in range(2))
        forth, back = random_direction(chance, fine), random_direction(chance, coarse)
        try:
            check_lines(" ".join(fine), lines(" ".join(coarse), forth, back))
        except Rejected:
            continue
        widths = [[has_torus(listed, p) for p in (1, 2, 3, 4)] for listed in (fine, coarse)]
        assert widths[0] == widths[1], (fine, coarse, forth, back)
        outcomes.append(any(widths[0]))
    assert min(outcomes.count(True), outcomes.count(False)) >= 10


def test_a_row_passes_exactly_when_brute_force_finds_its_lines():
    """With two states a row, sets of states are few, so short words show any difference."""

    def spelled(listed, length, offset):
        for _ in range(2):
            rights, lefts = ({tile[side] for tile in listed} for side in (0, 2))
            listed = [tile for tile in listed if tile[0] in lefts and tile[2] in rights]
        paths = [[tile] for tile in listed]
        for _ in range(length - 1 + abs(offset)):
            paths = [[*path, tile] for path in paths for tile in listed if path[-1][0] == tile[2]]
        cells = range(max(0, offset), max(0, offset) + length)
        return {tuple((path[x][3], path[x - offset][1]) for x in cells) for path in paths}

    chance, universe = random.Random(2), list(map("".join, product("ab", "xy", repeat=2)))
    passed = 0
    for _ in range(150):
        fine, coarse, offset = (
            chance.sample(universe, 3),
            chance.sample(universe, 5),
            chance.randint(-1, 1),
        )
        forth = direction([[0, 1, 2]], "xx yy", ("a", 1, offset))
        with pytest.raises(Rejected) as rejection:
            check_lines(" ".join(fine), lines(" ".join(coarse), forth, {}))
        holds = "(lines): back" in str(rejection.value)
        assert holds == (spelled(fine, 4, offset) <= spelled(coarse, 4, 0)), (fine, coarse, offset)
        passed += holds
    assert 10 <= passed <= 140
