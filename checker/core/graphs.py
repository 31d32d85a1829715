"""Finite directed graphs, given as a map from each node to its successors."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from itertools import islice
from typing import TypeVar

from checker.core import limits, work
from checker.core.rejection import require

N = TypeVar("N", bound=Hashable)


def explore(starts: Iterable[N], successors: Callable[[N], Iterable[N]]) -> dict[N, list[N]]:
    """The graph of all that is reachable from the starts."""
    graph: dict[N, list[N]] = {}
    pending, arcs = list(starts), 0
    while pending:
        node = pending.pop()
        if node not in graph:
            graph[node] = list(islice(successors(node), limits.SWEEP_STEPS + 1))
            pending += graph[node]
            arcs += len(graph[node])
            work.spend(40 + 20 * len(graph[node]))
            require(arcs <= limits.SWEEP_STEPS, f"a sweep takes over {limits.SWEEP_STEPS} steps")
    return graph


def on_infinite_paths(graph: Mapping[N, Sequence[N]]) -> set[N]:
    """The nodes left after removing sources and sinks, and any arc that leaves the graph."""
    size = len(graph) + sum(map(len, graph.values()))
    require(size <= limits.GRAPH_SIZE, f"a graph has over {limits.GRAPH_SIZE} nodes and arcs")
    work.spend(30 * size)
    forward = {node: [n for n in graph[node] if n in graph] for node in graph}
    backward: dict[N, list[N]] = {node: [] for node in graph}
    for node in forward:
        for successor in forward[node]:
            backward[successor].append(node)
    return _without_sources(forward) & _without_sources(backward)


def has_cycle(graph: Mapping[N, Sequence[N]], nodes: Iterable[N]) -> bool:
    """Is there a cycle within these nodes?"""
    return bool(on_infinite_paths({node: graph[node] for node in nodes}))


def _without_sources(graph: Mapping[N, Sequence[N]]) -> set[N]:
    entering = Counter(successor for successors in graph.values() for successor in successors)
    sources = [node for node in graph if not entering[node]]
    for node in sources:  # The list grows while it is read.
        for successor in graph[node]:
            entering[successor] -= 1
            if not entering[successor]:
                sources.append(successor)
    return set(graph).difference(sources)
