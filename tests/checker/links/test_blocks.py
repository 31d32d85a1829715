from hypothesis import assume, given
from hypothesis import strategies as st

from tests.checker.forge import check_link, link, refutation, rejected, tiles
from tests.support import all_tilings, cases, tile_lists

FINE = "bxax axbx cxax"  # Tiles 0 and 1 alternate in a row. Nothing fits right of tile 2.
DEAD = refutation([2, 1], (0, 0, [[2]])) | {"proof": "propagation"}
TRUE = link("blocks", "qxpx pxqx", [[[0, 1]], [[1, 0]]], refutations=[DEAD])


def test_accepts_the_blocks_that_hold_no_refuted_tile():
    made = check_link(FINE, TRUE)
    assert (made.images, made.onto) == ((((0,),), ((1,),)), True)
    assert made.summary == "overlapping blocks of 2 x 1; 1 pattern refuted"


def test_a_block_maps_to_its_lower_left_tile():
    tall = link("blocks", "aqap apaq", [[[1], [0]], [[0], [1]]], refutations=[])
    assert check_link("ayax axay", tall).images == (((0,),), ((1,),))


@cases(
    ("change", "message"),
    block_missing=({"refutations": []}, "the block (1 2) is not an image, and no refutation"),
    useful_block_missing=(
        {"tiles": tiles("qxpx"), "images": [[[0, 1]]]},
        "the block (1 0) is not an image",
    ),
    block_twice=({"images": [[[0, 1]], [[0, 1]]]}, "tiles 0 and 1 have the same image"),
    block_not_valid=({"images": [[[0, 1]], [[0, 0]]]}, "image 1 is not a valid 2 x 1 block"),
    sizes_differ=({"images": [[[0, 1]], [[1, 0, 1]]]}, "image 1 is not a valid 2 x 1 block"),
    too_large=({"images": [[[0, 1] * 51], [[1, 0] * 51]]}, "a block has over 100 cells"),
    overlap_forgotten=({"tiles": tiles("pxpx pypy")}, "left-right color p stands for two"),
    matching_rows_kept_apart=({"tiles": tiles("qxpx pyqy")}, "colors x and y stand for one"),
    unknown_key=({"size": [2, 1]}, "unknown key size"),
)
def test_rejects(change, message):
    with rejected(message):
        check_link(FINE, TRUE | change)


def test_rejects_blocks_of_one_row_that_match_upward_whatever_their_tiles():
    """Rows of height 1 overlap in nothing, so only the colors keep this set from a tiling."""
    with rejected("top-bottom color x stands for two boundaries"):
        check_link("ayax", link("blocks", "axax", [[[0, 0]]], refutations=[]))


@given(tile_lists(3, "ab"), st.integers(1, 2), st.integers(1, 2))
def test_the_blocks_of_an_accepted_link_tile_just_the_windows_that_the_tiles_do(fine, wide, high):
    blocks = all_tilings(fine, wide, high)
    assume(0 < len(blocks) <= 12)

    def colors(block):
        first, bottom = [fine[row[0]] for row in block], [fine[tile] for tile in block[-1]]
        rests = [row[1:] for row in block], block[:-1], [row[:-1] for row in block], block[1:]
        lines = first, bottom, first, bottom
        return tuple(repr((rests[n], [tile[n] for tile in lines[n]])) for n in range(4))

    coarse = list(map(colors, blocks))
    value = link("blocks", "", blocks, refutations=[]) | {"tiles": coarse}
    made = check_link(" ".join(map("".join, fine)), value)
    corners = [
        tuple(tuple(made.images[tile][0][0] for tile in row) for row in block)
        for block in all_tilings(coarse, 2, 2)
    ]
    larger = all_tilings(fine, wide + 1, high + 1)
    assert set(corners) <= set(all_tilings(fine, 2, 2))
    assert set(corners) >= {tuple(row[:2] for row in block[-2:]) for block in larger}
