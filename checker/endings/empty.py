"""No tiling at all.

Lemma. The empty pattern occurs in every tiling. If it is refuted, there is none.
"""

from checker.core.document import Node
from checker.core.facts import Placed, Refuted
from checker.core.tiles import TileSet
from checker.refutations.patterns import refute


def check(tile_set: TileSet, node: Node) -> Refuted:
    node.has_keys("rule", "window", "proof")
    return refute(tile_set, node["window"], [Placed(0, 0, ())], node["proof"])
