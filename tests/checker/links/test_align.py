from itertools import combinations, product

from checker.core.rejection import Rejected, within
from checker.core.tiles import read_tile_set
from checker.links import align
from tests.checker.forge import (
    check_link,
    letters,
    link,
    node,
    refutation,
    rejected,
    tile_set,
    tiles,
)
from tests.support import all_tilings, cases

FINE = "bxax axbx"  # Rows alternate between the two tiles, in step or not.
TRUE = link("align", "bpap aqbq", letters(0, 1), direction=1, markers=[0], refutations=[])


def check(fine, value):
    stated = node(value)
    with within("link"):
        return align.check(tile_set(fine), read_tile_set(stated["to"], stated["tiles"]), stated)


def test_accepts_rows_that_slide_along_one_color():
    result = check(FINE, TRUE)
    assert (result.images, result.onto) == ((((0,),), ((1,),)), False)
    assert result.summary == "lines slid in direction 1, not claimed onto; 0 patterns refuted"


def test_accepts_columns():
    assert check("xbxa xaxb", TRUE | {"direction": 2, "tiles": tiles("pbpa qaqb")}).rule == "align"


def test_accepts_a_change_of_color_that_cannot_repeat():
    fine, coarse = "bxax axbx dycy cydy cxbx dxax", "bpap aqbq drcr csds cqbq dpap"
    change = {"tiles": tiles(coarse), "images": letters(*range(6)), "markers": [0, 2, 5]}
    assert len(check(fine, TRUE | change).images) == 6


def test_a_refuted_domino_need_not_alternate():
    change = {"tiles": tiles("bpap aqbq zqaq"), "images": letters(0, 1, 2)}
    with rejected("no refutation excludes tile 2 after tile 1"):
        check(f"{FINE} zxax", TRUE | change)
    refuted = refutation([3, 1], (0, 0, [[1, 2]])) | {"proof": "propagation"}
    assert len(check(f"{FINE} zxax", TRUE | change | {"refutations": [refuted]}).refutations) == 1


@cases(
    ("fine", "change", "message"),
    two_markers=(FINE, {"markers": [0, 1]}, "markers do not alternate"),
    other_direction=(FINE, {"direction": 2}, "markers do not alternate"),
    # Its only tilings are out of step and periodic, and the coarse set has none.
    checkerboard=("bxay aybx", {"tiles": tiles("bpar aqbs")}, "and change its color"),
    checkerboard_in_columns=(
        "xbya yaxb",
        {"direction": 2, "tiles": tiles("pbra qasb")},
        "and change its color",
    ),
    tile_dropped=(FINE, {"tiles": tiles("bpap"), "images": letters(0)}, "tile 1 of T is not an"),
    tile_twice=(FINE, {"images": letters(0, 0)}, "tiles 0 and 1 have the same image"),
    domino=(FINE, {"images": [[[0, 1]], [[1]]]}, "image 0 is not a single tile"),
    undecorated=(FINE, {"tiles": tiles(FINE)}, "stands for two boundaries"),
    line_color_split=(FINE, {"tiles": tiles("bpar aqbq")}, "stand for one boundary"),
    side_color_split=(FINE, {"tiles": tiles("bpap aqcq")}, "stand for one boundary"),
    false_refutation=(
        FINE,
        {"refutations": [refutation([2, 2], (0, 0, [[0], [1]])) | {"proof": "propagation"}]},
        "propagation leaves a tile in every cell",
    ),
    other_key=(FINE, {"side": "left"}, "side"),
)
def test_rejects(fine, change, message):
    with rejected(message):
        check(fine, TRUE | change)


def test_is_no_step():
    with rejected("rule"):
        check_link(FINE, TRUE)


def has_torus(listed):
    return any(
        all(listed[row[-1]][0] == listed[row[0]][2] for row in block)
        and all(listed[u][1] == listed[v][3] for u, v in zip(block[0], block[-1], strict=True))
        for block in all_tilings(listed, 2, 2)
    )


def test_whatever_is_accepted_keeps_its_tori():
    """All sets of two or three tiles that alternate in rows, with three colors between rows."""
    kinds = [f"{a}{t}{b}{u}" for a, b in ("ba", "ab") for t, u in product("xyz", repeat=2)]
    outcomes = set()
    for fine in [*combinations(kinds, 2), *combinations(kinds, 3)]:
        coarse = [f"{r},{top}{r},{left},{bottom}{r}" for r, top, left, bottom in fine]
        markers = [n for n, tile in enumerate(fine) if tile[0] == fine[0][0]]
        change = {"tiles": tiles(" ".join(coarse)), "images": letters(*range(len(fine)))}
        loses = has_torus(fine) and not has_torus(change["tiles"])
        try:
            check(" ".join(fine), TRUE | change | {"markers": markers})
            outcomes.add(("accepted", loses))
        except Rejected:
            outcomes.add(("rejected", loses))
    assert ("accepted", True) not in outcomes
    assert outcomes >= {("accepted", False), ("rejected", True)}
