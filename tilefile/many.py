"""A file of many tile sets, one at a time: a set on each line, or one list of sets."""

import io
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from tilefile.errors import SeveralSets, TileFileError
from tilefile.foreign import refuse_foreign_bytes, refuse_foreign_text
from tilefile.limits import MOST_BYTES
from tilefile.lines_of_sets import is_a_header, lines, with_lists_joined
from tilefile.listing import Remark, Tile
from tilefile.members import Piece, members
from tilefile.one_line import read_set
from tilefile.order import order_remarked
from tilefile.reader import parse_order
from tilefile.text import Warn, as_windows_1252, encoding_of
from tilefile.tokens import fields, tokens

_CHUNK = 65_536
_BEFORE_A_LIST = re.compile(
    r"(?:\s*+(?:#|%|//|```|\(\*.*\*\)).*+\n)*+\s*+(?:[\w\[\]]++\s*+:?=\s*+)?(?=[(\[{])"
)
_NOT_UTF_8 = re.compile("[\udc80-\udcff]")


class Found(NamedTuple):
    number: int  # From 0. A set with an error is counted too.
    place: str
    tiles: tuple[Tile, ...]
    order: str
    error: str | None
    warnings: tuple[str, ...]


def read_sets(path: Path, order: str | None, warn: Warn) -> Iterator[Found]:
    """`warn` and TileFileError are for the file as a whole; a set has its own of both."""
    asked = order and parse_order(order)
    try:
        with path.open("rb") as stream:
            start = stream.peek(16)
            refuse_foreign_bytes(start)
            encoding = encoding_of(start)
            errors = "strict" if encoding else "surrogateescape"
            text = io.TextIOWrapper(stream, encoding or "utf-8", errors)
            pieces, in_a_list = _pieces(iter(lambda: text.read(_CHUNK), ""))
            yield from _sets(_decoded(pieces, warn), in_a_list, asked, warn)
    except OSError as error:
        raise TileFileError(f"cannot read it: {error.strerror}") from None
    except UnicodeError:
        raise TileFileError(f"the file is not valid {encoding}") from None


def _pieces(chunks: Iterator[str]) -> tuple[Iterable[Piece], bool]:
    """The sets and the comments; and whether they stand in one list. The file's start tells."""
    head = "".join(islice(chunks, MOST_BYTES // _CHUNK + 1))
    if "\0" in head:
        raise TileFileError("this is not a text file; save it as plain text")
    refuse_foreign_text(head)
    if before := _BEFORE_A_LIST.match(head):
        inside, line = head[before.end() + 1 :], before[0].count("\n") + 1
        if _starts_with_a_set(inside):
            comments = (piece for piece in lines([before[0]]) if piece.is_comment)
            listed = members(chain([inside], chunks, ["\n"]), line)
            return chain(comments, map(_with_the_order_as_a_comment, listed)), True
    return with_lists_joined(lines(chain([head], chunks))), False


def _with_the_order_as_a_comment(member: Piece) -> Piece:
    return member._replace(is_comment=True) if is_a_header(member.text) else member


def _starts_with_a_set(inside: str) -> bool:
    """The first member that is plainly a set or plainly a tile decides."""
    with suppress(TileFileError):
        for member in islice(members([inside], 1), 100):
            if not member.is_comment and (is_a_set := _is_a_set(member.text)) is not None:
                return is_a_set
    return len(inside) > MOST_BYTES and bool(re.match(r"(\s*+[(\[{]){2}", inside))


def _is_a_set(member: str) -> bool | None:
    """False for a tile, or for the key "tiles" of one set; None if it is not plain."""
    if key := re.match(r"""["']([^"']*+)["']\s*+:\s*+(?=\S)""", member):
        return key[1] != "tiles" and (_is_a_set(member[key.end() :]) or None)
    if re.match(r"""(?s)\{.*["']tiles["']\s*+:|WangTileSet\(""", member):
        return True
    cells = _inside(member)
    words = all(re.fullmatch(r"""["']\w{4}["']""", cell) for cell in cells)
    if (cells and words) or any(len(_inside(cell)) >= 4 for cell in cells):
        return True
    return False if len(cells) >= 4 else None


def _inside(text: str) -> list[str]:
    """The cells in the brackets with which the text ends."""
    last = tokens(text)[-1]
    return [cell for cell in fields(last.inside) if cell] if last.kind == "group" else []


def _decoded(pieces: Iterable[Piece], warn: Warn) -> Iterator[Piece]:
    warned = False
    for piece in pieces:
        if not piece.text.isascii() and _NOT_UTF_8.search(piece.text):
            if not warned:
                warn(f"line {piece.line} is not UTF-8; reading such lines as Windows-1252")
            warned, data = True, piece.text.encode("utf-8", "surrogateescape")
            piece = piece._replace(text=as_windows_1252(data))
        yield piece


def _sets(
    pieces: Iterable[Piece], in_a_list: bool, asked: str | None, warn: Warn
) -> Iterator[Found]:
    number, order, unclear, first_bare = 0, "ENWS", None, True
    for piece in pieces:
        if piece.is_comment:
            try:
                stated = order_remarked([Remark(piece.line, piece.text[:_CHUNK])], range(0))
            except TileFileError as error:
                stated, unclear = None, None if asked else str(error)
            if stated and stated[0] != order and number and not asked:
                warn(f"line {piece.line}: the order {stated[0]} holds only for the sets below it")
            if stated and asked not in (None, "", stated[0]) and (stated[0] != order or not number):
                warn(f"line {piece.line}: --order {asked} overrides the order {stated[0]}")
            order, unclear = (stated[0], None) if stated else (order, unclear)
            continue
        if unclear and not number:
            raise TileFileError(unclear)
        place = f"line {piece.line}, set {number}" if in_a_list else f"line {piece.line}"
        found = _found(number, place, piece.text, asked, order, unclear)
        if len(found.tiles) == 1 and first_bare and not piece.text.endswith(("]]", "}}", ")]")):
            first_bare = False
            warn(f"{place} is read as a set of one tile; if the file is one set, leave out --each")
        yield found
        number += 1
    if not number:
        raise TileFileError("the file holds no tile set")


def _found(
    number: int, place: str, text: str, asked: str | None, order: str, unclear: str | None
) -> Found:
    warnings: list[str] = []
    try:
        if unclear or len(text) > MOST_BYTES:
            raise TileFileError(unclear or f"it is larger than the limit of {MOST_BYTES:,} bytes")
        tiles, order = read_set(text, asked, order, warnings.append)
    except SeveralSets:
        cause = "this seems to be several sets; put each on a line, or all in one list"
        return Found(number, place, (), asked or order, cause, ())
    except TileFileError as error:
        cause = str(error) if unclear else re.sub(r"^line -?1:? ", "", str(error))
        return Found(number, place, (), asked or order, cause, ())
    return Found(number, place, tiles, order, None, tuple(warnings))
