"""Supertiles.

Lemma. Suppose that
1. the last set is minimal, and its morphism primitive;
2. no link tears a last tile's image apart (see links/chains.py), and the images are distinct.
Then each tiling in the chain's image has exactly one cutting, and its pieces are copies of these
patches, each of which occurs.

Proof. The chain is recognizable, so there is one cutting. By 1, each last tile occurs in every
tiling. By 2 and the lemma in chains.py, its piece is the same patch wherever it occurs, also where
a shear has slanted it.
"""

from collections import Counter

from checker.core.document import Node
from checker.core.facts import Chain, Finding, SelfSimilar
from checker.core.rejection import counted
from checker.links.carry import carry, subject
from checker.links.chains import Patch, check_size, factors_of, height, images_of_tiles
from checker.links.images import check_distinct


def check(chain: Chain, loop: SelfSimilar, node: Node) -> Finding:
    node.has_keys("rule", "patches")
    factors_of(loop)
    patches = images_of_tiles(chain.links, chain.last.indices)
    check_distinct([frozenset(patch.items()) for patch in patches])
    for tile, stated in enumerate(node["patches"].items(len(patches), len(patches))):
        stated.states(_rows(patches[tile]), f"the image of tile {tile} of {chain.last.name}")

    sizes = sorted(len(patch) for patch in patches)
    counts = ", ".join(f"{n} of {counted(size, 'tile')}" for size, n in Counter(sizes).items())
    words = (
        f"Every {subject(chain)} comes in exactly one way from a tiling by {chain.last.name}, which"
        f" cuts it into copies of {len(patches)} distinct patches ({counts})."
    )
    return Finding("supertiles", (carry("supertiles", chain),), (words,), {"sizes": sizes})


def _rows(patch: Patch) -> list[tuple[int, list[int | None]]]:
    """From the top, each row's first x and its tiles; None stands for a hole."""
    columns: list[list[int]] = [[] for _ in range(height(patch))]
    for x, y in patch:
        columns[y].append(x)
    check_size(sum(max(xs) - min(xs) for xs in columns))
    return [
        (min(xs), [patch.get((x, y)) for x in range(min(xs), max(xs) + 1)])
        for y, xs in reversed(list(enumerate(columns)))
    ]
