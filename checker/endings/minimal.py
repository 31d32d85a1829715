"""Minimality of a self-similar tile set.

Lemma. Let the loop's morphism w be primitive: under some power, each tile's image has every tile.
If each valid 2 x 2 block is refuted, or is a factor, which means that it occurs in w^n(a) for some
tile a and some n, then all tilings have the same patches.

Proof. A patch of a tiling lies, for large k, in the image under w^k of a 2 x 2 block of another
tiling. That block is not refuted, so the patch is a factor of some w^n(a). Every tiling contains
some w^(n+m)(b), which contains w^n(a) as w is primitive.
"""

from collections.abc import Sequence

from checker.core import limits, work
from checker.core.blocks import valid_blocks
from checker.core.document import Node
from checker.core.facts import Refuted, SelfSimilar
from checker.core.rejection import require
from checker.core.tiles import Block, block_text, substitute
from checker.refutations.patterns import check_refutations, forbidden_blocks


def check(loop: SelfSimilar, node: Node) -> tuple[SelfSimilar, tuple[Refuted, ...]]:
    node.has_keys("refutations")
    require(_is_primitive(loop.images), "the morphism is not primitive")
    factors = _factors(loop.images)
    refutations = check_refutations(loop.tile_set, node["refutations"])
    settled = factors | forbidden_blocks(refutations)
    for block in valid_blocks(loop.tile_set, 2, 2):
        require(
            block in settled,
            f"the block {block_text(block)} is not a factor, and no refutation excludes it",
        )
    return loop._replace(factors=factors), refutations


def _is_primitive(images: Sequence[Block]) -> bool:
    """Square until every image has every tile. If any power does, power n^2 does (Wielandt)."""
    contents = [{tile for row in image for tile in row} for image in images]
    for _ in range(2 * len(images).bit_length() + 1):
        if all(len(tiles) == len(images) for tiles in contents):
            return True
        work.spend(sum(len(contents[tile]) // 4 + 2 for tiles in contents for tile in tiles))
        contents = [set().union(*(contents[tile] for tile in tiles)) for tiles in contents]
    return False


def _factors(images: Sequence[Block]) -> frozenset[Block]:
    """The 2 x 2 blocks of all w^n(a). Each lies in the image of a factor no larger than itself."""
    pending: list[Block] = [((tile,),) for tile in range(len(images))]
    found = set(pending)
    while pending:
        image = substitute(images, pending.pop())
        work.spend(20 * len(image) * len(image[0]))
        new = {
            tuple(row[x : x + 2] for row in image[y : y + 2])
            for y in range(max(len(image) - 1, 1))
            for x in range(max(len(image[0]) - 1, 1))
        } - found
        found |= new
        require(len(found) <= limits.FACTORS, f"the morphism has over {limits.FACTORS} factors")
        pending += new
    return frozenset(block for block in found if len(block) == len(block[0]) == 2)
