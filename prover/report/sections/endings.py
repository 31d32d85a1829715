"""The two short endings: a window that cannot be filled, and a block that repeats."""

import numpy as np

from prover.certify.model import Json
from prover.pictures.scene import Text
from prover.pictures.stamps import look, numbered
from prover.report import patches
from prover.report.gallery import Gallery
from prover.report.proof import Proof

_MOST_SIDE = 60


def empty(proof: Proof, gallery: Gallery) -> Json:
    width, height = proof.rules["empty"]["window"]
    window = None
    if max(width, height) <= _MOST_SIDE:
        unknown = (*numbered(1).stamps[0][:-1], Text(0.5, 0.5, "?", 0.45, color="#777777"))
        scene = patches.scene(np.zeros((height, width), int), [unknown], 36)
        window = gallery.scenes("the window", scene)
    return {"window": window, "tiles": gallery.tiles(proof.last.tiles) if proof.links else None}


def periodic(proof: Proof, gallery: Gallery) -> Json:
    block = np.array(proof.rules["periodic"]["block"])
    copies = [3 if side <= 4 else 2 if side <= _MOST_SIDE // 2 else 1 for side in block.shape]
    cells = np.tile(block, copies)
    owners = np.kron(np.arange(copies[0] * copies[1]).reshape(copies), np.ones_like(block))
    style = look(proof.last.tiles, max(4, 900 // max(cells.shape)))
    scene = patches.scene(cells, *style, owners)
    pictures = gallery.scenes("copies of the block", scene)
    return {"shape": block.shape, "repeated": max(copies) > 1, "copies": pictures}
