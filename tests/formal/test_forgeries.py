"""Each forgery gets past the exporter, and Coq refuses it at the place that was forged."""

import re

import pytest

from tests.checker.forge import certificate, edited, letters, link, tiles
from tests.formal.samples import (
    CHECKERED,
    LINKS,
    NO_SQUARE,
    by_propagation,
    loop_of_u,
    through,
    twelve_steps,
    twisted,
)
from tests.formal.verdicts import false_check, refusal
from tests.support import cases

pytestmark = pytest.mark.coq

STEP_1 = "step 1 (desubstitute, from T0 to T1)"


@cases(
    ("path", "new", "place"),
    dropped_marker=("step-01.json/links/0/markers/1", ..., STEP_1),
    changed_tile=("step-01.json/links/0/tiles/0/0", "0", STEP_1),
    changed_first_tile=("certificate.json/tiles/0/1", "2", STEP_1),
    changed_image=("step-01.json/links/0/images/8", [[9], [1]], STEP_1),
    dropped_refutation=("step-02.json/links/0/refutations/1", ..., "step 2 (desubstitute"),
)
def test_a_forgery_of_the_twelve_steps(formal, path, new, place):
    assert false_check(formal(edited(twelve_steps(), path, new))).startswith(place)


def test_the_long_proof_with_its_first_half_cut_off(formal):
    folder, name = twelve_steps(), "proofs/step-04-tiles.drat"
    lines = folder[name].splitlines(keepends=True)
    folder[name] = "".join(lines[len(lines) // 2 :])
    assert false_check(formal(folder)) == "step 4 (prune, from T4' to T4), in its refutations"


@cases(
    ("rule", "changes"),
    markers_side_by_side=("desubstitute", {"markers": [1, 2]}),
    piece_left_out=("desubstitute", {"images": [[[2]]], "tiles": tiles("axax")}),
    colors_merged=("desubstitute", {"tiles": tiles("axax axay")}),
    useful_tile_pruned=("prune", {"tiles": tiles("aaaa"), "images": letters(0)}),
    colors_split=("relabel", {"tiles": tiles("1122 3211")}),
    turned_the_other_way=("symmetry", {"matrix": [[0, 1], [-1, 0]]}),
    next_top_forgotten=("shear", {"tiles": tiles("axax ayax axay ayay")}),
    pair_left_out=("shear", {"images": [[0, "x"]], "tiles": tiles("axax")}),
    twins_that_look_alike=("embed", {"tiles": tiles("1x1x 2x2x"), "images": letters(0, 0)}),
)
def test_a_forged_link(formal, rule, changes):
    assert false_check(formal(through(rule, **changes))) == f"step 1 ({rule}, from T to S)"


def test_a_pattern_that_propagation_does_not_refute(formal):
    folder = through("prune", refutations=[by_propagation([1, 1], (0, 0, [[1]]))])
    assert false_check(formal(folder)) == "step 1 (prune, from T to S), in its refutations"


@cases(
    "folder",
    proof_without_steps=twisted(""),
    step_that_does_not_follow=twisted("100 0\n-100 0\n0\n"),
    needs_more_than_propagation=edited(twisted(), "ending.json/proof", "propagation"),
    proof_of_other_tiles=edited(twisted(), "certificate.json/tiles/2", list("2222")),
)
def test_forged_emptiness(formal, folder):
    assert false_check(formal(folder)) == "ending (empty), in its refutations"


def test_emptiness_behind_an_embedding(formal):
    step = [link("embed", "baaa", letters(1))]
    folder = certificate("aaaa baaa", NO_SQUARE | {"proof": "propagation"}, step)
    assert re.search(r"back to the first set: The \w+ links_onto was not", refusal(formal(folder)))


def test_a_block_that_does_not_wrap(formal):
    folder = certificate(CHECKERED, {"rule": "periodic", "block": [[0, 1]]})
    assert false_check(formal(folder)) == "ending (periodic)"


def looping(first, *links):
    ending = {"rule": "self-similar", "entry": [], "loop": links, "minimal": None}
    return certificate(first, ending | {"morphism": letters(*range(len(tiles(first))))})


def test_a_loop_that_does_not_expand(formal):
    folder = looping("aaaa", link("relabel", "aaaa", letters(0), end="T"))
    assert false_check(formal(folder)) == "ending (self-similar)"


def test_a_loop_that_does_not_close(formal):
    fine, value, _ = LINKS["desubstitute"]
    assert refusal(formal(looping(fine, value))).startswith("ending (self-similar): ")


def test_minimality_with_a_block_left_out(formal):
    folder = edited(loop_of_u(), "self-similar.json/minimal/refutations/1", ...)
    assert false_check(formal(folder)) == "ending (minimal)"
