"""Removing useless tiles.

Lemma. If each coarse tile is a fine tile, and each other fine tile is refuted, then both sets have
the same tilings.
"""

from checker.document import Node
from checker.facts import Link
from checker.rejection import require
from checker.rules import table
from checker.rules.refutation import check_refutations, forbidden_blocks
from checker.tiles import TileSet


def check(fine: TileSet, coarse: TileSet, node: Node) -> Link:
    node.has_keys(*table.LINK_KEYS, "refutations")
    images = table.read_images(node, fine, coarse)
    kept = table.single_tiles(images)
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

    windows = "".join(f", in {refuted.width} x {refuted.height}" for refuted in refutations)
    summary = f"tiles {' '.join(map(str, removed)) or '(none)'} refuted{windows}"
    return Link("prune", fine, coarse, images, summary, refutations)
