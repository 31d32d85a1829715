"""Files of other programs, which are named rather than blamed line by line."""

import re

from tilefile.errors import TileFileError

_PICTURE = "a picture, not a tile file; write the four colors of each tile on a line"
_SIGNATURES = {
    (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*"): _PICTURE,
    (b"PK\3\4", b"\xd0\xcf\x11\xe0"): "a spreadsheet or an archive, not a text file; save as CSV",
    (b"%PDF-", b"{\\rtf"): "a PDF or RTF document; save the tiles as plain text",
}
_TILED = "a file of Tiled, which is not read; write the four edge colors of each tile on a line"
_BY_TAG = (
    ({"tileset", "wangset"}, _TILED),
    ({"neighbors", "set", "samples"}, "WaveFunctionCollapse XML, which has no edge colors"),
    ({"svg"}, _PICTURE),
    ({"Workbook", "office:spreadsheet"}, "a spreadsheet in XML; save it as CSV"),
)


def refuse_foreign_bytes(data: bytes) -> None:
    if data[8:12] == b"WEBP" or (data[:2] == b"BM" and data[6:10] == bytes(4)):
        raise TileFileError(f"this is {_PICTURE}")
    for starts, name in _SIGNATURES.items():
        if data.startswith(starts):
            raise TileFileError(f"this is {name}")


def refuse_foreign_text(text: str) -> None:
    text = text.lstrip()
    if text.startswith("{") and ('"wangsets"' in text or '"tiledversion"' in text):
        raise TileFileError(f"this is {_TILED}")
    if text.startswith("<") and re.search(r"</[\w:]+>|<\?xml|<[\w:]++(\s[^<>]*)?/>", text):
        tags = set(re.findall(r"<([\w:]+)", text))
        names = (name for telling, name in _BY_TAG if tags & telling)
        raise TileFileError(f"this is {next(names, 'XML or HTML; save the tiles as plain text')}")
