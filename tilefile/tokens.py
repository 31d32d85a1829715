"""Text as tokens, in which a quoted string or a pair of brackets is one token."""

import json
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from tilefile.errors import TileFileError

_DEEPEST = 50
_TOKEN = re.compile(
    r"""(?P<quoted> (?: "(?:""|[^"\n])*+" | "(?:\\.|[^"\\\n]){0,1200}+" | '[^'\n]*+' )
                    (?=[\s,;|&:)\]}⟩]|$) )
      | (?P<open> [(\[{⟨] ) | (?P<close> [)\]}⟩] ) | (?P<space> \s ) | (?P<mark> [,;|&:=] )
      | (?P<word> [^\s,;|&:=(){}\[\]⟨⟩]+ )""",
    re.VERBOSE,
)


class Token(NamedTuple):
    kind: str  # A name in _TOKEN, or "group". A bracket without a partner stays open or close.
    text: str
    depth: int = 0

    @property
    def inside(self) -> str:
        return self.text[1:-1]


def flat_tokens(text: str) -> list[Token]:
    return [Token(str(match.lastgroup), match[0]) for match in _TOKEN.finditer(text)]


@lru_cache(maxsize=4)  # A line is tried in several forms.
def tokens(text: str) -> Sequence[Token]:
    """
    >>> [token.text for token in tokens('t0:(1, [2]) "a)"')]
    ['t0', ':', '(1, [2])', ' ', '"a)"']
    """
    done: list[Token] = []
    opened: list[int] = []
    for token in flat_tokens(text):
        done.append(token)
        if token.kind == "open":
            opened.append(len(done) - 1)
        elif token.kind == "close" and opened:
            start = opened.pop()
            depth = 1 + max(part.depth for part in done[start:])
            if depth > _DEEPEST:
                raise TileFileError("the lists are nested too deeply")
            done[start:] = [Token("group", joined(done[start:]), depth)]
    return done


def joined(parts: Sequence[Token]) -> str:
    return "".join(part.text for part in parts)


def pieces(parts: Sequence[Token], separator: str) -> list[str]:
    """A space as the separator stands for any white space."""
    found: list[list[Token]] = [[]]
    for part in parts:
        if part.text == separator or (separator == " " and part.kind == "space"):
            found.append([])
        else:
            found[-1].append(part)
    return [joined(piece).strip() for piece in found]


@lru_cache(maxsize=4)
def fields(text: str) -> Sequence[str]:
    """The cells, by the strongest separator that gives a whole tile."""
    parts = tokens(text)
    marks = "".join(part.text if part.kind in ("space", "mark") else "x" for part in parts)
    tight = not re.search(r"[\s,;]", marks.strip())
    barred = tight or bool(re.search(r"\s\||\|\s", f" {marks} "))
    latex = bool(re.search(r"\s&\s", marks))
    tabs_only_align = re.search(r"[,;] *\t", marks)
    usable = {"|": barred, "&": latex or tight, "\t": not tabs_only_align, ";": True, ",": True}
    for separator in (key for key in usable if usable[key] and key in marks):
        cells = pieces(parts, separator)
        if len(cells) - cells.count("") >= 4:
            return cells
    for separator in "&;," if marks.count("&") > 2 and latex else ";,":
        if separator in marks:
            return pieces(parts, separator)
    return [cell for cell in pieces(parts, " ") if cell and cell != "|"]


def width(text: str) -> int:
    return len([cell for cell in fields(text) if cell])


def unquoted(cell: str, backslashes: bool) -> str | None:
    """The content of a quoted cell; None for any other."""
    first = _TOKEN.match(cell)
    if not first or first["quoted"] != cell:
        return None
    if not (backslashes and "\\" in cell):
        return cell[1:-1].replace('""', '"').strip()
    try:
        return str(json.loads(f'"{cell[1:-1]}"'))
    except ValueError:
        return None
