"""Forbidden patterns.

Lemma. If the formula for a window and some patterns in it has no model, or propagation refutes each
of them there, then none of the patterns occurs in a tiling of the plane.

Proof. Cut the window out of such a tiling, around the pattern. By the lemma in encoding.py, that
gives a model. By the lemma in propagation.py, propagation leaves a tile in every cell.
"""

from collections.abc import Iterable, Sequence

from checker.core import limits, work
from checker.core.document import Node
from checker.core.facts import Placed, Refuted
from checker.core.folder import Files
from checker.core.limits import PROOF_BYTES
from checker.core.rejection import counted, require, within
from checker.core.tasks import later
from checker.core.tiles import Block, Domino, TileSet, domino_block, read_block
from checker.refutations.dimacs import read_proof
from checker.refutations.drat import check_proof
from checker.refutations.encoding import clauses_a_cell, count_variables, encode
from checker.refutations.propagation import check_propagation, round_work

PROPAGATION = "propagation"  # In place of a proof's file. No file can have this name.


def check_refutations(tile_set: TileSet, node: Node) -> tuple[Refuted, ...]:
    refutations = []
    for item in node.items(least=0):
        item.has_keys("window", "patterns", "proof")
        patterns = [_read_placed(pattern, tile_set) for pattern in item["patterns"].items()]
        refutations.append(refute(tile_set, item["window"], patterns, item["proof"]))
    return tuple(refutations)


def refute(tile_set: TileSet, window: Node, patterns: Sequence[Placed], proof: Node) -> Refuted:
    width, height = _read_window(window)
    for x, y, block in patterns:
        require(
            y + len(block) <= height and all(x + len(row) <= width for row in block),
            f"the pattern at ({x}, {y}) sticks out of its {width} x {height} window",
        )
    count_variables(tile_set, width, height, len(patterns))
    refuted = Refuted(tile_set, width, height, tuple(patterns), proof.text())
    if proof.text() == PROPAGATION:
        work.spend(5_000 + 10 * len(tile_set.tiles))
        likely = round_work(tile_set, width * height * len(patterns)) * max(width, height) // 2
        with within(proof.place):
            later(likely, check_propagation, tile_set, width, height, patterns)
    else:
        proof_bytes = proof.folder.size(proof.text(), PROOF_BYTES)
        units = _work(clauses_a_cell(tile_set), window, proof_bytes)
        work.spend(units)
        with within(proof.text()):
            later(units, _check_refuted, refuted, proof.folder)
    return refuted


def _check_refuted(refuted: Refuted, folder: Files) -> None:
    steps = read_proof(folder.read(refuted.proof_file, PROOF_BYTES))
    check_proof(*encode(refuted.tile_set, refuted.width, refuted.height, refuted.patterns), steps)


def foreseen_work(tile_set: TileSet, refutations: Iterable[Node]) -> int:
    """The least that `refute` will spend on these."""
    clauses = clauses_a_cell(tile_set)
    sizes: dict[str, int] = {}
    units = 0
    for item in refutations:
        if (name := item["proof"].text()) == PROPAGATION:
            width, height = _read_window(item["window"])
            patterns = item["patterns"].length() if "patterns" in item.value else 1
            units += round_work(tile_set, width * height * patterns)
            continue
        if name not in sizes:
            sizes[name] = item.folder.size(name, PROOF_BYTES)
        units += _work(clauses, item["window"], sizes[name])
    return units


def _work(clauses_a_cell: int, window: Node, proof_bytes: int) -> int:
    width, height = _read_window(window)
    formula = limits.WORK_A_CLAUSE * clauses_a_cell * (width * height + 1)
    return 5_000 + formula + limits.WORK_A_PROOF_BYTE * proof_bytes


def _read_window(node: Node) -> tuple[int, int]:
    width, height = node.integers(2, 1, limits.WINDOW_CELLS)
    node.expect(width * height <= limits.WINDOW_CELLS, f"at most {limits.WINDOW_CELLS} cells")
    return width, height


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
    return f"{counted(len(forbidden_blocks(refutations)), 'pattern')} refuted"


def _read_placed(node: Node, tile_set: TileSet) -> Placed:
    node.has_keys("at", "block")
    x, y = node["at"].integers(2, 0, limits.WINDOW_CELLS)
    return Placed(x, y, read_block(node["block"], tile_set))
