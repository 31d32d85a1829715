from hypothesis import given
from hypothesis import strategies as st

from prover.core.blocks import overlapping
from prover.core.tiles import matching_blocks
from tests.support import tile_lists
from tests.tile_sets import as_tiles


@given(tile_lists(colors="ab").map(as_tiles), st.integers(1, 2), st.integers(1, 2))
def test_four_blocks_match_just_when_they_make_a_larger_block(tiles, width, height):
    blocks = matching_blocks(tiles, width, height)
    fours = matching_blocks(overlapping(tiles, blocks), 2, 2)
    assert sorted(tuple(blocks[n] for row in four for n in row) for four in fours) == sorted(
        tuple(
            tuple(row[x : x + width] for row in large[y : y + height])
            for y in (0, 1)
            for x in (0, 1)
        )
        for large in matching_blocks(tiles, width + 1, height + 1)
    )
