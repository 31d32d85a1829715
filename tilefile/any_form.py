"""Telling the forms apart by content."""

import re
import unicodedata
from itertools import groupby

from tilefile import doubts, several
from tilefile.errors import TileFileError
from tilefile.foreign import refuse_foreign_text
from tilefile.json_lists import read_json
from tilefile.listing import Listing
from tilefile.mathematica import without_display
from tilefile.python_programs import read_python
from tilefile.sessions import as_session
from tilefile.tables import read_table
from tilefile.text_lines import read_lines

_NUMPY_SCALAR = re.compile(
    r"""(?<!["'])\bnp\.(?:str_|(?:float|int|uint)\d+)\((?P<value>[^()]*+)\)"""
)
_PYTHON_START = re.compile(
    r"""[(\[{]|(from|import|def|class) |"{3}|'{3}|[\w.]+\(|[\w ,]+(: ?\w[^\n=]*)?="""
)


def read_any_form(text: str) -> Listing:
    """The file's tiles, with four colors each, in the file's own order of the sides."""
    text = _composed(text)
    refuse_foreign_text(text)
    try:
        plain = _NUMPY_SCALAR.sub(r"\g<value>", re.sub(r"(?m)^```\w*$", "", text))
        listing = _entries(without_display(plain))
    except SyntaxError as error:
        raise TileFileError(f"line {error.lineno}: not JSON or Python: {error.msg}") from None
    except TileFileError:
        raise
    except ValueError:
        raise TileFileError("a number is too long") from None
    except (RecursionError, MemoryError):
        raise TileFileError("the lists are nested too deeply") from None
    if not listing.order:
        listing = read_table(listing)
    if not listing.entries:
        raise TileFileError(f"line {text.rstrip().count(chr(10)) + 1}: the file ends with no tile")
    doubts.about_remarks(listing.remarks)
    several.refuse_tiles_as_colors(listing, text)
    several.refuse_by_names(listing)
    doubts.about_colors(listing.entries, headed=listing.order is not None)
    doubts.about_labels(listing.entries, headed=listing.order is not None)
    listing.warnings += several.about_colors_like_tiles(listing)
    if listing.laid_out:
        listing.warnings += several.about_groups(listing.entries, listing.remarks)
    return listing


def _composed(text: str) -> str:
    """Normalizing sorts each run of accents, in quadratic time."""
    runs = groupby(text, lambda letter: unicodedata.category(letter).startswith("M"))
    if any(accents and len(list(run)) >= 200 for accents, run in runs):
        raise TileFileError("too many accents in a row")
    return unicodedata.normalize("NFC", text)


def _entries(text: str) -> Listing:
    if session := as_session(text):
        try:
            if typed := read_python(session.typed):
                return typed
        except SyntaxError:
            if not session.printed or not re.search(r"In\[\d+\]:=", text):
                raise  # Only Mathematica's input need not be Python.
        text = session.printed
    return read_json(text) or _as_python(text) or read_lines(text)


def _as_python(text: str) -> Listing | None:
    code = re.sub(r"(?m)^[ \t]*+#.*", "", text).lstrip()
    # To Python, NumPy's `['a' 'b']` is one string.
    if not _PYTHON_START.match(code) or ("," not in code and re.search(r"""["'] +["']""", code)):
        return None
    is_a_program = re.search(r"(?m)^(from \S+ )?import \S", code)
    try:
        listing = read_python(text)
    except SyntaxError as error:
        if is_a_program or "never closed" in error.msg:
            raise
        return None
    if is_a_program and not listing:
        raise TileFileError("this program writes out no list of tiles; paste what it prints")
    return listing
