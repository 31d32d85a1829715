"""Whether a text that cannot be read as one tile set is several. It only chooses the message."""

import re
from collections.abc import Sequence
from itertools import pairwise

from tilefile.several import NAMES_A_SET
from tilefile.tokens import fields, flat_tokens, width

_ENOUGH_TEXT = 20_000
_IN_BRACKETS = re.compile(r"[(\[{⟨<](?:[^][(){}⟨⟩<>\s,]++[\s,]++){3}[^][(){}⟨⟩<>\s,]++[])}⟩>]")
_QUOTED_WORDS = re.compile(r"""(\s*+["']\w{4}["']\s*+,?){2,}+\s*+""")


def sign_of_several_sets(text: str) -> str | None:
    lines = text[:_ENOUGH_TEXT].split("\n")
    starts = _lists_of_tiles(lines)
    if len(starts) < 2:
        starts = [n for n, line in enumerate(lines, 1) if _is_a_bare_set(line)]
    if len(starts) < 2:
        starts = [n for n, line in enumerate(lines, 1) if re.match(r"Out\[\d+\]//\w+=", line)]
    if len(starts) < 2:
        filled = [(n, line.strip()) for n, line in enumerate(lines, 1) if line.strip()]
        starts = [n for (n, line), (_, below) in pairwise(filled) if _heads_tiles(line, below)]
    return f"the second starts in line {starts[1]}" if len(starts) > 1 else None


def _lists_of_tiles(lines: Sequence[str]) -> list[int]:
    """The line of each pair of brackets that holds tiles in brackets, or apart by semicolons."""
    found: list[int] = []
    opened: list[tuple[int, list[str]]] = [(0, [])]
    for number, line in enumerate(lines, 1):
        for token in flat_tokens(line.partition("# ")[0] + "\n"):
            if token.kind == "open":
                opened.append((number, []))
            elif token.kind == "close" and opened[1:]:
                start, parts = opened.pop()
                inside = "".join(parts)
                is_added = re.search(r"(append|add|\+=?) ?$", "".join(opened[-1][1][-3:]))
                is_list = "\0" in inside or _is_a_bare_set(inside.replace("\n", ";"), words=False)
                is_list |= bool(_QUOTED_WORDS.fullmatch(inside)) and width(inside) != 4
                found += [start] if is_list and not is_added else []
                opened[-1][1].append("\0" if not is_list and width(inside) == 4 else "_")
            else:
                opened[-1][1].append(token.text)
    return sorted(found)


def _is_a_bare_set(line: str, words: bool = True) -> bool:
    """Several tiles, with no brackets around them all."""
    if len(_IN_BRACKETS.findall(line)) > 1:
        return words
    cells = [cell for cell in fields(line) if cell]
    if words and len(cells) > 1 and all(re.fullmatch(r"[\dA-Z]{4}|[a-z]{4}", c) for c in cells):
        return len(cells) != 4
    for separator in (";", r"\|", r"\t", " "):
        parts = [part for part in re.split(separator, line) if part.strip()]
        if len(parts) > 1 and all(width(part) == 4 for part in parts):
            return True
    return False


def _heads_tiles(line: str, below: str) -> bool:
    """A count, a name or a title, above a tile."""
    named = NAMES_A_SET.search(line) or line.endswith(":") or re.fullmatch(r"\[?[\w-]+\]?", line)
    is_tile = width(below.lstrip("- ").strip("()[]{},")) == 4
    return bool(named) and width(line) < 4 and line[0] != "#" and is_tile
