"""A user's tile set, from a file in any of the forms of docs/tile-files.md, or by name."""

import os
from pathlib import Path
from typing import NamedTuple

from prover.core.catalogue import NAMES, named_tiles
from prover.core.tiles import Tile, Tiles
from prover.errors import WangcertError, at
from prover.files.text import Warn, as_bad_input
from tilefile import reader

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
        return as_loaded(reader.read_tile_file(path, order, lambda text: warn(f"{path}: {text}")))


def as_loaded(reading: reader.Reading) -> LoadedTiles:
    return LoadedTiles(tuple(Tile(*tile) for tile in reading.tiles), reading.order, reading.reason)
