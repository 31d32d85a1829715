"""Forbidden patterns.

Lemma. If the formula for a window and some patterns in it has no model, then none of the patterns
occurs in a tiling of the plane.

Proof. Cut the window out of such a tiling, around the pattern. By the lemma in encoding.py, that
gives a model.
"""

from collections.abc import Iterable, Sequence

from checker.core import limits
from checker.core.document import Node
from checker.core.facts import Placed, Refuted
from checker.core.rejection import require, within
from checker.core.tiles import Block, Domino, TileSet, domino_block, read_block
from checker.refutations.dimacs import read_proof
from checker.refutations.drat import check_proof
from checker.refutations.encoding import encode


def check_refutations(tile_set: TileSet, node: Node) -> tuple[Refuted, ...]:
    refutations = []
    for item in node.items(least=0):
        item.has_keys("window", "patterns", "proof")
        patterns = [_read_placed(pattern, tile_set) for pattern in item["patterns"].items()]
        refutations.append(refute(tile_set, item["window"], patterns, item["proof"]))
    return tuple(refutations)


def refute(tile_set: TileSet, window: Node, patterns: Sequence[Placed], proof: Node) -> Refuted:
    width, height = window.integers(2, 1, limits.WINDOW_CELLS)
    window.expect(width * height <= limits.WINDOW_CELLS, f"at most {limits.WINDOW_CELLS} cells")
    for x, y, block in patterns:
        require(
            y + len(block) <= height and all(x + len(row) <= width for row in block),
            f"the pattern at ({x}, {y}) sticks out of its {width} x {height} window",
        )
    data = proof.folder.read(proof.text(), limits.PROOF_BYTES)
    with within(proof.text()):
        steps = read_proof(data)
        check_proof(*encode(tile_set, width, height, patterns), steps)
    return Refuted(tile_set, width, height, tuple(patterns), proof.text())


def forbidden_blocks(refutations: Iterable[Refuted]) -> set[Block]:
    return {pattern.block for refuted in refutations for pattern in refuted.patterns}


def possible_dominoes(
    tile_set: TileSet, direction: int, refutations: Iterable[Refuted]
) -> list[Domino]:
    """The dominoes that match and that no refutation excludes: all that a tiling can contain."""
    forbidden = forbidden_blocks(refutations)
    return [
        (u, v)
        for u, v in tile_set.matching_dominoes(direction)
        if domino_block(direction, u, v) not in forbidden
    ]


def refuted_text(refutations: Sequence[Refuted]) -> str:
    return f"{len(forbidden_blocks(refutations))} patterns refuted"


def _read_placed(node: Node, tile_set: TileSet) -> Placed:
    node.has_keys("at", "block")
    x, y = node["at"].integers(2, 0, limits.WINDOW_CELLS)
    return Placed(x, y, read_block(node["block"], tile_set))
