"""A loop in which rows and columns may slide, as those of Robinson's tiles do.

Lemma. Let desubstitute, prune, relabel and align links lead from R to S, and on from S back to S.
Compose the loop to a morphism w. If for some m the image w^m(a) of every tile a is at least 2 x 2,
then R tiles the plane and no tiling is periodic.

Proof. The w^n(a) are valid blocks that grow without bound, and so are their images in R. So a
tiling exists by compactness. A periodic tiling would imply a doubly periodic one: a torus. For each
link and fine torus, there is a coarse torus whose images hold the same tiles, equally often: align
only moves them, and the others cut the torus. So S has a torus, and m turns of the loop give one
with at most a quarter of its cells. That cannot go on for ever.

A tiling that is out of step need not be an image of w. So this lemma does not show that S is
self-similar, and no claim can build on it.
"""

from checker.core import limits
from checker.core.document import Node
from checker.core.facts import Chain
from checker.core.rejection import within
from checker.core.tiles import TileSet
from checker.endings.self_similar import LOOP_RULES, expanding_morphism
from checker.links import align
from checker.links.table import LINK_RULES, check_links

_RULES = {**{rule: LINK_RULES[rule] for rule in LOOP_RULES}, "align": align.check}


def check(first: TileSet, node: Node) -> tuple[Chain, Chain]:
    """The links from R to S, and the loop."""
    node.has_keys("rule", "entry", "loop", "morphism")
    entering, looping = node["entry"].items(0, limits.LINKS), node["loop"].items(1, limits.LINKS)
    entry = check_links(first, entering, ["entry"] * len(entering), _RULES)
    loop = check_links(entry.last, looping, [f"loop {n + 1}" for n in range(len(looping))], _RULES)
    with within("ending (sliding)"):
        expanding_morphism(loop, node["morphism"])
    return entry, loop
