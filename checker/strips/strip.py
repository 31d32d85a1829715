"""A strip: a graph of runs. Each two-way infinite path spells a bottom line and a top line."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from checker.core import limits, work
from checker.core.graphs import N, has_cycle, on_infinite_paths
from checker.core.rejection import require
from checker.strips.lengths import Length

Label = tuple[str, ...]  # The bottom color, the top color and, in a marked strip, the mark.
BOTTOM, TOP, MARK = range(3)


class Run(NamedTuple):
    label: Label
    length: Length
    parts: tuple[Run, ...] = ()  # In a product: the run of each layer, from the bottom.


class Strip(NamedTuple):
    runs: list[Run]
    after: dict[int, list[int]]  # The runs that may follow each run.

    def has_cycle_within(self, runs: Iterable[int]) -> bool:
        return has_cycle(self.after, runs)

    def has_constant_cycle(self, values: Sequence[Hashable] = ()) -> bool:
        """Has some cycle one label on all its runs? Or one value, if each run is given a value."""
        values = values or [run.label for run in self.runs]
        work.spend(2 * sum(map(len, self.after.values())))
        alike = {
            run: [other for other in following if values[other] == values[run]]
            for run, following in self.after.items()
        }
        return has_cycle(alike, alike)


def stacked(parts: Sequence[Run], length: Length) -> Run:
    return Run((parts[0].label[BOTTOM], parts[-1].label[TOP]), length, tuple(parts))


def trimmed(graph: Mapping[N, Sequence[N]], run_of: Callable[[N], Run]) -> Strip:
    """The strip with a run for each node on a two-way infinite path."""
    alive = on_infinite_paths(graph)
    number = {node: n for n, node in enumerate(node for node in graph if node in alive)}
    after = {number[node]: [number[n] for n in graph[node] if n in alive] for node in number}
    return Strip([run_of(node) for node in number], after)


def from_arcs(arcs: Sequence[tuple[object, Run, object]]) -> Strip:
    """The strip of a transducer whose arcs are (from, run, to)."""
    leaving: dict[object, list[int]] = {}
    for index, (start, _, _) in enumerate(arcs):
        leaving.setdefault(start, []).append(index)
    after = {index: leaving.get(end, []) for index, (_, _, end) in enumerate(arcs)}
    size = sum(map(len, after.values()))
    require(size <= limits.GRAPH_SIZE, f"a strip has over {limits.GRAPH_SIZE} pairs of runs")
    return Strip([run for _, run, _ in arcs], after)


def from_edges(edges: Iterable[tuple[int, Sequence[Run], int]]) -> Strip:
    """Edges that carry several runs each. A state inside an edge belongs to that edge alone."""
    arcs: list[tuple[object, Run, object]] = []
    for number, (start, runs, end) in enumerate(edges):
        states = [start, *((number, i) for i in range(1, len(runs))), end]
        arcs += [(states[i], run, states[i + 1]) for i, run in enumerate(runs)]
    return from_arcs(arcs)
