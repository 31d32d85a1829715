"""Fault lines, and a tiling outside the embedded subshift.

Lemma. Let the last set be minimal. Let the chain have one embedding, with fine set T, and let it
and all later links keep rows. Let w be the loop's morphism, and let c send a 2 x 2 block to the
four cells of its image where the four tiles' images meet. Suppose that, for some power k,
1. a seed is a 2 x 2 factor that c^k fixes, so that it grows to a tiling z (see fixed_points.py);
2. its lower tiles are in a set R, and so is the top row of w^k(r) for each r in R;
3. in the image in T of each r in R, the line at a given depth below the top has one given color;
4. in the image of the seed, sliding what is above that line one cell to the right makes a vertical
   domino that is not the image of a matching domino.
Then the tilings by T, and by every set before it, do not form a minimal subshift.

Proof. By 1 and 2, the row of z below the origin lies in R. As rows are kept, its image is a band
whose top is the top of each tile's image. So by 3 the image of z has a whole line of one color, and
the slid tiling is valid. By 4, it lies outside the embedded subshift, which is not empty. The links
before the embedding are onto, so they carry this back.
"""

from checker.claims.facts import Fault
from checker.claims.fixed_points import LARGEST_POWER, centre
from checker.core import work
from checker.core.document import Node
from checker.core.facts import Chain, Finding, Link, SelfSimilar
from checker.core.rejection import require, shown
from checker.core.tiles import BOTTOM, block_text, read_block, read_index, read_indices
from checker.links.carry import carry_to_all
from checker.links.chains import (
    check_keeps_rows,
    expand,
    factors_of,
    height,
    images_of_tiles,
    split_at_embedding,
)
from checker.links.images import single_tiles


def check(chain: Chain, loop: SelfSimilar, node: Node) -> Finding:
    node.has_keys("rule", "faults")
    before, embedding = split_at_embedding(chain)
    links = chain.links[len(before.links) :]
    check_keeps_rows(links)
    faults = [_check_fault(links, loop, fault) for fault in node["faults"].items(most=100)]

    words = [f"The tilings by {chain.first.name} are not a minimal subshift: some lie outside X0."]
    words += [
        f"  Some tiling by {embedding.fine.name} has a fault line of color {shown(color)}; sliding"
        f" the half above it one cell to the right puts tile {lower} below tile {upper}."
        for color, lower, upper in dict.fromkeys((f.color, *f.domino) for f in faults)
    ]
    figures = {"colors": sorted({fault.color for fault in faults})}
    conclusion = carry_to_all("not-minimal", before)
    return Finding("fault-lines", (conclusion,), tuple(words), figures, fact=faults)


def _check_fault(links: tuple[Link, ...], loop: SelfSimilar, node: Node) -> Fault:
    node.has_keys("seed", "power", "row", "depth", "color", "domino")
    embedding, fine = links[0], links[0].fine
    seed, power = read_block(node["seed"], loop.tile_set), node["power"].integer(1, LARGEST_POWER)
    row, color = set(read_indices(node["row"], loop.tile_set)), node["color"].text()
    lower, upper = (read_index(tile, fine) for tile in node["domino"].items(2, 2))

    # 1 and 2. A tiling with a whole row in R.
    require(seed in factors_of(loop), f"the seed {block_text(seed)} is not a 2 x 2 factor")
    block, tops = seed, row
    for _ in range(power):
        block = centre(loop.images, block)
        work.spend(20 + sum(2 + len(loop.images[tile][0]) for tile in tops))
        tops = {top for tile in tops for top in loop.images[tile][0]}
    require(block == seed, f"power {power} of the morphism does not fix the seed")
    require(row.issuperset(seed[1]), "the seed's lower tiles are not among the row's tiles")
    require(tops <= row, f"power {power} of the morphism does not keep the row's tiles on top")

    # 3. A line of one color.
    patches = dict(zip(sorted(row), images_of_tiles(links, sorted(row)), strict=True))
    depth = node["depth"].integer(1, min(map(height, patches.values())))
    for tile, patch in patches.items():
        line = height(patch) - depth
        colors = {fine.tiles[t][BOTTOM] for (_, y), t in patch.items() if y == line}
        require(colors == {color}, f"the image of tile {tile} has no line of color {shown(color)}")

    # 4. The slid tiling has a domino that the embedding never gives.
    patch, line = expand(links, seed), height(patches[seed[1][0]]) - depth
    slid = {(patch.get((x + 1, y - 1)), tile) for (x, y), tile in patch.items() if y == line}
    require((lower, upper) in slid, f"sliding does not put tile {lower} below tile {upper}")
    image_of = single_tiles(embedding.images)
    images = {(image_of[u], image_of[v]) for u, v in embedding.coarse.matching_dominoes(2)}
    require((lower, upper) not in images, f"tile {lower} below tile {upper} is an image")
    return Fault(seed, power, frozenset(row), depth, color, (lower, upper))
