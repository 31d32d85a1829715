"""Looking for zones, given the values of the top/bottom colors.

Whether the tiles can multiply x by m/d depends only on the interval of width 1/m that holds x, and
on the colors of the two lines. That gives finitely many moves. Then the numbers are cut into equal
cells, and a SAT solver picks cells, with one pair of colors each, that some move keeps among them.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import combinations, cycle, islice
from math import floor, lcm
from typing import NamedTuple

from pysat.formula import IDPool

from prover.core.multipliers import Values, cycle_ratios, row_classes
from prover.core.sat import Solver, solve
from prover.core.tiles import BOTTOM, TOP, Tiles
from prover.core.zones import Zone, carries_of, colorings, demands

Pair = tuple[str, str]  # The colors of a line's lower and higher digit.


class Move(NamedTuple):
    """The tiles multiply the numbers in [step/m, (step + 1)/m) by m/d, in these colors."""

    multiplier: Fraction
    step: int
    top: Pair
    bottom: Pair
    carries: Mapping[int, str]


def find_moves(tiles: Tiles, values: Values) -> list[Move]:
    moves, taken = list[Move](), set(values.values())
    digits = [
        int(value) for value in sorted(taken) if value.denominator == 1 and value + 1 in taken
    ]
    for row in row_classes(tiles):
        for q in filter(None, cycle_ratios(row, values)):
            m, d = q.as_integer_ratio()
            if m + d - 1 > len(row.colors):
                continue
            for step in (step for digit in digits for step in range(m * digit, m * digit + m)):
                wanted = demands(q, Fraction(step, m), Fraction(step + 1, m))
                found: dict[tuple[Pair, Pair], Move] = {}
                for colors in islice(colorings(wanted, row.tiles, values), 1000):
                    top = colors[TOP, step // m], colors[TOP, step // m + 1]
                    bottom = colors[BOTTOM, step // d], colors[BOTTOM, step // d + 1]
                    found.setdefault(
                        (top, bottom), Move(q, step, top, bottom, carries_of(colors, q))
                    )
                moves += found.values()
    return _sustained(moves)


def _sustained(moves: list[Move]) -> list[Move]:
    """Without the moves to a line that no move starts from."""
    tops = {move.top for move in moves}
    kept = [move for move in moves if move.bottom in tops]
    return kept if len(kept) == len(moves) else _sustained(kept)


def grids(moves: Sequence[Move], most_cells: int) -> Iterator[int]:
    """Ever more cells a unit. A zone ends where a move does, or at a preimage of another's end."""
    numerators = sorted({move.multiplier.numerator for move in moves} - {1})
    grid, length = lcm(*numerators), sum(Fraction(1, move.multiplier.numerator) for move in moves)
    for numerator in cycle(numerators):
        if grid * length > most_cells:
            return
        yield grid
        grid *= numerator


def find_zones(moves: Sequence[Move], grid: int) -> list[Zone]:
    """Zones whose ends are multiples of 1/grid, if there are any."""
    options = defaultdict(list)
    for move in moves:
        cells = grid // move.multiplier.numerator
        for cell in range(move.step * cells, (move.step + 1) * cells):
            options[cell].append(move)
    lines = _closed_lines(options)

    zones: list[Zone] = []
    for cell, pair in sorted(lines.items()):
        low, high = Fraction(cell, grid), Fraction(cell + 1, grid)
        digits = dict(enumerate(pair, floor(low)))
        own = [
            Zone(low, high, move.multiplier, digits, move.carries)
            for move in options[cell]
            if move.top == pair and all(lines.get(c) == move.bottom for c in _image(cell, move))
        ]
        if zones and (longer := next(filter(None, (_joined(zones[-1], z) for z in own)), None)):
            zones[-1] = longer
        else:
            zones.append(own[0])
    return zones


def _closed_lines(options: Mapping[int, Sequence[Move]]) -> dict[int, Pair]:
    """Colors for some cells, such that each has a move whose image has that move's colors."""
    pool, clauses = IDPool(), []
    line = {(cell, m.top): pool.id((cell, m.top)) for cell, some in options.items() for m in some}
    for cell, moves in options.items():
        ways = {move.top: [-line[cell, move.top]] for move in moves}
        for number, move in enumerate(moves):
            image = [(below, move.bottom) for below in _image(cell, move)]
            if all(key in line for key in image):
                ways[move.top].append(used := pool.id((cell, number)))
                clauses += [[-used, line[key]] for key in image]
        clauses += ways.values()
        clauses += [[first[0], second[0]] for first, second in combinations(ways.values(), 2)]
    with Solver([*clauses, list(line.values())]) as solver:
        solver.set_phases(range(1, pool.top + 1))  # Many cells make few zones.
        true = set(solver.get_model()) if solve(solver) else set()
    return {cell: pair for (cell, pair), variable in line.items() if variable in true}


def _image(cell: int, move: Move) -> range:
    m, d = move.multiplier.as_integer_ratio()
    return range(m * cell // d, -(-m * (cell + 1) // d))


def _joined(first: Zone, second: Zone) -> Zone | None:
    digits = {**second.digits, **first.digits}
    same = (first.multiplier, first.carries) == (second.multiplier, second.carries)
    if same and first.high == second.low and second.digits.items() <= digits.items():
        return first._replace(high=second.high, digits=digits)
    return None
