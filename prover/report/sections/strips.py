"""The claim `strips`: a patch whose rows regroup into pieces, and the family of their lines."""

import re
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from prover.certify.model import Json, NamedTiles
from prover.pictures.scene import Scene, Shape, Text, rectangle
from prover.pictures.stamps import faded
from prover.report import patches
from prover.report.gallery import Gallery
from prover.report.proof import Proof
from prover.report.sections import families

_STAGES = 4
_WIDTH, _SEARCHED, _SHOWN = 56, 120, 26  # In cells, and rows.
_LEVEL_PAINTS = ("#e8e8e8", "#cfe0ff", "#d3efd0", "#ffe9a8", "#e6d4f5", "#ffd6c2")


class Piece(NamedTuple):
    level: int
    start: int  # In rows from the top.
    end: int


def strips(proof: Proof, gallery: Gallery) -> Json:
    claim = proof.rules["strips"]
    on = proof.chain.tile_set(claim["on"])
    paints = families.paints_of(on.tiles, claim)
    stack = _stack(proof, on, paints)
    return {
        "on": on,
        "stack": gallery.scenes("rows and their pieces", stack) if stack else None,
        "shapes": families.shapes_of(claim, paints, gallery),
        "paths": gallery.scenes("paths of the family", families.paths(claim, paints)),
    }


def regrouped(types: str) -> list[list[Piece]]:
    """The pieces at each stage. Those near the word's ends may lack the neighbours to join.

    >>> [[piece.level for piece in stage] for stage in regrouped("aabaababaabaa")[:3]]
    [[1, 0, 1, 2, 1, 0, 1], [3, 2, 3], [3, 2, 3]]
    """
    level = {"b": 0, "aa": 1, "bab": 2}
    stages = [[Piece(level[m[0]], *m.span()) for m in re.finditer("aa|bab|b", types)]]
    for n in range(_STAGES - 1):
        old = stages[-1]
        groups = re.finditer(f"({n + 1}{n}{n + 1})|.", "".join(str(piece.level) for piece in old))
        stages.append(
            [
                Piece(n + 3, old[m.start()].start, old[m.end() - 1].end) if m[1] else old[m.start()]
                for m in groups
            ]
        )
    return stages


def _stack(proof: Proof, on: NamedTiles, paints: Mapping[str, str]) -> Scene | None:
    if (patch := patches.grown(proof.structure(on), _WIDTH, _SEARCHED)) is None:
        return None
    rows = patch.tiles.tolist()
    types = "".join("ba"[row[0] in proof.rules["strips"]["a"]] for row in rows)
    stages = regrouped(types)
    inner = [piece for piece in stages[-1] if piece.start >= _SEARCHED // 4]
    shown = [piece for piece in inner if piece.start < inner[0].start + _SHOWN]
    # A finite patch need not extend to a tiling, so nothing promises that it regroups.
    has_gap = any(a.end != b.start for a, b in pairwise(shown))
    if not shown or has_gap or min(piece.level for piece in shown) < _STAGES - 1:
        return None

    top, bottom, left = shown[0].start, shown[-1].end, 2.2 + 2.2 * _STAGES
    shapes: list[Shape] = [Text(0.8, y - top + 0.9, types[y], 0.95) for y in range(top, bottom)]
    for column, stage in enumerate(stages):
        for level, start, end in (piece for piece in stage if top <= piece.start < bottom):
            x, y = 1.8 + 2.2 * column, start - top + 0.5
            shapes.append(rectangle(x, y + 0.07, 2, end - start - 0.14, _LEVEL_PAINTS[level]))
            shapes.append(Text(x + 1, y + (end - start) / 2, str(level), 0.85))
    borders = {bottom, *(piece.start for piece in shown)}
    for y in range(top, bottom + 1):
        line = [paints[on.tiles[tile].top] for tile in rows[y]]
        thickness = 0.8 if y in borders else 0.36
        bar = families.line(line, left, y - top + 0.5 - thickness / 2, thickness)
        shapes += bar if y in borders else faded(tuple(bar[:-1]))
    return Scene(left + _WIDTH + 0.2, bottom - top + 1, 14, shapes)
