"""Supertiles.

Lemma. Each link is one-to-one up to a shift, so their composition is: a tiling in its image is cut
in exactly one way into the last tiles' images, arranged as a tiling by the last set. If that set is
minimal and its morphism primitive, each of its tiles occurs, so each image is a valid patch.
"""

from checker.core.document import Node
from checker.core.facts import Chain, Finding, SelfSimilar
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
    counts = ", ".join(f"{sizes.count(size)} of {size}" for size in dict.fromkeys(sizes))
    words = (
        f"Every {subject(chain)} is cut in exactly one way into {len(patches)} distinct patches"
        f" ({counts} tiles) that are arranged as a tiling by {chain.last.name}."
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
