"""Tables and lists that are neither JSON nor Python, as an entry for each line or bracket."""

import re

from tilefile.doubts import VECTOR, about_comments
from tilefile.errors import SeveralSets, TileFileError
from tilefile.keyed_lines import read_keyed
from tilefile.limits import MOST_TILES
from tilefile.listing import MOST_ROWS, Entry, Listing, Remark
from tilefile.markup import plain_lines
from tilefile.order import order_named
from tilefile.several import about_crowded_lines
from tilefile.tokens import fields, joined, pieces, tokens, unquoted, width

_BULLET = r"[-+*·•‣■▪○●◦\u2013\u2014]\s++"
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
_IN_ANGLES = re.compile(r"(?:^|(?<=[\s,;:=]))<([^<>]++)>(?=[\s,;]|$)")
_BEFORE_A_LIST = re.compile(r"([\w .*\[\]-]{0,80}(=|:=?|<-))?\s*(array|list|rbind)?")


def read_lines(text: str) -> Listing:
    remarks: list[Remark] = []
    lines = plain_lines(text, remarks)
    inner = _inside_the_list(lines, remarks)
    if keyed := read_keyed(inner or lines, remarks):
        return keyed
    entries: list[Entry] = []
    by_line: list[tuple[str, list[Entry]]] = []
    for number, line in inner or lines:
        if line.strip(",;| \t") and not re.fullmatch(r"sep=.?", line.strip()):
            found = [entry for entry in _entries(number, line, bool(inner)) if entry.values]
            by_line += [(line, found)] if found else []
            entries += found
        if len(entries) > MOST_ROWS:
            raise TileFileError(f"the tiles are more than the limit of {MOST_TILES:,}")
    about_comments(remarks, entries)
    warnings = [] if inner else list(about_crowded_lines(by_line))
    return Listing(entries, remarks, warnings=warnings, laid_out=not inner)


def _inside_the_list(lines: list[tuple[int, str]], remarks: list[Remark]) -> list[tuple[int, str]]:
    """If the file ends in brackets around all its tiles, the lines without those brackets."""
    parts = tokens("\n".join(line for _, line in lines).rstrip("\n\t ;."))
    if not parts or parts[-1].kind != "group" or any(p.kind in ("open", "close") for p in parts):
        return []
    inside = parts[-1].inside
    *above, name = joined(parts[:-1]).split("\n")
    items = [item[1:-1] if item[0] in "([{⟨" else item for item in fields(inside) if item]
    if "\n" not in inside and any(width(item) < 4 for item in items):
        return []
    if not _BEFORE_A_LIST.fullmatch(name.strip()):
        return []
    start = lines[len(above)][0]
    if any(_is_a_tile(entry) for line in above for entry in _entries(start, line, True)):
        raise SeveralSets(f"tiles stand above the list of line {start}", "put them all in the list")
    remarks.append(Remark(start, name))
    return [(old[0], new) for old, new in zip(lines, above + inside.split("\n"), strict=False)]


def _is_a_tile(entry: Entry) -> bool:
    """And no header or title."""
    plain = not entry.raw or all(map(str.isdigit, entry.values))
    return len(entry.values) == 4 and plain and not order_named(entry.values)


def _entries(number: int, line: str, in_list: bool) -> list[Entry]:
    """A line is several tiles, or `label (cells)`, or `label cells`, or cells."""
    text = _IN_ANGLES.sub(_round_brackets, line).strip().rstrip(",; \t")
    parts = tokens(text)
    solid = [part for part in parts if part.kind != "space" and part.text not in (",", ";")]
    bracketed = all(part.kind == "group" for part in solid)
    several = [part.inside for part in solid] if bracketed else pieces(parts, ";")
    several = several if bracketed or in_list else []
    if bracketed and 1 < sum(map(bool, pieces(parts, ";"))) < len(several) and _are_tiles(several):
        sign = f"semicolons part the tiles of line {number} into groups"
        raise SeveralSets(sign, if_one="use the same separator throughout")
    if several[1:] and _are_tiles(several):
        if len(several) != 4 or in_list:
            return [_entry(number, tile, raw="" if bracketed else line) for tile in several]
        if not any(part.text in (";", "\t") for part in parts):
            raise TileFileError(f"line {number} may be one tile or four; put a tile on each line")

    *lead, last = tokens(text.strip("| ").removesuffix(".")) or parts or tokens(" ")
    if last.kind == "group" and width(last.inside) >= 4 and " rows x " not in last.inside:
        label = joined(lead).strip()
        separators = sum(part.text in (",", ";", "\t") for part in lead)
        groups = sum(part.kind == "group" for part in lead)
        short = len(label) <= 40 and len(label.split()) < 5 and separators < 2
        if short and (not groups or re.fullmatch(r"[(\[{].{1,9}[)\]}]:?", label)):
            return [_entry(number, last.inside, label)]
    for pattern in _LABELS:
        if match := pattern.match(text):
            rest = text[match.end() :].strip()
            if width(rest) == 4 or (width(rest), len(rest)) == (1, 4):
                return [_entry(number, rest, match[0].strip(), line)]
    # A separator at the end is a spreadsheet's empty column, or else it ends the line.
    padded = [*filter(None, fields(line))] == [*filter(None, fields(text))]
    return [_entry(number, line if padded else text, raw=line)]


def _are_tiles(texts: list[str]) -> bool:
    return all(width(text) == 4 for text in texts)


def _round_brackets(angles: re.Match[str]) -> str:
    """Only around four colors, since < and > may be colors themselves."""
    colors = re.split(", ?| ", angles[1])
    return f"({angles[1]})" if len(colors) == 4 and all(colors) else angles[0]


def _entry(number: int, text: str, label: str = "", raw: str = "") -> Entry:
    entry = Entry(number, [], label=label, raw=raw)
    for cell in fields(text):
        content = unquoted(cell, backslashes=not raw)
        if not raw and VECTOR.fullmatch(cell):
            cell = ", ".join(part.lstrip(" ") for part in cell.split(","))  # As in JSON.
        entry.cells.append(cell if content is None else content)
        if content is not None:
            entry.quoted.add(content)
    return entry
