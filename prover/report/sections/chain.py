"""The chain: a desubstitution at work, the comparisons of lines, and each link in detail."""

from string import ascii_lowercase

from prover.certify.lines import Comparison
from prover.certify.model import Json, Link
from prover.core.patches import block_cells
from prover.core.simulation import Piece, Simulation
from prover.core.tiles import HORIZONTAL, VERTICAL, domino_block, matching_dominoes
from prover.pictures.palette import palette
from prover.pictures.scene import Lines, Polygon, Scene, Shape, Text, rectangle
from prover.pictures.stamps import faded
from prover.report import patches
from prover.report.gallery import Gallery
from prover.report.proof import Proof

_MOST_PIECES = 12
_ROW = 4  # The width of a row in the diagram of a piece.


def desubstitution(proof: Proof, gallery: Gallery) -> Json | None:
    """The first one, on a patch that the loop supplies."""
    link = next((link for _, link in proof.chain.links if link.rule == "desubstitute"), None)
    if link is None or "self-similar" not in proof.rules:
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
