"""Taking comments, LaTeX, Markdown and box drawing off the lines of a table or list."""

import re
from collections.abc import Iterable, Iterator

from tilefile.errors import TileFileError
from tilefile.listing import MOST_ROWS, Remark
from tilefile.order import header_sides
from tilefile.tokens import fields, flat_tokens, joined, width

_BLOCK_OPENING = re.compile(r"(?<!\S)(?:\(\*(?=\s)|/\*)")
_BLOCK_CLOSING = {"(*": "*)", "/*": "*/"}
_STYLED = re.compile(r"\B(?P<mark>\*{1,2}|[$`])(?!\s)(?P<text>[^$`*|]++)(?P=mark)\B")
_ARGUMENT = r"\{(?:[^{}]|\{[^{}]*+\})*+\}"
_LATEX_PIECE = re.compile(
    rf"""\\(?P<remark> (?:caption|multicolumn\{{\d\}}\{{[^{{}}]*\}}){_ARGUMENT} )
      | (?P<row_end> \\\\(?:\[\w+\])? | \\tabularnewline\b )
      | \\(?P<rule> (?:hline|toprule|midrule|bottomrule)\b
                 | c(?:line|midrule)(?:\(\w+\))?\{{[-\d]+\}} )
      | \\(?:text|math|emph)[a-z]{{0,2}}\{{(?P<styled> [^{{}}]* )\}}
      | \\[dt]?frac\{{(?P<over>\w+)\}}\{{(?P<under>\w+)\}}
      | \\(?P<escaped> [_\#{{}}] )
      | (?P<item> \\item\b )
      | \\(?:begin|usepackage|documentclass)(?:{_ARGUMENT}|\[[^][]*\])+ | \\(?:end|label){_ARGUMENT}
      | \\(?:addlinespace|centering|small|left|right|end(?:first|last)?(?:head|foot))\b
      | \\[][,;!] | \$""",
    re.VERBOSE,
)


def plain_lines(text: str, remarks: list[Remark]) -> list[tuple[int, str]]:
    """Each line with its number. What is taken off is added to the remarks."""
    written = _without_blocks(text, remarks).split("\n")
    lines = {n: line for n, line in enumerate(written, 1) if line.strip(",; \t")}
    if len(lines) > MOST_ROWS:
        raise TileFileError(f"the lines are more than the limit of {MOST_ROWS:,}")
    lines = {n: _without_boxes(line) for n, line in lines.items() if line.strip()}
    uncommented = [line.strip() for line in lines.values() if not line.lstrip().startswith("#")]
    hash_labels = not any(map(_could_be_a_tile, uncommented))
    lines = {n: _with_plain_label(line, hash_labels) for n, line in lines.items()}
    latex = any(_is_latex(line) for line in lines.values() if not line.lstrip().startswith("#"))
    openers = ("#", "%") if latex else ("#", *_comment_signs(lines.values()))
    plain = []
    for number, line in lines.items():
        content, comment = _split_comment(line, openers)
        if comment:
            remarks.append(Remark(number, comment))
        if any(sign in content for sign in ("|", ")`", "]`", ")$", "]$")):
            content = _STYLED.sub(r"\g<text>", content)
        rows = _latex_rows(number, content, remarks) if latex else [content]
        plain += [(number, row) for row in rows]
    return plain


def _could_be_a_tile(line: str) -> bool:
    shaped = len(line) == 4 or width(line) >= 4 or re.search(r"\d[])}]", line)
    return bool(shaped) and header_sides(fields(line)) is None


def _with_plain_label(line: str, hash_labels: bool) -> str:
    """`Tile #1` and, if no other line is a tile, `#1` open no comment. `1)` closes no bracket."""
    match = re.match(r"(?i)\s*+(tile )?#(?=\d{1,4}\b)", line)
    if match and (match[1] or hash_labels):
        line = line.replace("#", "", 1)
    return re.sub(r"^(\s*+\w++)\)(\s)", r"\1.\2", line)


def _comment_signs(lines: Iterable[str]) -> set[str]:
    """% and //, unless some row has them where a color stands."""
    signs = {"%", "//"}
    for line in lines:
        if "#" not in line and any(sign in line for sign in signs):
            cells = fields(line)
            later = cells[1:4] if len(cells) in (4, 5) else []
            signs -= {sign for sign in signs if any(cell.startswith(sign) for cell in later)}
            signs -= set(cells[3:][-1:])
    return signs


def _without_blocks(text: str, remarks: list[Remark]) -> str:
    kept, done, line = [], 0, 1
    last_closing = {opening: text.rfind(closing) for opening, closing in _BLOCK_CLOSING.items()}
    for opening in _BLOCK_OPENING.finditer(text):
        if opening.start() >= done and opening.end() <= last_closing[opening[0]]:
            closing = _BLOCK_CLOSING[opening[0]]
            end = text.index(closing, opening.end()) + len(closing)
            before, comment = text[done : opening.start()], text[opening.start() : end]
            remarks.append(Remark(line + before.count("\n"), comment))
            kept += [before, "\n" * comment.count("\n")]
            done, line = end, line + (before + comment).count("\n")
    return "".join(kept) + text[done:]


def _without_boxes(line: str) -> str:
    drawn = set("".join(line.split()))
    if all("\u2500" <= letter <= "\u257f" for letter in drawn) and drawn & set("─━═╌"):
        return "===" if drawn & set("━═") else "---"
    return re.sub(r"[│┃║┆](?=\s|$)|(?:^|(?<=\s))[│┃║┆]", "|", line)


def _split_comment(line: str, openers: tuple[str, ...]) -> tuple[str, str]:
    if line.lstrip()[:2] in ("#,", "#;", "#\t") and header_sides(fields(line)):
        return line, ""  # An id column that is named #.
    parts = flat_tokens(line)
    hexes = [p.text for p in parts if re.fullmatch(r"(?i)#([\da-f]{3,4}){1,2}", p.text)]
    colors = {text for text in hexes if len(text) == 7 or len(hexes) > 1}
    bars = [k for k, part in enumerate(parts) if part.text == "|"]
    after_the_table = bars[-1] if line.lstrip().startswith("|") else 0
    for index in range(after_the_table, len(parts)):
        word = parts[index].text
        starts_a_word = index == 0 or parts[index - 1].kind == "space"
        is_a_color = word in colors or joined(parts[index : index + 2]) in ("%,", "%;")
        if starts_a_word and word.startswith(openers) and not is_a_color:
            return joined(parts[:index]), joined(parts[index:])
    return line, ""


def _is_latex(line: str) -> bool:
    return any(sign in line for sign in ("\\begin{", "\\item", "\\left", "\\{")) or (
        "&" in line and "\\\\" in line
    )


def _latex_rows(number: int, line: str, remarks: list[Remark]) -> Iterator[str]:
    def plain(piece: re.Match[str]) -> str:
        if piece["remark"]:
            remarks.append(Remark(number, piece["remark"]))
        if piece["over"]:
            return f"{piece['over']}/{piece['under']}"
        if piece["styled"]:
            return _LATEX_PIECE.sub(plain, piece["styled"])
        fixed = {"row_end": "\n", "rule": "\n===\n", "item": "•"}
        return piece["escaped"] or fixed.get(str(piece.lastgroup), "")

    yield from _LATEX_PIECE.sub(plain, line).replace("&", " & ").split("\n")
