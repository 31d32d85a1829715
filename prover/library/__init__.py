"""The classes for use from Python, under the names that slabbe made familiar."""

from prover.core import morphisms as _core_morphisms
from prover.library.morphisms import Substitution2d
from prover.library.solvers import WangTileSolver
from prover.library.tile_sets import WangTileSet
from prover.library.tilings import WangTiling

# Tile sets make tilings, and tilings make tile sets. This is the one place that ties them.
WangTiling._new_tile_set = WangTileSet

# Older pickles look for the morphism's class in core/, and for the others here.
vars(_core_morphisms)["Substitution2d"] = Substitution2d
__all__ = ["Substitution2d", "WangTileSet", "WangTileSolver", "WangTiling"]
