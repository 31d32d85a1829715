from tests.checker.forge import check_link, letters, link, proof, refutation, rejected, tiles
from tests.support import cases

FINE = "aaaa baaa cccc"  # Nothing fits to the right of tile 1.
PATTERN = (0, 0, [[1]])
TRUE = link("prune", "aaaa cccc", letters(0, 2), refutations=[refutation([2, 1], PATTERN)])
PROOFS = {"p.drat": proof(FINE, (2, 1), PATTERN)}


def test_accepts_a_refuted_tile():
    assert check_link(FINE, TRUE, PROOFS).summary == "tile 1 refuted, in 2 x 1"


@cases(
    ("change", "message"),
    no_refutation=({"refutations": []}, "tile 1 is removed, but no refutation excludes it"),
    useful_tile_removed=({"tiles": tiles("aaaa"), "images": letters(0)}, "tile 2 is removed, but"),
    only_a_domino_refuted=(
        {"refutations": [refutation([2, 1], (0, 0, [[1, 0]]))]},
        "tile 1 is removed, but",
    ),
    tile_changed=({"tiles": tiles("aaaa ccca")}, "tile 1 of S is not tile 2 of T"),
    image_wide=({"images": [[[0, 0]], [[2]]]}, "image 0 is not a single tile"),
    image_square=({"images": [[[0, 0], [0, 0]], [[2]]]}, "image 0 is not a single tile"),
    no_tiles_left=({"tiles": [], "images": []}, "tiles: expected 1 to 2000 items, not 0"),
    unknown_key=({"removed": [1]}, "unknown key removed"),
)
def test_rejects(change, message):
    with rejected(message):
        check_link(FINE, TRUE | change, PROOFS)
