"""Spelling the lines of one set's pieces with another set's rows.

The map of colors, and each piece's height and offset, are found by backtracking on a few random
paths through the pieces. What spells those is then tested on all paths.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from random import Random
from typing import NamedTuple

from attrs import define, frozen

from prover.core.pieces import Cutting, Rule, cutting, rules
from prover.core.stacks import (
    Label,
    Speller,
    Stacks,
    States,
    TooLarge,
    is_spelled,
    recolored,
    row_classes,
    slid,
)
from prover.core.tiles import Tiles
from prover.core.transducers import Transducer

MOST_OFFSET = 32
_MOST_TYPES, _TALLEST_PIECE, _WIDEST_MARGIN = 4, 12, 3
_MOST_COLUMNS = 8_000  # Larger stacks cost seconds, and only unrelated sets were seen to need them.
Colors = Mapping[str, str]


class Piece(NamedTuple):
    """`height` rows of the other set spell its lines, with the top one moved right by `offset`."""

    word: str
    height: int
    offset: int


class Simulation(NamedTuple):
    """One direction of the link `lines`."""

    types: Sequence[Sequence[int]]
    below: int
    above: int
    colors: Colors
    pieces: Sequence[Piece]


class Target:
    """The stacks of a tile set, with no regard to types."""

    def __init__(self, tiles: Tiles) -> None:
        self.colors = sorted({color for tile in tiles for color in (tile.bottom, tile.top)})
        stacks = Stacks(tiles, [range(len(tiles))], _MOST_COLUMNS)
        self.speller = cache(lambda height: Speller(stacks["a" * height]))


class Pieces:
    """A cutting, with each piece's lines, and samples of them that show all of their colors."""

    def __init__(self, source: Source, cut: Cutting) -> None:
        self.types, self.cut = source.types, cut
        self.lines = {word: source.stacks.lines(word, cut.below, cut.above) for word in cut.words}
        self.samples = {word: _samples(lines) for word, lines in self.lines.items()}


class Source:
    """A tile set with a type for each class of rows, or with one type."""

    def __init__(self, tiles: Tiles, typed: bool = True) -> None:
        classes = row_classes(tiles)
        self.types = classes if typed and len(classes) <= _MOST_TYPES else [list(range(len(tiles)))]
        self.stacks = Stacks(tiles, self.types, _MOST_COLUMNS)
        self.rules = rules(self.stacks.letters)
        self._pieces: dict[Rule, Pieces | None] = {}

    def pieces(self, rule: Rule) -> Pieces | None:
        if rule not in self._pieces:
            cut = cutting(self.stacks, rule, _TALLEST_PIECE)
            self._pieces[rule] = Pieces(self, cut) if cut else None
        return self._pieces[rule]


@define
class Effort:
    """What is left of a search, in labels read. No clock is read, so the result is repeatable."""

    left: int
    an_attempt: int = 50_000  # With one cutting and one target.


@cache
def placements(rows: int) -> list[tuple[int, int]]:
    """The heights and offsets to try for a piece of so many rows, the likeliest first."""
    heights = range(1, 6) if rows == 1 else range(1, rows + 2)
    pairs = []
    for height in heights:
        most = min(MOST_OFFSET, 3 * max(rows, height) + 3)
        pairs += [(height, offset) for offset in range(-most, most + 1)]
    return sorted(pairs, key=lambda pair: (abs(pair[0] - rows), abs(pair[1])))


def simulations(pieces: Pieces, target: Target, effort: Effort) -> Iterator[Simulation]:
    """Those that one attempt finds, each with other colors."""
    attempt = _Attempt(pieces, target, effort, effort.left - effort.an_attempt)
    for colors, placed in attempt.solutions({}, ()):
        ordered = sorted(placed, key=lambda piece: pieces.cut.words.index(piece.word))
        yield Simulation(pieces.types, pieces.cut.below, pieces.cut.above, colors, ordered)


def find_simulation(source: Source, target: Target, effort: Effort) -> Simulation | None:
    for rule in source.rules:
        pieces = source.pieces(rule) if effort.left > 0 else None
        if pieces and (found := next(simulations(pieces, target, effort), None)):
            return found
    return None


def find_same_rows(tiles: Tiles, target: Target) -> Simulation | None:
    """Each row, with as little context as will do, as one row of the target with its very lines."""
    source = Source(tiles, typed=False)
    for margin in range(_WIDEST_MARGIN + 1):
        if pieces := source.pieces(Rule("", "", margin)):
            ((word, lines),) = pieces.lines.items()
            colors = {c: c for t in lines.transitions for c in (t.bottom, t.top)}
            if is_spelled(lines, target.speller(1)):
                return Simulation(source.types, margin, margin, colors, [Piece(word, 1, 0)])
    return None


@frozen
class _Attempt:
    pieces: Pieces
    target: Target
    effort: Effort
    floor: int  # The attempt ends when the effort is down to this.

    def solutions(
        self, colors: Colors, placed: tuple[Piece, ...]
    ) -> Iterator[tuple[Colors, tuple[Piece, ...]]]:
        lines, cut = self.pieces.lines, self.pieces.cut
        if len(placed) == len(lines):
            yield colors, placed
            return
        # The piece with the most lines leaves the fewest choices.
        word = sorted(lines, key=lambda word: -len(lines[word]))[len(placed)]
        succeeded: list[Colors] = []
        for height, offset in placements(len(word) - cut.below - cut.above):
            if self.effort.left < self.floor or colors in succeeded:
                return
            with suppress(TooLarge):
                speller, labels = self.target.speller(height), self._labels(word, offset)
                for more in self._extended(colors, labels, 0, speller.everywhere, speller):
                    if more not in succeeded and self._holds(word, offset, more, speller):
                        succeeded.append(more)
                        yield from self.solutions(more, (*placed, Piece(word, height, offset)))

    def _labels(self, word: str, offset: int) -> list[Label | None]:
        """The samples with their top lines moved, and None after each."""
        self.effort.left -= 20
        labels: list[Label | None] = []
        for bottoms, tops in self.pieces.samples[word]:
            labels += [*zip(bottoms[max(0, offset) :], tops[max(0, -offset) :], strict=False), None]
        return labels

    def _extended(
        self,
        colors: Colors,
        labels: list[Label | None],
        start: int,
        states: States,
        speller: Speller,
    ) -> Iterator[Colors]:
        """The ways to map further colors so that the labels are spelled from `start` on."""
        for place in range(start, len(labels)):
            self.effort.left -= 1
            if (label := labels[place]) is None:
                states = speller.everywhere
            elif label[0] in colors and label[1] in colors:
                if not (states := speller.after(states, (colors[label[0]], colors[label[1]]))):
                    return
            else:
                new = label[label[0] in colors]
                for color in self.target.colors:
                    if self.effort.left >= self.floor:
                        more = {**colors, new: color}
                        yield from self._extended(more, labels, place, states, speller)
                return
        yield colors

    def _holds(self, word: str, offset: int, colors: Colors, speller: Speller) -> bool:
        lines = self.pieces.lines[word]
        self.effort.left -= len(lines)
        return is_spelled(slid(recolored(lines, colors), offset), speller)


def _samples(lines: Transducer) -> list[tuple[list[str], list[str]]]:
    """Bottom and top lines of random paths. No offset cuts a color off all of them."""
    leaving, entering = defaultdict(list), defaultdict(list)
    for t in lines.transitions:
        leaving[t.start].append(t)
        entering[t.end].append(t)
    choice, shown = Random(0).choice, set[str]()
    samples: list[tuple[list[str], list[str]]] = []
    for middle in [*(choice(lines.transitions) for _ in range(3)), *lines.transitions]:
        if len(samples) < 3 or not shown.issuperset((middle.bottom, middle.top)):
            path = [middle]
            for _ in range(2 * MOST_OFFSET):
                path = [choice(entering[path[0].start]), *path, choice(leaving[path[-1].end])]
            samples.append(([t.bottom for t in path], [t.top for t in path]))
            shown.update(c for t in path[MOST_OFFSET:-MOST_OFFSET] for c in (t.bottom, t.top))
    return samples
