"""Recoding: a coarse tile stands for a block, and maps to its lower left tile.

Lemma. Give the coarse tiles distinct valid blocks of one size, such that
1. each valid block of that size is one of them, or holds a refuted pattern;
2. the coarse colors correspond one to one to these boundaries:
   on the right, the block without its first column, and the right colors of its first column;
   on the left, the block without its last column, and the left colors of its first column;
   on top, the block without its bottom row, and the top colors of its bottom row;
   below, the block without its top row, and the bottom colors of its bottom row.
Then the link maps coarse tilings to fine ones, and is recognizable and onto.

Proof. By 2, two coarse tiles match exactly when their blocks, one cell apart, agree where they
overlap, and their first columns or bottom rows match. So in a coarse tiling the lower left tiles
match, and each block is the one that they form at its cell, which tells the coarse tile. By 1, the
blocks at the cells of any fine tiling are coarse tiles, and they match.
"""

from checker.core import limits
from checker.core.blocks import valid_blocks
from checker.core.document import Node
from checker.core.facts import Link
from checker.core.rejection import require
from checker.core.tiles import BOTTOM, LEFT, RIGHT, TOP, Block, TileSet, block_text
from checker.links.images import LINK_KEYS, check_colors, check_distinct, read_images
from checker.refutations.patterns import check_refutations, forbidden_blocks, refuted_text


def check(fine: TileSet, coarse: TileSet, node: Node) -> Link:
    node.has_keys(*LINK_KEYS, "refutations")
    blocks = read_images(node, fine, coarse)
    width, height = len(blocks[0][0]), len(blocks[0])
    require(width * height <= limits.BLOCK_CELLS, f"a block has over {limits.BLOCK_CELLS} cells")
    check_distinct(blocks)
    for index, block in enumerate(blocks):
        require(
            (len(block[0]), len(block)) == (width, height) and fine.is_valid(block),
            f"image {index} is not a valid {width} x {height} block",
        )

    refutations, listed = check_refutations(fine, node["refutations"]), set(blocks)
    for block in valid_blocks(fine, width, height, forbidden_blocks(refutations)):
        require(
            block in listed,
            f"the block {block_text(block)} is not an image, and no refutation excludes it",
        )

    check_colors(coarse, [_boundaries(block, fine) for block in blocks])
    images = tuple(((block[-1][0],),) for block in blocks)
    summary = f"overlapping blocks of {width} x {height}; {refuted_text(refutations)}"
    return Link("blocks", fine, coarse, images, summary, refutations)


def _boundaries(block: Block, fine: TileSet) -> list[tuple[Block, tuple[str, ...]]]:
    columns = tuple(zip(*block, strict=True))
    sides = [
        (columns[1:], columns[0], RIGHT),
        (block[:-1], block[-1], TOP),
        (columns[:-1], columns[0], LEFT),
        (block[1:], block[-1], BOTTOM),
    ]
    return [(rest, tuple(fine.tiles[t][side] for t in line)) for rest, line, side in sides]
