"""Finite directed graphs, given as a map from each node to its successors."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from itertools import chain, islice
from typing import TypeVar

from checker.core import limits, work
from checker.core.rejection import Rejected, require

N = TypeVar("N", bound=Hashable)


def explore(starts: Iterable[N], successors: Callable[[N], Iterable[N]]) -> dict[N, list[N]]:
    """The graph of all that is reachable from the starts."""
    graph: dict[N, list[N]] = {}
    pending, arcs = list(starts), 0
    while pending:
        node = pending.pop()
        if node not in graph:
            found = graph[node] = list(islice(successors(node), limits.SWEEP_STEPS + 1))
            pending += found
            arcs += len(found)
            work.spend(20 + 10 * len(found))
            if arcs > limits.SWEEP_STEPS:
                raise Rejected(f"a sweep takes over {limits.SWEEP_STEPS} steps")
    return graph


def on_infinite_paths(graph: Mapping[N, Sequence[N]]) -> set[N]:
    """The nodes left after removing sources and sinks, and any arc that leaves the graph."""
    backward: dict[N, list[N]] = {node: [] for node in _with_infinite_past(graph)}
    for node in backward:
        for successor in graph[node]:
            if successor in backward:
                backward[successor].append(node)
    return set(_with_infinite_past(backward))


def has_cycle(graph: Mapping[N, Sequence[N]], nodes: Iterable[N]) -> bool:
    """Is there a cycle within these nodes?"""
    return bool(_with_infinite_past({node: graph[node] for node in nodes}))


def _with_infinite_past(graph: Mapping[N, Sequence[N]]) -> list[N]:
    """Remove sources for as long as there are any."""
    size = len(graph) + sum(map(len, graph.values()))
    require(size <= limits.GRAPH_SIZE, f"a graph has over {limits.GRAPH_SIZE} nodes and arcs")
    work.spend(10 * size)
    entering = dict(Counter(chain.from_iterable(graph.values())))
    sources = [node for node in graph if node not in entering]
    for node in sources:  # The list grows while it is read.
        for successor in graph[node]:
            entering[successor] = count = entering[successor] - 1
            if not count and successor in graph:
                sources.append(successor)
    return list(filter(entering.get, graph))
