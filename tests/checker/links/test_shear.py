from tests.checker.forge import check_link, link, proof, refutation, rejected, tiles
from tests.support import cases

FINE = "axax ayay"
PAIRS = [[0, "x"], [0, "y"], [1, "x"], [1, "y"]]
COARSE = "ax,x,ax,x ay,y,ax,x ax,x,ay,y ay,y,ay,y"
TRUE = link("shear", COARSE, PAIRS, refutations=[])


def test_accepts_all_pairs():
    assert check_link(FINE, TRUE).matrix == ((1, 1), (0, 1))


def test_accepts_a_pair_left_out_when_its_domino_is_refuted():
    fine, pattern = "axax bzax", (0, 0, [[0, 1]])
    value = link("shear", "ax,x,ax,x", [[0, "x"]], refutations=[refutation([3, 1], pattern)])
    assert check_link(fine, value, {"p.drat": proof(fine, (3, 1), pattern)}).images == (((0,),),)


@cases(
    ("change", "message"),
    pair_dropped=(
        {"images": PAIRS[:3], "tiles": tiles(COARSE)[:3]},
        "(1, y) is not an image, but tile 1 can lie left of tile 1",
    ),
    pair_repeated=(
        {"images": [*PAIRS, [0, "x"]], "tiles": tiles(COARSE + " qqqq")},
        "tiles 0 and 4 have the same image",
    ),
    next_top_forgotten=({"tiles": tiles("axax ayax axay ayay")}, "color a stands for two"),
    colors_split=({"tiles": tiles(COARSE[:-1] + "z")}, "colors y and z stand for one boundary"),
    image_is_a_block=({"images": [[[0]], *PAIRS[1:]]}, "images/0: expected 2 items, not 1"),
    unknown_key=({"matrix": [[1, 0], [0, 1]]}, "unknown key matrix"),
)
def test_rejects(change, message):
    with rejected(message):
        check_link(FINE, TRUE | change)
