"""A periodic tiling.

Lemma. If a block is valid, and still is with its first row and column repeated at the far sides,
then its copies tile the plane periodically.
"""

from checker.core.document import Node
from checker.core.rejection import require
from checker.core.tiles import Block, TileSet, read_block


def check(tile_set: TileSet, node: Node) -> Block:
    node.has_keys("rule", "block")
    block = read_block(node["block"], tile_set)
    require(tile_set.is_valid(block), "two tiles inside the block do not match")
    wrapped = tuple((*row, row[0]) for row in (*block, block[0]))
    require(tile_set.is_valid(wrapped), "opposite sides of the block do not match")
    return block
