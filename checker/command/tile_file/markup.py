"""Taking comments, LaTeX, Markdown and box drawing off the lines. Comments are kept as notes."""

import re

from checker.command.tile_file.cells import split, without_quotes
from checker.command.tile_file.rows import Lines, Notes
from checker.command.tile_file.sides import side_columns

_BLOCK_COMMENT = r"(?s)(?<!\S)(\(\*\s(?:(?!\(\*).)*?\*\)|/\*(?:(?!/\*).)*?\*/|<!--[^<]*?-->)"
_HEX_COLOR = r"#(?:[0-9A-Fa-f]{3,4}){1,2}(?![^\s,;|)\]}⟩])"
_EMPHASIS = r"(?<!\w)(\*\*?|`|\$)([^|*`$\s][^|*`$]*)\1(?!\w)"
_ARGUMENT = r"\{(?:[^{}]|\{[^{}]*+\})*+\}"
_IS_LATEX = r"\\begin\{|\\item\b|\\left\W|\\\{|&[^&]{0,200}\\\\"
_LATEX_NOTE = rf"\\(?:caption|multicolumn\{{\d\}}\{{[^{{}}]*\}}){_ARGUMENT}"
_LATEX = (  # Each pattern, and what it is replaced with. A line feed ends a row.
    (_LATEX_NOTE, ""),
    (r"\\\\(\[\w+\])?|\\tabularnewline|\\cr\b", "\n"),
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
    lines = [
        (number, _content(_unboxed(line), number, notes))
        for number, line in enumerate(_without_block_comments(text, notes).split("\n"), 1)
        if line.strip(" \t,;")
    ]
    if any(re.search(_IS_LATEX, line) for _, line in lines):
        return [(n, row) for n, line in lines for row in _from_latex(line, n, notes)]
    return lines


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


def _content(line: str, number: int, notes: Notes) -> str:
    """The line without its comment, and without Markdown's emphasis."""
    line = re.sub(r"^(\s*\w+)\)(?=\s+\S)", r"\1.", line)  # The label `1)` closes no bracket,
    line = re.sub(r"(?i)^(\s*tile )#(?=\d)", r"\1", line)  # and `Tile #1` opens no comment.
    start = _comment_start(line)
    if line[start:]:
        notes.append((number, line[start:]))
    line = line[:start]
    return re.sub(_EMPHASIS, r"\2", line) if re.search(r"\||[)\]][`$]", line) else line


def _comment_start(line: str) -> int:
    """A word that starts with #, % or // opens a comment, unless it is a color or a heading."""
    bare = without_quotes(line)
    if re.match(r"\s*#[,;\t]", line) and side_columns(split(line)):
        return len(line)
    hexes = {match.start(): match[0] for match in re.finditer(_HEX_COLOR, bare)}
    in_table = bare.lstrip().startswith("|")
    for index, word in enumerate(re.finditer(r"[^\s,;|&]+", bare)):
        start, after = word.start(), bare[word.end() : word.end() + 40]
        if word[0].startswith("#"):
            is_color = start in hexes and (len(hexes[start]) == 7 or len(hexes) > 1)
            opens = not is_color and not (in_table and word[0] == "#" and re.match(r" *\|", after))
        else:
            is_color = index in (1, 2, 3) or (word[0] in ("%", "//") and after[:1] in (",", ";"))
            opens = word[0].startswith(("%", "//")) and not is_color
        if opens and not bare[start - 1 : start].strip():
            return start
    return len(line)


def _from_latex(line: str, number: int, notes: Notes) -> list[str]:
    notes += [(number, note) for note in re.findall(_LATEX_NOTE, line)]
    for pattern, plain in _LATEX:
        line = re.sub(pattern, plain, line)
    return line.split("\n")
