"""Robinson's tiles in Coq, and forgeries of `align` and `sliding`."""

import pytest

from tests.checker.endings.test_sliding import robinson
from tests.checker.forge import certificate, letters, link, tiles
from tests.checker.links.test_align import FINE, TRUE
from tests.formal.verdicts import false_check, proved
from tests.support import cases

pytestmark = pytest.mark.coq


def sliding(first, entry, loop):
    return certificate(first, {"rule": "sliding", "entry": entry, "loop": loop})


def test_robinsons_tiles_are_aperiodic(formal):
    assert proved(formal(robinson())) == ["aperiodic"]


@cases(
    ("fine", "change"),
    two_markers=(FINE, {"markers": [0, 1]}),
    # Its only tilings are out of step and periodic, and the coarse set has none.
    checkerboard=("bxay aybx", {"tiles": tiles("bpar aqbs")}),
    color_split=(FINE, {"tiles": tiles("bpar aqbq")}),
)
def test_forged_alignment(formal, fine, change):
    assert false_check(formal(sliding(fine, [TRUE | change], []))) == "entry (align, from T to S)"


def test_sliding_alone_proves_nothing(formal):
    """The link holds, with a change of color that cannot repeat. But the tiles are periodic."""
    fine, coarse = "bxax axbx dycy cydy cxbx dxax", "bpap aqbq drcr csds cqbq dpap"
    change = {"tiles": tiles(coarse), "images": letters(*range(6)), "markers": [0, 2, 5]}
    same = link("relabel", coarse, letters(*range(6)), start="S")
    assert false_check(formal(sliding(fine, [TRUE | change], [same]))) == "ending (sliding)"
