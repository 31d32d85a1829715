"""A user's tile set, from a file in any of the forms of docs/tile-files.md, or by name."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from prover.core.catalogue import NAMES, named_tiles
from prover.core.tiles import Tile, Tiles
from prover.errors import WangcertError, at
from prover.files.text import Warn, as_bad_input
from tilefile import many, reader

_WORDS = {"E": "right", "N": "top", "W": "left", "S": "bottom"}


class LoadedTiles(NamedTuple):
    tiles: Tiles
    order: str
    reason: str
    built_in: bool = False

    @property
    def order_is_default(self) -> bool:
        """Neither the file nor the user gave it."""
        return self.reason == reader.BY_DEFAULT

    def describe(self) -> str:
        sides = ", ".join(_WORDS[side] for side in self.order)
        return f"{len(self.tiles)} tiles, in the order {self.order}: {sides} ({self.reason})"


class FoundSet(NamedTuple):
    """One of the many sets in a file."""

    number: int
    place: str
    tiles: Tiles  # None at all if there is an error.
    order: str
    error: str | None
    warnings: tuple[str, ...]


def load_tiles(source: str, order: str | None, warn: Warn) -> LoadedTiles:
    """A file if there is one of this name, or else a built-in set."""
    with at(source), as_bad_input():
        if os.path.exists(source) and not os.path.isdir(source):
            return read_tile_file(Path(source), order, warn)
        tiles = named_tiles(source.lower())
        if tiles is None:
            what = "a folder, but no certificate" if os.path.isdir(source) else None
            raise WangcertError(
                f"{what or 'no such file'}; the built-in sets are {', '.join(NAMES)};"
                " a tile file, a recipe or a certificate will do too"
            )
        if order is not None and reader.parse_order(order) != "ENWS":
            raise WangcertError("a built-in set is in the order ENWS; leave out --order")
        reader.check_count(len(tiles))
        return LoadedTiles(tiles, "ENWS", "built in", built_in=True)


def read_tile_file(path: Path, order: str | None, warn: Warn) -> LoadedTiles:
    with as_bad_input():
        reading = reader.read_tile_file(path, order, lambda text: warn(f"{path}: {text}"))
    return LoadedTiles(tuple(map(Tile._make, reading.tiles)), reading.order, reading.reason)


def read_sets(path: Path, order: str | None, warn: Warn) -> Iterator[FoundSet]:
    with at(path), as_bad_input():
        for found in many.read_sets(path, order, lambda text: warn(f"{path}: {text}")):
            tiles = tuple(map(Tile._make, found.tiles))
            yield FoundSet(
                found.number, found.place, tiles, found.order, found.error, found.warnings
            )
