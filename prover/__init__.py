"""The untrusted half of wangcert: finds proofs about Wang tiles and writes certificates.

The names below are the public API (docs/library.md). Every submodule is private.
"""

from prover.core.morphisms import Substitution2d
from prover.core.tiles import Tile
from prover.core.transducers import Transducer
from prover.errors import WangcertError
from prover.library import WangTileSet, WangTileSolver, WangTiling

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
