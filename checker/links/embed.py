"""Forgetting decorations. It is not claimed onto: what crosses it holds for a subshift only.

Lemma. Suppose that
1. a map of colors sends each coarse tile to its image;
2. any two tiles with the same image have a side on which their matching neighbours never have
   the same image as each other.
Then forgetting maps coarse tilings to fine ones, and the link is recognizable.

Proof. By 1, matching tiles have matching images. By 2, two different tiles cannot have the same
image and, on each side, neighbours with the same image. So a cell and its four neighbours tell its
tile.
"""

from collections import defaultdict
from itertools import combinations

from checker.core import work
from checker.core.document import Node
from checker.core.facts import Link
from checker.core.rejection import require
from checker.core.tiles import TileSet
from checker.links.images import LINK_KEYS, check_stated_colors, read_images, single_tiles


def check(fine: TileSet, coarse: TileSet, node: Node) -> Link:
    node.has_keys(*LINK_KEYS, "colors")
    images = read_images(node, fine, coarse)
    image_of = single_tiles(images)
    check_stated_colors(node["colors"], fine, coarse, image_of)

    # The images of the tiles that can touch a given side of a given color.
    beside: defaultdict[tuple[int, str], set[int]] = defaultdict(set)
    for tile, image in zip(coarse.tiles, image_of, strict=True):
        for side, color in enumerate(tile):
            beside[(side + 2) % 4, color].add(image)
    work.spend(len(image_of) ** 2)
    for a, b in combinations(coarse.indices, 2):
        if image_of[a] == image_of[b]:
            work.spend(30 + sum(len(beside[pair]) for pair in enumerate(coarse.tiles[a])))
            sides = enumerate(zip(coarse.tiles[a], coarse.tiles[b], strict=True))
            require(
                any(beside[side, x].isdisjoint(beside[side, y]) for side, (x, y) in sides),
                f"tiles {a} and {b} have the same image, and no neighbour tells them apart",
            )
    return Link("embed", fine, coarse, images, "one-to-one, not claimed onto", onto=False)
