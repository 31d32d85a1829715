"""The frequencies of X0 are those of every tiling.

Lemma. Let the claims `marked-strips` and `frequencies` hold. Then in each tiling by the first set,
the shares of the tiles in an n x n square tend to the frequencies of X0, uniformly in its position.

Proof. By the first claim, the square is at most two rectangles, each from a tiling in X0. By the
lemma of the second, for each e > 0 there is a C such that the count of a tile in any such
rectangle, however thin, is off by at most e times its area plus C times its perimeter.
"""

from checker.claims.facts import Frequencies, TwoHalves
from checker.core.document import Node
from checker.core.facts import Chain, Finding, SelfSimilar
from checker.links.carry import carry_to_all


def check(
    chain: Chain, _: SelfSimilar, node: Node, halves: TwoHalves, in_x0: Frequencies
) -> Finding:
    node.has_keys("rule")
    words = (
        f"Every tiling by {chain.first.name}, in X0 or not, has the tile frequencies of X0"
        " in large squares."
    )
    conclusion = carry_to_all("frequencies", halves.before)
    return Finding("all-frequencies", (conclusion,), (words,), {"frequencies": in_x0.shares})
