"""The members of a list that may be too long to hold in memory."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tilefile.errors import TileFileError
from tilefile.limits import MOST_BYTES

_TOKEN = re.compile(
    r"""(?P<flat> [(\[{] [^][(){}"'\#*/]*+ [])}] )
      | (?P<comment> \(\*(?s:.*?)\*\) | (?:\#|//)[ \t][^\n]*+(?=\n) )
      | (?P<quoted> "(?:[^"\\\n]|\\.)*+" | (?<![\w'])'[^'\n]*+' )
      | (?P<unfinished> (?: \(\*(?s:.*) | (?:"|(?:\#|//)[ \t]|(?<![\w'])')[^\n]*+
                         | [(\#] | //? | (?<![\w'])\w[\w']*+ ) \Z )
      | (?P<open> [(\[{] ) | (?P<close> [])}] ) | (?P<comma> , )""",
    re.VERBOSE,
)


class Piece(NamedTuple):
    line: int
    text: str
    is_comment: bool = False


def members(chunks: Iterable[str], line: int) -> Iterator[Piece]:
    r"""The members, and the comments between them. The text starts after the opening bracket.

    >>> [piece[:2] for piece in members(['[1, "]', '"],\n [2]]\n'], 1)]
    [(1, '[1, "]"]'), (2, '[2]')]
    """
    depth, member, rest = 1, "", ""
    for chunk in chunks:
        text, rest, start = rest + chunk, "", 0
        for token in _TOKEN.finditer(text):
            kind = token.lastgroup
            if kind == "unfinished":
                text, rest = text[: token.start()], token[0]
                break
            ends = depth == 1 and kind in ("comma", "close")
            if ends or (kind == "comment" and depth <= 1):
                member, start = member + text[start : token.start()], token.end()
                if not ends:
                    yield Piece(line + member.count("\n"), token[0], is_comment=True)
                    member += "\n" * token[0].count("\n")
                    continue
                if written := member.strip():
                    yield Piece(line + member.count("\n", 0, member.index(written[0])), written)
                line, member = line + member.count("\n"), ""
            elif depth < 1:
                raise _after_the_end(line + (member + text[start : token.start()]).count("\n"))
            depth += (kind == "open") - (kind == "close")
        member += text[start:]
        if len(rest) > MOST_BYTES or len(member) > 4 * MOST_BYTES:
            raise TileFileError(
                f"line {line}: a set is far larger than the limit of {MOST_BYTES:,} bytes, or a"
                " bracket or quote is not closed; the rest of the list cannot be read"
            )
    if depth > 0:
        raise TileFileError(f"line {line}: the list is cut off, or a bracket is not closed")
    if (member + rest).strip(";` \t\n"):
        raise _after_the_end(line)


def _after_the_end(line: int) -> TileFileError:
    return TileFileError(f"line {line}: the list of sets has ended, but the file goes on")
