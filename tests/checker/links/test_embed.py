from tests.checker.forge import check_link, letters, link, rejected, tiles
from tests.support import cases

# Tiles 0 and 1 are twins. The tile to their left tells them apart.
FINE = "axax aybx azbx"
COLORS = {
    "left-right": {"1": "a", "2": "a", "a": "a", "b": "b"},
    "top-bottom": {"x": "x", "y": "y", "z": "z"},
}
TRUE = link("embed", "ax1x ax2x 1ybx 2zbx", letters(0, 0, 1, 2), colors=COLORS)


def test_accepts_twins_that_a_neighbour_tells_apart():
    assert not check_link("axax aybx azbx", TRUE).onto


def test_accepts_a_subset():
    colors = {"left-right": {"a": "a"}, "top-bottom": {"x": "x"}}
    assert check_link("axax ayay", link("embed", "axax", letters(0), colors=colors)).rule == "embed"


@cases(
    ("change", "message"),
    twins_beside_themselves=(
        {
            "tiles": tiles("1x1x 2x2x"),
            "images": letters(0, 0),
            "colors": {"left-right": {"1": "a", "2": "a"}, "top-bottom": {"x": "x"}},
        },
        "tiles 0 and 1 have the same image, and no neighbour tells them apart",
    ),
    twins_beside_each_other=(
        {
            "tiles": tiles("1x2x 2x1x"),
            "images": letters(0, 0),
            "colors": {"left-right": {"1": "a", "2": "a"}, "top-bottom": {"x": "x"}},
        },
        "tiles 0 and 1 have the same image, and no neighbour tells them apart",
    ),
    not_a_map_of_colors=({"images": letters(0, 0, 1, 1)}, "colors/top-bottom is not the map"),
    color_with_two_images=({"images": letters(0, 1, 1, 2)}, "color 2 stands for two boundaries"),
    claimed_onto=({"onto": 1}, "unknown key onto"),
)
def test_rejects(change, message):
    with rejected(message):
        check_link(FINE, TRUE | change)
