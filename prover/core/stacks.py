"""Stacks of typed rows, and the pairs of lines that they spell."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from string import ascii_lowercase

from prover.core.markers import line_classes
from prover.core.tiles import HORIZONTAL, Tiles, matching_dominoes
from prover.core.transducers import Transducer, Transition, row_transducer
from prover.errors import WangcertError

_MOST_PAIRS, _MOST_COLUMNS = 500_000, 50_000  # In one product. The checker would refuse more.
_MOST_STEPS = 100_000  # In one inclusion, counted as the checker does.
Label = tuple[str, str]  # The bottom color and the top color.
States = frozenset[Hashable]


class TooLarge(WangcertError):
    """A product or an inclusion is past what the checker accepts."""


def row_classes(tiles: Tiles) -> list[list[int]]:
    """The tiles, in classes that no row leaves."""
    return line_classes(len(tiles), matching_dominoes(tiles, HORIZONTAL))


def stacked(lower: Transducer, upper: Transducer, most: int = _MOST_PAIRS) -> Transducer:
    """The trimmed product. It may have `most` columns before it is trimmed."""
    reading = Counter(t.bottom for t in upper.transitions)
    if (
        len(lower) * len(upper) > _MOST_PAIRS
        or sum(reading[t.top] for t in lower.transitions) > most
        or len(stack := (lower * upper).renumbered().trim()) > _MOST_COLUMNS
    ):
        raise TooLarge("a stack of rows is larger than the checker accepts")
    return stack


class Stacks:
    """The trimmed stack of each word of types, read from the bottom. The types are a, b, c, ..."""

    def __init__(
        self, tiles: Tiles, types: Sequence[Iterable[int]], most: int = _MOST_PAIRS
    ) -> None:
        self.tiles, self.letters, self._most = tiles, ascii_lowercase[: len(types)], most
        self._known = {
            letter: row_transducer(tiles, members).renumbered().trim()
            for letter, members in zip(self.letters, types, strict=True)
        }

    def __getitem__(self, word: str) -> Transducer:
        if word not in self._known:
            self._known[word] = stacked(self[word[:-1]], self[word[-1]], self._most)
        return self._known[word]

    def lines(self, word: str, below: int, above: int) -> Transducer:
        """The stack, labelled with the two lines that are so many rows inside it."""
        return Transducer(
            tuple(
                Transition(
                    t.start,
                    t.end,
                    self.tiles[t.column[below]].bottom,
                    self.tiles[t.column[-1 - above]].top,
                    (),
                )
                for t in self[word].transitions
            )
        )


def recolored(lines: Transducer, colors: Mapping[str, str]) -> Transducer:
    moved = (t._replace(bottom=colors[t.bottom], top=colors[t.top]) for t in lines.transitions)
    return Transducer(tuple(moved))


def slid(lines: Transducer, offset: int) -> Transducer:
    """With the top line moved so many cells to the right."""
    colors = sorted({t.top for t in lines.transitions})
    one_cell = Transducer(
        tuple(
            Transition(taken, given, given, taken, ())
            if offset > 0
            else Transition(given, taken, given, taken, ())
            for given in colors
            for taken in colors
        )
    )
    for _ in range(abs(offset)):
        lines = stacked(lines, one_cell)
    return lines


class Speller:
    """Reads labels from left to right, and knows the states that a trimmed stack can be in."""

    def __init__(self, stack: Transducer) -> None:
        self.everywhere: States = frozenset(t.start for t in stack.transitions)
        self._leaving: defaultdict[Label, defaultdict[Hashable, list[Transition]]]
        self._leaving = defaultdict(lambda: defaultdict(list))
        for t in stack.transitions:
            self._leaving[t.bottom, t.top][t.start].append(t)
        self._steps: dict[tuple[States, Label], States] = {}
        self._sets: dict[States, States] = {}  # Equal sets are one object, which compares at once.

    def after(self, states: States, label: Label) -> States:
        if (reached := self._steps.get((states, label))) is None:
            leaving = self._leaving[label]
            reached = frozenset(t.end for state in leaving.keys() & states for t in leaving[state])
            reached = self._steps[states, label] = self._sets.setdefault(reached, reached)
        return reached

    def columns(self, labels: Iterable[Label]) -> list[tuple[int, ...]] | None:
        """The columns of a strip with these lines, each from the bottom; None if there is none."""
        states, steps = self.everywhere, []
        for label in labels:
            steps.append((states, self._leaving[label]))
            states = self.after(states, label)
        if not states:
            return None
        state, columns = next(iter(states)), []
        for states, leaving in reversed(steps):
            last = next(t for start in states for t in leaving.get(start, ()) if t.end == state)
            state = last.start
            columns.append(last.column)
        return columns[::-1]


def is_spelled(lines: Transducer, speller: Speller) -> bool:
    """Is every path of these trimmed lines spelled by the stack?"""
    leaving = defaultdict(list)
    for t in lines.transitions:
        leaving[t.start].append(((t.bottom, t.top), t.end))
    pending = [(state, speller.everywhere) for state in leaving]
    seen, steps = set(pending), 0
    for state, states in pending:
        for label, end in leaving[state]:
            pair = end, speller.after(states, label)
            if not pair[1]:
                return False
            if pair not in seen:
                seen.add(pair)
                pending.append(pair)
        if (steps := steps + len(leaving[state])) > _MOST_STEPS:
            raise TooLarge("an inclusion is larger than the checker accepts")
    return True
