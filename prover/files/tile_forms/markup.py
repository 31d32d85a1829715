"""Taking comments, LaTeX, Markdown and box drawing off the lines of a table or list."""

import re
from collections.abc import Iterator

from prover.files.tile_forms.listing import Remark
from prover.files.tile_forms.order import header_sides
from prover.files.tile_forms.tokens import fields, flat_tokens, joined

_BLOCK_OPENING = re.compile(r"(?<!\S)(?:\(\*(?=\s)|/\*|<!--)")
_BLOCK_CLOSING = {"(*": "*)", "/*": "*/", "<!--": "-->"}
_STYLED = re.compile(r"\B(?P<mark>\*{1,2}|[$`])(?!\s)(?P<text>[^$`*|]+)(?P=mark)\B")
_ARGUMENT = r"\{(?:[^{}]|\{[^{}]*+\})*+\}"
_LATEX_PIECE = re.compile(
    rf"""\\(?P<remark> (?:caption|multicolumn\{{\d\}}\{{[^{{}}]*\}}){_ARGUMENT} )
      | (?P<row_end> \\\\(?:\[\w+\])? | \\(?:cr|tabularnewline)\b )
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
    lines = []
    for number, line in enumerate(_without_blocks(text, remarks).split("\n"), 1):
        if line.strip():
            content, comment = _split_comment(_without_boxes(line))
            if comment:
                remarks.append(Remark(number, comment))
            if any(sign in content for sign in ("|", ")`", "]`", ")$", "]$")):
                content = _STYLED.sub(r"\g<text>", content)
            lines.append((number, content))
    if not any(_is_latex(line) for _, line in lines):
        return lines
    return [(number, row) for number, line in lines for row in _latex_rows(number, line, remarks)]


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


def _split_comment(line: str) -> tuple[str, str]:
    line = re.sub(r"(?i)^(\s*tile )#(?=\d)", r"\1", line)
    line = re.sub(r"^(\s*\w+)\)(\s+\S)", r"\1.\2", line)  # The label `1)` closes no bracket.
    if line.lstrip()[:2] in ("#,", "#;", "#\t") and header_sides(fields(line)):
        return line, ""  # An id column that is named #.
    parts = flat_tokens(line)
    hexes = [p.text for p in parts if re.fullmatch(r"(?i)#([\da-f]{3,4}){1,2}", p.text)]
    colors = {text for text in hexes if len(text) == 7 or hexes[1:]}
    in_table = line.lstrip().startswith("|")
    words_before = 0
    for index, part in enumerate(parts):
        if index == 0 or parts[index - 1].kind == "space":
            after = joined(parts[index + 1 : index + 40])
            if part.text.startswith("#") and part.text not in colors:
                if not (in_table and part.text == "#" and after.lstrip().startswith("|")):
                    return joined(parts[:index]), joined(parts[index:])
            elif part.text.startswith(("%", "//")) and not 0 < words_before < 4:
                is_a_cell = part.text in ("%", "//") and after.startswith((",", ";"))
                if not is_a_cell:
                    return joined(parts[:index]), joined(parts[index:])
        words_before += part.kind in ("word", "quoted")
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
