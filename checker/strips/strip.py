"""A strip: a graph of runs. Each two-way infinite path spells a bottom line and a top line."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.core import limits
from checker.core.graphs import has_cycle
from checker.core.rejection import require
from checker.strips.lengths import Length

Label = tuple[str, str]  # The bottom color and the top color.


class Run(NamedTuple):
    label: Label
    length: Length


class Strip(NamedTuple):
    runs: list[Run]
    after: dict[int, list[int]]  # The runs that may follow each run.

    def has_cycle_within(self, runs: Iterable[int]) -> bool:
        return has_cycle(self.after, runs)

    def has_constant_cycle(self) -> bool:
        by_label: dict[Label, list[int]] = {}
        for index, run in enumerate(self.runs):
            by_label.setdefault(run.label, []).append(index)
        return any(self.has_cycle_within(runs) for runs in by_label.values())


def from_arcs(arcs: Sequence[tuple[object, Run, object]]) -> Strip:
    """The strip of a transducer whose arcs are (from, run, to)."""
    leaving: dict[object, list[int]] = {}
    for index, (start, _, _) in enumerate(arcs):
        leaving.setdefault(start, []).append(index)
    after = {index: leaving.get(end, []) for index, (_, _, end) in enumerate(arcs)}
    size = sum(map(len, after.values()))
    require(size <= limits.GRAPH_SIZE, f"a strip has over {limits.GRAPH_SIZE} pairs of runs")
    return Strip([run for _, run, _ in arcs], after)
