"""The link `blocks`: a true one, and forgeries that Coq itself refuses."""

import pytest

from tests.checker.forge import certificate, check, link, tiles
from tests.formal.samples import ONE_CELL, by_propagation
from tests.formal.verdicts import false_check, proved
from tests.support import cases

pytestmark = pytest.mark.coq

FINE = "bxax axbx cxax"  # Tiles 0 and 1 alternate in a row. Nothing fits right of tile 2.
TRUE = link("blocks", "qxpx pxqx", [[[0, 1]], [[1, 0]]])
TRUE |= {"refutations": [by_propagation([2, 1], (0, 0, [[2]]))]}
ROW = {"rule": "periodic", "block": [[0, 1]]}
PLACE = "step 1 (blocks, from T to S)"


def test_a_refuted_pattern_of_any_size_excuses_the_blocks_that_hold_it(formal):
    rows = [[0, 1, 0, 1], [1, 0, 1, 0]]
    wide = TRUE | {"images": [[row] for row in rows]}
    wide |= {"refutations": [by_propagation([4, 1], (0, 0, [[0, 1, 2]]))]}
    folder = certificate(FINE, ROW, [wide])
    assert check(folder).conclusions
    assert proved(formal(folder)) == ["periodic_tiling"]


@cases(
    "changes",
    block_not_refuted={"refutations": []},
    block_twice={"tiles": tiles("qxpx pxqx qypy"), "images": [[[0, 1]], [[1, 0]], [[0, 1]]]},
    overlap_forgotten={"tiles": tiles("pxpx pypy")},
    matching_rows_kept_apart={"tiles": tiles("qxpx pyqy")},
)
def test_a_forged_link(formal, changes):
    assert false_check(formal(certificate(FINE, ROW, [TRUE | changes]))) == PLACE


def test_blocks_of_one_row_that_match_upward_whatever_their_tiles(formal):
    flat = link("blocks", "axax", [[[0, 0]]], refutations=[])
    assert false_check(formal(certificate("ayax", ONE_CELL, [flat]))) == PLACE
