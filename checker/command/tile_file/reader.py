"""From a file's bytes to tiles in the order right, top, left, bottom."""

import codecs
import unicodedata
from pathlib import Path

from checker.command.tile_file import lists, tables
from checker.core import limits
from checker.core.rejection import Rejected, require, shown
from checker.core.tiles import Tile


def read_tile_file(path: Path, asked: str | None) -> tuple[list[Tile], str]:
    """The tiles, and the order in which the file's sides were taken."""
    try:
        with path.open("rb") as stream:
            data = stream.read(limits.TILE_FILE_BYTES + 1)
    except OSError as error:
        raise Rejected(f"cannot read it: {error.strerror}") from None
    require(len(data) <= limits.TILE_FILE_BYTES, f"larger than {limits.TILE_FILE_BYTES} bytes")
    text = unicodedata.normalize("NFC", _decode(data)).replace("\r\n", "\n").replace("\r", "\n")
    require("\0" not in text, "not a text file")

    hinted = None
    if lists.holds_list(text):
        rows, stated = lists.read(text)
    else:
        rows, stated, hinted = tables.read(text)
    orders = {_order(given) for given in (asked, stated) if given is not None}
    require(len(orders) < 2, f"the file's order is {shown(stated or '')}, against --order")
    order = orders.pop() if orders else hinted or "ENWS"

    require(0 < len(rows) <= limits.TILES, f"{len(rows)} tiles; expected 1 to {limits.TILES}")
    for place, colors in rows:
        require(len(colors) == 4 and all(colors), f"{place}: expected 4 colors")
    return [tuple(colors[order.index(side)] for side in "ENWS") for _, colors in rows], order


def _order(letters: str) -> str:
    order = tables.order_of(letters)
    if order is None or len(letters) != 4:
        raise Rejected(f"{shown(letters)} is not an order such as NSWE")
    return order


def _decode(data: bytes) -> str:
    try:
        if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
            return data.decode("utf-32")
        if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return data.decode("utf-16")
        if 0 in data[:2]:
            return data.decode("utf-16-le" if data[0] else "utf-16-be")
    except UnicodeDecodeError as error:
        raise Rejected(f"byte {error.start} is not valid {error.encoding}") from None
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        letters = zip(data, data.decode("cp1252", "replace"), strict=True)
        return "".join(chr(byte) if letter == "\ufffd" else letter for byte, letter in letters)
