"""Removing useless tiles.

Lemma. If each coarse tile is a fine tile, and each other fine tile is refuted, then both sets have
the same tilings. The link is onto, and recognizable as each cell is its own piece and tile.
"""

from checker.core.document import Node
from checker.core.facts import Link
from checker.core.rejection import require
from checker.core.tiles import TileSet
from checker.links.images import LINK_KEYS, read_images, single_tiles
from checker.refutations.patterns import check_refutations, forbidden_blocks


def check(fine: TileSet, coarse: TileSet, node: Node) -> Link:
    node.has_keys(*LINK_KEYS, "refutations")
    images = read_images(node, fine, coarse)
    kept = single_tiles(images)
    for index, image in enumerate(kept):
        require(
            coarse.tiles[index] == fine.tiles[image],
            f"tile {index} of {coarse.name} is not tile {image} of {fine.name}",
        )

    refutations = check_refutations(fine, node["refutations"])
    forbidden = forbidden_blocks(refutations)
    removed = sorted(set(fine.indices) - set(kept))
    for tile in removed:
        require(((tile,),) in forbidden, f"tile {tile} is removed, but no refutation excludes it")

    blocks = {((tile,),) for tile in removed}
    used = (r for r in refutations if any(pattern.block in blocks for pattern in r.patterns))
    windows = " or ".join(dict.fromkeys(f"{r.width} x {r.height}" for r in used))
    listing = ("tile " if len(removed) == 1 else "tiles ") + " ".join(map(str, removed))
    summary = f"{listing} refuted, in {windows}" if removed else "no tile removed"
    return Link("prune", fine, coarse, images, summary, refutations)
