"""Patterns of the first tile set that occur in no tiling.

Some are refuted directly. Others would need too large a window, and use the chain:

Lemma. Let onto links that move no cell make a column of each tile of a set S. Then each column of
a tiling is a stack of such columns, for vertically matching tiles of S. So a pattern is forbidden
if one of its columns cannot be read in any such stack.
"""

from collections.abc import Sequence

from checker.core import work
from checker.core.document import Node
from checker.core.facts import IDENTITY, Chain, Finding, SelfSimilar
from checker.core.rejection import require
from checker.core.tiles import BOTTOM, TOP, TileSet, block_text, read_block
from checker.links.chains import compose, split_at
from checker.refutations.patterns import check_refutations, forbidden_blocks


def check(chain: Chain, _: SelfSimilar, node: Node) -> Finding:
    node.has_keys("rule", "refutations", "via", "unreadable")
    refutations = check_refutations(chain.first, node["refutations"])
    below, _above = split_at(chain, node["via"])
    columns = image_columns(below)
    require(below.onto, f"the links up to {below.last.name} are not all onto")
    blocks = [read_block(item, chain.first) for item in node["unreadable"].items(least=0)]
    for block in blocks:
        require(
            not all(_readable(below.last, columns, c) for c in zip(*block[::-1], strict=True)),
            f"each column of {block_text(block)} occurs in a stack of {below.last.name}",
        )

    patterns = sorted(forbidden_blocks(refutations).union(blocks))
    require(bool(patterns), "no pattern is listed")
    listing = ", ".join(map(block_text, patterns))
    words = f"No tiling by {chain.first.name} contains any of (top row first) {listing}."
    return Finding("forbidden-patterns", (), (words,), {"patterns": patterns}, refutations)


def image_columns(chain: Chain) -> list[tuple[int, ...]]:
    """The image of each last tile, which must be one column, from the bottom up."""
    for link in chain.links:
        require(
            link.matrix == IDENTITY and all(len(image[0]) == 1 for image in link.images),
            f"the link to {link.coarse.name} does not make columns of columns",
        )
    return [tuple(row[0] for row in reversed(image)) for image in compose(chain.links, chain.last)]


def _readable(tile_set: TileSet, columns: Sequence[Sequence[int]], word: Sequence[int]) -> bool:
    """Keep each place (tile, height in its column) at which the next letter could stand."""
    places = {(tile, y) for tile, column in enumerate(columns) for y in range(len(column))}
    work.spend(3 * len(places))
    for letter in word:
        work.spend(20 + 5 * len(places) + 2 * len(columns))
        places = {(tile, y) for tile, y in places if columns[tile][y] == letter}
        if not places:
            return False
        tops = {tile_set.tiles[tile][TOP] for tile, y in places if y + 1 == len(columns[tile])}
        places = {(tile, y + 1) for tile, y in places if y + 1 < len(columns[tile])}
        places |= {(tile, 0) for tile in tile_set.indices if tile_set.tiles[tile][BOTTOM] in tops}
    return True
