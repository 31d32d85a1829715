"""The marked family G(n), for n >= 3: strips whose edges are blocks of marks.

The blocks of level -1 are the single marks A and B. One level up, A is the old B, and B is the old
B followed by the old A. Their lengths are p and q: 5 and 8 at level 3. No certificate chooses this.
An edge of G(n) is one block of level n. It carries runs of fixed lengths, and one run, the rest,
that fills the block. So a path spells two lines and a word of marks.

Lemma. Cut the edges of two paths into blocks of a lower level. Label the first cell of each such
block with its letter, and no other cell. If the labels agree, so do the two words of marks.

Proof. The same blocks start at the same cells.
"""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from checker.core.document import Node
from checker.core.rejection import require
from checker.strips.lengths import ZERO, Length, Level, minus
from checker.strips.strip import Label, Run, Strip, from_edges

CELLS = Level(-1, 1, 1, symbolic=False)  # The level whose blocks are the marks themselves.
LENGTHS_AT_THREE = (5, 8)
_LENGTH = {"A": (1, 0, 0), "B": (0, 1, 0)}
_REFINED = {"A": "B", "B": "BA"}
_ONE = (0, 0, 1)


class Edge(NamedTuple):
    start: int
    end: int
    block: str
    before: list[Label]  # The colors of each cell before the rest,
    rest: Label
    after: list[Label]  # and of each cell after it.


Family = tuple[list[Edge], list[Edge]]  # For even levels, and for odd ones.


def read_family(node: Node) -> Family:
    p, q = LENGTHS_AT_THREE
    even, odd = (node[parity].items(most=50) for parity in ("even", "odd"))
    return [_read_edge(e, q, p + q) for e in even], [_read_edge(e, p, q) for e in odd]


def _read_edge(node: Node, p: int, q: int) -> Edge:
    """Blocks only grow from the first level, with these p and q, so the rest stays positive."""
    node.has_keys("from", "to", "block", "runs")
    start, end = (node[key].integer(0, 1_000_000) for key in ("from", "to"))
    block = node["block"].one_of("A", "B")
    rests: list[tuple[int, Label]] = []
    cells: list[Label] = []
    for run in node["runs"].items(most=20):
        run.has_keys("bottom", "top", "length")
        colors = (run["bottom"].text(), run["top"].text())
        if run["length"].value == "rest":
            rests.append((len(cells), colors))
        else:
            cells += [colors] * run["length"].integer(1, q)
    node.expect(len(rests) == 1, 'exactly one run of length "rest"')
    require(len(cells) < (p if block == "A" else q), f"{node.place}: the rest is not positive")
    position, rest = rests[0]
    return Edge(start, end, block, cells[:position], rest, cells[position:])


def plain_strip(family: Family, n: int, level: Level) -> Strip:
    """G(n) without marks, in the lengths of a level that is no higher."""
    return from_edges((e.start, _colors(e, n, level), e.end) for e in family[n % 2])


def marked_strip(family: Family, n: int, level: Level) -> Strip:
    """G(n), cut into the blocks of this level."""
    return from_edges(
        (e.start, _overlay(_colors(e, n, level), _cuts(e, n, level), level), e.end)
        for e in family[n % 2]
    )


def _colors(edge: Edge, n: int, level: Level) -> list[Run]:
    whole = level.length(_LENGTH[edge.block], n - level.n)
    rest = minus(whole, (0, 0, len(edge.before) + len(edge.after)))
    return [*_runs(edge.before), Run(edge.rest, rest), *_runs(edge.after)]


def _runs(cells: Sequence[Label]) -> list[Run]:
    return [Run(colors, (0, 0, len(list(same)))) for colors, same in groupby(cells)]


def _cuts(edge: Edge, n: int, level: Level) -> list[Run]:
    word = edge.block
    for _ in range(n - level.n):
        word = "".join(_REFINED[block] for block in word)
    runs = []
    for block in word:
        runs += [Run((block,), _ONE), Run(("",), minus(level.length(_LENGTH[block], 0), _ONE))]
    return [run for run in runs if run.length != ZERO]


def _overlay(first: list[Run], second: list[Run], level: Level) -> list[Run]:
    """Two lists of runs that are equally long, as one list with both labels."""
    if not first:
        return []
    a, b = first[0], second[0]
    length = b.length if level.exceeds(a.length, b.length) else a.length
    rests = _shortened(first, length), _shortened(second, length)
    return [Run(a.label + b.label, length), *_overlay(*rests, level)]


def _shortened(runs: list[Run], length: Length) -> list[Run]:
    left = minus(runs[0].length, length)
    return runs[1:] if left == ZERO else [Run(runs[0].label, left), *runs[1:]]
