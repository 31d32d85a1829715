"""Strips of single cells, with numbers for lengths: a second opinion on the checker's sweeps.

Nothing here knows of runs, symbolic lengths or unknown layers. A layer that only constrains another
is followed by the subset construction.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import cache
from itertools import product
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

BOTTOM, TOP = 0, 1
Label = tuple[str, ...]  # Bottom, top and mark.
Among = frozenset[int]
N = TypeVar("N", bound=Hashable)


class Cells(NamedTuple):
    labels: list[Label]
    after: list[list[int]]

    def followed(self, key: Callable[[Label], Hashable]) -> Callable[[Among, Hashable], Among]:
        """From the cells that may come next, and what is read, to those that may come then."""
        keys = list(map(key, self.labels))

        @cache
        def step(cells: Among, read: Hashable) -> Among:
            return frozenset(n for cell in cells if keys[cell] == read for n in self.after[cell])

        return step

    @property
    def everywhere(self) -> Among:
        return frozenset(range(len(self.labels)))

    def changes(self, key: Callable[[Label], Hashable]) -> list[tuple[int, int]]:
        """Neighbours that differ. Each infinite path must have some, however far to the left."""
        keys = list(map(key, self.labels))
        alike = {a: [b for b in bs if keys[a] == keys[b]] for a, bs in enumerate(self.after)}
        if _endless(alike):
            raise ValueError("a cycle has no change")
        return [(a, b) for a, bs in enumerate(self.after) for b in bs if keys[a] != keys[b]]


def from_words(edges: Iterable[tuple[object, Sequence[Label], Iterable[object]]]) -> Cells:
    """Each edge has a start, the labels of its cells, and the starts that may follow."""
    listed, cells = list(edges), Cells([], [])
    firsts: dict[object, list[int]] = {}
    for start, labels, _ in listed:
        firsts.setdefault(start, []).append(len(cells.labels))
        cells.labels.extend(labels)
    for _, labels, ends in listed:
        cells.after.extend([[len(cells.after) + k] for k in range(1, len(labels))])
        cells.after.append([cell for end in ends for cell in firsts.get(end, ())])
    return cells


def refined(word: str, times: int) -> str:
    for _ in range(times):
        word = word.translate({ord("A"): "B", ord("B"): "BA"})
    return word


def of_family(family: Mapping[str, Any], n: int, cut: int) -> Cells:
    """G(n). The first cell of each block of level `cut` has that block's letter for a mark."""
    edges = []
    for edge in family["odd" if n % 2 else "even"]:
        blocks = refined(edge["block"], n - cut)
        marks = [m for b in blocks for m in [b] + [""] * (len(refined(b, cut + 1)) - 1)]
        rest = len(marks) - sum(run["length"] for run in edge["runs"] if run["length"] != "rest")
        colors = [
            (run["bottom"], run["top"])
            for run in edge["runs"]
            for _ in range(rest if run["length"] == "rest" else run["length"])
        ]
        labels = [(*pair, mark) for pair, mark in zip(colors, marks, strict=True)]
        edges.append((edge["from"], labels, [edge["to"]]))
    return from_words(edges)


def between(below: Cells | None, middle: Cells, above: Cells | None) -> Cells:
    """The paths of the middle strip that the others can lie against."""
    anything = from_words((0, [(c, c)], [0]) for c in {c for k in middle.labels for c in k[:2]})
    lower, upper = below or anything, above or anything
    under, over = lower.followed(itemgetter(TOP)), upper.followed(itemgetter(BOTTOM))

    def onward(state: tuple[int, Among, Among]) -> list[tuple[int, Among, Among]]:
        cell, low, high = state
        low, high = under(low, middle.labels[cell][BOTTOM]), over(high, middle.labels[cell][TOP])
        return [(n, low, high) for n in middle.after[cell]] if low and high else []

    low, high = lower.everywhere, upper.everywhere
    starts = [
        state
        for a, b in middle.changes(lambda k: k[:2])
        for state in onward((a, low, high))
        if state[0] == b
    ]
    return _trimmed(starts, onward, lambda state: middle.labels[state[0]])


def sandwich(outer: Cells, middle: Cells) -> Cells:
    """The stack of three layers, with the mark that they have in common, or "bad"."""
    inner = between(outer, middle, outer)
    for line in (BOTTOM, TOP):
        inner.changes(itemgetter(line))  # It raises unless both shared lines keep changing.
    return _joined(_joined(outer, inner), outer)


def includes(outer: Cells, inner: Cells) -> bool:
    """Is each infinite path of the inner strip, which is trimmed, spelled in the outer one?"""
    step, everywhere = outer.followed(lambda k: k), outer.everywhere

    def onward(state: tuple[int, Among]) -> list[tuple[int, Among]]:
        return [(n, step(state[1], inner.labels[state[0]])) for n in inner.after[state[0]]]

    starts = [(b, step(everywhere, inner.labels[a])) for a, b in inner.changes(lambda k: k[:2])]
    return all(cells for _, cells in _reachable(starts, onward))


def _joined(lower: Cells, upper: Cells) -> Cells:
    """The stacks of two layers, from each change of color on the line between them."""
    changes = []
    for strip, line in ((lower, TOP), (upper, BOTTOM)):
        colors = [label[line] for label in strip.labels]
        arcs = ((colors[a], b) for a, bs in enumerate(strip.after) for b in bs)
        changes.append({(old, colors[b], b) for old, b in arcs if old != colors[b]})

    def onward(state: tuple[int, int]) -> list[tuple[int, int]]:
        return [
            (a, b)
            for a in lower.after[state[0]]
            for b in upper.after[state[1]]
            if lower.labels[a][TOP] == upper.labels[b][BOTTOM]
        ]

    def label(state: tuple[int, int]) -> Label:
        (bottom, _, mark), (_, top, other) = lower.labels[state[0]], upper.labels[state[1]]
        return bottom, top, mark if mark == other else "bad"

    starts = [(a[2], b[2]) for a, b in product(*changes) if a[:2] == b[:2]]
    return _trimmed(starts, onward, label)


def _reachable(starts: Iterable[N], onward: Callable[[N], list[N]]) -> dict[N, list[N]]:
    graph: dict[N, list[N]] = {}
    pending = list(starts)
    while pending:
        if (state := pending.pop()) not in graph:
            graph[state] = onward(state)
            pending += graph[state]
    return graph


def _endless(graph: Mapping[N, list[N]]) -> set[N]:
    """What a cycle leads to."""
    entering = Counter(b for bs in graph.values() for b in bs)
    sources = [a for a in graph if a not in entering]
    for a in sources:
        for b in graph[a]:
            entering[b] -= 1
            if not entering[b]:
                sources.append(b)
    return set(graph).difference(sources)


def _trimmed(
    starts: Iterable[N], onward: Callable[[N], list[N]], label: Callable[[N], Label]
) -> Cells:
    graph = _reachable(starts, onward)
    backward: dict[N, list[N]] = {state: [] for state in _endless(graph)}
    for a in backward:
        for b in graph[a]:
            backward[b].append(a)
    number = {state: n for n, state in enumerate(_endless(backward))}
    after = [[number[b] for b in graph[a] if b in number] for a in number]
    return Cells(list(map(label, number)), after)
