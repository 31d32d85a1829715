"""Cutting one line into cells. Nothing is cut inside quotes or brackets."""

import json
import re

from checker.command.tile_file.rows import Quoted

VECTOR = re.compile(r"[(\[{][^][(){},:=]++(,[^][(){},:=]++)++[)\]}]")
_QUOTED = re.compile(
    r"""(?<![^\s,;|&(\[{⟨:=])("(?:[^"\n]|"")*+"|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')"""
    r"(?![^\s,;|&)\]}⟩:])"
)


def without_quotes(text: str) -> str:
    """The text at the same length, with each quoted string turned into underscores."""
    return _QUOTED.sub(lambda match: "_" * len(match[0]), text)


def outline(text: str) -> str:
    """As `without_quotes`; and, if the brackets pair up, each outermost pair becomes `(___)`."""
    bare, parts, depth = without_quotes(text), [], 0
    for part in re.split(r"([][(){}⟨⟩])", bare):
        opens, closes = part in ("(", "[", "{", "⟨"), part in (")", "]", "}", "⟩")
        depth -= closes
        if depth < 0:
            return bare
        parts.append("_" * len(part) if depth else "(" if opens else ")" if closes else part)
        depth += opens
    return bare if depth else "".join(parts)


def cut(text: str, shape: str, separator: str) -> list[str]:
    """The text, cut where its outline has the separator."""
    ends = [0, *(at for match in re.finditer(separator, shape) for at in match.span()), len(text)]
    return [text[start:end].strip() for start, end in zip(ends[::2], ends[1::2], strict=True)]


def split(text: str) -> list[str]:
    """By the first separator that gives four cells or more; at last by spaces."""
    shape = outline(text)
    separators = [r"\|"] if re.search(r"(?<!\S)\||\|(?!\S)", shape) else []
    separators += ["&"] if re.search(r"\s&\s", shape) else []
    separators += [] if re.search(r"[,;] *\t", shape) else ["\t"]
    separators += [";", ","]
    separators += [] if re.search(r"[\s,;]", shape.strip()) else [r"\|", "&"]
    for separator in separators:
        cells = cut(text, shape, separator)
        if sum(map(bool, cells)) >= 4:
            return cells
    for separator in ("&" if shape.count(" & ") > 2 else ";", ";", ","):
        if separator in shape:
            return cut(text, shape, separator)
    return [cell for cell in cut(text, shape, r"\s+") if cell not in ("", "|")]


def count(text: str) -> int:
    return sum(map(bool, split(text)))


def unquote(cell: str, in_brackets: bool) -> str:
    """Quotes are those of CSV. In brackets, escapes and vectors are as in JSON."""
    if not _QUOTED.fullmatch(cell):
        return re.sub(", *", ", ", cell) if in_brackets and VECTOR.fullmatch(cell) else cell
    if in_brackets and "\\" in cell:
        try:
            return Quoted(json.loads(f'"{cell[1:-1]}"'))
        except ValueError:
            return cell
    return Quoted(cell[1:-1].replace('""', '"').strip())
