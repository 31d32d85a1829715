"""The problem of tiling a rectangle."""

from __future__ import annotations

from collections.abc import Mapping

from attrs import frozen

from prover.core import solving
from prover.core.encoding import Window
from prover.core.patches import Cell
from prover.errors import WangcertError
from prover.library.tile_sets import WangTileSet
from prover.library.tilings import WangTiling


@frozen
class WangTileSolver:
    """A tiling problem. Get one from `WangTileSet.solver`."""

    _window: Window
    _allowed: Mapping[Cell, set[int]]

    def has_solution(self) -> bool:
        return solving.tile_window(self._window, self._allowed) is not None

    def solve(self) -> WangTiling:
        block = solving.tile_window(self._window, self._allowed)
        if block is None:
            raise WangcertError("the rectangle has no tiling")
        return WangTiling(WangTileSet(self._window.tiles), block)
