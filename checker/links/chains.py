"""Parts of a chain, and the patch that a block becomes when it is carried down one.

Lemma. Let a patch occur in a coarse tiling. Suppose that, once the link's matrix has moved its
cells, its columns are consecutive, and so are its rows. Then its image is the same wherever it
occurs, up to a shift. So is its image under a chain, if each link meets such a patch.

Proof. The matrix is linear, so it moves every copy alike. In a tiling, the images in one column are
equally wide and those in one row equally high. The patch has a cell in each of the columns that it
spans, so it tells all their widths, and with them how far apart its pieces lie; likewise for rows.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate

from checker.core import limits, work
from checker.core.document import Node
from checker.core.facts import Chain, Link, SelfSimilar
from checker.core.rejection import Rejected, require
from checker.core.tiles import Block, TileSet, substitute

Patch = dict[tuple[int, int], int]


def split_at(chain: Chain, name: Node) -> tuple[Chain, Chain]:
    """The chain up to the tile set of this name, and from it on."""
    names = [tile_set.name for tile_set in chain.tile_sets]
    level = names.index(name.one_of(*names))
    before = Chain(chain.first, chain.links[:level])
    return before, Chain(before.last, chain.links[level:])


def split_at_embedding(chain: Chain) -> tuple[Chain, Link]:
    """The chain before its one embedding, and that link."""
    levels = [level for level, link in enumerate(chain.links) if not link.onto]
    require(len(levels) == 1, "this needs a chain with exactly one embedding")
    return Chain(chain.first, chain.links[: levels[0]]), chain.links[levels[0]]


def check_keeps_rows(links: Sequence[Link]) -> None:
    """Each row becomes whole rows, in the same order from the bottom."""
    for link in links:
        require(link.matrix[1] == (0, 1), f"the link to {link.coarse.name} does not keep rows")


def factors_of(loop: SelfSimilar) -> frozenset[Block]:
    if loop.factors is None:
        raise Rejected(f"this needs {loop.tile_set.name} to be certified minimal")
    return loop.factors


def compose(links: Sequence[Link], last: TileSet) -> tuple[Block, ...]:
    """The image of each last tile under links that do not move cells."""
    images: tuple[Block, ...] = tuple(((tile,),) for tile in last.indices)
    for link in reversed(links):
        images = tuple(substitute(link.images, image) for image in images)
        check_size(sum(len(image) * len(image[0]) for image in images))
    return images


def check_size(cells: int) -> None:
    require(
        cells <= limits.COMPOSED_CELLS,
        f"the composed morphism has over {limits.COMPOSED_CELLS} cells",
    )


def expand(links: Sequence[Link], block: Block) -> Patch:
    """The image of a block that occurs in a tiling, with least x and least y both 0."""
    patch = _cells(block, 0, 0)
    for link in reversed(links):
        (a, b), (c, d) = link.matrix
        pieces = {(a * x + b * y, c * x + d * y): link.images[t] for (x, y), t in patch.items()}
        left = _offsets({x: len(piece[0]) for (x, _), piece in pieces.items()})
        bottom = _offsets({y: len(piece) for (_, y), piece in pieces.items()})
        patch = {}
        for (x, y), piece in pieces.items():
            patch |= _cells(piece, left[x], bottom[y])
        work.spend(200 + 40 * len(patch))
        check_size(len(patch))
    return patch


def images_of_tiles(links: Sequence[Link], tiles: Iterable[int]) -> list[Patch]:
    patches, cells = [], 0
    for tile in tiles:
        patches.append(expand(links, ((tile,),)))
        cells += len(patches[-1])
        check_size(cells)
    return patches


def height(patch: Patch) -> int:
    return 1 + max(y for _, y in patch)


def _cells(block: Block, left: int, bottom: int) -> Patch:
    return {
        (x, y): tile
        for y, row in enumerate(reversed(block), bottom)
        for x, tile in enumerate(row, left)
    }


def _offsets(extents: dict[int, int]) -> dict[int, int]:
    lines = sorted(extents)
    require(lines[-1] - lines[0] + 1 == len(lines), "shears tear a patch apart")
    return dict(zip(lines, accumulate((extents[n] for n in lines), initial=0), strict=False))
