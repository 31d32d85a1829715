"""A user's tile set, from a file in any of the forms of docs/tile-files.md, or by name."""

import os
import unicodedata
from pathlib import Path
from typing import NamedTuple

from prover.certify.model import LONGEST_COLOR, MOST_TILES
from prover.core.catalogue import NAMES, named_tiles
from prover.core.tiles import Tile, Tiles
from prover.errors import WangcertError, at
from prover.files.text import Warn, read_text
from prover.files.tile_literals import is_literal, read_literal
from prover.files.tile_tables import Listing, read_table, side_of

MOST_BYTES = 250_000
_WORDS = {"E": "right", "N": "top", "W": "left", "S": "bottom"}


class LoadedTiles(NamedTuple):
    tiles: Tiles
    order: str
    reason: str
    built_in: bool = False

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
            what = "a folder, but no certificate to use here" if os.path.isdir(source) else None
            raise WangcertError(
                f"{what or 'no such file'}; the built-in sets are {', '.join(NAMES)}"
            )
        if order is not None and parse_order(order) != "ENWS":
            raise WangcertError("a built-in set is in the order ENWS; leave out --order")
        _check_count(len(tiles))
        return LoadedTiles(tiles, "ENWS", "built in", built_in=True)


def read_tile_file(path: Path, order: str | None, warn: Warn) -> LoadedTiles:
    text = unicodedata.normalize("NFC", read_text(path, MOST_BYTES, warn))
    listing = read_literal(text) if is_literal(text) else read_table(text, warn)
    order, reason = _choose_order(listing, order and parse_order(order), warn)
    if not listing.rows:
        raise WangcertError(f"line {text.rstrip().count(chr(10)) + 1}: the file ends with no tile")
    _check_count(len(listing.rows))
    places: dict[Tile, str] = {}
    for place, colors in listing.rows:
        with at(place):
            _check_colors(colors)
        tile = Tile(*(colors[order.index(side)] for side in "ENWS"))
        if tile in places:
            warn(f"{path}: {place} repeats the tile of {places[tile]}; it counts once")
        places.setdefault(tile, place)
    return LoadedTiles(tuple(places), order, reason)


def parse_order(text: str) -> str:
    """
    >>> parse_order("nswe"), parse_order("RTLB")
    ('NSWE', 'ENWS')
    """
    order = "".join(side_of(letter) or "?" for letter in text)
    if sorted(order) != sorted("ENWS"):
        raise WangcertError(f"an order has each of E, N, W and S once, as in NSWE; not {text!r}")
    return order


def _choose_order(listing: Listing, asked: str | None, warn: Warn) -> tuple[str, str]:
    with at(listing.order_place):
        stated = None if listing.order is None else parse_order(listing.order)
    if asked and stated and asked != stated:
        clash = f"{listing.order_place}: the file gives the order {stated}, but --order is {asked}"
        if not listing.order_is_comment:
            raise WangcertError(clash)
        warn(f"{clash}; --order overrides a comment")
    if asked:
        return asked, "from --order"
    return (stated, f"from {listing.order_place}") if stated else ("ENWS", "the default")


def _check_count(count: int) -> None:
    if count > MOST_TILES:
        raise WangcertError(f"{count:,} tiles are more than the limit of {MOST_TILES:,}")


def _check_colors(colors: list[str]) -> None:
    if len(colors) != 4 or not all(colors):
        found = sum(map(bool, colors))
        hint = "; a header can name the columns" if found > 4 else ""
        if found == 1:
            hint = "; separate them by spaces, tabs, commas or semicolons"
        raise WangcertError(f"expected 4 colors, found {found}{hint}")
    for color in colors:
        if len(color) > LONGEST_COLOR:
            raise WangcertError(f"a color is longer than the limit of {LONGEST_COLOR} characters")
        if any(unicodedata.category(letter) == "Cs" for letter in color):
            raise WangcertError("a color holds half of a surrogate pair")
