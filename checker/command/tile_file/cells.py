"""Cutting one line into cells. Nothing is cut inside quotes or brackets."""

import json
import re

from checker.command.tile_file.rows import Quoted

_QUOTED = re.compile(
    r"""(?<![^\s,;|&(\[{⟨:=])("(?:[^"\n]|"")*+"|"(?:[^"\\\n]|\\.){0,1200}+"|'[^'\n]*+')"""
    r"(?![^\s,;|&)\]}⟩:])"
)


def without_quotes(text: str) -> str:
    """The text at the same length, with each quoted string turned into underscores."""
    return _QUOTED.sub(lambda match: "_" * len(match[0]), text)


def outline(text: str) -> str:
    """As `without_quotes`; and, if the brackets pair up, each outermost pair becomes `(___)`."""
    bare, letters, depth = without_quotes(text), [], 0
    for letter in bare:
        if letter in "([{⟨":
            letters.append("_" if depth else "(")
            depth += 1
        elif letter in ")]}⟩":
            depth -= 1
            letters.append("_" if depth else ")")
        else:
            letters.append("_" if depth else letter)
        if depth < 0:
            break
    return bare if depth else "".join(letters)


def cut(text: str, separator: str) -> list[str]:
    marks = [at for match in re.finditer(separator, outline(text)) for at in match.span()]
    ends = [0, *marks, len(text)]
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
        cells = cut(text, separator)
        if sum(map(bool, cells)) >= 4:
            return cells
    for separator in ("&" if shape.count(" & ") > 2 else ";", ";", ","):
        if separator in shape:
            return cut(text, separator)
    return [cell for cell in cut(text, r"\s+") if cell not in ("", "|")]


def count(text: str) -> int:
    return sum(map(bool, split(text)))


def unquote(cell: str, in_brackets: bool) -> str:
    """Quotes are those of CSV; in brackets, a backslash escapes as in JSON."""
    if not _QUOTED.fullmatch(cell):
        return cell
    if in_brackets and "\\" in cell:
        try:
            return Quoted(json.loads(f'"{cell[1:-1]}"'))
        except ValueError:
            return cell
    return Quoted(cell[1:-1].replace('""', '"').strip())
