"""Lines of text that name the side of each color, as `Tile(north=1, ...)` and `N:1 S:2 ...` do."""

import re
from collections.abc import Sequence

from tilefile.listing import KEYS, Entry, Listing, Remark, set_named
from tilefile.order import header_sides
from tilefile.tokens import unquoted

_COLOR = r"""(?:"[^"]++"|'[^']++'|\([^()]*+\)|[^][\s,;|(){}<>=:"]++)"""
_PAIR = re.compile(rf"""(?<![\w"'])["']?(\w++)["']?\s*+(?:->|=>|[=:])\s*+({_COLOR})""")
_PAIRS = rf"(?:{_PAIR.pattern}[\s,;]*+){{4,}}+"
_LINE = re.compile(
    rf"(?:-\s|\w++\s*+[=:])?\s*+(?:[\w.]*+[(\[{{]|<\|)\s*+{_PAIRS}(?:[])}}]|\|>)[,;]?|{_PAIRS}"
)


def read_keyed(lines: Sequence[tuple[int, str]], remarks: list[Remark]) -> Listing | None:
    """None unless every line is one such tile, and all call the same function, if any."""
    listing = Listing([], remarks, "ENWS", KEYS, laid_out=True)
    makers = set()
    for number, line in lines:
        if not line.strip():
            continue
        if not _LINE.fullmatch(text := line.strip()):
            return None
        pairs = _PAIR.findall(re.sub(r"^\w++\s*+[=:]\s*+(?=[\w.]*+[(\[{].*[=:])", "", text))
        if not (sides := header_sides([key for key, _ in pairs])):
            return None
        makers.add(tuple(re.findall(r"(?<![\w.])[\w.]++\(", text)[:1]))
        colors = [pairs[sides.index(side)][1] for side in "ENWS"]
        contents = [unquoted(color, backslashes=True) for color in colors]
        cells = [content or color for content, color in zip(contents, colors, strict=True)]
        listing.entries.append(
            Entry(number, cells, set(filter(None, contents)), of_set=set_named(pairs))
        )
    return listing if len(makers) == 1 else None
