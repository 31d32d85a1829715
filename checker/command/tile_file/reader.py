"""From a file's bytes to tiles in the order right, top, left, bottom."""

import codecs
import json
import re
import unicodedata
from contextlib import suppress
from pathlib import Path

from checker.command.tile_file import doubts, lines, lists, programs, sessions, tables
from checker.command.tile_file.rows import Notes, Row
from checker.command.tile_file.sides import noted_order, order_of
from checker.core import limits
from checker.core.rejection import Rejected, require, shown
from checker.core.tiles import Tile

_FOREIGN_BYTES = (
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|II\*\0|MM\0\*|BM....\0{4}", "a picture"),
    (rb"PK\x03\x04|\xd0\xcf\x11\xe0", "a spreadsheet or an archive, and not a text file"),
    (rb"%PDF-|\{\\rtf", "a PDF or RTF document"),
)
_FOREIGN_TEXT = (
    (r'(?=<).*<(tileset|wangset)\b|\{.*"(wangsets|tiledversion)"', "a file of Tiled"),
    (r"(?=<).*<(neighbors|set|samples)\b", "WaveFunctionCollapse XML"),
    (r"(?=<).*<svg\b", "a picture"),
    (r"(?=<).*<(Workbook|office:spreadsheet)\b", "a spreadsheet"),
    (r"<\?xml|(?=<).*</\w+>", "XML or HTML"),
)
_NUMPY_SCALAR = r"""(?<![\w"'])np\.(?:u?int\d+|float\d+|str_)\(([^()]*+)\)"""
_PYTHON = r"[(\[{]|from \w|import \w|def |class |\"\"\"|'''|[\w.]+\(|[\w, ]+(: ?\w[^=\n]*)?="


def read_tile_file(path: Path, asked: str | None) -> tuple[list[Tile], str]:
    """The tiles, and the order in which the file's sides were taken."""
    try:
        with path.open("rb") as stream:
            data = stream.read(limits.TILE_FILE_BYTES + 1)
    except OSError as error:
        raise Rejected(f"cannot read it: {error.strerror}") from None
    for mark, name in _FOREIGN_BYTES:
        require(not re.match(mark, data, re.DOTALL), f"this is {name}, not a tile file")
    require(len(data) <= limits.TILE_FILE_BYTES, f"larger than {limits.TILE_FILE_BYTES} bytes")
    text = _decode(data)
    classes = "".join(unicodedata.category(letter)[0] for letter in text)
    require("M" * 200 not in classes, "too many accents in a row")  # NFC is quadratic in them.
    text = unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")
    require("\0" not in text, "not a text file")
    for sign, name in _FOREIGN_TEXT:
        require(not re.match(r"(?s)\s*+" + sign, text), f"this is {name}, not a tile file")
    require(asked is None or bool(order_of(asked)), f"{shown(asked or '')} is not an order")

    try:
        rows, notes, stated = _rows(text)
    except SyntaxError as error:
        raise Rejected(f"line {error.lineno}: neither JSON nor Python") from None
    except ValueError:
        raise Rejected("a number is too long") from None
    except (RecursionError, MemoryError):
        raise Rejected("nested too deeply") from None
    if not stated:
        rows, stated = tables.read(rows, notes)
    require(0 < len(rows) <= limits.TILES, f"{len(rows)} tiles; expected 1 to {limits.TILES}")
    for line, note in notes:
        require(not re.search(r"\d more rows?\b", note), f"line {line}: rows are left out")
    doubts.check_colors(rows, headed=bool(stated))
    doubts.check_labels(rows, headed=bool(stated))

    order = order_of(asked or stated) or noted_order(notes, rows[0].line, rows[-1].line)
    require(stated in ("", order), f"the file's order is {stated}, against --order")
    tiles = (tuple(str(row.cells[order.index(side)]) for side in "ENWS") for row in rows)
    return list(dict.fromkeys(tiles)), order


def _rows(text: str) -> tuple[list[Row], Notes, str]:
    """The rows, the notes, and the order if keys give it."""
    text = re.sub(_NUMPY_SCALAR, r"\1", re.sub(r"(?m)^```\w*$", "", text))
    if sessions.is_session(text):
        typed, text = sessions.split_session(text)
        if found := programs.read(typed):
            return found
    if text.lstrip().startswith(("[", "{")):
        with suppress(json.JSONDecodeError):
            return lists.read_json(text)
    code = re.sub(r"(?m)^[ \t]*+#.*", "", text).strip()
    # Python would join NumPy's `['a' 'b']` into one string.
    if re.match(_PYTHON, code) and ("," in code or not re.search("['\"] +['\"]", code)):
        imports = re.search(r"(?m)^(from \S+ )?import \S", code)
        try:
            if found := programs.read(text):
                return found
            require(not imports, "this program writes out no list of tiles")
        except SyntaxError as error:
            if imports or "never closed" in error.msg:
                raise
    return *lines.read(text), ""


def _decode(data: bytes) -> str:
    try:
        if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
            return data.decode("utf-32")
        if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return data.decode("utf-16")
        if data.startswith(codecs.BOM_UTF8):
            return data.decode("utf-8-sig")
        if 0 in data[:2]:
            return data.decode("utf-16-le" if data[0] else "utf-16-be")
    except UnicodeDecodeError as error:
        raise Rejected(f"byte {error.start} is not valid {error.encoding}") from None
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        letters = zip(data, data.decode("cp1252", "replace"), strict=True)
        return "".join(chr(byte) if letter == "\ufffd" else letter for byte, letter in letters)
