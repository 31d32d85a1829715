"""The classes for use from Python, under the names that slabbe made familiar."""

from prover.library.solvers import WangTileSolver
from prover.library.tile_sets import WangTileSet
from prover.library.tilings import WangTiling

__all__ = ["WangTileSet", "WangTileSolver", "WangTiling"]  # Pickles look for them here.
