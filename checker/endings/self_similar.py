"""A loop of links from a tile set back to itself.

Lemma. Let a chain of desubstitute, prune and relabel links lead from S back to S, and compose it
to a morphism w. If for some m the image w^m(a) of every tile a is at least 2 x 2, then S tiles the
plane and no tiling is periodic.

Proof. The w^n(a) are valid blocks that grow without bound, so a tiling exists by compactness. Each
tiling is a shift of the image under w^m of just one tiling. A period of the first is therefore the
image of a period of the second, at most half as long, and no period can shrink for ever.
"""

from collections.abc import Callable, Sequence

from checker.core.document import Node
from checker.core.facts import Chain, SelfSimilar
from checker.core.rejection import require
from checker.core.tiles import Block
from checker.links.chains import compose

LOOP_RULES = ("desubstitute", "prune", "relabel")


def check(loop: Chain, morphism: Node) -> SelfSimilar:
    for link in loop.links:
        require(link.rule in LOOP_RULES, f"a loop cannot contain a link of rule {link.rule}")
    return SelfSimilar(loop.first, expanding_morphism(loop, morphism), factors=None)


def expanding_morphism(loop: Chain, morphism: Node) -> tuple[Block, ...]:
    require(loop.last == loop.first, f"the loop does not end at {loop.first.name}, tile for tile")
    images = compose(loop.links, loop.last)
    morphism.states(images, "the composition of the loop")
    _check_growth(images, "wide", lambda image: len(image[0]))
    _check_growth(images, "high", len)
    return images


def _check_growth(images: Sequence[Block], word: str, extent: Callable[[Block], int]) -> None:
    """An image that is one cell wide grows wider exactly when its first tile does; so for high."""
    thin = {tile for tile, image in enumerate(images) if extent(image) == 1}
    for _ in images:
        thin = {tile for tile in thin if images[tile][0][0] in thin}
    require(
        not thin,
        f"the loop does not expand: tile {min(thin, default=None)} stays one cell {word}",
    )
