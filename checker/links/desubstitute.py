"""Desubstitution by markers.

Lemma. Let M be a set of fine tiles, with a direction and a side. Suppose:
1. no possible domino along the direction has two markers, and none across it has exactly one;
2. the images are distinct, and each is one non-marker or a matching domino along the direction
   with one marker, on the stated side;
3. each possible domino of that form is an image, and so is each non-marker that has a possible
   non-marker neighbour on the marker's side;
4. the coarse colors correspond one to one to the images' boundaries.
Then the table maps coarse tilings to fine ones, and the link is recognizable and onto.

Proof. By 4, coarse tilings are the valid arrangements of images; images that touch across the
direction have equal boundaries, so they are equally long, and fit. By 1, the markers of a fine
tiling fill whole lines across the direction, never two in a row. Join each of these lines to the
line that has it on the stated side: by 3, the pieces are images. By 2, every cutting joins just
these, and each piece is the image of one tile. So a cell's two neighbours tell its piece and tile.
"""

from checker.core.document import Node
from checker.core.facts import Link
from checker.core.rejection import require
from checker.core.tiles import Block, TileSet, block_text, domino_block, read_indices
from checker.links.images import LINK_KEYS, boundaries, check_colors, check_distinct, read_images
from checker.refutations.patterns import check_refutations, possible_dominoes, refuted_text

_BEFORE = {1: "left of", 2: "below"}
_SIDE = {(1, "left"): "left", (1, "right"): "right", (2, "left"): "below", (2, "right"): "above"}
_UNREFUTED = "no refutation excludes this domino"


def check(fine: TileSet, coarse: TileSet, node: Node) -> Link:
    node.has_keys(*LINK_KEYS, "direction", "side", "markers", "refutations")
    along = node["direction"].integer(1, 2)
    across = 3 - along
    side = node["side"].one_of("left", "right")  # Vertically, left is below and right is above.
    markers = set(read_indices(node["markers"], fine))
    images = read_images(node, fine, coarse)
    refutations = check_refutations(fine, node["refutations"])
    possible = possible_dominoes(fine, along, refutations)

    # 1. Markers fill whole lines, never two in a row.
    for u, v in possible:
        require(
            not (u in markers and v in markers),
            f"marker {u} can lie {_BEFORE[along]} marker {v}: {_UNREFUTED}",
        )
    for u, v in possible_dominoes(fine, across, refutations):
        require(
            (u in markers) == (v in markers),
            f"tile {u} can lie {_BEFORE[across]} tile {v}, and only one is a marker: {_UNREFUTED}",
        )

    def piece(u: int, v: int) -> Block | None:
        """The piece that holds the tile whose neighbour on the marker's side is the other one."""
        neighbour, tile = (u, v) if side == "left" else (v, u)
        if tile in markers:
            return None
        return domino_block(along, u, v) if neighbour in markers else ((tile,),)

    # 2. The images are distinct, and have the form of pieces.
    check_distinct(images)
    allowed = {piece(u, v) for u, v in fine.matching_dominoes(along)}
    allowed |= {((tile,),) for tile in fine.indices if tile not in markers}
    for index, image in enumerate(images):
        require(
            image in allowed,
            f"image {index}, {block_text(image)}, is neither a non-marker nor a matching domino"
            f" in direction {along} with one marker, on the {side}",
        )

    # 3. Every possible piece is an image.
    listed = set(images)
    for u, v in possible:
        needed = piece(u, v)
        if needed is not None:
            require(
                needed in listed,
                f"{block_text(needed)} is not an image, but tile {u} can lie {_BEFORE[along]}"
                f" tile {v}: {_UNREFUTED}",
            )

    # 4. Colors.
    check_colors(coarse, [boundaries(image, fine) for image in images])

    listing = ("marker " if len(markers) == 1 else "markers ") + " ".join(map(str, sorted(markers)))
    summary = f"{listing} (direction {along}, {_SIDE[along, side]})"
    summary += f"; {refuted_text(refutations)}"
    return Link("desubstitute", fine, coarse, images, summary, refutations)
