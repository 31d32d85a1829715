from tests.checker.forge import check_link, link, proof, refutation, rejected, tiles
from tests.support import cases

# Rows are words in 2 and 01; tile 1 is the marker, and only it has the line color y.
FINE = "bxax ayby axax"
TRUE = link(
    "desubstitute",
    "a,x,a,x a,xy,a,xy",
    [[[2]], [[0, 1]]],
    direction=1,
    side="right",
    markers=[1],
    refutations=[],
)


def test_accepts_markers_on_the_right():
    result = check_link(FINE, TRUE)
    assert result.images == (((2,),), ((0, 1),))
    assert result.onto


def test_accepts_markers_on_the_left():
    change = {
        "side": "left",
        "images": [[[0]], [[2]], [[1, 0]], [[1, 2]]],
        "tiles": tiles("bxax axax b,yx,b,yx a,yx,b,yx"),
    }
    assert check_link(FINE, TRUE | change).summary.startswith("marker 1 (direction 1, left)")


def test_accepts_vertical_markers_with_right_meaning_above():
    change = {"direction": 2, "images": [[[2]], [[1], [0]]], "tiles": tiles("xaxa xy,a,xy,a")}
    assert check_link("xbxa yayb xaxa", TRUE | change).images[1] == ((1,), (0,))


def test_accepts_a_domino_that_is_refuted_in_place_of_an_image():
    fine, pattern = FINE + " czby", (0, 0, [[0, 3]])  # Nothing fits to the right of tile 3.
    value = TRUE | {"markers": [1, 3], "refutations": [refutation([3, 1], pattern)]}
    result = check_link(fine, value, {"p.drat": proof(fine, (3, 1), pattern)})
    assert result.summary.endswith("1 pattern refuted")


@cases(
    ("fine", "change", "message"),
    marker_moved=(FINE, {"markers": [2]}, "marker 2 can lie left of marker 2: no refutation"),
    marker_line_broken=("bxax axbx axax", {}, "tile 0 can lie below tile 1, and only one is a"),
    no_markers=(FINE, {"markers": []}, "markers: expected 1 to"),
    marker_repeated=(FINE, {"markers": [1, 1]}, "expected increasing tile indices"),
    marker_negative=(FINE, {"markers": [-2]}, "markers/0: expected an integer from 0 to 2"),
    marker_past_the_end=(FINE, {"markers": [3]}, "markers/0: expected an integer from 0 to 2"),
    image_repeated=(FINE, {"images": [[[2]], [[2]]]}, "tiles 0 and 1 have the same image"),
    image_is_a_lone_marker=(FINE, {"images": [[[1]], [[0, 1]]]}, "image 0, (1), is neither"),
    image_does_not_match=(FINE, {"images": [[[2]], [[2, 1]]]}, "image 1, (2 1), is neither"),
    image_without_marker=(FINE, {"images": [[[2, 2]], [[0, 1]]]}, "image 0, (2 2), is neither"),
    image_across=(FINE, {"images": [[[2]], [[1], [0]]]}, "image 1, (1 / 0), is neither"),
    marker_on_the_other_side=(FINE, {"side": "left"}, "image 1, (0 1), is neither"),
    image_ragged=(FINE, {"images": [[[2]], [[0, 1], [2]]]}, "expected rows of equal length"),
    image_empty=(FINE, {"images": [[[2]], [[]]]}, "images/1/0: expected 1 to"),
    fewer_images_than_tiles=(FINE, {"images": [[[2]]]}, "images: expected 2 items, not 1"),
    domino_image_dropped=(
        FINE,
        {"images": [[[2]]], "tiles": tiles("axax")},
        "(0 1) is not an image, but tile 0 can lie left of tile 1",
    ),
    single_image_dropped=(
        FINE,
        {"images": [[[0, 1]]], "tiles": tiles("axax")},
        "(2) is not an image, but tile 2 can lie left of tile 0",
    ),
    colors_merged=(
        FINE + " czcz",
        {"images": [[[2]], [[0, 1]], [[3]]], "tiles": tiles("axax ayay azaz")},
        "left-right color a stands for two boundaries (tile 2)",
    ),
    colors_split=(FINE, {"tiles": tiles("axax ayaz")}, "colors y and z stand for one boundary"),
    colors_equal_only_when_joined=(
        "b,21,a,21 a,1,b,1 d,2,c,2 c,11,d,11",
        {
            "markers": [1, 3],
            "images": [[[0, 1]], [[2, 3]]],
            "tiles": tiles("a,211,a,211 c,211,c,211"),
        },
        "top-bottom color 211 stands for two boundaries",
    ),
    direction_three=(FINE, {"direction": 3}, "direction: expected an integer from 1 to 2"),
    side_unknown=(FINE, {"side": "top"}, "side: expected one of left, right"),
    list_of_obligations=(FINE, {"possible": []}, "unknown key possible"),
)
def test_rejects(fine, change, message):
    with rejected(message) as caught:
        check_link(fine, TRUE | change)
    assert str(caught.value).startswith("step 1 (desubstitute): ")
