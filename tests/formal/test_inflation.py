"""The ending `inflation`: a true one, and a forgery of each hypothesis that Coq itself refuses."""

import pytest

from tests.checker.endings.test_inflation import CHESS, TRUE, forged, square, vectors
from tests.formal.verdicts import false_check, proved
from tests.support import cases

pytestmark = pytest.mark.coq


def checkered(cells):
    return [[[x, y, (tile + x + y) % 2] for x, y in cells] for tile in (0, 1)]


SQUARE = [(x, y) for x, y, _ in square(5)]
FIVE = vectors([5, 0], [0, 5])


def test_jagged_images_give_a_tiling_and_no_more(formal):
    jagged = [(-1, y) if (x, y) == (4, 2) else (x, y) for x, y in SQUARE]
    edits = {"images": checkered(jagged), "vectors": FIVE, "labels": [0, 0]}
    assert proved(formal(forged(edits, "aaaa"))) == ["some_tiling"]


@cases(
    "edits",
    labels_that_do_not_match={"labels": [0, 0]},
    vector_not_closed={"vectors/left-right/a": [0, 5]},
    block_too_low={"block": TRUE["block"][:6]},
    block_not_valid={"block/6/6": 1},
    empty_images={"images": [[], []]},
    images_overlap={"images": checkered([*SQUARE, (5, 2)]), "vectors": FIVE},
    cells_do_not_match={"images/0/4/2": 1},
    images_that_do_not_grow={"images": checkered([(0, 0)]), "vectors": vectors([1, 0], [0, 1])},
)
def test_a_forged_inflation(formal, edits):
    assert false_check(formal(forged(edits))) == "ending (inflation)"


def test_a_fault_that_only_a_block_of_no_tiling_shows(formal):
    own = [*TRUE["tiles"], list("bzyp")]
    edits = {"tiles": own, "labels": [0, 1, 2], "images": [*TRUE["images"], square(3, 1)]}
    edits |= {"vectors/left-right/y": [0, 3], "vectors/top-bottom/z": [3, 0]}
    assert false_check(formal(forged(edits, f"{CHESS} bzyp"))) == "ending (inflation)"
