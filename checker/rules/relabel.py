"""Renaming tiles and colors.

Lemma. If the table is a bijection of tiles that comes from a bijection of colors, then both sets
have the same tilings.
"""

from checker.document import Node
from checker.facts import Link
from checker.rules import table
from checker.tiles import TileSet


def check(fine: TileSet, coarse: TileSet, node: Node) -> Link:
    node.has_keys(*table.LINK_KEYS, "colors")
    images = table.read_images(node, fine, coarse)
    tiles = table.single_tiles(images)
    table.check_bijection(tiles, fine)
    table.check_colors(coarse, [fine.tiles[tile] for tile in tiles])
    table.check_stated_colors(node["colors"], fine, coarse, tiles)
    return Link("relabel", fine, coarse, images, "a bijection of tiles and of colors")
