"""A rectangle of tiles."""

from __future__ import annotations

from attrs import field, frozen

from prover.core.tiles import (
    Block,
    as_block,
    check_indices,
    first_mismatch,
)
from prover.library.tile_sets import WangTileSet


@frozen
class WangTiling:
    """A rectangle of tiles, given by their indices with the top row first.

    >>> WangTiling(WangTileSet(["0000", "1111"]), [[0, 1]]).is_valid()
    False
    """

    tile_set: WangTileSet
    rows: Block = field(converter=as_block)

    def __attrs_post_init__(self) -> None:
        check_indices(self.tile_set.tiles(), {tile for row in self.rows for tile in row})

    def is_valid(self) -> bool:
        return first_mismatch(tuple(self.tile_set), self.rows) is None

    def _repr_svg_(self) -> str:
        from prover.pictures import figures, svg

        return svg.document(figures.tiling(tuple(self.tile_set), self.rows))
