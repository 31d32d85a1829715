"""The self-similar ending: how the morphism grows a tile, and how a block recurs."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from prover.certify.model import Json
from prover.core.patches import block_cells
from prover.pictures.scene import rectangle
from prover.report import patches
from prover.report.gallery import Gallery, Pictures
from prover.report.proof import Proof

_MOST_POWERS, _WIDEST = 5, 12
_MOST_TILES, _MOST_FACTORS = 100, 1000  # For which the factors are drawn.


def loop(proof: Proof, gallery: Gallery) -> Json:
    structure = proof.structure()
    omega, stamps = structure.omega, patches.indices(len(proof.last.tiles))
    images = [block_cells(image) for image in omega.images]
    tile = max(range(len(images)), key=lambda t: len(images[t]))
    block = np.array([[tile]])
    scenes = [patches.scene(block, stamps, 24)]
    while len(scenes) <= _MOST_POWERS and patches.is_modest(structure.loop):
        block, owners = patches.substituted(omega, block)
        if max(block.shape) > _WIDEST:
            break
        scenes.append(patches.scene(block, stamps, 24, owners))
    return {
        "links": structure.loop,
        "tiles": gallery.tiles(proof.last.tiles) if proof.stored.first != proof.last else None,
        "images": gallery.images(images),
        "tile": tile,
        "powers": gallery.scenes("power", *scenes) if len(scenes) > 1 else None,
    }


def minimality(proof: Proof, gallery: Gallery) -> Json:
    structure, count = proof.structure(proof.last), len(proof.last.tiles)
    if count > _MOST_TILES or not patches.can_grow(structure):
        return {"factors": None, "recurrence": None}
    stamps, factors = patches.indices(count), structure.omega.list_2x2_factors()
    scenes = [patches.scene(b, stamps, 22) for b in factors if len(factors) <= _MOST_FACTORS]
    return {"factors": gallery.scenes("factor", *scenes), "recurrence": _recurrence(proof, gallery)}


def _recurrence(proof: Proof, gallery: Gallery) -> Pictures:
    """A patch, with every copy of the 2 x 2 block at its centre shaded."""
    if (patch := patches.grown(proof.structure(proof.last), 42, 18)) is None:
        return None
    cells, count = patch.tiles.copy(), len(proof.last.tiles)
    blocks = sliding_window_view(patch.tiles, (2, 2))
    frames = []
    for y, x in np.argwhere((blocks == blocks[8, 20]).all(axis=(2, 3))).tolist():
        cells[y : y + 2, x : x + 2] = blocks[y, x] + count
        frames.append(patches.frame(x, y, 2, 2, "#000000", 0.1))
    plain = [(rectangle(0, 0, 1, 1, "#ffffff"), *stamp[1:]) for stamp in patches.indices(count)]
    stamps = plain + patches.indices(count, range(count))
    return gallery.scenes("copies of one block", patches.scene(cells, stamps, 22, over=frames))
