"""Settling an easy set at once, in the caller's process and with no heavy library.

List all rows of 1, 2, 3, ... tiles. If those that wrap round can be stacked in a cycle, they tile
a torus. If no n rows of n tiles can be stacked, that square is the least that cannot be tiled.
Columns are listed too, as the shorter period may be the vertical one.
"""

from collections.abc import Collection

from prover.core.tiles import Block, Tiles
from prover.search.endings import found_empty, found_periodic
from prover.search.messages import Found

_MOST_ROWS = 20_000  # Of all lengths together; a few milliseconds.
_MOST_TILES_A_ROW = 16

# A row's left color, right color, bottom word and top word, all as numbers; and then its tiles.
Rows = dict[tuple[int, int, int, int], tuple[int, ...]]
Step = tuple[int, int]  # A row's bottom word and top word.


def quick(tiles: Tiles) -> Found | None:
    """A certificate, if a little work gives one. The result depends on the tiles alone."""
    both, listed = [_Lines(tiles, transposed) for transposed in (False, True)], 0
    for length in range(1, _MOST_TILES_A_ROW + 1):
        for lines in both:
            if block := lines.torus():
                return found_periodic(tiles, block)
        fewest = min(both, key=lambda lines: len(lines.rows))
        if not fewest.can_stack(length):
            return found_empty(tiles, length, length)
        listed += sum(lines.next_count() for lines in both)
        if listed > _MOST_ROWS:
            break
        for lines in both:
            lines.lengthen()
    return None


class _Lines:
    """The rows of one length. Those of the transposed tiles are the columns."""

    def __init__(self, tiles: Tiles, transposed: bool) -> None:
        numbers: dict[str, int] = {}
        coded = [[numbers.setdefault(color, len(numbers)) for color in tile] for tile in tiles]
        self.transposed, self.base = transposed, len(numbers)
        self.rows: Rows = {}
        self.following: list[list[tuple[int, int, int, int]]] = [[] for _ in numbers]
        for index, (right, top, left, bottom) in enumerate(coded):
            if transposed:
                right, top, left, bottom = top, right, bottom, left
            self.rows[left, right, bottom, top] = (index,)
            self.following[left].append((right, bottom, top, index))

    def next_count(self) -> int:
        return sum([len(self.following[right]) for _, right, _, _ in self.rows])

    def lengthen(self) -> None:
        base, following = self.base, self.following
        self.rows = {
            (left, right, bottoms * base + bottom, tops * base + top): (*row, index)
            for (left, middle, bottoms, tops), row in self.rows.items()
            for right, bottom, top, index in following[middle]
        }

    def can_stack(self, height: int) -> bool:
        steps: Collection[Step] = [(bottom, top) for _, _, bottom, top in self.rows]
        for _ in range(height - 1):
            steps = _continued(steps)
        return bool(steps)

    def torus(self) -> Block | None:
        wrapping = {key[2:]: row for key, row in self.rows.items() if key[0] == key[1]}
        steps: Collection[Step] = wrapping
        while len(steps) > len(steps := _continued(steps)):
            pass
        if not steps:
            return None
        upward = [wrapping[step] for step in _short_cycle(steps)]
        return tuple(zip(*upward, strict=True) if self.transposed else upward)[::-1]


def _continued(steps: Collection[Step]) -> list[Step]:
    """Those on which another can lie."""
    bottoms = {bottom for bottom, _ in steps}
    return [step for step in steps if step[1] in bottoms]


def _short_cycle(steps: Collection[Step]) -> list[Step]:
    """Go up from any word, and back to the latest word seen as soon as that is possible."""
    above: dict[int, list[int]] = {}
    for bottom, top in steps:
        above.setdefault(bottom, []).append(top)
    word, seen = next(iter(above)), dict[int, int]()
    while word not in seen:
        seen[word] = len(seen)
        word = max(above[word], key=lambda top: seen.get(top, -1))
    cycle = list(seen)[seen[word] :]
    return list(zip(cycle, [*cycle[1:], word], strict=True))
