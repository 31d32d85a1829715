"""The embedded subshift is of finite type.

Lemma. Let j be the chain's one embedding, and call tiles with the same image twins. Suppose that
1. in each possible horizontal domino, the two tiles may be replaced by any twins and still match;
2. in each possible vertical domino, the lower tile may be replaced by any twin and still match.
Then the image of j is the set of tilings whose dominoes are all images of possible dominoes.

Proof. Given such a tiling, lift each cell to the upper tile of a possible domino that maps to this
cell and the one below. By 1 and 2 the lift is valid. The other links are onto. Those before j are
also recognizable, so across each a forbidden pattern becomes finitely many: X0 is of finite type.
"""

from checker.core.document import Node
from checker.core.facts import Chain, Finding, SelfSimilar
from checker.core.rejection import require
from checker.core.tiles import TOUCHING
from checker.links.carry import carry
from checker.links.chains import split_at_embedding
from checker.links.images import single_tiles
from checker.refutations.patterns import check_refutations, possible_dominoes


def check(chain: Chain, _: SelfSimilar, node: Node) -> Finding:
    node.has_keys("rule", "refutations", "forbidden")
    node["forbidden"].has_keys("horizontal", "vertical")
    _before, link = split_at_embedding(chain)
    image_of = single_tiles(link.images)
    refutations = check_refutations(link.coarse, node["refutations"])

    # The colors that the twins over a fine tile have on a side.
    colors: dict[tuple[int, int], set[str]] = {}
    for tile, image in zip(link.coarse.tiles, image_of, strict=True):
        for side, color in enumerate(tile):
            colors.setdefault((image, side), set()).add(color)

    possible_counts, forbidden_counts = [], []
    for direction, word in ((1, "horizontal"), (2, "vertical")):
        possible = possible_dominoes(link.coarse, direction, refutations)
        first, second = TOUCHING[direction]
        for u, v in possible:
            require(
                len(colors[image_of[u], first]) == 1,
                f"in the {word} domino ({u}, {v}), a twin of the first tile does not match",
            )
            require(
                direction == 2 or len(colors[image_of[v], second]) == 1,
                f"in the {word} domino ({u}, {v}), a twin of the second tile does not match",
            )
        allowed = {(image_of[u], image_of[v]) for u, v in possible}
        forbidden = [d for d in link.fine.matching_dominoes(direction) if d not in allowed]
        node["forbidden"][word].states(forbidden, "the list of matching dominoes that are no image")
        possible_counts.append(len(possible))
        forbidden_counts.append(len(forbidden))

    words = (
        f"X0 is of finite type: it comes from the tilings by {link.fine.name} that avoid"
        " {} of its horizontal and {} of its vertical matching dominoes.".format(*forbidden_counts)
    )
    figures = {"possible": possible_counts, "forbidden": forbidden_counts}
    return Finding("finite-type", (carry("finite-type", chain),), (words,), figures, refutations)
