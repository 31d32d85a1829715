"""Strips that follow the Fibonacci word.

Lemma. Call some last tiles tall and the others short, and read columns from the bottom. Suppose:
1. the last set is minimal, and every link keeps rows;
2. tiles that match horizontally are of one kind, so that each row has a kind;
3. the morphism makes the rows tall, short of a tall tile, and the row tall of a short tile;
4. for two different heights A and B, a tall tile becomes strips of heights A, B, A and a short
   tile A, B. A strip is the image of a row of a chosen tile set in the chain.
Then the heights of the strips of a tiling have exactly the factors of the Fibonacci word.

Proof. By 1, a row becomes whole rows, in their order, so a strip is a band of the tiling. Each last
tile occurs, so its image shows the heights of its row's strips (see links/chains.py). Write f for
A -> AB, B -> A. A tiling is an image under every power of the morphism, so by 2 and 3 its kinds are
an image under every power of f, and have the Fibonacci word's factors. By 4, the heights are their
image under f^2.
"""

from checker.core.document import Node
from checker.core.facts import Chain, Finding, SelfSimilar
from checker.core.rejection import require
from checker.core.tiles import read_indices
from checker.links.carry import carry, subject
from checker.links.chains import check_keeps_rows, factors_of, height, images_of_tiles, split_at


def check(chain: Chain, loop: SelfSimilar, node: Node) -> Finding:
    node.has_keys("rule", "strips", "tall", "heights")
    factors_of(loop)
    check_keeps_rows(chain.links)
    tall = set(read_indices(node["tall"], chain.last))
    a, b = node["heights"].integers(2, 1, 1_000_000)
    require(a != b, "the two heights are equal")

    for u, v in chain.last.matching_dominoes(1):
        require((u in tall) == (v in tall), f"tiles {u} and {v} match, but only one is tall")

    for tile, image in enumerate(loop.images):
        kinds = [row[0] in tall for row in reversed(image)]
        require(
            kinds == ([True, False] if tile in tall else [True]),
            f"the image of tile {tile} does not follow the Fibonacci morphism",
        )

    below, above = split_at(chain, node["strips"])
    strip_height = [height(patch) for patch in images_of_tiles(below.links, below.last.indices)]
    for tile, patch in enumerate(images_of_tiles(above.links, above.last.indices)):
        by_row = {y: strip_height[strip_tile] for (_, y), strip_tile in patch.items()}
        heights = [by_row[y] for y in sorted(by_row)]
        require(
            heights == ([a, b, a] if tile in tall else [a, b]),
            f"tile {tile} becomes strips of heights {heights}",
        )

    words = (
        f"In every {subject(chain)}, the rows of {below.last.name} are strips of heights {a} and"
        f" {b} whose sequence has the factors of the Fibonacci word ({a} -> {a} {b}, {b} -> {a})."
    )
    figures = {"strips": below.last.name, "heights": [a, b]}
    return Finding("fibonacci", (carry("fibonacci", chain),), (words,), figures)
