"""Small valid patches for the page, at a cost that no certificate can make large."""

from collections.abc import Collection, Sequence
from itertools import chain

import numpy as np

from prover.certify.model import SHEAR, Json, Link, Structure
from prover.core.morphisms import Morphism
from prover.core.tiles import Block, Tiles, as_block
from prover.files.certificates import Stored
from prover.pictures.figures import contours
from prover.pictures.scene import Cells, Grid, Lines, Scene, Shape, Stamp, rectangle, shifted
from prover.pictures.stamps import MARKER_FILL, faded, look, numbered
from prover.tilings.grow import Grown, grow, slide_at

FAULT_COLOR = "#1030ff"
_MOST_CELLS = 400  # In one tile's image.
_MOST_SHEARS = 2
_MARGIN = 0.15


def is_modest(links: Sequence[Link]) -> bool:
    """Whether a patch stays small on its way down these links."""
    cells = [1] * len(links[0].fine.tiles) if links else [1]
    for link in links:
        cells = [sum(cells[tile] for tile in chain(*image)) for image in link.morphism.images]
        if max(cells) > _MOST_CELLS:
            return False
    return sum(link.matrix == SHEAR for link in links) <= _MOST_SHEARS


def can_grow(structure: Structure) -> bool:
    return is_modest(structure.links) and is_modest(structure.loop)


def has_modest_links(chain: Stored) -> bool:
    return can_grow(chain.structure) if chain.structure else is_modest([k for _, k in chain.links])


def grown(structure: Structure, width: int, height: int) -> Grown | None:
    return grow(structure, width, height) if can_grow(structure) else None


def slid(structure: Structure, fault: Json, width: int, height: int) -> Grown | None:
    return slide_at(structure, fault, width, height) if can_grow(structure) else None


def substituted(morphism: Morphism, block: Block | Cells) -> tuple[Cells, Cells]:
    """The image, and for each of its cells a number that its whole piece shares."""
    rows, images = as_block(np.asarray(block).tolist()), morphism.images
    owners = np.arange(len(rows) * len(rows[0])).reshape(len(rows), -1)
    owners = owners.repeat([len(images[row[0]]) for row in rows], axis=0)
    return np.array(morphism(rows)), owners.repeat([len(images[t][0]) for t in rows[0]], axis=1)


def indices(count: int, shaded: Collection[int] = ()) -> list[Stamp]:
    """Tiles by their index alone."""
    shade = rectangle(0, 0, 1, 1, MARKER_FILL)
    return [(shade, *s[1:]) if n in shaded else s for n, s in enumerate(numbered(count).stamps)]


def scene(
    cells: Block | Cells,
    stamps: Sequence[Stamp],
    pixels: int,
    owners: Cells | None = None,
    over: Sequence[Shape] = (),
) -> Scene:
    """With an outline wherever the owner changes."""
    grid = np.asarray(cells)
    items: list[Shape | Grid] = [Grid(0, 0, grid, stamps)]
    if owners is not None:
        items.append(Lines(contours(owners), min(0.2, 3 / pixels)))
    moved = [shifted(item, _MARGIN, _MARGIN) for item in (*items, *over)]
    return Scene(grid.shape[1] + 2 * _MARGIN, grid.shape[0] + 2 * _MARGIN, pixels, moved)


def outlined(
    tiles: Tiles, patch: Grown, cell: tuple[int, int], pixels: int, over: Sequence[Shape] = ()
) -> Scene:
    """Supertiles, pale but for the one in this row and column, so that the outlines stand out."""
    bright = np.asarray(patch.owners)[cell]
    stamps = look(tiles, pixels).stamps
    cells = np.where(patch.owners == bright, patch.tiles, patch.tiles + len(stamps))
    return scene(cells, stamps + [faded(stamp) for stamp in stamps], pixels, patch.owners, over)


def frame(x: float, y: float, width: float, height: float, color: str, pen: float) -> Lines:
    right, bottom = x + width, y + height
    sides = [(x, y, right, y), (x, bottom, right, bottom), (x, y, x, bottom)]
    return Lines([*sides, (right, y, right, bottom)], pen, color)
