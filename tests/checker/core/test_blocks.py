from hypothesis import given
from hypothesis import strategies as st

from checker.core.blocks import valid_blocks
from checker.core.tiles import TileSet
from tests.support import all_tilings, tile_lists

SIDES = st.integers(1, 3)


def holds(block, pattern):
    high, wide = len(pattern), len(pattern[0])
    return any(
        tuple(row[x : x + wide] for row in block[y : y + high]) == pattern
        for y in range(len(block))
        for x in range(len(block[0]))
    )


@given(tile_lists(3, "ab"), SIDES, SIDES, st.data())
def test_lists_what_brute_force_finds(tiles, width, height, data):
    sizes = [(1, 1), (2, 1), (1, 2), (2, 2), (1, 3), (4, 1)]
    patterns = [block for size in sizes for block in all_tilings(tiles, *size)]
    forbidden = data.draw(st.sets(st.sampled_from(patterns), max_size=3))
    expected = [
        block
        for block in all_tilings(tiles, width, height)
        if not any(holds(block, pattern) for pattern in forbidden)
    ]
    found = valid_blocks(TileSet("T", tiles), width, height, forbidden)
    assert sorted(found) == sorted(expected)
