"""The chain: its kinds of link at work, the comparisons of lines, and each link in detail."""

from string import ascii_lowercase

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from prover.certify.lines import Comparison
from prover.certify.model import Json, Link
from prover.core.patches import block_cells
from prover.core.simulation import Piece, Simulation
from prover.core.tiles import BOTTOM, HORIZONTAL, RIGHT, VERTICAL, domino_block, matching_dominoes
from prover.pictures.palette import palette
from prover.pictures.scene import Lines, Polygon, Scene, Shape, Text, rectangle
from prover.pictures.stamps import faded
from prover.report import patches
from prover.report.gallery import Gallery
from prover.report.proof import Proof

_MOST_PIECES = 12
_SEARCHED, _SLID_WIDE, _SLID_HIGH = 64, 10, 3  # Cells; the last on each side of the line.
_ROW = 4  # The width of a row in the diagram of a piece.


def desubstitution(proof: Proof, gallery: Gallery) -> Json | None:
    """The first one, on a patch that the loop supplies."""
    link = next((link for _, link in proof.chain.links if link.rule == "desubstitute"), None)
    if link is None or not {"self-similar", "sliding"} & proof.rules.keys():
        return None
    if (coarse := patches.grown(proof.structure(link.coarse), 9, 8)) is None:
        return None
    tiles, owners = patches.substituted(link.morphism, coarse.tiles)
    marked = patches.indices(len(link.fine.tiles), link.details["markers"])
    scenes = (
        patches.scene(tiles, marked, 28, owners),
        patches.scene(coarse.tiles, patches.indices(len(link.coarse.tiles)), 28),
    )
    return {"link": link, "pictures": gallery.scenes("patch", *scenes)}


def recoding(proof: Proof, gallery: Gallery) -> Json | None:
    """Two neighbours of the first link `blocks`, as the blocks that they stand for."""
    link = next((link for link in proof.links if link.rule == "blocks"), None)
    pair = next(iter(matching_dominoes(link.coarse.tiles, HORIZONTAL)), None) if link else None
    if link is None or pair is None or not proof.rules:
        return None
    blocks = [np.array(link.details["blocks"][tile]) for tile in pair]
    count, (height, width) = len(link.fine.tiles), blocks[0].shape
    stamps = patches.indices(count) + patches.indices(count, range(count))
    frames = [
        patches.frame(x + inset, inset, width - 2 * inset, height - 2 * inset, paint, 0.07)
        for x, inset, paint in ((0, 0, patches.FAULT_COLOR), (1, 0.1, "#c2410c"))
    ]
    cells = np.hstack([blocks[0][:, :1], blocks[1]])
    cells[-1, :2] += count
    scenes = (
        patches.scene(cells, stamps, 48, over=frames),
        patches.scene((pair,), patches.indices(len(link.coarse.tiles)), 48),
    )
    return {"link": link, "pictures": gallery.scenes("blocks", *scenes)}


def slide(proof: Proof, gallery: Gallery) -> Json | None:
    """A patch of the first link `align`, out of step along a line of one color, and in step."""
    link = next((link for _, link in proof.chain.links if link.rule == "align"), None)
    if link is None or not proof.rules:
        return None
    if (patch := patches.grown(proof.structure(link.fine), _SEARCHED, _SEARCHED)) is None:
        return None
    ending = proof.rules["sliding"]
    written = next(k for k in ending["entry"] + ending["loop"] if k["rule"] == "align")
    turned = written["direction"] == VERTICAL
    cells, side = (patch.tiles.T, RIGHT) if turned else (patch.tiles, BOTTOM)
    colors = np.array([tile[side] for tile in link.fine.tiles])[cells[_SLID_HIGH - 1 : -_SLID_HIGH]]
    lines = sliding_window_view(colors, _SLID_WIDE + 1, axis=1)
    if not len(places := np.argwhere((lines == lines[:, :, :1]).all(axis=2))):
        return None
    y, x = places[0].tolist()
    stamps = patches.indices(len(link.fine.tiles), written["markers"])
    line = (
        (_SLID_HIGH, 0, _SLID_HIGH, _SLID_WIDE)
        if turned
        else (0, _SLID_HIGH, _SLID_WIDE, _SLID_HIGH)
    )
    scenes = []
    for step in (1, 0):
        first = cells[y : y + _SLID_HIGH, x + step : x + step + _SLID_WIDE]
        both = np.vstack([first, cells[y + _SLID_HIGH : y + 2 * _SLID_HIGH, x : x + _SLID_WIDE]])
        over = [Lines([line], 0.14, patches.FAULT_COLOR)]
        scenes.append(patches.scene(both.T if turned else both, stamps, 30, over=over))
    return {"link": link, "turned": turned, "pictures": gallery.scenes("the slide", *scenes)}


def comparisons(proof: Proof, gallery: Gallery) -> list[Json]:
    def direction(simulation: Simulation) -> Json:
        diagrams = (_piece(simulation, piece) for piece in simulation.pieces[:_MOST_PIECES])
        return {"simulation": simulation, "pictures": gallery.scenes("piece", *diagrams)}

    return [
        {"link": link, "forth": direction(link.forth), "back": direction(link.back)}
        for _, link in proof.stored.steps
        if isinstance(link, Comparison)
    ]


def steps(proof: Proof, gallery: Gallery) -> list[Json]:
    return [
        {"place": place, "link": link, "tiles": gallery.tiles(link.coarse.tiles)}
        | (_details(link, gallery) if isinstance(link, Link) else {})
        for place, link in proof.stored.steps
    ]


def _details(link: Link, gallery: Gallery) -> Json:
    refuted = {block for *_, blocks in link.details["refuted"] for block in blocks}
    grids = []
    for direction in (HORIZONTAL, VERTICAL) if link.rule in ("desubstitute", "shear") else ():
        dominoes = matching_dominoes(link.fine.tiles, direction)
        if gallery.fits(18 * len(dominoes) + 100 * len(link.fine.tiles)):
            excluded = {d for d in dominoes if domino_block(direction, d) in refuted}
            possible = [d for d in dominoes if d not in excluded]
            grids.append(
                {"direction": direction, "possible": possible, "refuted": sorted(excluded)}
            )
    images = gallery.images([block_cells(image) for image in link.morphism.images])
    return {"grids": grids, "images": images}


def _piece(simulation: Simulation, piece: Piece) -> Scene:
    """Its rows with their context, an arrow, and the other set's rows between the same lines."""
    count, paints = len(piece.word), palette(ascii_lowercase)
    own = count - simulation.below - simulation.above
    middle = max(simulation.above + own / 2, piece.height / 2) + 0.2
    top, other_top = middle - own / 2, middle - piece.height / 2
    shapes: list[Shape] = []
    for n, letter in enumerate(reversed(piece.word)):
        y = top - simulation.above + n
        row = (rectangle(0.1, y + 0.04, _ROW, 0.92, paints[letter]),)
        shapes += row if 0 <= n - simulation.above < own else faded(row)
        shapes.append(Text(0.1 + _ROW / 2, y + 0.45, letter, 0.65))
    x = _ROW + 1.7
    shapes += [
        rectangle(x, other_top + n + 0.04, _ROW, 0.92, "#d9d9d9") for n in range(piece.height)
    ]
    tip = ((x - 0.7, middle - 0.2), (x - 0.3, middle), (x - 0.7, middle + 0.2))
    shapes += [rectangle(x - 1.3, middle - 0.04, 0.7, 0.08, "#444444"), Polygon(tip, "#444444")]
    lines = [(0.1, y, 0.1 + _ROW, y) for y in (top, top + own)]
    lines += [(x, y, x + _ROW, y) for y in (other_top, other_top + piece.height)]
    height = max(top + own + simulation.below, other_top + piece.height) + 0.2
    return Scene(x + _ROW + 0.2, height, 20, [*shapes, Lines(lines, 0.14)])
