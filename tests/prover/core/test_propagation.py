from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from checker.core.facts import Placed
from checker.core.rejection import Rejected
from checker.core.tiles import TileSet
from checker.refutations.propagation import check_propagation
from prover import WangTileSet
from prover.core.catalogue import named_tiles
from prover.core.markers import find_markers, find_substitution, marker_unions
from prover.core.propagation import Margins
from prover.core.solving import tiles_with_surrounding, with_surrounding
from prover.core.tiles import matching_blocks
from prover.files.recipes import built_in_recipe
from tests.support import cases, tile_lists

AMMANN = f"""format = "wangcert-recipe"
version = 1
proofs = "propagation"
tiles = {[list(tile) for tile in named_tiles("ammann")]}
[self-similar]
minimal_margins = [[1, 1], [3, 3]]
loop = [
  {{ rule = "desubstitute", direction = 1, margins = [[1, 1], [1, 4]] }},
  {{ rule = "desubstitute", direction = 2, radius = 2 }},
]
"""


def checker_refutes(tiles, block, x, y):
    width, height = len(block[0]) + 2 * x, len(block) + 2 * y
    try:
        check_propagation(TileSet("T", tiles), width, height, [Placed(x, y, block)])
    except Rejected:
        return False
    return True


@given(tile_lists(most_tiles=7), *[st.integers(0, 2)] * 2, *[st.integers(1, 2)] * 2)
def test_refutes_just_what_the_checker_does(tiles, x, y, width, height):
    tiles = tuple(WangTileSet(tiles))
    blocks = tuple(matching_blocks(tiles, width, height)[:20])
    left = with_surrounding(tiles, blocks, Margins(((x, y),)))
    assert left == tuple(block for block in blocks if not checker_refutes(tiles, block, x, y))


@given(tile_lists(most_tiles=7))
def test_keeps_every_tile_with_a_surrounding(tiles):
    tiles = tuple(WangTileSet(tiles))
    kept = tiles_with_surrounding(tiles, Margins(((2, 2),)))
    assert set(kept) >= set(tiles_with_surrounding(tiles, 2))


def test_ollingers_markers_are_a_union():
    tiles = named_tiles("ollinger")
    for direction in (1, 2):
        unions = list(marker_unions(tiles, direction, 1))
        assert max(map(len, unions)) > 1
        assert all(one in find_markers(tiles, direction, 1) for union in unions for one in union)
        for union in unions:  # This refuses markers that can touch.
            find_substitution(tiles, [t for one in union for t in one], direction, 1, "left")


def proofs(folder):
    return sorted(file.name for file in Path(folder).rglob("*.drat"))


def test_a_recipe_chooses_propagation_and_the_flag_overrules_it(wangcert, claims_of):
    Path("mine.toml").write_text(AMMANN)
    assert wangcert("prove", "mine.toml", "--out", "bare")[0] == 0
    assert wangcert("prove", "mine.toml", "--drat", "--out", "full")[0] == 0
    assert claims_of("bare") == claims_of("full") == {"nonempty", "aperiodic", "minimal"}
    assert proofs("bare") == []
    assert '"propagation"' not in Path("full/self-similar.json").read_text()


def test_search_writes_drat_only_if_asked(wangcert, claims_of):
    wangcert("search", "u", "--out", "bare")
    wangcert("search", "u", "--drat", "--out", "full")
    assert claims_of("bare") == claims_of("full")
    assert (proofs("bare"), len(proofs("full")) > 4) == ([], True)
    assert not any('"propagation"' in file.read_text() for file in Path("full").glob("*.json"))


def test_what_propagation_cannot_refute_keeps_its_drat_proof(wangcert):
    head = built_in_recipe("jeandel-rao").split("[[claims]]")[0]
    Path("mine.toml").write_text(head.replace("version = 1", 'version = 1\nproofs = "propagation"'))
    assert wangcert("prove", "mine.toml", "--out", "out", "--no-check")[0] == 0
    assert proofs("out") == ["step-04-tiles.drat"]


@cases(
    ("old", "new", "message"),
    other_proofs=('"propagation"', '"none"', "proofs must be"),
    both=("margins = [[1, 1], [1", "radius = 1, margins = [[1, 1], [1", "radius or margins, not"),
    no_margins=("[[1, 1], [1, 4]]", "[]", "margins must list pairs from 0 to 1000"),
    negative=("[1, 4]]", "[1, -4]]", "margins must list pairs from 0 to 1000"),
    no_pair=("[1, 4]]", "[1]]", "margins: "),
    huge=("[1, 4]]", "[1000, 1000]]", "window is too large"),
    no_markers=("[[1, 1], [1, 4]]", "[[0, 0]]", "margins [[0, 0]]"),
    strays=("[[1, 1], [3, 3]]", "[[0, 0]]", "can pass these margins; try minimal_radius = 1"),
)
def test_bad_choices_are_named(wangcert, old, new, message):
    Path("mine.toml").write_text(AMMANN.replace(old, new))
    code, _, error = wangcert("prove", "mine.toml", "--out", "out")
    assert (code, message in error) == (2, True), error
