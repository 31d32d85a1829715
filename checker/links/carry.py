"""Carrying a claim on a chain's last tile set back to its first.

Lemma. Across any link, a tiling gives a tiling, and a periodic one a periodic one. A link is
one-to-one up to a shift and continuous, so it pairs the subshifts of the coarse set with those of
its image, and periodic tilings with periodic tilings. So every other claim holds for the image:
all tilings if each link is onto, and else the embedded subshift.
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
