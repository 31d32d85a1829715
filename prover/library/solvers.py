"""The problem of tiling a rectangle."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from attrs import asdict, field, frozen

from prover.core import counting, solving
from prover.core.encoding import Window
from prover.core.numbers import as_cell, if_integer, integer
from prover.core.patches import Cell
from prover.core.tiles import Block, check_indices
from prover.errors import WangcertError
from prover.library.colored import AnyTiles
from prover.library.sides import four_sides
from prover.library.tilings import WangTiling
from prover.wording import counted


@frozen(init=False, repr=False)
class WangTileSolver:
    """A tiling problem, with the arguments of `WangTileSet.solver`.

    `solver`, `solver_parameters` and `ncpus` are for calls written for slabbe, and do nothing.

    >>> problem = WangTileSolver([(0, 0, 0, 0), (1, 1, 1, 1)], 2, 1)
    >>> sorted(tiling.table() for tiling in problem.solutions_iterator())
    [[[0], [0]], [[1], [1]]]
    """

    _window: Window = field(eq=lambda window: (window.width, window.height))
    _allowed: Mapping[Cell, set[int]]
    _color: Mapping[Any, str] | None = field(eq=False)
    _tile_set: Any

    def __init__(
        self,
        tiles: AnyTiles,
        width: int,
        height: int,
        preassigned_color: Sequence[Mapping[Cell, object]] | None = None,
        preassigned_tiles: Mapping[Cell, int] | None = None,
        color: Mapping[Any, str] | None = None,
    ) -> None:
        tile_set = WangTiling._new_tile_set(tiles)
        width, height = integer(width, "width"), integer(height, "height")
        window = Window(tile_set._tiles, width, height)
        if preassigned_color is not None and len(preassigned_color) != 4:
            raise WangcertError("preassigned_color has four maps: right, top, left, bottom")
        by_side = (
            () if preassigned_color is None else four_sides(preassigned_color, "preassigned_color")
        )
        check_indices(window.tiles, (preassigned_tiles or {}).values())
        allowed = {as_cell(cell): {if_integer(t)} for cell, t in (preassigned_tiles or {}).items()}
        palette = tile_set._palette()
        for side, colors in enumerate(by_side):
            for place, wanted in colors.items():
                cell, name = as_cell(place), palette.find(wanted)
                fitting = {n for n, tile in enumerate(window.tiles) if tile[side] == name}
                allowed[cell] = allowed.get(cell, fitting) & fitting
        for x, y in allowed:
            if not (0 <= x < width and 0 <= y < height):
                raise WangcertError(f"cell ({x}, {y}) is outside the {width} x {height} rectangle")
        self.__attrs_init__(window, allowed, color, tile_set)

    def __getstate__(self) -> dict[str, Any]:
        return asdict(self, recurse=False)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Older pickles have no color and no tile set."""
        tile_set = state.get("_tile_set") or WangTiling._new_tile_set(state["_window"].tiles)
        self.__attrs_init__(state["_window"], state["_allowed"], state.get("_color"), tile_set)

    def __repr__(self) -> str:
        window = self._window
        tiles = counted(len(window.tiles), "tile")
        return f"<WangTileSolver of {window.width} x {window.height}, with {tiles}>"

    def has_solution(
        self, solver: object = None, solver_parameters: object = None, ncpus: object = None
    ) -> bool:
        return solving.tile_window(self._window, self._allowed) is not None

    def solve(
        self, solver: object = None, solver_parameters: object = None, ncpus: object = None
    ) -> WangTiling:
        block = solving.tile_window(self._window, self._allowed)
        if block is None:
            raise WangcertError("the rectangle has no tiling")
        return next(self._tilings([block]))

    def solutions_iterator(self) -> Iterator[WangTiling]:
        """Each tiling once, found when it is asked for."""
        return self._tilings(counting.each_tiling(self._window, self._allowed))

    def all_solutions(self, ncpus: object = None) -> list[WangTiling]:
        return list(self.solutions_iterator())

    def number_of_solutions(self, ncpus: object = None) -> int:
        """
        >>> WangTileSolver(["0a0a", "1a1a"], 5, 70).number_of_solutions() == 2**70
        True
        """
        return counting.count_tilings(self._window, self._allowed)

    def _tilings(self, blocks: Iterable[Block]) -> Iterator[WangTiling]:
        return (WangTiling(self._tile_set, block, self._color) for block in blocks)
