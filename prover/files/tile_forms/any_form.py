"""Telling the forms apart by content."""

import re

from prover.errors import WangcertError
from prover.files.tile_forms import doubts
from prover.files.tile_forms.foreign import refuse_foreign_text
from prover.files.tile_forms.json_lists import read_json
from prover.files.tile_forms.listing import Listing
from prover.files.tile_forms.python_programs import parse_python, read_python
from prover.files.tile_forms.sessions import as_session
from prover.files.tile_forms.tables import read_table
from prover.files.tile_forms.text_lines import read_lines
from prover.files.tile_forms.tokens import flat_tokens

_PYTHON_START = re.compile(
    r"""[(\[{]|(from|import|def|class) |"{3}|'{3}|[\w.]+\(|[\w ,]+(: ?\w[^\n=]*)?="""
)


def read_any_form(text: str) -> Listing:
    """The file's tiles, with four colors each, in the file's own order of the sides."""
    refuse_foreign_text(text)
    try:
        listing = _entries(re.sub(r"(?m)^```\w*$", "", text))
    except SyntaxError as error:
        raise WangcertError(f"line {error.lineno}: not JSON or Python: {error.msg}") from None
    except WangcertError:
        raise
    except ValueError:
        raise WangcertError("a number is too long") from None
    except (RecursionError, MemoryError):
        raise WangcertError("the lists are nested too deeply") from None
    keyed = [entry for entry in listing.entries if entry.by_side]
    if keyed or not listing.order:
        listing = read_table(listing)
    if not listing.entries:
        raise WangcertError(f"line {text.rstrip().count(chr(10)) + 1}: the file ends with no tile")
    doubts.about_remarks(listing.remarks)
    doubts.about_colors(listing.entries, headed=listing.order is not None)
    return listing


def _entries(text: str) -> Listing:
    if session := as_session(text):
        typed = read_python(session.typed, parse_python(session.typed))
        if typed.entries:
            return typed
        text = session.printed
    return read_json(text) or _as_python(text) or read_lines(text)


def _as_python(text: str) -> Listing | None:
    start = re.sub(r"(?m)^[ \t]*#.*", "", text).lstrip()
    if not _PYTHON_START.match(start):
        return None
    code = "".join("q" if part.kind == "quoted" else part.text for part in flat_tokens(start))
    code = re.sub(r"[ \t]#.*", "", code)
    # To Python, `[1 -2]` is a difference, `['a' 'b']` one string, and `(...) (...)` a call.
    side_by_side = r"[)\]}] *[(\[{]|\][ \t]*\n\s*\[" if "," in code else r"[\w.] +[\w-]"
    if code[0] in "([{" and re.search(side_by_side, code):
        return None
    try:
        statements = parse_python(text)
    except SyntaxError as error:
        if "never closed" in error.msg or re.search(r"(?m)^(from \S+ )?import \w", code):
            raise
        return None
    listing = read_python(text, statements)
    return listing if listing.entries or re.search(r"[(\[{]", code) else None
