"""A rectangle of tiles."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import product
from typing import TYPE_CHECKING, Any, ClassVar

from attrs import asdict, field, frozen

from prover.core.numbers import as_cell, if_integer, integer
from prover.core.patches import Cell, block_cells
from prover.core.tiles import (
    Block,
    Table,
    as_block,
    as_table,
    check_indices,
    first_mismatch,
    table_block,
)
from prover.errors import WangcertError

if TYPE_CHECKING:
    from prover.pictures.tikz_picture import TikzPicture


@frozen(init=False)
class WangTiling:
    """A rectangle of tiles, given by their indices with the top row first.

    >>> from prover import WangTileSet
    >>> WangTiling(WangTileSet(["0000", "1111"]), [[0, 1]]).is_valid()
    False

    slabbe's order of arguments takes slabbe's table: the columns, each from the bottom.

    >>> WangTiling([[0, 1]], ["0000", "1111"]).rows
    ((1,), (0,))

    A cell is (x, y), and (0, 0) is the lower left one. `color` is the default for `tikz`.
    """

    _new_tile_set: ClassVar[type[Any]]  # WangTileSet: __init__.py sets it.

    tile_set: Any
    rows: Block
    _color: Mapping[Any, str] | None = field(eq=False, repr=False)
    __match_args__ = ("tile_set", "rows")

    def __init__(
        self,
        tile_set: Iterable[Iterable[Any]],
        rows: Iterable[Iterable[Any]],
        color: Mapping[Any, str] | None = None,
    ) -> None:
        if isinstance(tile_set, self._new_tile_set):
            tiles, block = tile_set, as_block(rows)
        elif callable(getattr(tile_set, "tiles", None)):  # One of slabbe's.
            tiles, block = self._new_tile_set(tile_set), as_block(rows)
        else:
            block, tiles = table_block(tile_set), self._new_tile_set(rows)
        check_indices(tiles.tiles(), {tile for row in block for tile in row})
        self.__attrs_init__(tiles, block, color)

    def __getstate__(self) -> dict[str, Any]:
        return asdict(self, recurse=False)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """The first release's pickles have no color."""
        self.__attrs_init__(state["tile_set"], state["rows"], state.get("_color"))

    def is_valid(self) -> bool:
        return first_mismatch(tuple(self.tile_set), self.rows) is None

    def width(self) -> int:
        return len(self.rows[0])

    def height(self) -> int:
        return len(self.rows)

    def table(self) -> Table:
        """The list of columns: table[x][y] is the tile in cell (x, y)."""
        return as_table(self.rows)

    def tile_positions(self, M: Iterable[int]) -> list[Cell]:
        """The cells that have one of these tiles."""
        wanted = set(map(if_integer, M))
        return sorted(cell for cell, tile in block_cells(self.rows).items() if tile in wanted)

    def pattern_occurrences(self, pattern: Mapping[Cell, int], avoid_border: int = 0) -> set[Cell]:
        """The shifts that put the pattern on its tiles, `avoid_border` cells or more from the rim.

        >>> WangTiling([[0, 1, 0, 1]], ["0000", "0000"]).pattern_occurrences({(0, 0): 1, (0, 1): 0})
        {(0, 1)}
        """
        if not isinstance(pattern, Mapping) or not pattern:
            raise WangcertError("a pattern is a dict from one or more cells (x, y) to tiles")
        inner = self._inner(avoid_border)
        pattern = {as_cell(cell): if_integer(tile) for cell, tile in pattern.items()}
        first_x, first_y = next(iter(pattern))
        return {
            (dx, dy)
            for dx, dy in ((x - first_x, y - first_y) for x, y in inner)
            if all(inner.get((x + dx, y + dy)) == tile for (x, y), tile in pattern.items())
        }

    def number_of_occurrences(self, pattern: Mapping[Cell, int], avoid_border: int = 0) -> int:
        return len(self.pattern_occurrences(pattern, avoid_border))

    def tile_frequency(self, avoid_border: int = 1) -> dict[tuple[int], Fraction]:
        """The share of each tile that occurs. As in slabbe, tile t has the key (t,).

        >>> WangTiling([[0, 1, 0]], ["0000", "0000"]).tile_frequency(avoid_border=0)
        {(0,): Fraction(2, 3), (1,): Fraction(1, 3)}
        """
        counts = Counter(self._inner(avoid_border).values())
        return {(tile,): Fraction(counts[tile], counts.total()) for tile in sorted(counts)}

    def tikz(
        self,
        color: Mapping[Any, str] | None = None,
        color_by_tile_id: Mapping[int, str] | None = None,
        **options: Any,
    ) -> TikzPicture:
        """A picture for LaTeX. docs/library.md lists the options."""
        from prover.pictures import tikz_figures

        color = self.tile_set._palette().keyed(self._color if color is None else color)
        options |= {"color": color, "color_by_tile_id": color_by_tile_id}
        return tikz_figures.tiling(tuple(self.tile_set), self.rows, options)

    def _inner(self, border: int) -> dict[Cell, int]:
        if (border := integer(border, "avoid_border")) < 0:
            raise WangcertError("avoid_border is at least 0")
        xs, ys = (range(border, side - border) for side in (self.width(), self.height()))
        return {(x, y): self.rows[-1 - y][x] for x, y in product(xs, ys)}

    def _repr_svg_(self) -> str:
        from prover.pictures import figures, svg

        return svg.document(figures.tiling(tuple(self.tile_set), self.rows))
