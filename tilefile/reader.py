"""From a file to its one tile set."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from tilefile.any_form import read_any_form
from tilefile.diagnosis import sign_of_several_sets
from tilefile.errors import SeveralSets, TileFileError
from tilefile.foreign import refuse_foreign_bytes
from tilefile.limits import MOST_BYTES, MOST_TILES
from tilefile.listing import Listing, Tile
from tilefile.lookalikes import joined_spellings, lookalikes
from tilefile.order import order_named, order_remarked
from tilefile.text import Warn, encoding_of, read_text

BY_DEFAULT = "the default"


class Reading(NamedTuple):
    tiles: tuple[Tile, ...]  # Each as right, top, left, bottom.
    order: str  # That of the sides in the file.
    reason: str  # Where the order came from.


def read_tile_file(path: Path, order: str | None, warn: Warn) -> Reading:
    text = read_text(path, MOST_BYTES, warn, inspect=_inspect)
    try:
        listing = read_any_form(text)
    except SeveralSets:
        raise
    except TileFileError:
        _refuse_several_sets(text)
        raise
    return tiles_of(listing, text, order and parse_order(order), warn)


def tiles_of(
    listing: Listing, text: str, asked: str | None, warn: Warn, default: str = "ENWS"
) -> Reading:
    check_count(len(listing.entries))
    order, reason = _choose_order(listing, asked, warn)
    order = default if reason == BY_DEFAULT else order
    for warning in listing.warnings:
        warn(warning)
    tiles = distinct(((entry.place, entry.cells) for entry in listing.entries), order, warn)
    for warning in joined_spellings(text, tiles):
        warn(warning)
    return Reading(tiles, order, reason)


def distinct(rows: Iterable[tuple[str, Sequence[str]]], order: str, warn: Warn) -> tuple[Tile, ...]:
    """The tiles of rows, each a place and colors in the given order."""
    right, top, left, bottom = map(order.index, "ENWS")
    places: dict[Tile, str] = {}
    for place, cells in rows:
        tile = (cells[right], cells[top], cells[left], cells[bottom])
        if tile in places:
            warn(f"{place} repeats the tile of {places[tile]}; it counts once")
        places.setdefault(tile, place)
    for warning in lookalikes(tiles := tuple(places)):
        warn(warning)
    return tiles


def _inspect(data: bytes) -> None:
    refuse_foreign_bytes(data)
    if len(data) > MOST_BYTES:
        _refuse_several_sets(data.decode(encoding_of(data) or "utf-8", "replace"))


def _refuse_several_sets(text: str) -> None:
    """If that is why the text cannot be read, it is the better thing to say."""
    if sign := sign_of_several_sets(text):
        raise SeveralSets(sign) from None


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
