import pytest

from checker.core.facts import Chain, SelfSimilar
from checker.endings import minimal, self_similar
from tests.checker.forge import (
    certificate,
    check,
    committed,
    edited,
    fact,
    letters,
    link,
    node,
    rejected,
    tile_set,
)
from tests.support import PAPER, cases

SAME = {"left-right": {"a": "a"}, "top-bottom": {"a": "a"}}
ONE = tile_set("aaaa")


def loop_of(*links):
    ending = {"rule": "self-similar", "entry": [], "loop": links, "morphism": letters(0)}
    return certificate("aaaa", ending | {"minimal": None})


def about_u():
    """The committed loop as a certificate of its own."""
    folder = committed()
    folder["certificate.json"] |= {
        "name": "U",
        "tiles": PAPER["tiles"]["U"],
        "steps": [],
        "claims": [],
    }
    folder["self-similar.json"]["entry"] = []
    return folder


def test_accepts_the_loop_of_u():
    assert check(about_u()).conclusions == [
        ("nonempty", "all"),
        ("aperiodic", "all"),
        ("minimal", "all"),
    ]


def test_concludes_minimal_only_if_it_was_checked():
    result = check(edited(about_u(), "self-similar.json/minimal", None))
    assert result.conclusions == [("nonempty", "all"), ("aperiodic", "all")]
    assert result.findings[0].words == (
        "The 19 tiles of U tile the plane.",
        "No tiling by U is periodic, as U is self-similar.",
    )


@cases(
    ("links", "message"),
    loop_that_does_not_expand=(
        [link("relabel", "aaaa", letters(0), end="T", colors=SAME)],
        "the loop does not expand: tile 0 stays one cell wide",
    ),
    loop_without_links=([], "loop: expected 1 to"),
    loop_through_an_embedding=(
        [link("embed", "aaaa", letters(0), end="T", colors=SAME)],
        "a loop cannot contain a link of rule embed",
    ),
    loop_through_a_shear=(
        [link("shear", "aaaa", [[0, "a"]], end="T", refutations=[])],
        "a loop cannot contain a link of rule shear",
    ),
    loop_that_ends_at_the_name_only=(
        [link("relabel", "bbbb", letters(0), end="T", colors={k: {"b": "a"} for k in SAME})],
        "the loop does not end at T, tile for tile",
    ),
)
def test_rejects_a_small_loop(links, message):
    with rejected(message):
        check(loop_of(*links))


@cases(
    ("path", "new", "message"),
    morphism_misstated=("morphism/0", [[16]], "morphism is not the composition of the loop"),
    loop_left_open=("loop/2", ..., "the loop does not end at U"),
    block_left_out=("minimal/refutations/1", ..., "is not a factor, and no refutation excludes it"),
    minimal_asserted=("minimal", {}, "minimal: missing key refutations"),
    factors_supplied=("minimal/factors", [], "unknown key factors"),
    conclusions_supplied=("conclusions", [], "unknown key conclusions"),
)
def test_rejects_a_changed_loop_of_u(path, new, message):
    with rejected(message):
        check(edited(about_u(), f"self-similar.json/{path}", new))


@cases(
    ("images", "message"),
    grows_only_sideways=([[[0, 0]], [[1, 1]]], "tile 0 stays one cell high"),
    grows_only_upward=([[[0], [0]], [[1], [1]]], "tile 0 stays one cell wide"),
    one_tile_never_grows=([[[0, 0], [0, 0]], [[1]]], "tile 1 stays one cell wide"),
)
def test_rejects_a_flat_morphism(images, message):
    two = tile_set("aaaa bbbb")
    with rejected(message):
        self_similar.check(Chain(two, (fact(two, two, images),)), node(images))


def test_accepts_a_tile_that_grows_late():
    four, images = tile_set("aaaa bbbb cccc dddd"), [*letters(1, 2, 3), [[0, 0], [0, 0]]]
    assert (
        self_similar.check(Chain(four, (fact(four, four, images),)), node(images)).factors is None
    )


def test_rejects_a_composition_that_explodes():
    with rejected("the composed morphism has over 500000 cells"):
        self_similar.check(Chain(ONE, (fact(ONE, ONE, [[[0, 0]]]),) * 19), node([]))


def square(tile):
    return ((tile, tile), (tile, tile))


@pytest.mark.parametrize("images", [(square(0), square(1)), (square(1), square(0))])
def test_rejects_a_morphism_that_is_not_primitive(images):
    with rejected("the morphism is not primitive"):
        minimal.check(SelfSimilar(tile_set("aaaa bbbb"), images, None), node({"refutations": []}))


def test_accepts_the_slowest_primitive_morphism():
    """Wielandt's matrix needs the power (n - 1)^2 + 1."""
    count = 7
    images = (*(((tile + 1,),) for tile in range(count - 1)), ((0, 1),))
    unmatched = tile_set(" ".join(f"r{n},t,l,b" for n in range(count)))
    loop, _ = minimal.check(SelfSimilar(unmatched, images, None), node({"refutations": []}))
    assert loop.factors == frozenset()
