"""The ending `inflation`: jagged supertiles, alone and fitted together."""

import numpy as np

from prover.certify.model import Json
from prover.pictures.figures import contours
from prover.pictures.palette import palette
from prover.pictures.scene import Cells, Lines, Scene, Stamp, rectangle, shifted
from prover.report import patches
from prover.report.gallery import Gallery
from prover.report.proof import Proof
from prover.tilings.inflate import images_of

_MOST_CELLS = 1_500  # In one image.
_FARTHEST = 200  # Of a cell or a vector from (0, 0).


def inflation(proof: Proof, gallery: Gallery) -> Json:
    found = proof.chain.inflation
    assert found is not None
    sizes = [len(image) for image in found.images]
    content: Json = {"count": len(sizes), "sizes": (min(sizes), max(sizes))}
    points = [*found.vectors.values(), *(cell for image in found.images for cell in image)]
    if max(sizes) > _MOST_CELLS or abs(np.array(points)).max() > _FARTHEST:
        return content | {"nine": None, "fitted": None}

    paints = list(palette(f"image {n}" for n in range(len(sizes))).values())
    block = np.array(found.block, np.int32)
    nine = block[2:5, 2:5]
    numbers = patches.indices(len(sizes))
    stamps = [(rectangle(0, 0, 1, 1, paints[n]), *numbers[n][1:]) for n in range(len(sizes))]
    fills: list[Stamp] = [(rectangle(0, 0, 1.02, 1.02, paint),) for paint in paints]
    scenes = patches.scene(nine, stamps, 40), _placed(nine, images_of(found, nine)[1], fills, 380)
    fitted = _placed(block, images_of(found, block)[1], fills, 640)
    return content | {
        "nine": gallery.scenes("a block and its images", *scenes),
        "fitted": gallery.scenes("the images of the 7 x 7 block", fitted),
    }


def _placed(block: Cells, owners: Cells, fills: list[Stamp], pixels: int) -> Scene:
    """Each image in the paint of its tile."""
    rows, columns = np.nonzero(owners >= 0)
    owners = owners[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
    cells = np.where(owners >= 0, block.ravel()[owners], -1)
    unit = max(2, pixels // max(owners.shape))
    outline = shifted(Lines(contours(np.pad(owners + 1, 1)), min(0.3, 2 / unit)), -1, -1)
    assert isinstance(outline, Lines)
    return patches.scene(cells, fills, unit, over=[outline])
