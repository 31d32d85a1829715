"""Kari's and Culik's tiles in Coq, and forgeries of their certificates."""

import pytest

from tests.checker.endings.test_multipliers import (
    ALL_ZERO,
    CULIK,
    DOUBLING,
    KARI,
    WINDOW,
    forged,
)
from tests.checker.forge import certificate, edited, proof, tiles
from tests.formal.samples import TWISTED
from tests.formal.verdicts import false_check, proved
from tests.support import cases

pytestmark = pytest.mark.coq


@cases("base", kari=KARI, culik=CULIK)
def test_the_published_sets_are_aperiodic(formal, base):
    assert proved(formal(forged(base))) == ["aperiodic"]


def test_without_zones_the_theorem_is_half_an_answer(formal):
    """These tiles have no tiling. All values are 0, and it takes a DRAT proof to refute them."""
    zero = {color: [0, 1] for color in "012"}
    ending = {
        "rule": "multipliers",
        "multipliers": [[2, 1]],
        "classes": dict.fromkeys("012", 0),
        "values": {"left-right": zero, "top-bottom": zero},
        "weights": {"2": 1},
        "zeros": {"window": [2, 2], "proof": "p.drat"},
        "zones": None,
    }
    done = formal(
        certificate(TWISTED, ending, proofs={"p.drat": proof(TWISTED, (2, 2), (0, 0, []))})
    )
    assert proved(done) == ["no_periodic_tiling"]
    assert "does not say whether the tiles tile the plane at all" in " ".join(done.stdout.split())


# Rows that double and rows that halve: they tile periodically.
THERE_AND_BACK = forged(KARI, "", {"multipliers": [[2, 1], [1, 2]], "zones": None})
THERE_AND_BACK["certificate.json"]["tiles"] = tiles("0,1,0,2 0/3,2,0/3,1")


@cases(
    "folder",
    tile_that_copies=forged(KARI, "0,1,0,1"),
    product_of_one=THERE_AND_BACK,
    weight_on_a_number_that_is_no_prime=forged(KARI, "", {"weights": {"2": 1, "3": 0, "4": 0}}),
)
def test_forged_multipliers(formal, folder):
    assert false_check(formal(folder)) == "ending (multipliers)"


def test_zeros_that_tile_the_plane(formal):
    folder = forged(KARI, ALL_ZERO, {"zeros": WINDOW})
    assert false_check(formal(folder)) == "ending (multipliers), in its refutations"


@cases(
    "folder",
    tile_missing=edited(forged(KARI), "certificate.json/tiles/0", ...),
    image_leaves_the_zones=forged(KARI, "", {"zones": [DOUBLING]}),
)
def test_forged_zones(formal, folder):
    assert false_check(formal(folder)) == "ending (multipliers), in its zones"
