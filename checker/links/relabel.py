"""Renaming tiles and colors.

Lemma. If the table is a bijection of tiles that comes from a bijection of colors, then both sets
have the same tilings, renamed. The link is onto, and recognizable as each cell tells its tile.
"""

from checker.core.document import Node
from checker.core.facts import Link
from checker.core.tiles import TileSet
from checker.links.images import (
    LINK_KEYS,
    check_bijection,
    check_colors,
    check_stated_colors,
    read_images,
    single_tiles,
)


def check(fine: TileSet, coarse: TileSet, node: Node) -> Link:
    node.has_keys(*LINK_KEYS, "colors")
    images = read_images(node, fine, coarse)
    tiles = single_tiles(images)
    check_bijection(tiles, fine)
    check_colors(coarse, [fine.tiles[tile] for tile in tiles])
    check_stated_colors(node["colors"], fine, coarse, tiles)
    return Link("relabel", fine, coarse, images, "a bijection of tiles and of colors")
