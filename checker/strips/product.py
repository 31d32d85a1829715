"""The product of strips stacked on one another.

Lemma. Every infinite stack of these layers is a path of the product, whose parts are the runs of
the stack's own paths.

Proof. Start the sweep at the start of a run of the first layer to be known, far to the left. One of
its branches follows the stack. While the set of unknown layers stays the same, the lines between
them and the known ones keep their colors. That lasts for a bounded distance only: either an unknown
layer cannot keep its color for ever, or the states lie in a part of the sweep that has no cycle. So
all layers become known within a bounded distance of any start, and every state of the stack is a
fully known state of the sweep. These states form a two-way infinite path, which trimming keeps.
"""

from collections.abc import Sequence
from functools import cache

from checker.core.graphs import explore, has_cycle
from checker.core.rejection import require
from checker.strips.lengths import Level
from checker.strips.strip import Run, Strip, stacked, trimmed
from checker.strips.sweep import State, Sweep, frontier, step_length


def stack(layers: Sequence[Strip], start: int, level: Level) -> Strip:
    """The trimmed product. The sweep starts in the layer with index `start`."""

    @cache
    def can_keep(layer: int, line: int, color: str) -> bool:
        strip = layers[layer]
        return strip.has_cycle_within(r for r in strip.after if strip.runs[r].label[line] == color)

    def run_of(state: State) -> Run:
        return stacked([place.run for place in state if place], step_length(state))

    sweep = Sweep(layers, level)
    graph = explore(sweep.starts(start), sweep.successors)
    lasting = [s for s in graph if None in s and all(can_keep(*line) for line in frontier(s))]
    require(not has_cycle(graph, lasting), "a layer of a product can stay unknown for ever")
    return trimmed({state: graph[state] for state in graph if None not in state}, run_of)
