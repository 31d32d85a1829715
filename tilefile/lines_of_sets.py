"""A file that may be too long to hold in memory, cut into its lines or its lists."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import accumulate, chain

from tilefile.limits import MOST_BYTES
from tilefile.members import Piece
from tilefile.order import order_named

_COMMENT = re.compile(
    r"#(?![0-9A-Fa-f]{6}\b)|%|//|\(\*.*\*\)$|/\*.*\*/$|```|sep=.?$|[-=_*,;|\s]++$"
)
_BRACKET = re.compile(r""""[^"]*+"|(?<![\w'])'[^']*+'|\#\s.*|([][(){}])""")
_STARTS_A_SET = re.compile(r"""(\w++\s*+=\s*+)?[(\[{]\s*+([(\[{]|"(order|tiles)")""")
_DEEPEST = 6


def lines(chunks: Iterable[str]) -> Iterator[Piece]:
    """Those that are not blank. Of one that is too long for a set, the middle is dropped."""
    number, rest = 0, ""
    for chunk in chain(chunks, ["\n"]):
        *whole, rest = (rest + chunk).split("\n")
        rest = rest[: MOST_BYTES + 1]
        for line in whole:
            number += 1
            if text := line if len(line) > MOST_BYTES else line.strip():
                yield Piece(number, text, bool(_COMMENT.match(text)) or is_a_header(text))


def is_a_header(line: str) -> bool:
    if len(line) > 80 or line[0] in "([{":
        return False
    names = re.findall(r"\w+", line) if len(line) > 4 else line
    return bool(re.match(r"""(?i)["']?(order|sides)["']? ?[:=]""", line) or order_named(names))


def with_lists_joined(pieces: Iterator[Piece]) -> Iterator[Piece]:
    """A list over several lines is one piece. If it does not close, each line stands alone."""
    ahead: deque[Piece] = deque()
    while first := ahead.popleft() if ahead else next(pieces, None):
        depths = [] if first.is_comment else _depths(first.text)
        if not depths or min(depths) < 1:
            yield first
            continue
        taken, depth, size = [], depths[-1], len(first.text)
        while 0 < depth <= _DEEPEST and size <= MOST_BYTES:
            if not (piece := ahead.popleft() if ahead else next(pieces, None)):
                break
            taken.append(piece)
            if _STARTS_A_SET.match(piece.text):
                break
            depth, size = depth + [0, *_depths(piece.text)][-1], size + len(piece.text) + 1
        if depth == 0:
            yield Piece(first.line, "\n".join(piece.text for piece in (first, *taken)))
        else:
            yield first
            ahead.extendleft(reversed(taken))


def _depths(line: str) -> list[int]:
    """After each bracket; nothing if as many close as open."""
    if sum(map(line.count, "([{")) == sum(map(line.count, ")]}")):
        return []
    return list(accumulate(1 if b in "([{" else -1 for b in _BRACKET.findall(line) if b))
