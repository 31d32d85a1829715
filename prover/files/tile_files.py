"""A user's tile set, from a file in any of the forms of docs/tile-files.md, or by name."""

import os
from pathlib import Path
from typing import NamedTuple

from prover.certify.model import MOST_TILES
from prover.core.catalogue import NAMES, named_tiles
from prover.core.tiles import Tile, Tiles
from prover.errors import WangcertError, at
from prover.files.text import Warn, read_text
from prover.files.tile_forms.any_form import read_any_form
from prover.files.tile_forms.foreign import refuse_foreign_bytes
from prover.files.tile_forms.listing import Listing
from prover.files.tile_forms.order import order_named, order_remarked

MOST_BYTES = 250_000
_BY_DEFAULT = "the default"
_WORDS = {"E": "right", "N": "top", "W": "left", "S": "bottom"}


class LoadedTiles(NamedTuple):
    tiles: Tiles
    order: str
    reason: str
    built_in: bool = False

    @property
    def order_is_default(self) -> bool:
        """Neither the file nor the user gave it."""
        return self.reason == _BY_DEFAULT

    def describe(self) -> str:
        sides = ", ".join(_WORDS[side] for side in self.order)
        return f"{len(self.tiles)} tiles, in the order {self.order}: {sides} ({self.reason})"


def load_tiles(source: str, order: str | None, warn: Warn) -> LoadedTiles:
    """A file if there is one of this name, or else a built-in set."""
    with at(source):
        if os.path.exists(source) and not os.path.isdir(source):
            return read_tile_file(Path(source), order, warn)
        tiles = named_tiles(source.lower())
        if tiles is None:
            what = "a folder, but no certificate" if os.path.isdir(source) else None
            raise WangcertError(
                f"{what or 'no such file'}; the built-in sets are {', '.join(NAMES)};"
                " a tile file, a recipe or a certificate will do too"
            )
        if order is not None and parse_order(order) != "ENWS":
            raise WangcertError("a built-in set is in the order ENWS; leave out --order")
        _check_count(len(tiles))
        return LoadedTiles(tiles, "ENWS", "built in", built_in=True)


def read_tile_file(path: Path, order: str | None, warn: Warn) -> LoadedTiles:
    text = read_text(path, MOST_BYTES, warn, inspect=refuse_foreign_bytes)
    listing = read_any_form(text)
    _check_count(len(listing.entries))
    order, reason = _choose_order(listing, order and parse_order(order), warn)
    places: dict[Tile, str] = {}
    for entry in listing.entries:
        tile = Tile(*(entry.cells[order.index(side)] for side in "ENWS"))
        if tile in places:
            warn(f"{path}: {entry.place} repeats the tile of {places[tile]}; it counts once")
        places.setdefault(tile, entry.place)
    return LoadedTiles(tuple(places), order, reason)


def parse_order(text: str) -> str:
    """
    >>> parse_order("nswe"), parse_order("RTLB"), parse_order("UDLR")
    ('NSWE', 'ENWS', 'NSWE')
    """
    order = order_named(text)
    if order is None:
        raise WangcertError(f"an order has each of E, N, W and S once, as in NSWE; not {text!r}")
    return order


def _choose_order(listing: Listing, asked: str | None, warn: Warn) -> tuple[str, str]:
    if listing.order and asked not in (None, "", listing.order):
        raise WangcertError(
            f"{listing.order_place}: the file gives the order {listing.order},"
            f" but --order is {asked}"
        )
    if listing.order:
        return listing.order, "from --order" if asked else f"from {listing.order_place}"
    among_tiles = range(listing.entries[0].line + 1, listing.entries[-1].line)
    try:
        remarked = order_remarked(listing.remarks, among_tiles)
    except WangcertError:
        if not asked:
            raise
        remarked = None
    if remarked is None:
        return (asked, "from --order") if asked else ("ENWS", _BY_DEFAULT)
    order, place = remarked[0], f"line {remarked[1]}" if remarked[1] else "a key"
    if asked and asked != order:
        warn(f"{place}: the file gives the order {order}; --order {asked} overrides a comment")
    return (asked, "from --order") if asked else (order, f"from {place}")


def _check_count(count: int) -> None:
    if count > MOST_TILES:
        raise WangcertError(f"{count:,} tiles are more than the limit of {MOST_TILES:,}")
