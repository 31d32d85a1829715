"""No tiling at all.

Lemma. The empty pattern occurs in every tiling. If it is refuted, there is none.
"""

from checker.document import Node
from checker.facts import Placed, Refuted
from checker.rules.refutation import refute
from checker.tiles import TileSet


def check(tile_set: TileSet, node: Node) -> Refuted:
    node.has_keys("rule", "window", "proof")
    return refute(tile_set, node["window"], [Placed(0, 0, ())], node["proof"])
