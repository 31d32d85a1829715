"""The strategies for sets that have no markers as they are."""

import pytest

from audit.recodings import disguised, sheared
from prover.core.catalogue import named_tiles
from prover.core.equivalence import SYMMETRIES, find_equivalence
from prover.core.tiles import Tile
from prover.files.output import write_files
from prover.search.areas import areas_and_inflation
from prover.search.blocks import markers_on_blocks
from prover.search.messages import Found, Learned
from prover.search.recodings import loop_behind_a_recoding
from prover.search.routes import Route
from prover.search.simplifying import simplified
from tests.support import cases
from tests.tile_sets import (
    AMMANN,
    PENROSE,
    ROBINSON_52,
    by_blocks,
    by_pairs,
    sheared_upward,
    side_by_side,
)

ROBINSON = named_tiles("robinson")
HALF, WHOLE, MINIMAL = ("no-period",), ("aperiodic",), ("aperiodic", "minimal")


@pytest.fixture
def answers(tmp_path, claims_of):
    """The claims that a strategy makes, up to the wanted ones, which the checker must confirm."""

    def answers(strategy, tiles, wanted):
        made = []
        for message in strategy(tiles):
            if isinstance(message, Found):
                made.append(message.claims)
                if message.claims == wanted:
                    write_files(tmp_path / "made", message.files)
                    assert claims_of(tmp_path / "made") >= set(wanted)
                    break
        return made

    return answers


@cases(
    "tiles",
    hat=disguised(named_tiles("hat"), 6),
    sheared_ammann=disguised(sheared(AMMANN), 5),
    silver=disguised(sheared_upward(named_tiles("metallic-2")), 2),
    a_useless_tile=(*AMMANN, Tile(*"1114")),
    five_weights=disguised(sheared(PENROSE), 4),
)
def test_areas_come_first_and_then_an_inflation(answers, tiles):
    assert answers(areas_and_inflation, tiles, WHOLE) == [HALF, WHOLE]


@cases(
    "tiles",
    doubling=ROBINSON,
    one_part_with_areas=side_by_side(AMMANN, named_tiles("jeandel-rao")),
)
def test_an_inflation_alone_is_half_an_answer(answers, tiles):
    assert answers(areas_and_inflation, tiles, ("nonempty",)) == [("nonempty",)]


@pytest.mark.parametrize(
    "strategy", [areas_and_inflation, markers_on_blocks, loop_behind_a_recoding]
)
@cases("tiles", jeandel_rao=named_tiles("jeandel-rao"), no_tiling=(Tile(*"abcb"),))
def test_gives_up_and_says_so(strategy, tiles):
    assert {type(message) for message in strategy(tiles)} == {Learned}


def test_markers_appear_on_blocks(answers):
    assert answers(markers_on_blocks, disguised(ROBINSON_52, 3), MINIMAL)[-1] == MINIMAL


@cases(
    "tiles, wanted",
    sheared_both_ways=(disguised(sheared_upward(sheared(AMMANN)), 1), MINIMAL),
    pairs_of_a_shear=(by_pairs(sheared(named_tiles("u"))), WHOLE),
    sliding_behind_a_shear=(disguised(sheared(ROBINSON), 7), WHOLE),
    sliding_behind_blocks=(by_blocks(ROBINSON), WHOLE),
)
def test_a_loop_is_found_behind_a_recoding(answers, tiles, wanted):
    assert wanted in answers(loop_behind_a_recoding, tiles, wanted)


def test_shears_are_undone_exactly():
    simplest = simplified(Route(sheared(sheared(AMMANN))))
    assert any(find_equivalence(simplest.turned(m).tiles, AMMANN) for m in SYMMETRIES)
    assert simplified(Route(AMMANN)).steps == ()
