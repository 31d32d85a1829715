"""The claims `supertiles` and `frequencies`."""

from math import isqrt

from prover.certify.model import Json
from prover.report import patches
from prover.report.gallery import Gallery
from prover.report.proof import Proof


def supertiles(proof: Proof, gallery: Gallery) -> Json:
    structure, tiles = proof.structure(), proof.chain.first.tiles
    cut = None
    if patch := patches.grown(structure, 58, 30):
        scene = patches.outlined(tiles, patch, (15, 29), 16)
        cut = gallery.scenes("a patch cut into supertiles", scene)
    return {"cut": cut, "images": gallery.images(structure.supertiles(), tiles)}


def frequencies(proof: Proof, _: Gallery) -> Json:
    claim = proof.rules["frequencies"]
    shares = claim["frequencies"][proof.chain.first.name]
    return {
        "eigenvalue": _exact(*claim["eigenvalue"]),
        "shares": [(f"({_exact(a, b)}) / {d}", _golden(a, b, d)) for a, b, d in shares],
    }


def _exact(a: int, b: int) -> str:
    return f"{a} {'-+'[b >= 0]} {abs(b)}φ".replace(" 1φ", " φ").replace("-", "\N{MINUS SIGN}")


def _golden(a: int, b: int, d: int) -> float:
    """(a + b phi) / d. In floating point, large a and b would cancel to noise.

    >>> round(_golden(-61305790721611591, 37889062373143906, 1), 9)
    0.0
    """
    scale = 10**12
    root = isqrt(5 * (b * scale) ** 2)
    return ((2 * a + b) * scale + (root if b >= 0 else -root)) / (2 * d * scale)
