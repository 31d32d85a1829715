"""Each hypothesis of `marked-strips` can fail. `make audit-family` runs all the sampled trials."""

import random
import re
from collections import Counter
from itertools import pairwise

import pytest

from audit import cells, marked_family
from audit.marked_family import CLAIM, real_inputs, walked
from checker.claims import marked_strips
from checker.claims.marked import induction
from checker.claims.marked.family import CELLS, marked_strip, plain_strip, read_family
from checker.claims.marked.junctions import usual_colors
from checker.claims.marked.marks import marked_pairs
from checker.core import limits
from checker.core.tasks import checking
from checker.strips.inclusion import check_included
from checker.strips.lengths import levels_from_three
from checker.strips.product import stack
from tests.checker.forge import (
    check_real_claim,
    edited,
    fact,
    letters,
    node,
    rejected,
    tile_set,
    walk_real_claim,
    with_link,
)
from tests.support import PAPER, ROOT, cases

LEVELS = levels_from_three(5, 8)


def test_accepts_and_leaves_a_task_for_every_level():
    places = []

    def note(tasks, _):
        places.extend(task.place for task in tasks)
        return marked_family.passing(tasks, _)

    with checking(limits.WORK, note):
        finding = check_real_claim("marked-strips", earlier=walked().findings)
    levels = ["0", "1", "2", "3", "4", "5, 7, ...", "6, 8, ..."]
    assert places == [f"claim (marked-strips): n = {level}" for level in levels]
    assert (finding.conclusions, finding.figures) == ((), {"on": "T4", "colors": ["0", "1"]})
    assert finding.words[0].startswith("Every tiling by T4 has at most one fault line")
    assert finding.words[1].endswith("joined along a horizontal line.")


def test_says_that_the_line_of_a_turned_set_is_vertical():
    turned = with_link("T1", rule="symmetry", matrix=((0, -1), (1, 0)))
    assert walk_real_claim("marked-strips", ending=turned).words[1].endswith("a vertical line.")


def test_a_recoding_by_blocks_keeps_the_line_straight():
    recoded = with_link("T1", rule="blocks")
    assert walk_real_claim("marked-strips", ending=recoded).words[1].endswith("a horizontal line.")


REST = {"bottom": "1", "top": "0", "length": "rest"}


@cases(
    ("edits", "message"),
    unknown_key=({"marks": []}, "unknown key marks"),
    edge_with_unknown_key=({"odd/0/via": 1}, "unknown key via"),
    run_with_unknown_key=({"odd/0/runs/0/mark": "A"}, "unknown key mark"),
    no_family=({"even": []}, "even: expected 1 to"),
    third_block=({"odd/0/block": "C"}, "expected one of A, B"),
    no_rest=({"odd/0/runs/1/length": 7}, 'exactly one run of length "rest"'),
    two_rests=({"odd/0/runs/0": REST}, 'exactly one run of length "rest"'),
    length_zero=({"odd/0/runs/0/length": 0}, "expected an integer from 1 to 8"),
    long_block_full=({"odd/0/runs/0/length": 8}, "the rest is not positive"),
    short_block_full=({"odd/11/runs/1/length": 5}, "the rest is not positive"),
    even_block_full=({"even/7/runs/1/length": 8}, "the rest is not positive"),
    odd_rest_on_top=({"odd/4/runs/0/top": "1"}, "odd below even: the rests have the colors 0 1"),
    odd_rest_below=({"odd/4/runs/0/bottom": "0"}, "even below odd: the rests have the colors 0 1"),
    stretch_moved=({"odd/3/runs": [REST, {**REST, "bottom": "0", "length": 1}]}, "starts at"),
    stretch_after_like_blocks=({"even/7/block": "B"}, "follows a block B on both sides"),
    edge_dropped=({"odd/0": ...}, "n = 0: "),
)
def test_rejects_a_family(edits, message):
    with rejected(message):
        check_real_claim("marked-strips", edits, earlier=walked().findings)


def test_a_rest_may_have_one_cell():
    even, odd = read_family(node(edited(CLAIM, "odd/11/runs/1/length", 4)))
    assert (odd[11].block, len(odd[11].after)) == ("A", 4)
    assert usual_colors((even, real_inputs()[2][1])) == ["0", "1"]


def link_to(name):
    return next(link for link in walked().ending.chain.links if link.coarse.name == name)


def with_tiles(name, change):
    coarse = link_to(name).coarse
    return with_link(name, coarse=coarse._replace(tiles=tuple(change(list(coarse.tiles)))))


def undecorated(tiles):
    return [tuple(PAPER["decoration"].get(color, color) for color in tile) for tile in tiles]


def one_left_changed(tiles):
    right, top, _, bottom = tiles[1]
    return [tiles[0], (right, top, "new", bottom), *tiles[2:]]


@cases(
    ("ending", "message"),
    no_embedding=(lambda: with_link("T5", onto=True), "exactly one embedding"),
    no_shear=(lambda: with_link("T6", rule="relabel"), "no shear follows the embedding"),
    marks_all_alike=(lambda: with_tiles("T5", undecorated), "of T6 does not fit below tile"),
    row_does_not_lift=(lambda: with_tiles("T6", one_left_changed), "not fit beside tile 1"),
    shear_before=(lambda: with_link("T2", rule="shear"), "the link to T2 may bend a line"),
)
def test_rejects_another_chain(ending, message):
    with rejected(message):
        walk_real_claim("marked-strips", ending=ending())


def test_rejects_strips_on_another_set():
    (strips,) = (finding for finding in walked().findings if finding.rule == "strips")
    elsewhere = strips._replace(fact=strips.fact._replace(tile_set=link_to("T4'").coarse))
    with rejected("the claim strips is not on T4"):
        walk_real_claim("marked-strips", earlier=[elsewhere])


def test_rejects_too_many_pairs(monkeypatch):
    embedding, shear = link_to("T5"), link_to("T6")
    monkeypatch.setattr(limits, "TILES", 30)
    with rejected("there are over 30 pairs"):
        marked_pairs(embedding, shear)


def test_the_marks_are_the_decorations_of_the_papers_t6():
    decorated = sum(top in PAPER["decoration"] for _, top, _, _ in PAPER["tiles"]["T6"])
    assert Counter(real_inputs()[0].marks) == {"A": decorated, "B": 29 - decorated, "bad": 2}


@pytest.mark.parametrize("change", random.Random(0).sample(list(marked_family.single_changes()), 8))
def test_a_single_change_is_rejected(change):
    assert marked_family.is_rejected(change)


def test_plain_products_tell_a_harmless_change_from_a_false_one():
    assert marked_family.is_still_true((("odd", 6, "to"), 13))
    assert not marked_family.is_still_true((("odd", 6, "to"), 9))


@pytest.mark.parametrize("number", random.Random(0).sample(range(29), 4))
def test_a_flipped_mark_fails_the_induction(number):
    assert marked_family.flip_is_rejected(marked_family.marked_tiles()[number])


@pytest.mark.parametrize("level", LEVELS, ids=lambda level: level.name)
def test_p_needs_its_context(level):
    x, y, _, w = (marked_strip(real_inputs()[2], level.n + up, level) for up in range(4))
    with rejected("the product has lines that the family's strip lacks"):
        check_included(induction.with_common_marks(stack([y, x, y], 1, level)), w, level)


@pytest.mark.parametrize("n", [0, 3, 5])
def test_each_kind_of_level_is_held_to_the_strip_three_levels_up(monkeypatch, n):
    pairs, row_a, family = real_inputs()

    def with_an_edge_dropped(family, k, level):
        return marked_strip([edges[k == n + 3 :] for edges in family], k, level)

    monkeypatch.setattr(induction, "marked_strip", with_an_edge_dropped)
    arguments = (family, LEVELS[n - 3]) if n else (pairs, row_a, family, n)
    with rejected("the product has lines that the family's strip lacks"):
        (induction._check_from_family if n else induction._check_from_rows)(*arguments)


def test_the_lone_z_is_needed_at_odd_levels(monkeypatch):
    induction._check_from_family(real_inputs()[2], LEVELS[2])
    monkeypatch.setattr(induction, "on_top_of", lambda lower, upper, level: upper)
    with rejected("z [P] z P: the product has lines that the family's strip lacks"):
        induction._check_from_family(real_inputs()[2], LEVELS[2])


def test_rejects_an_inner_line_of_one_color():
    pairs, row_a, family = real_inputs()
    b, aa, bab = induction.first_pieces(pairs, row_a)

    def flattened(run):
        lower, upper = run.parts
        return run._replace(parts=(lower._replace(label=("", "c", lower.label[2])), upper))

    flat = aa._replace(runs=list(map(flattened, aa.runs)))
    with rejected("P z [P]: inner line 1 can have one color for ever"):
        induction.check_step([b, flat, bab, marked_strip(family, 3, CELLS)], [b, aa, bab], CELLS)


@pytest.mark.parametrize("n", [3, 4, 5, 6])
def test_the_family_is_cut_as_plain_cells_are(n):
    family = real_inputs()[2]
    marked, plain = marked_strip(family, n, CELLS), plain_strip(family, n, CELLS)
    expected = cells.of_family(CLAIM, n, cut=-1).labels
    assert [run.label for run in marked.runs for _ in range(run.length[2])] == expected
    assert [run.label for run in plain.runs for _ in range(run.length[2])] == [
        label[:2] for label in expected
    ]


def test_any_two_blocks_in_a_row_are_a_factor_of_the_fibonacci_word():
    word = cells.refined("B", 14)
    for level in range(6):
        for pair in map("".join, pairwise("AABBA")):
            assert cells.refined(pair, level + 1) in word


def test_symbolic_products_agree_with_plain_ones():
    assert marked_family.products_agree(5)


def test_says_which_joins_lie_outside_only_if_the_marks_are_exact(monkeypatch):
    assert "exactly if some diagonal changes its mark" in walk_real_claim("marked-strips").words[2]
    monkeypatch.setattr(
        marked_strips, "marked_pairs", lambda *k: marked_pairs(*k)._replace(exact=False)
    )
    assert len(walk_real_claim("marked-strips").words) == 2


@cases(
    ("decorated", "exact"),
    columns_of_two_kinds=("bpap aqbq", True),
    a_column_that_changes_its_mark=("aqar brbq", False),
    twins_of_both_marks=("apap aqaq", False),
)
def test_marks_are_exact_only_if_no_lifted_tiling_changes_them(decorated, exact):
    """The color q is a decorated p. The shear keeps the tiles, which is enough for the marks."""
    coarse = tile_set(decorated)
    plain = [tuple(color.replace("q", "p") for color in tile) for tile in coarse.tiles]
    fine = coarse._replace(tiles=tuple(dict.fromkeys(plain)))
    embedding = fact(fine, coarse, letters(*map(fine.tiles.index, plain)))
    shear = fact(coarse, coarse, letters(*coarse.indices))
    assert marked_pairs(embedding, shear).exact == exact


def test_the_manual_shows_the_committed_family():
    def cells(runs):
        return " ".join(f"{r['top']}/{r['bottom']}" for r in runs for _ in range(r["length"]))

    page = (ROOT / "docs" / "every-tiling.md").read_text(encoding="utf-8")
    rows = re.findall(r"(\d+) → (\d+) \| ([SL]) \|([01/ ]*)…([01/ ]*)\|", page)
    edges = []
    for edge in CLAIM["odd"] + CLAIM["even"]:
        at = [run["length"] for run in edge["runs"]].index("rest")
        ends = cells(edge["runs"][:at]), cells(edge["runs"][at + 1 :])
        edges.append((str(edge["from"]), str(edge["to"]), "SL"[edge["block"] == "B"], *ends))
    assert sorted(tuple(map(str.strip, row)) for row in rows) == sorted(edges)
