"""From a file to its one tile set."""

from pathlib import Path
from typing import NamedTuple

from tilefile.any_form import read_any_form
from tilefile.errors import TileFileError
from tilefile.foreign import refuse_foreign_bytes
from tilefile.limits import MOST_BYTES, MOST_TILES
from tilefile.listing import Listing
from tilefile.order import order_named, order_remarked
from tilefile.text import Warn, read_text

Tile = tuple[str, ...]
BY_DEFAULT = "the default"


class Reading(NamedTuple):
    tiles: tuple[Tile, ...]  # Each as right, top, left, bottom.
    order: str  # That of the sides in the file.
    reason: str  # Where the order came from.


def read_tile_file(path: Path, order: str | None, warn: Warn) -> Reading:
    text = read_text(path, MOST_BYTES, warn, inspect=refuse_foreign_bytes)
    listing = read_any_form(text)
    check_count(len(listing.entries))
    order, reason = _choose_order(listing, order and parse_order(order), warn)
    places: dict[Tile, str] = {}
    for entry in listing.entries:
        tile = tuple(entry.cells[order.index(side)] for side in "ENWS")
        if tile in places:
            warn(f"{entry.place} repeats the tile of {places[tile]}; it counts once")
        places.setdefault(tile, entry.place)
    return Reading(tuple(places), order, reason)


def parse_order(text: str) -> str:
    """
    >>> parse_order("nswe"), parse_order("RTLB"), parse_order("UDLR")
    ('NSWE', 'ENWS', 'NSWE')
    """
    order = order_named(text)
    if order is None:
        raise TileFileError(f"an order has each of E, N, W and S once, as in NSWE; not {text!r}")
    return order


def _choose_order(listing: Listing, asked: str | None, warn: Warn) -> tuple[str, str]:
    if listing.order and asked not in (None, "", listing.order):
        raise TileFileError(
            f"{listing.order_place}: the file gives the order {listing.order},"
            f" but --order is {asked}"
        )
    if listing.order:
        return listing.order, "from --order" if asked else f"from {listing.order_place}"
    among_tiles = range(listing.entries[0].line + 1, listing.entries[-1].line)
    try:
        remarked = order_remarked(listing.remarks, among_tiles)
    except TileFileError:
        if not asked:
            raise
        remarked = None
    if remarked is None:
        return (asked, "from --order") if asked else ("ENWS", BY_DEFAULT)
    order, place = remarked[0], f"line {remarked[1]}" if remarked[1] else "a key"
    if asked and asked != order:
        warn(f"{place}: the file gives the order {order}; --order {asked} overrides a comment")
    return (asked, "from --order") if asked else (order, f"from {place}")


def check_count(count: int) -> None:
    if count > MOST_TILES:
        raise TileFileError(f"{count:,} tiles are more than the limit of {MOST_TILES:,}")
