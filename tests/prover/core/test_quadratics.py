import pytest
from flint import fmpz_mat
from hypothesis import given

from audit.recodings import disguised, sheared
from prover.core import quadratics
from prover.core.areas import all_colors, areas, discriminant, is_square, sides
from prover.core.catalogue import named_tiles
from prover.core.quadratics import find_areas
from prover.core.weights import Weights
from tests.support import cases, tile_lists
from tests.tile_sets import AMMANN, PENROSE, as_tiles, by_blocks, side_by_side, striped


def defects(tiles, weight):
    return [weight[b] + weight[r] - weight[le] - weight[t] for r, t, le, b in map(sides, tiles)]


@given(tile_lists(most_tiles=8, colors="abcde").map(as_tiles))
def test_the_elimination_finds_all_closed_weights_that_dense_algebra_does(tiles):
    space, colors = Weights(tiles), all_colors(tiles)
    assert not any(error for weight in space.closed for error in defects(tiles, weight))
    system = [defects(tiles, {c: int(c == one) for c in colors}) for one in colors]
    corners = {corner for ends in space.ends.values() for corner in ends}
    differences = [
        [(space.ends[c][1] == corner) - (space.ends[c][0] == corner) for c in colors]
        for corner in corners
    ]
    found = [[weight[c] for c in colors] for weight in space.closed]
    rank = fmpz_mat(differences + found).rank()
    assert rank == len(colors) - fmpz_mat(system).rank()
    assert rank == fmpz_mat(differences).rank() + len(found)


@cases(
    "tiles, field",
    ammann=(AMMANN, 5),
    sheared_twice=(disguised(sheared(sheared(AMMANN)), 5), 5),
    hat=(named_tiles("hat"), 5),
    silver=(named_tiles("metallic-2"), 2),
    metallic_40=(named_tiles("metallic-40"), 401),
    more_weights=(disguised(striped(AMMANN), 3), 5),
    five_weights=(disguised(PENROSE, 1), 5),
    mirror_images=(by_blocks(named_tiles("hat")), 5),
    unlike_parts=(side_by_side(sheared(AMMANN), named_tiles("u"), named_tiles("metallic-4")), 5),
)
def test_the_equations_hold_and_the_roots_lie_in_the_known_field(tiles, field):
    found = find_areas(tiles)
    assert not any(error for weight in found.weights for error in defects(tiles, weight))
    assert found.equations["13"][:2] == (0, 0)
    for pair in ("12", "13", "14", "23", "34"):
        constant, slope, p = found.equations[pair]
        area = areas(tiles, *(found.weights[int(digit) - 1] for digit in pair))
        assert [found.scale * a for a in area] == [
            constant + slope * g + p[r] - p[le] + p[t] - p[b]
            for g, (r, t, le, b) in zip(found.values, map(sides, tiles), strict=True)
        ]
    assert found.polynomial[2]
    assert discriminant(found.polynomial)
    assert is_square(field * discriminant(found.polynomial))


@pytest.mark.parametrize("frame", quadratics._FRAMES)
def test_parts_are_joined_in_every_frame(monkeypatch, frame):
    monkeypatch.setattr(quadratics, "_FRAMES", (frame,))
    found = find_areas.__wrapped__(side_by_side(AMMANN, sheared(AMMANN), named_tiles("metallic-4")))
    assert is_square(5 * discriminant(found.polynomial))


def test_some_of_those_sets_have_over_four_weights():
    assert len(Weights(PENROSE).closed) == 5
    assert len(Weights(striped(AMMANN)).closed) > 4


@cases(
    "tiles",
    periodic=named_tiles("metallic-0"),
    rational=named_tiles("robinson"),
    three_weights=named_tiles("jeandel-rao"),
    with_a_periodic_part=side_by_side(AMMANN, named_tiles("metallic-0")),
    two_fields=side_by_side(AMMANN, named_tiles("metallic-2")),
)
def test_finds_none_where_there_are_none(tiles):
    assert find_areas(tiles) is None
