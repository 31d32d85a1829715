from tests.checker.forge import check_link, letters, link, rejected, tiles
from tests.support import cases

FINE = "axbx bxay"
# A quarter turn to the left takes each coarse right side to a fine top.
TRUE = link("symmetry", "xbxa xayb", letters(0, 1), matrix=[[0, -1], [1, 0]])


def test_accepts_a_quarter_turn():
    assert check_link(FINE, TRUE).matrix == ((0, -1), (1, 0))


@cases(
    ("change", "message"),
    shear_matrix=({"matrix": [[1, 1], [0, 1]]}, "not a symmetry of the square"),
    singular_matrix=({"matrix": [[1, 1], [0, 0]]}, "not a symmetry of the square"),
    turned_the_other_way=({"matrix": [[0, 1], [-1, 0]]}, "color x stands for two boundaries"),
    tile_dropped=({"tiles": tiles("xbxa"), "images": letters(0)}, "tile 1 of T is not an image"),
    unknown_key=({"angle": 90}, "unknown key angle"),
)
def test_rejects(change, message):
    with rejected(message):
        check_link(FINE, TRUE | change)
