"""Which halves the tilings outside the embedded subshift are made of.

Take the first fault of each color c in the claim `fault-lines`. It has a set R of last tiles, a
depth, and a power W of the morphism, which fixes a tiling z with its row -1 in R. Let y(c) be the
image of z in T. Rows of last tiles are infinite, with dominoes from 2 x 2 factors. A block is
endless if it lies in two rows whose 2 x 2 blocks are all factors, the lower row being wholly in R.

Lemma. Let the claims `marked-strips` and `fault-lines` hold. Suppose that
1. if the image in T of a row has a line of one color c below its top, then c has a fault, the line
   is at that fault's depth, and the row is in its R;
2. a row whose image under W has a row in R is itself in R, and that row of the image is the top;
3. the seed of z leads to each endless block, and each of those to the seed, by such steps as this:
   apply W, and take a block across the line between the images of the two rows.
Then each tiling in X with a fault line of color c has just the same windows along that line as
y(c). So the tilings by T outside X are the shifts, other than those in X, of a lower and an upper
half that are both limits of horizontal shifts of one y(c), joined at its fault line.

Proof. By 1, such a tiling is the image of a tiling u with row -1 in R, up to a shift. By 2, for
every N, u is a horizontal shift of W^N of another such tiling. Images grow, so each window of u
lies in some W^N(b), for an endless block b on the rows -1 and 0. The seed leads to itself, so by 3
each endless block leads to b in any large enough number of steps. So W^N(b) lies on the same rows
of every tiling like u, z included. By `marked-strips`, each half of a tiling outside X is a half
of a tiling in X with its fault line. Conversely, any two halves with that line fit together.
"""

from collections.abc import Iterable, Sequence

from checker.claims.facts import Fault, TwoHalves
from checker.core import work
from checker.core.document import Node
from checker.core.facts import Chain, Finding, SelfSimilar
from checker.core.graphs import explore, on_infinite_paths
from checker.core.rejection import require, shown, within
from checker.core.tiles import BOTTOM, Block, TileSet, block_text, substitute
from checker.links.carry import carry_to_all
from checker.links.chains import Patch, check_size, factors_of, height, images_of_tiles


def check(
    chain: Chain, loop: SelfSimilar, node: Node, halves: TwoHalves, faults: Sequence[Fault]
) -> Finding:
    node.has_keys("rule")
    fine, factors = halves.before.last, sorted(factors_of(loop))
    by_color = dict(sorted({fault.color: fault for fault in reversed(faults)}.items()))
    following: list[list[int]] = [[] for _ in loop.images]
    for u, v in sorted({row for block in factors for row in block}):
        following[u].append(v)

    patches = images_of_tiles(chain.links[len(halves.before.links) :], chain.last.indices)
    for (depth, color), tiles in _constant_lines(patches, fine).items():
        fault = by_color.get(color)
        allowed = fault.row if fault and fault.depth == depth else frozenset()
        _check_rows(following, tiles, allowed, f"a line of color {shown(color)} at depth {depth}")

    for color, fault in by_color.items():
        with within(f"color {shown(color)}"):
            images = _power(loop.images, fault.power)
            for depth, tiles in _rows_within(images, fault.row).items():
                allowed = fault.row if depth == 1 else frozenset()
                _check_rows(following, tiles, allowed, f"the fault's row at depth {depth}")
            _check_blocks([b for b in factors if fault.row.issuperset(b[1])], images, fault.seed)

    words = [
        "Take one of the tilings below, and two limits of its horizontal shifts. Join the lower"
        " half of one to the upper half of the other, at the fault line. That is a tiling by"
        f" {fine.name}. Every tiling outside X0 comes from a shift of such a join."
    ]
    words += [
        f"  For color {shown(color)}: the image in {fine.name} of the tiling by {chain.last.name}"
        f" that power {fault.power} of the morphism grows from {block_text(fault.seed)}."
        for color, fault in by_color.items()
    ]
    figures = {"on": fine.name, "seeds": {color: f.seed for color, f in by_color.items()}}
    conclusion = carry_to_all("slid-halves", halves.before)
    return Finding("slid-halves", (conclusion,), tuple(words), figures)


def _constant_lines(patches: Sequence[Patch], fine: TileSet) -> dict[tuple[int, str], list[int]]:
    """For each depth and color, the tiles whose image has that line."""
    tiles: dict[tuple[int, str], list[int]] = {}
    for tile, patch in enumerate(patches):
        lines: list[set[str]] = [set() for _ in range(height(patch))]
        for (_, y), cell in patch.items():
            lines[y].add(fine.tiles[cell][BOTTOM])
        for depth, colors in enumerate(reversed(lines), 1):
            if len(colors) == 1:
                tiles.setdefault((depth, min(colors)), []).append(tile)
    return tiles


def _rows_within(images: Sequence[Block], row: frozenset[int]) -> dict[int, list[int]]:
    """For each depth, the tiles whose image has only these tiles there."""
    tiles: dict[int, list[int]] = {}
    for tile, image in enumerate(images):
        for depth, cells in enumerate(image, 1):
            if row.issuperset(cells):
                tiles.setdefault(depth, []).append(tile)
    return tiles


def _check_rows(
    following: Sequence[list[int]], tiles: Iterable[int], allowed: frozenset[int], what: str
) -> None:
    strays = on_infinite_paths({tile: following[tile] for tile in tiles}) - allowed
    require(not strays, f"the image of a row with tile {min(strays, default=None)} can have {what}")


def _check_blocks(blocks: Sequence[Block], images: Sequence[Block], seed: Block) -> None:
    def across(block: Block) -> list[Block]:
        upper, lower = substitute(images, block[:1])[-1], substitute(images, block[1:])[0]
        work.spend(10 * len(upper))
        return [(upper[x : x + 2], lower[x : x + 2]) for x in range(len(upper) - 1)]

    # A block is an arc from its left column to its right one.
    columns: dict[tuple[int, int], list[tuple[int, int]]] = {}
    for (a, b), (c, d) in blocks:
        columns.setdefault((a, c), []).append((b, d))
    inner = on_infinite_paths(columns)
    from_seed = explore([seed], across)
    for block in blocks:
        if inner.issuperset(zip(*block, strict=True)):
            require(block in from_seed, f"the seed does not lead to the block {block_text(block)}")
            require(
                seed in explore([block], across),
                f"the block {block_text(block)} does not lead to the seed",
            )


def _power(images: Sequence[Block], power: int) -> Sequence[Block]:
    result = images
    for _ in range(power - 1):
        cells, powers = 0, []
        for image in result:
            powers.append(substitute(images, image))
            cells += len(powers[-1]) * len(powers[-1][0])
            check_size(cells)
        result = powers
    return result
