"""Fixed points of a power of the morphism.

Lemma. Let the last set be minimal, and w the composition of the loop as it is written. Let w keep
the origin, a corner of four cells, in place. Let c send a 2 x 2 block to the four cells of its
image where the four tiles' images meet. Then the tilings fixed by w^k correspond one to one to the
2 x 2 factors fixed by c^k.

Proof. A fixed tiling's block around the origin is a factor, is fixed by c^k, and determines the
tiling, as w expands. Conversely, the images of such a block extend one another in all directions.
"""

from collections.abc import Sequence

from checker.core import work
from checker.core.document import Node
from checker.core.facts import Chain, Finding, SelfSimilar
from checker.core.graphs import on_infinite_paths
from checker.core.rejection import counted, require
from checker.core.tiles import Block, block_text
from checker.links.carry import carry
from checker.links.chains import factors_of

LARGEST_POWER = 1_000


def check(chain: Chain, loop: SelfSimilar, node: Node) -> Finding:
    node.has_keys("rule", "blocks", "rauzy", "power", "seeds")
    blocks = sorted(factors_of(loop))
    node["blocks"].states(blocks, "the sorted list of 2 x 2 factors")
    # Every domino of a tiling is a row of one of its 2 x 2 blocks.
    rauzy = sorted({row for block in blocks for row in block})
    node["rauzy"].states(rauzy, "the sorted list of horizontal dominoes")

    power = node["power"].integer(1, LARGEST_POWER)
    step = {block: centre(loop.images, block) for block in blocks}
    # Under a map, the nodes with an infinite past are those on cycles.
    seeds = sorted(on_infinite_paths({block: [image] for block, image in step.items()}))
    node["seeds"].states(seeds, "the sorted list of blocks that recur")
    work.spend(5 * len(seeds) * power)
    for seed in seeds:
        period, block = 1, step[seed]
        while block != seed:
            period, block = period + 1, step[block]
        require(period == power, f"the seed {block_text(seed)} has period {period}, not {power}")

    words = (
        f"Let w be the morphism of one whole turn of the loop above, with the origin kept in place."
        f" A power of w fixes exactly {counted(len(seeds), 'tiling')} by {chain.last.name}; for"
        f" each, the least such power is {power}. The tilings by {chain.last.name} contain"
        f" {len(rauzy)} horizontal dominoes."
    )
    figures = {"seeds": len(seeds), "power": power}
    return Finding("fixed-points", (carry("fixed-points", chain),), (words,), figures)


def centre(images: Sequence[Block], block: Block) -> Block:
    (a, b), (c, d) = block
    return ((images[a][-1][-1], images[b][-1][0]), (images[c][0][-1], images[d][0][0]))
