"""The linear algebra of a tile set: its closed weights, and functions on tiles up to potentials.

A weight's *defect* on a tile is bottom + right - left - top. Closed weights have none, and the
defects of the others are the functions that add up to 0 on every torus. Both questions are one
sparse system, of which nearly all can be solved tile by tile. Only the rest goes to FLINT.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property
from math import gcd

from flint import fmpz_mat

from prover.core.areas import Color, Weight, all_colors, sides
from prover.core.markers import line_classes
from prover.core.tiles import Tiles

Numbers = Sequence[int]


class Weights:
    def __init__(self, tiles: Tiles) -> None:
        self.tiles, self.colors = tiles, all_colors(tiles)
        self.ends = corners(tiles)
        self._terms = []
        for tile in tiles:
            right, top, left, bottom = sides(tile)
            signs = Counter((bottom, right))
            signs.subtract((left, top))
            self._terms.append({color: sign for color, sign in signs.items() if sign})
        self._order()
        nothing = [0] * len(tiles)
        self._units = [self._solve(nothing, {color: 1}) for color in self._free]

    @cached_property
    def closed(self) -> list[Weight]:
        """A basis of the integer closed weights, up to differences of functions on corners."""
        solutions = relations([rest for _, rest in self._units])
        return [combination(each, [weight for weight, _ in self._units]) for each in solutions]

    def classes(
        self, functions: Sequence[Numbers], ignored: Sequence[Numbers] = ()
    ) -> list[list[int]]:
        """Vectors related as the functions are, up to defects and to those ignored."""
        columns = [rest for _, rest in self._units]
        columns += (self._solve(function, {})[1] for function in (*ignored, *functions))
        first = len(columns) - len(functions)
        rows = [row[first:] for row in _echelon(columns) if not any(row[:first])]
        return [[row[n] for row in rows] for n in range(len(functions))]

    def with_defect(self, function: Numbers) -> tuple[int, Weight]:
        """A number d > 0, and a weight whose defect is d times the function. One must exist."""
        parts = [self._solve(function, {}), *self._units]
        amounts = next(each for each in relations([rest for _, rest in parts]) if each[0])
        amounts = amounts if amounts[0] > 0 else [-amount for amount in amounts]
        return amounts[0], combination(amounts, [weight for weight, _ in parts])

    def _order(self) -> None:
        """Which tile settles which color, and which colors are left free when none does."""
        unknown = set(self.colors) - _spanning_forest(self.ends)
        users = defaultdict(list)
        for tile, terms in enumerate(self._terms):
            for color in terms:
                users[color].append(tile)
        lacking = [unknown.intersection(terms) for terms in self._terms]
        ready = [tile for tile, colors in enumerate(lacking) if len(colors) == 1]
        popular = iter(sorted(self.colors, key=lambda color: -len(users[color])))
        self._settled, self._free = dict[int, Color](), list[Color]()
        while unknown:
            if not ready:
                self._free.append(color := next(c for c in popular if c in unknown))
            elif lacking[tile := ready.pop()]:
                self._settled[tile] = color = lacking[tile].pop()
            else:
                continue
            unknown.remove(color)
            for tile in users[color]:
                lacking[tile].discard(color)
                ready += [tile] * (len(lacking[tile]) == 1)

    def _solve(self, defects: Numbers, start: Weight) -> tuple[Weight, list[int]]:
        """The weight with these defects on the tiles that settle a color, and its other errors."""
        weight = dict.fromkeys(self.colors, 0) | dict(start)

        def error(tile: int) -> int:
            return defects[tile] - sum(sign * weight[c] for c, sign in self._terms[tile].items())

        for tile, color in self._settled.items():
            weight[color] = self._terms[tile][color] * error(tile)
        return weight, [error(t) for t in range(len(self.tiles)) if t not in self._settled]


def corners(tiles: Tiles) -> dict[Color, tuple[int, int]]:
    """The numbers of the corners at which each color starts and ends, going right or up."""
    start = {color: 2 * n for n, color in enumerate(all_colors(tiles))}
    meeting = []
    for tile in tiles:
        right, top, left, bottom = (start[color] for color in sides(tile))
        meeting += [(left, bottom), (bottom + 1, right), (left + 1, top), (top + 1, right + 1)]
    classes = line_classes(2 * len(start), meeting)
    number = {end: n for n, members in enumerate(classes) for end in members}
    return {color: (number[end], number[end + 1]) for color, end in start.items()}


def combination(amounts: Numbers, weights: Sequence[Weight]) -> Weight:
    terms = [(amount, weight) for amount, weight in zip(amounts, weights, strict=True) if amount]
    return {color: sum(amount * weight[color] for amount, weight in terms) for color in weights[0]}


def relations(vectors: Sequence[Numbers]) -> list[list[int]]:
    """A basis of short vectors for all the integer combinations that give 0."""
    if not vectors:
        return []
    rows, count = _echelon(vectors), len(vectors)
    tagged = [
        [*(row[n] for row in rows), *(int(n == m) for m in range(count))] for n in range(count)
    ]
    kernel = [row[len(rows) :] for row in fmpz_mat(tagged).hnf().tolist()[len(rows) :]]
    return [list(map(int, row)) for row in fmpz_mat(kernel).lll().tolist()] if kernel else []


def _echelon(columns: Sequence[Numbers]) -> list[list[int]]:
    """The rows that are not 0 in a reduced echelon form, each without a common factor."""
    distinct = list(dict.fromkeys(row for row in zip(*columns, strict=True) if any(row)))
    if not distinct:
        return []
    reduced, _, rank = fmpz_mat(distinct).rref()
    rows = [[int(reduced[r, c]) for c in range(len(columns))] for r in range(rank)]
    return [[entry // common for entry in row] for row in rows if (common := gcd(*row))]


def _spanning_forest(ends: dict[Color, tuple[int, int]]) -> set[Color]:
    leaving = defaultdict(list)
    for color, (start, end) in ends.items():
        leaving[start].append((color, end))
        leaving[end].append((color, start))
    forest, seen = set(), set[int]()
    for root in leaving:
        reached = [] if root in seen else [root]
        seen.add(root)
        for corner in reached:  # The list grows while it is read.
            for color, other in leaving[corner]:
                if other not in seen:
                    seen.add(other)
                    forest.add(color)
                    reached.append(other)
    return forest
