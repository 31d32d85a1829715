"""A change of color on a line ties together the words of marks on its two sides.

Take a line with a path of G(m) on one side and a path of G(m + 1) on the other. Where two edges
meet, the cells between their two rests, less the usual color at both ends, are a stretch.

Lemma. Suppose, with either parity below the line, that
1. all rests of both sides have one color on the line, the usual one;
2. a stretch below and a stretch above that spell the same word start equally far from where their
   edges meet, and the edges that end there have different letters.
Let a line lie between such paths for arbitrarily large m, which always spell the same two words of
marks. If the line has one color, that is a usual one. If not, the two words are equal.

Proof. Each edge has a rest. Where the line changes color, a cell is unusual for infinitely many m.
Once each rest is longer than all fixed runs together, the line itself shows which stretch holds
that cell, so both sides have the same one. By 2, edges meet at one place on both sides, within a
fixed distance of the cell. One level up, A ends in B and B ends in A. So by 2 the same block of
level m ends there on both sides, and every block that can follow begins with A of level m. So the
words agree for p cells each way, and p grows.
"""

from collections.abc import Sequence
from itertools import product

from checker.claims.marked.family import Edge, Family
from checker.core import work
from checker.core.rejection import require, shown, within
from checker.strips.strip import BOTTOM, TOP

Word = tuple[str, ...]


def usual_colors(family: Family) -> list[str]:
    even, odd = family
    with within("odd below even"):
        first = _check_line(odd, even)
    with within("even below odd"):
        return sorted({first, _check_line(even, odd)})


def _check_line(lower: Sequence[Edge], upper: Sequence[Edge]) -> str:
    usual, *others = sorted({e.rest[TOP] for e in lower} | {e.rest[BOTTOM] for e in upper})
    require(not others, f"the rests have the colors {' '.join(map(shown, [usual, *others]))}")
    below, above = _stretches(lower, TOP, usual), _stretches(upper, BOTTOM, usual)
    for word in sorted(below.keys() & above.keys()):
        place = f"the stretch {' '.join(map(shown, word))}"
        for (offset, block), (other_offset, other_block) in product(below[word], above[word]):
            require(offset == other_offset, f"{place} starts at {offset} and at {other_offset}")
            require(block != other_block, f"{place} follows a block {block} on both sides")
    return usual


def _stretches(edges: Sequence[Edge], line: int, usual: str) -> dict[Word, list[tuple[int, str]]]:
    """For each word: its first cell, counted from where the edges meet, and the first's letter."""
    work.spend(200 * len(edges) ** 2)
    found: dict[Word, set[tuple[int, str]]] = {}
    for first, second in product(edges, repeat=2):
        cells = [colors[line] for colors in first.after + second.before]
        unusual = [x for x, color in enumerate(cells) if color != usual]
        if first.end == second.start and unusual:
            word = tuple(cells[unusual[0] : unusual[-1] + 1])
            found.setdefault(word, set()).add((unusual[0] - len(first.after), first.block))
    return {word: sorted(places) for word, places in found.items()}
