"""Taking comments, LaTeX, Markdown and box drawing off the lines. Comments are kept as notes."""

import re

from checker.command.tile_file.cells import count, split, without_quotes
from checker.command.tile_file.rows import MOST_ROWS, Lines, Notes
from checker.command.tile_file.sides import side_columns
from checker.core.rejection import require

_BLOCK_COMMENT = r"(?s)(?<!\S)(\(\*\s(?:(?!\(\*).)*?\*\)|/\*(?:(?!/\*).)*?\*/)"
_HEX_COLOR = r"#(?:[0-9A-Fa-f]{3,4}){1,2}(?![^\s,;|)\]}⟩])"
_EMPHASIS = r"(?<!\w)(\*\*?|`|\$)([^|*`$\s][^|*`$]*+)\1(?!\w)"
_ARGUMENT = r"\{(?:[^{}]|\{[^{}]*+\})*+\}"
_IS_LATEX = r"\\begin\{|\\item\b|\\left\W|\\\{|&[^&\n]{0,200}\\\\"
_LATEX_NOTE = rf"\\(?:caption|multicolumn\{{\d\}}\{{[^{{}}]*\}}){_ARGUMENT}"
_LATEX = (  # Each pattern, and what it is replaced with. A line feed ends a row.
    (_LATEX_NOTE, ""),
    (r"\\\\(\[\w+\])?|\\tabularnewline", "\n"),
    (rf"\\(begin|documentclass|usepackage)(\[[^][]*\]|{_ARGUMENT})+|\\(end|label){_ARGUMENT}", ""),
    (r"\\(centering|addlinespace|small|left|right|end(first|last)?(head|foot))\b|\\[][,;!]|\$", ""),
    (r"\\(hline|(top|mid|bottom)rule|(cline|cmidrule)(\(\w+\))?\{[\d-]+\})", "\n===\n"),
    (r"\\(?:text|math|emph)(?:bf|it|tt|rm|sf|sc)?\{([^{}]*)\}", r"\1"),
    (r"\\[dt]?frac\{(\w+)\}\{(\w+)\}", r"\1/\2"),
    (r"\\([_#{}])", r"\1"),
    (r"\\item\b", "•"),
    ("&", " & "),
)


def plain_lines(text: str, notes: Notes) -> Lines:
    numbered = enumerate(_without_block_comments(text, notes).split("\n"), 1)
    lines = [(number, line) for number, line in numbered if line.strip(" \t,;")]
    require(len(lines) <= MOST_ROWS, f"more than {MOST_ROWS} lines")
    lines = _without_label_marks([(n, _unboxed(line)) for n, line in lines if line.strip()])
    latex = re.search(_IS_LATEX, "\n".join(line for _, line in lines if line.lstrip()[0] != "#"))
    openers = ["#", "%"] if latex else ["#", *_other_openers(lines)]
    plain = []
    for number, line in lines:
        start = _comment_start(line, "|".join(openers))
        notes += [(number, note) for note in (line[start:], *re.findall(_LATEX_NOTE, line)) if note]
        content = line[:start]
        if re.search(r"\||[)\]][`$]", content):
            content = re.sub(_EMPHASIS, r"\2", content)
        for pattern, replacement in _LATEX if latex else ():
            content = re.sub(pattern, replacement, content)
        plain += [(number, row) for row in content.split("\n")]
    return plain


def _without_block_comments(text: str, notes: Notes) -> str:
    parts, number = re.split(_BLOCK_COMMENT, text), 1
    for index, part in enumerate(parts):
        if index % 2:
            notes.append((number, part))
            parts[index] = "\n" * part.count("\n")
        number += part.count("\n")
    return "".join(parts)


def _unboxed(line: str) -> str:
    """Box drawing as plain rules and bars."""
    if re.fullmatch(r"[\u2500-\u257f\s]+", line) and re.search("[─━═╌]", line):
        return "===" if re.search("[━═]", line) else "---"
    return re.sub(r"(?<!\S)[│┃║┆]|[│┃║┆](?!\S)", "|", line)


def _without_label_marks(lines: Lines) -> Lines:
    """`1)` closes no bracket. `Tile #1` is no comment, nor is `#1` if no other line is a tile."""
    others = [line.strip() for _, line in lines if line.lstrip()[0] != "#"]
    tiles = (count(s) > 3 or len(s) == 4 or re.search(r"\d[)\]}]", s) for s in others)
    only = all(side_columns(split(s)) for s, tile in zip(others, tiles, strict=True) if tile)
    mark = rf"(?i)^(\s*+(?:tile ){'?' if only else ''})#(?=\d{{1,4}}\b)"
    return [(n, re.sub(r"^(\s*+\w++)\)(?=\s)", r"\1.", re.sub(mark, r"\1", s))) for n, s in lines]


def _other_openers(lines: Lines) -> list[str]:
    """% and // open comments, unless a row has them in the place of a later color."""
    rows = [cells for _, line in lines if "#" not in line and len(cells := split(line)) > 3]
    colors = {cell for row in rows for cell in row[1:4] if len(row) < 6}
    ends = {row[-1] for row in rows}
    return [o for o in ("%", "//") if o not in ends and not any(c.startswith(o) for c in colors)]


def _comment_start(line: str, openers: str) -> int:
    """A word that starts with an opener, unless it is a heading, between bars, or like #ff0000."""
    bare = without_quotes(line)
    if re.match(r"\s*+#[,;\t]", line) and side_columns(split(line)):
        return len(line)
    hexes = {match.start(): match[0] for match in re.finditer(_HEX_COLOR, bare)}
    table_end = bare.rfind("|") if bare.lstrip().startswith("|") else 0
    for match in re.compile(rf"(?<!\S)(?!%[,;])({openers})").finditer(bare, table_end):
        if match.start() not in hexes or (len(hexes[match.start()]) != 7 and len(hexes) == 1):
            return match.start()
    return len(line)
