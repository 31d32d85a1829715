"""Plain stacks of rows as sets of pairs of lines: moving one line, and comparing two stacks."""

from collections.abc import Iterable

from checker.core import limits, work
from checker.core.rejection import require
from checker.core.tiles import BOTTOM, TOP, TileSet
from checker.strips.inclusion import check_included
from checker.strips.lengths import Level
from checker.strips.stacks import Column, Stack, product
from checker.strips.strip import Run, Strip, from_arcs

_CELLS = Level(0, 0, 0, symbolic=False)  # Lengths are plain numbers.


def no_rows(tile_set: TileSet) -> Stack:
    """The stack of height 0: any line of the set's colors is its bottom and its top."""
    work.spend(20 * len(tile_set.tiles))
    colors = {tile[side] for tile in tile_set.tiles for side in (BOTTOM, TOP)}
    return [Column(0, 0, color, color, ()) for color in sorted(colors)]


def on_top(stack: Stack, layers: Iterable[Stack]) -> Stack:
    """The trimmed product, small enough to be kept while taller ones are made."""
    for layer in layers:
        stack = product(stack, layer)
        work.spend(200 + 30 * (len(layer) + len(stack)))
        require(
            len(stack) <= limits.STACK_COLUMNS, f"a stack has over {limits.STACK_COLUMNS} columns"
        )
    return stack


def slid(stack: Stack, offset: int) -> Stack:
    """The same pairs of lines, with the top one moved `offset` cells to the right.

    One layer moves it by one cell. Each of its columns hands its bottom color on, as a state, to
    the neighbour on that side, which has it on top.
    """
    if not offset:
        return stack
    colors = list(enumerate(sorted({column.top for column in stack})))
    work.spend(10 * len(colors) ** 2)
    layer = [
        Column(*((taken, given) if offset > 0 else (given, taken)), bottom, top, ())
        for given, bottom in colors
        for taken, top in colors
    ]
    return on_top(stack, [layer] * abs(offset))


def check_lines_included(inner: Stack, outer: Stack) -> None:
    """Each pair of infinite lines of the inner stack is one of the outer stack.

    Inclusion needs labels that change. So both stacks count their cells modulo 2, from any cell,
    and show the count in the label.
    """
    check_included(_counting(inner), _counting(outer), _CELLS)


def _counting(stack: Stack) -> Strip:
    work.spend(100 * len(stack))
    return from_arcs(
        [
            ((c.left, n), Run((c.bottom, f"{n}{c.top}"), (0, 0, 1)), (c.right, 1 - n))
            for c in stack
            for n in (0, 1)
        ]
    )
