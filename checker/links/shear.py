"""The shear conjugacy.

Lemma. Let the images be distinct pairs (u, B) of a fine tile and a color, such that
1. each possible horizontal domino (u, v) has (u, top v) among them;
2. the coarse colors correspond one to one to the boundaries
   right (right u, B), top B, left (left u, top u), bottom (bottom u).
Then putting the u of coarse cell (x, y) in cell (x + y, y) maps coarse tilings to fine ones,
and the link is recognizable and onto.

Proof. By 2, in a coarse tiling each u matches the next one in its row, whose top is B, and B is the
bottom of the u in the coarse cell above, which lands on top of that next one. So the result is
valid. A cell and its right neighbour tell the pair, and so the tile. By 1, each fine tiling arises.
"""

from checker.core.document import Node
from checker.core.facts import Link
from checker.core.rejection import require, shown
from checker.core.tiles import TOP, TileSet, read_index
from checker.links.images import LINK_KEYS, check_colors, check_distinct, image_nodes
from checker.refutations.patterns import check_refutations, possible_dominoes, refuted_text


def check(fine: TileSet, coarse: TileSet, node: Node) -> Link:
    node.has_keys(*LINK_KEYS, "refutations")
    pairs = [
        (read_index(tile, fine), color.text())
        for tile, color in (image.items(2, 2) for image in image_nodes(node, coarse))
    ]
    check_distinct(pairs)

    refutations = check_refutations(fine, node["refutations"])
    listed = set(pairs)
    for u, v in possible_dominoes(fine, 1, refutations):
        next_top = fine.tiles[v][TOP]
        require(
            (u, next_top) in listed,
            f"({u}, {shown(next_top)}) is not an image, but tile {u} can lie left of tile {v}:"
            " no refutation excludes this domino",
        )

    bounds = []
    for u, next_top in pairs:
        right, top, left, bottom = fine.tiles[u]
        bounds.append(((right, next_top), next_top, (left, top), bottom))
    check_colors(coarse, bounds)

    images = tuple(((u,),) for u, _ in pairs)
    summary = f"by the matrix [[1, 1], [0, 1]]; {refuted_text(refutations)}"
    return Link("shear", fine, coarse, images, summary, refutations, matrix=((1, 1), (0, 1)))
