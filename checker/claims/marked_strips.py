"""Every tiling is in the embedded subshift, or is two halves of tilings in it.

Let T be the fine set of the chain's one embedding, and X the tilings by T that come from the last
set. A fault line is a horizontal line of one color in a tiling by T.

Lemma. Suppose that
1. a shear follows the embedding, and gives marks (marked/marks.py);
2. the claim `strips` holds on T, and so cuts each tiling into pieces of all levels;
3. the family passes the checks of marked/junctions.py and marked/induction.py;
4. each link before the embedding takes horizontal and vertical lines to such lines.
Then every tiling by T has at most one fault line, of a usual color (marked/junctions.py). If it is
not in X, it has one, and each half is a half of a tiling in X with that line. Its image is then two
halves of tilings in X0, the image of X.

Proof. Pieces grow in height, so all lines but at most one, L, lie inside a piece. By the induction,
only L can be a fault line, no mark is bad, and the word of marks can change across L alone. Pieces
that touch differ by one level, so the junctions apply to L. Outside X the word does change, by 1,
so L is a fault line. Each word consists of blocks of level n, for every n. Any two such blocks in a
row are a factor of the Fibonacci word: AA is BB one level down. So both words lie in the Fibonacci
subshift, which is minimal. Slide one half along L so that its word tends to the other's. A limit
keeps the other half and L, and by 1 it is in X. By 4, half-planes have half-planes as images.
"""

from checker.claims.facts import Regrouped, TwoHalves
from checker.claims.marked.family import read_family
from checker.claims.marked.induction import check_induction
from checker.claims.marked.junctions import usual_colors
from checker.claims.marked.marks import marked_pairs
from checker.core.document import Node
from checker.core.facts import Chain, Finding, SelfSimilar
from checker.core.rejection import require, shown
from checker.links.chains import split_at_embedding

_STRAIGHT = ("desubstitute", "prune", "relabel", "symmetry", "blocks")


def check(chain: Chain, _: SelfSimilar, node: Node, pieces: Regrouped) -> Finding:
    node.has_keys("rule", "odd", "even")
    before, embedding = split_at_embedding(chain)
    later_links, fine = chain.links[len(before.links) + 1 :], embedding.fine
    require([link.rule for link in later_links[:1]] == ["shear"], "no shear follows the embedding")
    pairs = marked_pairs(embedding, later_links[0])
    require(pieces.tile_set == fine, f"the claim strips is not on {fine.name}")

    family = read_family(node)
    colors = usual_colors(family)
    check_induction(pairs, pieces.row_a, family)

    for link in before.links:
        require(link.rule in _STRAIGHT, f"the link to {link.coarse.name} may bend a line")
    turns = sum(link.matrix[1][0] != 0 for link in before.links)
    words = [
        f"Every tiling by {fine.name} has at most one fault line, a horizontal line of one color;"
        f" that color is {' or '.join(map(shown, colors))}.",
        f"Every tiling by {chain.first.name} outside X0 comes from a tiling by {fine.name} with a"
        " fault line, and is two halves of tilings in X0, joined along a"
        f" {'vertical' if turns % 2 else 'horizontal'} line.",
    ]
    if pairs.exact:
        words.append(
            f"  A tiling by {fine.name} gives one outside X0 exactly if some diagonal changes its"
            " mark at a fault line. A cell's mark says whether its lift, a tile of"
            f" {later_links[0].coarse.name}, has a bottom color that the embedding renames."
        )
    figures = {"on": fine.name, "colors": colors}
    return Finding("marked-strips", (), tuple(words), figures, fact=TwoHalves(before))
