"""Looking for values of the top/bottom colors under which each class of rows multiplies.

Once a class's multiplier is guessed, its cycles are linear equations in the values. So the classes
narrow the space of values one by one, the class that leaves the fewest guesses first.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import gcd
from typing import Any, NamedTuple

import numpy as np
from flint import fmpz_mat

from prover.core.multipliers import RowClass, Values, cycle_ratios, path_counts, row_classes
from prover.core.tiles import Tiles, line_colors

Matrix = Any  # An fmpz_mat. A space of values has a column for each vector of its basis.
_EFFORT = 10_000_000  # About the products of entries in all eliminations: a fraction of a second.


class _Cycles(NamedTuple):
    tops: Matrix
    bottoms: Matrix
    carries: int


def find_values(tiles: Tiles) -> Iterator[Values]:
    """Integers, none negative and not all 0. The likeliest to have zones come first."""
    rows, colors = [row for row in row_classes(tiles) if row.tiles], line_colors(tiles)
    if len(rows) < 2 or len(tiles) * len(colors) ** 2 > _EFFORT // 20:
        return
    classes = []
    for row in rows:
        tops, bottoms = np.unique(path_counts(row, colors)[1], axis=0).transpose(1, 0, 2).tolist()
        classes.append(_Cycles(fmpz_mat(tops), fmpz_mat(bottoms), len(row.colors)))
    kinds, seen = _kinds_of_line(rows), []
    for all_carries in (True, False):
        everything = fmpz_mat(np.eye(len(colors), dtype=int).tolist())
        for space in _Narrowing(all_carries).spaces(everything, classes):
            found = dict(zip(colors, _not_negative(space), strict=True))
            for kind in kinds:
                found.update(zip(kind, _reduced([found[color] for color in kind]), strict=True))
            if found not in seen:
                seen.append(found)
                values = {color: Fraction(value) for color, value in found.items()}
                ratios = [q for row in rows for q in cycle_ratios(row, values) if q]
                # Zones need rows that grow their numbers, and rows that shrink them.
                if ratios and min(ratios) < 1 < max(ratios):
                    yield values


def _kinds_of_line(rows: Sequence[RowClass]) -> list[set[str]]:
    """Sets of colors that never share a periodic line. Each can be scaled on its own."""
    kinds: list[set[str]] = []
    for row in rows:
        for kind in ({tile.top for tile in row.tiles}, {tile.bottom for tile in row.tiles}):
            met = [other for other in kinds if other & kind]
            kinds = [other for other in kinds if other not in met] + [kind.union(*met)]
    return kinds


class _Narrowing:
    def __init__(self, all_carries: bool) -> None:
        self.all_carries, self.effort = all_carries, _EFFORT

    def spaces(self, space: Matrix, classes: Sequence[_Cycles]) -> Iterator[Matrix]:
        if not classes:
            yield space
        if not classes or self.effort < 0:
            return
        options: dict[int, list[Matrix]] = {}
        for index, cycles in enumerate(classes):
            options[index] = list(self._narrowed(space, cycles))
            if len(options[index]) <= 1:
                break
        best = min(options, key=lambda index: len(options[index]))
        for smaller in options[best]:
            yield from self.spaces(smaller, [*classes[:best], *classes[best + 1 :]])

    def _narrowed(self, space: Matrix, cycles: _Cycles) -> Iterator[Matrix]:
        """For each multiplier the values that obey it, and last the values that obey any."""
        tops, bottoms = cycles.tops * space, cycles.bottoms * space
        silent = _kernel(fmpz_mat(tops.tolist() + bottoms.tolist()))
        if space.ncols() == 1:
            pairs = zip(tops.entries(), bottoms.entries(), strict=True)
            guesses = [(abs(bottom), abs(top)) for top, bottom in pairs if top and bottom][:1]
        else:
            # The rows that multiply by m/d need m + d - 1 carries, and mostly have just these.
            sums = range(cycles.carries + 1, cycles.carries if self.all_carries else 2, -1)
            guesses = [(m, n - m) for n in sums for m in range(1, n) if gcd(m, n) == 1]
        for m, d in guesses:
            self.effort -= 3_000 + tops.nrows() * tops.ncols() ** 2
            if self.effort < 0:
                return
            if m != d and len(kernel := _kernel(m * tops - d * bottoms)) > len(silent):
                yield space * fmpz_mat(kernel).transpose()
        if silent:
            yield space * fmpz_mat(silent).transpose()


def _kernel(matrix: Matrix) -> list[list[int]]:
    basis, dimension = matrix.nullspace()
    return [_reduced(vector) for vector in basis.transpose().tolist()[:dimension]]


def _reduced(vector: Sequence[int]) -> list[int]:
    divisor = gcd(*map(int, vector)) or 1
    return [int(entry) // divisor for entry in vector]


def _not_negative(space: Matrix) -> tuple[int, ...]:
    """The sum of the basis vectors of one sign. Unrelated parts of a set each have their own."""
    total = [0] * space.nrows()
    for vector in map(_reduced, space.transpose().tolist()):
        if min(vector) >= 0 or max(vector) <= 0:
            total = [sum_ + abs(entry) for sum_, entry in zip(total, vector, strict=True)]
    return tuple(total)
