"""What a strip can spell on top of another one, where their sweep would not end.

Along a line that keeps its color, two layers can drift apart without bound. So the lower layer is
forgotten again, and the result has unknown states too.

Lemma. In every infinite stack of the two layers, the upper one's runs are a path of the result.

Proof. Start the sweep at a run of the upper layer, left of -N. One branch follows the stack for
ever, since forgetting keeps the upper layer's place. The graph is finite and its lengths are
positive, so as N grows these branches have a two-way infinite limit, which trimming keeps. No rule
for when to forget could spoil this.
"""

from collections.abc import Iterator

from checker.core.graphs import explore
from checker.strips.lengths import Level
from checker.strips.strip import Run, Strip, trimmed
from checker.strips.sweep import State, Sweep, step_length

_PATIENCE = 2
# A state, and how many runs the lower layer has begun since the shared line changed color.
Counted = tuple[State, int]


def on_top_of(lower: Strip, upper: Strip, level: Level) -> Strip:
    sweep = Sweep([lower, upper], level)

    def successors(node: Counted) -> Iterator[Counted]:
        state, begun = node
        old = state[0]
        for moved in sweep.successors(state):
            new = moved[0]
            if not (old and new) or old.top != new.top:
                yield moved, 0
            elif new.left != new.run.length:
                yield moved, begun
            else:
                yield (moved, begun + 1) if begun < _PATIENCE else ((None, moved[1]), 0)

    def run_of(node: Counted) -> Run:
        *_, place = filter(None, node[0])
        return place.run._replace(length=step_length(node[0]))

    return trimmed(explore([(state, 0) for state in sweep.starts(1)], successors), run_of)
