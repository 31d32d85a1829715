"""A list of tiles that remembers the colors behind its strings."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain
from typing import Any, Self

from attrs import frozen

from prover.core.tiles import Tile, Tiles
from prover.library.colors import Palette, Values, named_tiles, packed, short_name, unpacked
from prover.library.sides import listed_tiles

AnyTiles = Iterable[Any]


@frozen(init=False, repr=False, eq=False, getstate_setstate=False)
class ColoredTiles:
    _tiles: Tiles
    _values: Values

    def __init__(self, tiles: AnyTiles) -> None:
        if isinstance(tiles, ColoredTiles):
            self.__attrs_init__(tiles._tiles, tiles._values)
        else:
            self.__attrs_init__(*named_tiles(listed_tiles(tiles)))

    def __len__(self) -> int:
        return len(self._tiles)

    def __iter__(self) -> Iterator[Tile]:
        return iter(self._tiles)

    def __getitem__(self, index: int) -> Tile:
        return self._tiles[index]

    def __eq__(self, other: object) -> bool:
        """The same tiles in the same order."""
        if not isinstance(other, ColoredTiles):
            return NotImplemented
        return self is other or (len(self) == len(other) and self._tiles == self._renamed(other))

    def __hash__(self) -> int:
        """Equal colors may have other names, so only where colors repeat can count."""
        first: dict[str, int] = {}
        return hash(tuple(first.setdefault(name, len(first)) for name in chain(*self._tiles)))

    def __getstate__(self) -> dict[str, Any]:
        return {"_tiles": self._tiles, "_values": packed(self._values)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Older pickles have only the names."""
        self.__attrs_init__(state["_tiles"], unpacked(state.get("_values", {})))

    def _palette(self) -> Palette:
        return Palette(self._tiles, self._values)

    def _renamed(self, other: "ColoredTiles") -> Tiles:
        return self._palette().renamed(other._tiles, other._values)

    def _with(self, tiles: Iterable[Tile]) -> Self:
        """Other tiles in the same colors."""
        made = object.__new__(type(self))
        made.__attrs_init__(tuple(tiles), self._values)
        return made

    def _sorted(self, tiles: Iterable[Tile]) -> Self:
        """By their colors, as slabbe sorts; by their names if the colors have no order."""
        order = sorted(tiles)
        with suppress(TypeError, ValueError):
            order = sorted(order, key=lambda tile: [self._values.get(n, n) for n in tile])
        return self._with(order)

    def _to_certify(self) -> Tiles:
        """Each tile once, with names that a certificate can hold."""
        return tuple(dict.fromkeys(Tile._make(map(short_name, tile)) for tile in self._tiles))
