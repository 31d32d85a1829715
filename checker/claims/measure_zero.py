"""The tilings outside the embedded subshift are rare.

Lemma. Suppose that
1. the claim `marked-strips` holds;
2. the last set is minimal.
Then the tilings outside X0 are a null set for each shift-invariant probability measure, and X0 is
the only minimal subshift.

Proof. The links before the embedding are onto and recognizable, so a tiling comes from one tiling
by T, up to a shift. Call the image of its fault line the seam; by 1 there is at most one.
The tilings with their seam on a given line form a compact set. These sets are disjoint shifts of
one another, infinitely many, so each is null, and by 1 they cover all tilings outside X0.
Move a tiling ever further from its seam: by 1 its limits are in X0, which is closed. So each
subshift that is not empty meets X0. By 2, X0 is minimal, so that subshift contains it.
"""

from checker.claims.facts import TwoHalves
from checker.core.document import Node
from checker.core.facts import Chain, Finding, SelfSimilar
from checker.links.carry import carry_to_all
from checker.links.chains import factors_of


def check(chain: Chain, loop: SelfSimilar, node: Node, halves: TwoHalves) -> Finding:
    node.has_keys("rule")
    factors_of(loop)
    words = (
        f"The tilings by {chain.first.name} outside X0 have measure zero for every shift-invariant"
        " probability measure, and X0 is the only minimal subshift."
    )
    return Finding("measure-zero", (carry_to_all("measure-zero", halves.before),), (words,), {})
