"""Jeandel and Rao's transducers, compared with a tile set of the chain.

This is a computation, not a lemma. Stack one row of the base tiles and then rows of the other
tiles, the last of them kept to the given top colors, and trim. The columns that are left must
include the image of every tile of the named set; the rest are reported.
"""

from checker.claims.forbidden_patterns import image_columns
from checker.core.document import Node
from checker.core.facts import Chain, Finding, SelfSimilar
from checker.core.rejection import counted, require, shown
from checker.core.tiles import TOP, read_indices
from checker.links.chains import split_at
from checker.links.images import check_distinct
from checker.strips.stacks import product, row


def check(chain: Chain, _: SelfSimilar, node: Node) -> Finding:
    node.has_keys("rule", "base", "heights", "top_colors", "transitions", "compare")
    first = chain.first
    base = read_indices(node["base"], first)
    heights = [height.integer(2, 20) for height in node["heights"].items(most=5)]
    top_colors = [color.text() for color in node["top_colors"].items(most=50)]
    others = [tile for tile in first.indices if tile not in base]
    last_row = [tile for tile in others if first.tiles[tile][TOP] in top_colors]

    transitions: set[tuple[int, ...]] = set()
    for height in heights:
        rows = (row(first, tiles) for tiles in [base, *[others] * (height - 2), last_row])
        transitions |= {column.tiles for column in product(*rows)}
    node["transitions"].states(sorted(transitions), "the sorted list of trimmed columns")

    below, _above = split_at(chain, node["compare"])
    columns = image_columns(below)
    check_distinct(columns)
    for tile, column in enumerate(columns):
        require(column in transitions, f"tile {tile} of {below.last.name} is not a transition")
    extra = sorted(transitions.difference(columns))

    kept = " ".join(map(shown, dict.fromkeys(top_colors)))
    rest = f"and (bottom first) {[list(column) for column in extra]}" if extra else "and no other"
    words = (
        f"Stack rows to a height in {sorted(set(heights))}: the lowest of the tiles {base}, the"
        f" others of the remaining tiles, the highest with a top color among {kept}. Once trimmed,"
        f" these stacks have {counted(len(transitions), 'transition')}: the"
        f" {counted(len(columns), 'column')} that the links make of {below.last.name}, {rest}."
    )
    figures = {key: node[key].value for key in ("base", "heights", "top_colors", "compare")}
    return Finding("transducers", (), (words,), {**figures, "extra": extra})
