"""Sliding rows into step. In direction 2, read columns for rows. Only the ending `sliding` has it.

Lemma. Let M be a set of fine tiles. Call a vertical domino mixed if just one of its tiles is in M.
Let one mixed domino lead to another if they can lie side by side, by possible dominoes. Suppose:
1. each possible horizontal domino has just one tile in M;
2. possible mixed dominoes on one cycle have the same color between their tiles;
3. the images are a bijection. Left and right colors correspond to those of the images, and top and
   bottom colors to pairs: the image's color, and whether the image is in M.
Then the images of a valid block form a valid block. And the rows of any fine torus can be shifted
so that it is the image of a coarse torus.

Proof. The first claim is 3. In a torus, by 1, each row has M in its even cells or in its odd cells.
Shift the latter rows by one cell. Two rows of one kind move together. Two rows of different kinds
meet in a cycle of mixed dominoes, so by 2 in a line of one color, and still match. Now no domino is
mixed, so by 3 the coarse tiles match.
"""

from collections import defaultdict
from collections.abc import Iterator

from checker.core import work
from checker.core.document import Node
from checker.core.facts import Link
from checker.core.graphs import explore
from checker.core.rejection import require
from checker.core.tiles import TOUCHING, Domino, TileSet, read_indices
from checker.links.images import LINK_KEYS, check_bijection, check_colors, read_images, single_tiles
from checker.refutations.patterns import check_refutations, possible_dominoes, refuted_text


def check(fine: TileSet, coarse: TileSet, node: Node) -> Link:
    node.has_keys(*LINK_KEYS, "direction", "markers", "refutations")
    along = node["direction"].integer(1, 2)
    across = 3 - along
    markers = set(read_indices(node["markers"], fine))
    images = read_images(node, fine, coarse)
    refutations = check_refutations(fine, node["refutations"])

    # 1. Markers alternate.
    beside = defaultdict(list)
    for u, v in possible_dominoes(fine, along, refutations):
        require(
            (u in markers) != (v in markers),
            f"markers do not alternate: no refutation excludes tile {v} after tile {u}",
        )
        beside[u].append(v)

    # 2. No change of color lies on a cycle.
    possible = possible_dominoes(fine, across, refutations)
    between = TOUCHING[across][0]
    color = {
        (u, v): fine.tiles[u][between] for u, v in possible if (u in markers) != (v in markers)
    }

    def following(domino: Domino) -> Iterator[Domino]:
        firsts, seconds = beside[domino[0]], beside[domino[1]]
        work.spend(len(firsts) * (2 + 2 * len(seconds)))
        return ((u, v) for u in firsts for v in seconds if (u, v) in color)

    for domino, successors in explore(color, following).items():
        changed = [other for other in successors if color[other] != color[domino]]
        require(
            domino not in explore(changed, following),
            f"a line out of step can pass tiles {domino[0]} and {domino[1]} and change its color",
        )

    # 3. Colors.
    image_of = single_tiles(images)
    check_bijection(image_of, fine)
    bounds = [
        [(c, side in TOUCHING[across] and t in markers) for side, c in enumerate(fine.tiles[t])]
        for t in image_of
    ]
    check_colors(coarse, bounds)

    summary = f"lines slid in direction {along}, not claimed onto; {refuted_text(refutations)}"
    return Link("align", fine, coarse, images, summary, refutations, onto=False)
