"""The ending `areas`: a true one, and forgeries that Coq itself refuses."""

import pytest

from tests.checker.endings.test_areas import OTHER_TILES, forged
from tests.checker.forge import certificate
from tests.formal.verdicts import false_check, proved
from tests.support import cases

pytestmark = pytest.mark.coq


def of_one_tile(equations):
    """The tile repeats. Its value is 1, and so are its areas 12, 34 and 14; 23 is -1."""
    zero = {"left-right": {"a": 0}, "top-bottom": {"a": 0}}
    ending = {
        "rule": "areas",
        "weights": {"left-right": {"a": [0, 1, 0, 1]}, "top-bottom": {"a": [1, 0, 1, 0]}},
        "scale": 1,
        "values": [1],
        "equations": {
            pair: line and {"constant": line[0], "slope": line[1], "potential": zero}
            for pair, line in equations.items()
        },
        "inflation": None,
    }
    return certificate("aaaa", ending)


# Each holds, and the polynomial is z^2 - 1.
LINES = {"12": (0, 1), "34": (0, 1), "13": (0, 0), "24": None, "14": (1, 0), "23": (-1, 0)}


def test_alone_it_rules_out_periods_and_no_more(formal):
    assert proved(formal(forged({}))) == ["no_periodic_tiling"]


@cases(
    "folder",
    rational_root=of_one_tile(LINES),
    false_equation=of_one_tile(LINES | {"23": (-2, 0)}),
    product_not_known=of_one_tile(LINES | {"23": None}),
    weight_not_closed=forged({"weights/left-right/1": [0, 1, 0, 1]}),
)
def test_forged_areas(formal, folder):
    assert false_check(formal(folder)) == "ending (areas)"


def test_true_areas_with_an_inflation_of_other_tiles(formal):
    assert false_check(formal(forged({"inflation": OTHER_TILES}))) == "ending (inflation)"
