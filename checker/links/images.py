"""What the links share: a table with an image for each coarse tile, and the check of colors.

Lemma. Give each coarse tile four boundaries. If, on left and right sides and again on top and
bottom sides, colors and boundaries correspond one to one, then two coarse tiles match exactly
when their boundaries do.

A boundary is a tuple of colors, never a joined string: "21" + "1" would equal "2" + "11".
"""

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import TypeVar

from checker.core.document import Node
from checker.core.rejection import require, shown
from checker.core.tiles import TOUCHING, Block, TileSet, read_block

V = TypeVar("V")
LINK_KEYS = ("rule", "from", "to", "tiles", "images")
ALPHABETS = {"left-right": TOUCHING[1], "top-bottom": TOUCHING[2]}


def by_color(node: Node, tile_set: TileSet, alphabet: str) -> Iterator[tuple[str, Node]]:
    colors = {tile[side] for tile in tile_set.tiles for side in ALPHABETS[alphabet]}
    node.expect(
        type(node.value) is dict and set(node.value) == colors,
        f"an object whose keys are the {alphabet} colors",
    )
    for color, value in node.value.items():
        yield color, Node(value, f"{node.place}/{shown(color)}", node.folder)


def on_sides(node: Node, tile_set: TileSet, read: Callable[[Node], V]) -> list[tuple[V, ...]]:
    """From a value for each color, those on each tile's right, top, left and bottom."""
    node.has_keys(*ALPHABETS)
    side, line = (
        {color: read(item) for color, item in by_color(node[name], tile_set, name)}
        for name in ("left-right", "top-bottom")
    )
    return [(side[r], line[t], side[le], line[b]) for r, t, le, b in tile_set.tiles]


def image_nodes(node: Node, coarse: TileSet) -> list[Node]:
    return node["images"].items(len(coarse.tiles), len(coarse.tiles))


def read_images(node: Node, fine: TileSet, coarse: TileSet) -> tuple[Block, ...]:
    return tuple(read_block(image, fine) for image in image_nodes(node, coarse))


def single_tiles(images: Sequence[Block]) -> list[int]:
    for index, image in enumerate(images):
        require(len(image) == len(image[0]) == 1, f"image {index} is not a single tile")
    return [image[0][0] for image in images]


def check_distinct(images: Sequence[Hashable]) -> None:
    first_with: dict[Hashable, int] = {}
    for index, image in enumerate(images):
        earlier = first_with.setdefault(image, index)
        require(earlier == index, f"tiles {earlier} and {index} have the same image")


def check_bijection(images: Sequence[int], fine: TileSet) -> None:
    check_distinct(images)
    missing = set(fine.indices) - set(images)
    require(not missing, f"tile {min(missing, default=None)} of {fine.name} is not an image")


def boundaries(block: Block, tile_set: TileSet) -> tuple[tuple[str, ...], ...]:
    """The colors along the right, top, left and bottom of a block."""
    lines = ([row[-1] for row in block], block[0], [row[0] for row in block], block[-1])
    return tuple(tuple(tile_set.tiles[t][side] for t in line) for side, line in enumerate(lines))


def color_map(
    coarse: TileSet, bounds: Sequence[Sequence[Hashable]], alphabet: str
) -> dict[str, Hashable]:
    """The boundary that each color of one alphabet stands for."""
    meaning: dict[str, Hashable] = {}
    for index, (tile, bound) in enumerate(zip(coarse.tiles, bounds, strict=True)):
        for side in ALPHABETS[alphabet]:
            require(
                meaning.setdefault(tile[side], bound[side]) == bound[side],
                f"{alphabet} color {shown(tile[side])} stands for two boundaries (tile {index})",
            )
    return meaning


def check_colors(coarse: TileSet, bounds: Sequence[Sequence[Hashable]]) -> None:
    for alphabet in ALPHABETS:
        first_with: dict[Hashable, str] = {}
        for color, boundary in color_map(coarse, bounds, alphabet).items():
            earlier = first_with.setdefault(boundary, color)
            require(
                earlier == color,
                f"{alphabet} colors {shown(earlier)} and {shown(color)} stand for one boundary",
            )


def check_stated_colors(node: Node, fine: TileSet, coarse: TileSet, images: Sequence[int]) -> None:
    """The map of colors that the certificate spells out sends each tile to its image."""
    node.has_keys(*ALPHABETS)
    for alphabet in ALPHABETS:
        meaning = color_map(coarse, [fine.tiles[image] for image in images], alphabet)
        node[alphabet].states(meaning, "the map of colors that sends each tile to its image")
