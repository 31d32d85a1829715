"""The untrusted half of wangcert: finds proofs about Wang tiles and writes certificates.

The names below are the public API (docs/library.md). Every submodule is private.
"""

from prover.core.tiles import Tile
from prover.core.transducers import Transducer
from prover.errors import WangcertError
from prover.library import Substitution2d, WangTileSet, WangTileSolver, WangTiling

__all__ = [
    "Substitution2d",
    "Tile",
    "Transducer",
    "WangTileSet",
    "WangTileSolver",
    "WangTiling",
    "WangcertError",
]
__version__ = "0.1.0"
