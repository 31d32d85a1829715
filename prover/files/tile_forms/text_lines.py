"""Tables and lists that are neither JSON nor Python, as an entry for each line or bracket."""

import re

from prover.certify.model import MOST_TILES
from prover.errors import WangcertError
from prover.files.tile_forms.listing import HOW_TO_QUOTE, Entry, Listing, Remark
from prover.files.tile_forms.markup import plain_lines
from prover.files.tile_forms.order import order_named
from prover.files.tile_forms.tokens import fields, joined, pieces, tokens, unquoted, width

_BULLET = r"[-+*·•‣■▪○●◦\u2013\u2014]\s+"
_LABELS = [
    re.compile(rf"({_BULLET})?{label}")
    for label in (
        r"""[\w#.'-]+( [\w#.'-]+){0,2}(\s*(:=?|=>?|->|→)| - )""",
        r"(?i:tile) \w+\s",
        r""""[^"]*"\s*[:=]""",
        r"\w+\.\s",
        r"[(\[{][^][(){}]+[)\]}][:\s]",
    )
] + [re.compile(_BULLET)]
_IN_ANGLES = re.compile(
    r"(?:^|(?<=[\s,;:=]))[<«⟦\u2039\u3008\uff08]"
    r"([^<>]{7,820}?)[>»⟧\u203a\u3009\uff09](?=[\s,;]|$)"
)
_BEFORE_A_LIST = re.compile(r"([\w .*\[\]-]{0,80}(=|:=?|<-))?\s*(array|list|rbind|')?")


def read_lines(text: str) -> Listing:
    remarks: list[Remark] = []
    lines = plain_lines(text, remarks)
    inner = _inside_the_list(lines, remarks)
    entries: list[Entry] = []
    for number, line in inner or lines:
        if _is_rule(line):
            for entry in entries[-1:]:
                entry.rule_below = "double" if "=" in line else "single"
        elif line.strip(",;| \t") and not re.fullmatch(r"\s*sep=.?\s*", line):
            entries += [entry for entry in _entries(number, line, bool(inner)) if entry.values]
        if len(entries) > 2 * MOST_TILES:
            raise WangcertError(f"the tiles are more than the limit of {MOST_TILES:,}")
    cells = {cell for entry in entries for cell in entry.cells} - {"#"}
    for number, remark in remarks:
        words = fields(remark)
        colors = [word for word in words if word in cells] if remark[:1] != "#" else []
        if (words[3:] and words[0] in cells) or (len(words) == 4 and colors[1:]):
            raise WangcertError(f"line {number} may be a comment or a tile; {HOW_TO_QUOTE}")
    return Listing(entries, remarks)


def _is_rule(line: str) -> bool:
    """Four cells such as + and - are left to the table, which knows whether they are colors."""
    if set(line) - set("-=_~*+|: \t") or not re.search(r"=|--|__|~~|\*{3}|:-|-:|-\|", line):
        return False
    return bool(set(line) - set("+-_~ \t")) or width(line) != 4


def _inside_the_list(lines: list[tuple[int, str]], remarks: list[Remark]) -> list[tuple[int, str]]:
    """If the file ends in brackets around all its tiles, the lines without those brackets."""
    parts = tokens("\n".join(line for _, line in lines).rstrip("\n\t ;."))
    if not parts or parts[-1].kind != "group":
        return []
    inside = parts[-1].inside
    *above, name = joined(parts[:-1]).split("\n")
    items = [item[1:-1] if item[0] in "([{⟨" else item for item in fields(inside) if item]
    if "\n" not in inside and any(width(item) < 4 for item in items):
        return []
    if not _BEFORE_A_LIST.fullmatch(name.strip()):
        return []
    remarks.append(Remark(lines[len(above)][0], name))
    return [(old[0], new) for old, new in zip(lines, above + inside.split("\n"), strict=False)]


def _entries(number: int, line: str, in_list: bool) -> list[Entry]:
    """A line is several tiles, or `label (cells)`, or `label cells`, or cells."""
    text = _IN_ANGLES.sub(_round_brackets, line).strip().rstrip(",; \t")
    parts = tokens(text)
    solid = [part for part in parts if part.kind != "space" and part.text not in (",", ";")]
    bracketed = all(part.kind == "group" for part in solid)
    several = [part.inside for part in solid] if bracketed else pieces(parts, ";")
    if several[1:] and all(width(tile) == 4 for tile in several):
        if len(several) != 4 or in_list:
            return [_entry(number, tile, raw="" if bracketed else line) for tile in several]
        if not any(part.text in (";", "\t") for part in parts):
            raise WangcertError(f"line {number} may be one tile or four; put a tile on each line")

    *lead, last = tokens(text.strip("| ").removesuffix(".")) or parts or tokens(" ")
    if last.kind == "group" and width(last.inside) >= 4 and " rows x " not in last.inside:
        label = joined(lead).strip()
        separators = sum(part.text in (",", ";", "\t") for part in lead)
        groups = sum(part.kind == "group" for part in lead)
        short = len(label) <= 40 and len(label.split()) < 5 and separators < 2
        if short and (not groups or re.fullmatch(r"[(\[{].{1,9}[)\]}]:?", label)):
            return [_entry(number, last.inside, label)]
    for pattern in () if _by_side(text) else _LABELS:
        if match := pattern.match(text):
            rest = text[match.end() :].strip()
            if width(rest) == 4 or (width(rest), len(rest)) == (1, 4):
                return [_entry(number, rest, match[0].strip(), line)]
    # A separator at the end is a spreadsheet's empty column, or else it ends the line.
    padded = [*filter(None, fields(line))] == [*filter(None, fields(text))]
    return [_entry(number, line if padded else text, raw=line)]


def _round_brackets(angles: re.Match[str]) -> str:
    """Only around four colors, since < and > may be colors themselves."""
    colors = re.split(", ?| ", angles[1])
    return f"({angles[1]})" if len(colors) == 4 and all(colors) else angles[0]


def _entry(number: int, text: str, label: str = "", raw: str = "") -> Entry:
    keyed = _by_side(text)
    entry = Entry(number, [], label=label, raw=raw, by_side=bool(keyed))
    for cell in keyed or fields(text):
        content = unquoted(cell, backslashes=not raw)
        entry.cells.append(cell if content is None else content)
        if content is not None:
            entry.quoted.add(content)
    return entry


def _by_side(text: str) -> list[str]:
    """
    >>> _by_side("N=1, S=2, W=3, E=4"), _by_side("1 2 3 4")
    (['4', '1', '3', '2'], [])
    """
    parts = [p.text for p in tokens(text) if p.kind != "space" and p.text not in (",", ";")]
    if len(parts) != 12 or not set(parts[1::3]) <= {":", "="}:
        return []
    order = order_named([key.strip("'\"") for key in parts[::3]])
    return [parts[3 * order.index(side) + 2] for side in "ENWS"] if order else []
