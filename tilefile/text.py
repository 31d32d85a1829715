"""Users' text files, however their editor saved them."""

import codecs
from collections.abc import Callable
from pathlib import Path

from tilefile.errors import TileFileError

Warn = Callable[[str], None]
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_text(
    path: Path, most_bytes: int, warn: Warn, inspect: Callable[[bytes], None] | None = None
) -> str:
    """`inspect` may refuse the bytes first, with a better reason than their size or encoding."""
    try:
        with path.open("rb") as stream:
            data = stream.read(most_bytes + 1)
    except OSError as error:
        raise TileFileError(f"cannot read it: {error.strerror}") from None
    if inspect:
        inspect(data)
    if len(data) > most_bytes:
        raise TileFileError(f"the file is larger than the limit of {most_bytes:,} bytes")
    text = _decode(data, warn)
    if "\0" in text:
        raise TileFileError("this is not a text file; save it as plain text or CSV")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def encoding_of(data: bytes) -> str | None:
    """If the first bytes show it."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:2]:  # UTF-16 without its mark.
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return encoding


def _decode(data: bytes, warn: Warn) -> str:
    encoding = encoding_of(data)
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise TileFileError(f"byte {error.start} is not valid {encoding}") from None
        line = data.count(b"\n", 0, error.start) + 1
    warn(f"line {line} is not UTF-8; reading the file as Windows-1252")
    return as_windows_1252(data)


def as_windows_1252(data: bytes) -> str:
    # Five bytes have no letter in Windows-1252. Keeping them apart keeps colors apart.
    return "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in data)
