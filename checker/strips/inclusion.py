"""Inclusion of one strip in another.

Lemma. Let all runs of both strips have positive lengths. Suppose that the inner strip has no cycle
of constant label, and that whatever it spells from a change of label on can be spelled in the outer
strip from the start of a run. Then each pair of infinite lines of the inner strip is one of the
outer strip.

Proof. An infinite path changes label arbitrarily far to the left, so each finite part of its lines
is spelled in the outer strip. By compactness, so is the whole.
"""

from collections.abc import Iterator
from functools import cache

from checker.core import limits, work
from checker.core.graphs import explore
from checker.core.rejection import require
from checker.strips.lengths import ZERO, Length, Level, minus
from checker.strips.strip import Run, Strip

Place = tuple[int, Length]  # A run of the outer strip, and what is left of it.
# A run of the inner strip, and the places that the outer one can be in when that run starts.
State = tuple[int, frozenset[Place]]


def check_included(inner: Strip, outer: Strip, level: Level) -> None:
    require(not inner.has_constant_cycle(), "the product has a cycle of constant label")

    kept = [0]  # The places that the cache holds.

    @cache
    def spell(places: frozenset[Place], run: Run) -> frozenset[Place]:
        """Where the outer strip can be once it has spelled this run."""

        def onward(task: tuple[int, Length, Length]) -> Iterator[tuple[int, Length, Length]]:
            index, left, wanted = task
            if level.exceeds(wanted, left):
                for following in outer.after[index]:
                    if outer.runs[following].label == run.label:
                        yield following, outer.runs[following].length, minus(wanted, left)

        work.spend(100 * len(places))
        # A run that is used up may be followed by a run of any label.
        starts = [
            (index, left, run.length)
            for index, left in places
            if left == ZERO or outer.runs[index].label == run.label
        ]
        reached = frozenset(
            (index, minus(left, wanted))
            for index, left, wanted in explore(starts, onward)
            if not level.exceeds(wanted, left)
        )
        kept[0] += len(reached)
        require(
            kept[0] <= limits.GRAPH_SIZE, f"an inclusion tracks over {limits.GRAPH_SIZE} places"
        )
        return reached

    def successors(state: State) -> list[State]:
        index, places = state
        places = spell(places, inner.runs[index])
        require(bool(places), "the product has lines that the family's strip lacks")
        return [(following, places) for following in inner.after[index]]

    run_ends = frozenset((index, ZERO) for index in outer.after)
    changes = {
        following
        for index, run in enumerate(inner.runs)
        for following in inner.after[index]
        if inner.runs[following].label != run.label
    }
    explore([(index, run_ends) for index in sorted(changes)], successors)
