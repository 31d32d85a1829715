from tests.checker.forge import check_link, letters, link, rejected, tiles
from tests.support import cases

FINE = "axby byax"
COLORS = {"left-right": {"1": "b", "2": "a"}, "top-bottom": {"1": "y", "2": "x"}}
TRUE = link("relabel", "1122 2211", letters(1, 0), colors=COLORS)


def test_accepts_alphabets_that_share_names():
    assert check_link(FINE, TRUE).images == (((1,),), ((0,),))


@cases(
    ("change", "message"),
    tile_dropped=({"tiles": tiles("1122"), "images": letters(1)}, "tile 0 of T is not an image"),
    image_repeated=({"images": letters(1, 1)}, "tiles 0 and 1 have the same image"),
    colors_merged=({"tiles": tiles("1112 1211")}, "left-right color 1 stands for two boundaries"),
    colors_split=({"tiles": tiles("1122 3211")}, "left-right colors 2 and 3 stand for one"),
    stated_bijection_wrong=(
        {"colors": COLORS | {"top-bottom": {"1": "x", "2": "y"}}},
        "colors/top-bottom is not the map of colors",
    ),
    stated_bijection_short=(
        {"colors": COLORS | {"left-right": {"1": "b"}}},
        "colors/left-right is not the map of colors",
    ),
    third_alphabet=({"colors": COLORS | {"corners": {}}}, "unknown key corners"),
    unknown_key=({"refutations": []}, "unknown key refutations"),
)
def test_rejects(change, message):
    with rejected(message):
        check_link(FINE, TRUE | change)
