"""Fault lines: a slid tiling, the domino that sliding makes, and the marks that it parts."""

import numpy as np

from prover.certify.model import Json, Link
from prover.core.equivalence import IDENTITY
from prover.core.tiles import HORIZONTAL, Tiles, matching_dominoes
from prover.pictures.scene import Lines, Scene, Stamp, Text, rectangle
from prover.report import patches
from prover.report.gallery import Gallery
from prover.report.proof import Proof
from prover.report.sections import families
from prover.tilings.grow import Grown

_MOST_FAULTS = 4
_MARKS = {"A": "#ffd98a", "B": "#cfe0ff", "!": "#ff8a80"}
_MARKS_WIDE, _MARKS_HIGH = 42, 12


def fault_lines(proof: Proof, gallery: Gallery) -> Json:
    faults, fine = proof.rules["fault-lines"]["faults"], proof.embeddings[0].fine
    before = proof.links[: proof.links.index(proof.embeddings[0])]
    # Only if the earlier links just stack tiles is a slide by one cell the same in the first set.
    stacks = all(
        link.matrix == IDENTITY and all(len(image[0]) == 1 for image in link.morphism.images)
        for link in before
    )
    drawn = proof.chain.first if stacks else fine
    if (slid := patches.slid(proof.structure(drawn), faults[0], 27, 22)) is None:
        return {"drawn": drawn, "slid": None, "dominoes": []}
    return {
        "drawn": drawn,
        "slid": gallery.scenes("the slide", *_before_and_after(drawn.tiles, slid)),
        "dominoes": [
            {"fault": fault, "pictures": gallery.scenes("seed", *_seed_slides(proof, fault))}
            for fault in faults[:_MOST_FAULTS]
        ],
    }


def halves(proof: Proof, gallery: Gallery) -> Json:
    claim, embedding = proof.rules["marked-strips"], proof.embeddings[0]
    shear = proof.links[proof.links.index(embedding) + 1]
    structure = proof.structure(embedding.fine)
    size = _MARKS_WIDE + _MARKS_HIGH, _MARKS_HIGH
    if "fault-lines" in proof.rules:
        patch = patches.slid(structure, proof.rules["fault-lines"]["faults"][0], *size)
    else:
        patch = patches.grown(structure, *size)
    marks = gallery.scenes("marks", marks_of(patch, embedding, shear)) if patch else None
    paints = families.paints_of(embedding.fine.tiles, claim)
    return {"shear": shear, "marks": marks, "shapes": families.shapes_of(claim, paints, gallery)}


def _fault_line(patch: Grown, pen: float) -> Lines:
    row, width = patch.fault_row, patch.tiles.shape[1]
    return Lines([] if row is None else [(0, row, width, row)], pen, patches.FAULT_COLOR)


def _before_and_after(tiles: Tiles, slid: Grown) -> list[Scene]:
    row, width = len(slid.tiles) // 2, slid.tiles.shape[1] - 1
    scenes = []
    for undone in (1, 0):
        cells, owners = (
            np.vstack([layer[:row, undone : undone + width], layer[row:, :width]])
            for layer in (slid.tiles, np.asarray(slid.owners))
        )
        patch = Grown(cells, owners, row)
        scenes.append(
            patches.outlined(tiles, patch, (row, width // 2), 17, [_fault_line(patch, 0.25)])
        )
    return scenes


def _seed_slides(proof: Proof, fault: Json) -> list[Scene]:
    """The seed's image before and after the slide, with the two tiles of the new domino shaded."""
    fine = proof.embeddings[0].fine
    structure = proof.structure(fine)
    cells = structure.expand(fault["seed"])
    line = 1 + max(y for _, y in structure.expand(((fault["seed"][1][0],),))) - fault["depth"]
    lower, upper = fault["domino"]
    column = min(
        x for x, y in cells if (y, cells[x, y], cells.get((x + 1, y - 1))) == (line, upper, lower)
    )
    near = [(x, y) for x, y in cells if abs(x - column) <= 5 and line - 2 <= y < line + 2]
    across, up = (range(min(axis), max(axis) + 1) for axis in zip(*near, strict=True))
    count, row = len(fine.tiles), up.stop - line
    stamps = patches.indices(count) + patches.indices(count, range(count))
    scenes = []
    for slide in (0, 1):
        grid = np.full((len(up), len(across) + 1), -1)
        for x, y in near:
            is_new = (x, y) in ((column, line), (column + 1, line - 1))
            place = up.stop - 1 - y, x - across.start + slide * (y >= line)
            grid[place] = cells[x, y] + count * is_new
        line_of = _fault_line(Grown(grid, None, row), 0.12)
        scenes.append(patches.scene(grid, stamps, 28, over=[line_of]))
    return scenes


def marks_of(patch: Grown, embedding: Link, shear: Link) -> Scene:
    """The sheared patch, with each cell's mark as checker/claims/marked/marks.py defines it."""
    fine, decorated = embedding.fine.tiles, embedding.coarse.tiles
    unsheared = [image[0][0] for image in shear.morphism.images]
    plain = [embedding.morphism.images[tile][0][0] for tile in unsheared]
    mark_of = {
        (plain[s], fine[plain[r]].top): int(decorated[unsheared[s]].bottom == fine[plain[s]].bottom)
        for s, r in matching_dominoes(shear.coarse.tiles, HORIZONTAL)
    }
    marks = [
        [mark_of.get((row[x], fine[row[x + 1]].top), 2) for x in range(y, y + _MARKS_WIDE)]
        for y, row in enumerate(patch.tiles[::-1].tolist())
    ]
    stamps: list[Stamp] = [
        (rectangle(0.03, 0.03, 0.94, 0.94, paint), Text(0.5, 0.5, letter, 0.55))
        for letter, paint in _MARKS.items()
    ]
    cells = np.array(marks[::-1], np.int32)
    return patches.scene(cells, stamps, 22, over=[_fault_line(patch._replace(tiles=cells), 0.2)])
