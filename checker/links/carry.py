"""Carrying a claim on a chain's last tile set back to its first.

Lemma. Let Y be a subshift of a link's coarse tilings, and X its image, which is closed as pieces
have bounded size. Then:
- `nonempty`, `periodic`. If Y has a tiling, or a periodic one, so has X. These say that something
  exists, so they hold of all fine tilings, across any link.
- `aperiodic`. A period of a tiling in X moves its one cutting onto itself, so it gives a period of
  the coarse tiling. If Y has none, X has none.
- `minimal`. A patch of X lies in the image of a rectangle of Y. If every tiling in Y has that
  rectangle, every tiling in X has the patch.
- `supertiles`, `frequencies`, `fibonacci`, `finite-type`. Their own lemmas go down the chain.
- `fixed-points` speaks of the last set itself. Its scope names the tilings that stand for those.
All but the first two hold for X. That is all fine tilings if Y is all coarse ones and the link is
onto; else it is the embedded subshift X0. These cross onto links only:
- `no-period`, which is `aperiodic` where no tiling is known to exist.
- `empty`. Each fine tiling has a cutting, and so would give a coarse tiling.
- `not-minimal`. As cuttings are unique, a proper subshift has a proper subshift as its image.
`measure-zero`, `slid-halves` and the `frequencies` of all tilings start at the fine set of the
embedding. Their own lemmas go down the links before it, which must be onto.
"""

from checker.core.facts import Chain, Conclusion
from checker.core.rejection import require


def carry(claim: str, chain: Chain) -> Conclusion:
    if claim in ("nonempty", "periodic"):
        return Conclusion(claim, "all")
    return Conclusion(claim, "all" if chain.onto else "subshift")


def carry_to_all(claim: str, chain: Chain) -> Conclusion:
    """For a claim that is worth nothing, or would name another subshift, behind an embedding."""
    require(chain.onto, f"the claim {claim} does not carry back across an embedding")
    return carry(claim, chain)


def subject(chain: Chain) -> str:
    """The tilings that a carried claim speaks of, in words."""
    return f"tiling by {chain.first.name}" if chain.onto else "tiling in X0"
