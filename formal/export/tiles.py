"""Tile sets, with their colors as the integers that Coq sees."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from formal.export.reader import Value

RIGHT, TOP, LEFT, BOTTOM = range(4)

Tile = tuple[int, ...]
Block = tuple[tuple[int, ...], ...]  # Indices of tiles, top row first.

_NUMERAL = re.compile(r"0|[1-9][0-9]{0,8}")


@dataclass(frozen=True)
class TileSet:
    name: str
    number: int  # How many links lie before it.
    tiles: tuple[Tile, ...]
    left_right: dict[str, int]
    top_bottom: dict[str, int]

    @property
    def term(self) -> str:
        """Its name in Data.Sets."""
        return f"set_{self.number}"

    def index(self, value: Value) -> int:
        return value.integer(0, len(self.tiles) - 1)

    def line_colors(self) -> Callable[[Value], int]:
        """Numbers top and bottom colors. One that no tile has takes a new, negative number."""
        colors = dict(self.top_bottom)
        return lambda value: colors.setdefault(value.text(), -len(colors))

    def block(self, value: Value) -> Block:
        rows = value.items()
        if not rows or not rows[0].items():
            raise value.unexpected("a block that is not empty")
        width = len(rows[0].items())
        return tuple(tuple(self.index(cell) for cell in row.items(width)) for row in rows)


def read_tile_set(name: Value, tiles: Value, number: int) -> TileSet:
    written = [[color.text() for color in tile.items(4)] for tile in tiles.items()]
    if not written:
        raise tiles.unexpected("at least one tile")
    left_right = _numbered(tile[side] for tile in written for side in (RIGHT, LEFT))
    top_bottom = _numbered(tile[side] for tile in written for side in (TOP, BOTTOM))
    numbered = tuple(
        (left_right[right], top_bottom[top], left_right[left], top_bottom[bottom])
        for right, top, left, bottom in written
    )
    return TileSet(name.word(), number, numbered, left_right, top_bottom)


def _numbered(colors: Iterable[str]) -> dict[str, int]:
    """An alphabet of numerals keeps their values. Any other is numbered in sorted order."""
    alphabet = sorted(set(colors))
    if all(map(_NUMERAL.fullmatch, alphabet)):
        return {color: int(color) for color in alphabet}
    return {color: number for number, color in enumerate(alphabet)}
