"""Powers of a row transducer, kept small by merging states that behave alike."""

from collections import defaultdict
from collections.abc import Hashable, Iterable

from prover.core.tiles import Block, Tiles
from prover.core.transducers import Transducer, Transition, row_transducer


def reduced(transducer: Transducer) -> Transducer:
    """A transducer with the same infinite strips' outer lines. Its columns are forgotten."""
    states: defaultdict[Hashable, int] = defaultdict(lambda: len(states))
    labels: defaultdict[tuple[str, str], int] = defaultdict(lambda: len(labels))
    arcs = [
        (states[t.start], labels[t.bottom, t.top], states[t.end])
        for t in transducer.trim().transitions
    ]
    for _ in range(2):  # Merge by the future, then by the past.
        classes = _bisimilar(arcs, len(states))
        arcs = list(dict.fromkeys((classes[b], label, classes[a]) for a, label, b in arcs))
    names = list(labels)
    return Transducer(tuple(Transition(a, b, *names[label], ()) for a, label, b in arcs))


def _bisimilar(arcs: list[tuple[int, int, int]], count: int) -> list[int]:
    """A class for each state. Only states whose successors changed class are looked at again."""
    leaving: list[list[tuple[int, int]]] = [[] for _ in range(count)]
    entering: list[list[int]] = [[] for _ in range(count)]
    for start, label, end in arcs:
        leaving[start].append((label, end))
        entering[end].append(start)
    classes, sizes = [0] * count, [count]
    stale = set(range(count))
    while stale:
        groups: defaultdict[int, defaultdict[Hashable, list[int]]]
        groups = defaultdict(lambda: defaultdict(list))
        for state in stale:
            future = frozenset([(label, classes[end]) for label, end in leaving[state]])
            groups[classes[state]][future].append(state)
        stale = set()
        for old, by_future in groups.items():
            parts = sorted(by_future.values(), key=len)
            if sum(map(len, parts)) == sizes[old]:
                parts.pop()  # The largest part keeps the class.
            for part in parts:
                sizes[old] -= len(part)
                for state in part:
                    classes[state] = len(sizes)
                    stale.update(entering[state])
                sizes.append(len(part))
    return classes


def find_cycle(transitions: Iterable[Transition]) -> list[Transition] | None:
    alive = Transducer(tuple(transitions)).trim().transitions
    if not alive:
        return None
    onward = {transition.start: transition for transition in reversed(alive)}
    state, path = alive[0].start, dict[Hashable, int]()
    while state not in path:
        path[state] = len(path)
        state = onward[state].end
    return [onward[visited] for visited in list(path)[path[state] :]]


def torus_block(tiles: Tiles, line: list[str], height: int) -> Block | None:
    """A block that tiles a torus, with the repeated line as its bottom and its top."""
    period = len(line)
    # A strip of no rows that spells the line keeps the products small.
    stack = Transducer(
        tuple(Transition(x, (x + 1) % period, color, color, ()) for x, color in enumerate(line))
    )
    row = row_transducer(tiles)
    for _ in range(height):
        stack = (stack * row).trim().renumbered()
    cycle = find_cycle(t for t in stack.transitions if t.bottom == t.top)
    return None if cycle is None else tuple(zip(*(t.column[::-1] for t in cycle), strict=True))
