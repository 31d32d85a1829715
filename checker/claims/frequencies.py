"""Frequencies of tiles.

Lemma. A morphism's incidence matrix counts each tile in each image. Let the loop's morphism w be
primitive, and v a positive eigenvector of its incidence matrix. Multiply v by the incidence matrix
of each link down to some set of the chain. Then in each tiling of that set which comes from the
last one, the shares of the tiles in an n x n square tend to that vector, scaled to sum 1, uniformly
in the square's position. More exactly, for each e > 0 there is a C such that a tile's count in any
rectangle is off by at most e times its area plus C times its perimeter.

Proof. By Perron and Frobenius, v is the leading eigenvector, and the counts of tiles in w^k(a) tend
to its direction for every a. A link replaces each tile by its image, which multiplies the counts by
its matrix. So for large k the tiling is cut into patches whose shares are all as close to the limit
as we please. A shear slants these patches, but there are finitely many, so their diameter is
bounded. Those that cross the border of a rectangle hold at most C cells for each cell of that
border, and the others fill the rest. For a single row the bound says nothing.
"""

from collections.abc import Sequence
from functools import reduce

from checker.claims.facts import Frequencies
from checker.claims.golden import ZERO, Golden
from checker.core import limits
from checker.core.document import Node
from checker.core.facts import Chain, Finding, SelfSimilar
from checker.core.rejection import require
from checker.core.tiles import Block, TileSet
from checker.links.carry import carry, subject
from checker.links.chains import factors_of


def check(chain: Chain, loop: SelfSimilar, node: Node) -> Finding:
    node.has_keys("rule", "eigenvalue", "eigenvector", "frequencies")
    factors_of(loop)
    size = len(loop.images)
    eigenvalue = _read(node["eigenvalue"])
    vector = [_read(entry) for entry in node["eigenvector"].items(size, size)]
    for tile, entry in enumerate(vector):
        require(entry.is_positive(), f"entry {tile} of the eigenvector is not positive")
    require(
        _counts(loop.images, vector, loop.tile_set) == [eigenvalue.times(v) for v in vector],
        "the vector is not an eigenvector for this eigenvalue",
    )

    vectors = {chain.last.name: vector}
    for link in reversed(chain.links):
        vector = vectors[link.fine.name] = _counts(link.images, vector, link.fine)
    node["frequencies"].has_keys(*vectors)
    for name, counts in vectors.items():
        total = reduce(Golden.plus, counts)
        shares = [count.over(total) for count in counts]
        node["frequencies"][name].states(shares, f"the list of frequencies of {name}")

    words = [
        f"In every {subject(chain)}, tiles have these frequencies in large squares"
        " (phi is the golden mean):"
    ]
    total = reduce(Golden.plus, vector)
    for count in dict.fromkeys(vector):
        tiles = [str(tile) for tile, other in enumerate(vector) if other == count]
        which = ("tile " if len(tiles) == 1 else "each of ") + " ".join(tiles)
        words.append(f"  {_fraction(count, total):<16} ~ {_decimal(count, total)}  for {which}")
    fact = Frequencies([list(count.over(total)) for count in vector])
    conclusions, figures = (carry("frequencies", chain),), {"frequencies": fact.shares}
    return Finding("frequencies", conclusions, tuple(words), figures, fact=fact)


def _read(node: Node) -> Golden:
    return Golden(*node.integers(2, -limits.COEFFICIENT, limits.COEFFICIENT))


def _counts(images: Sequence[Block], vector: Sequence[Golden], fine: TileSet) -> list[Golden]:
    """The incidence matrix times the vector."""
    counts = [ZERO] * len(fine.tiles)
    for image, weight in zip(images, vector, strict=True):
        for tile in (tile for row in image for tile in row):
            counts[tile] = counts[tile].plus(weight)
    return counts


def _fraction(count: Golden, total: Golden) -> str:
    """With phi in the denominator, as the paper writes it."""
    if count == ZERO:
        return "0"
    a, b, d = total.over(count)
    return f"{d}/({b} phi{a:+})"


def _decimal(count: Golden, total: Golden) -> str:
    """Rounded to four places."""
    a, b, d = count.over(total)
    rounded = Golden(20_000 * a + d, 20_000 * b).floor() // (2 * d)
    return f"{rounded // 10_000}.{rounded % 10_000:04}"
