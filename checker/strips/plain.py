"""Plain stacks of rows as sets of pairs of lines: moving one line, and comparing two stacks."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache

from checker.core import limits, work
from checker.core.graphs import explore
from checker.core.rejection import require
from checker.core.tiles import BOTTOM, TOP, TileSet
from checker.strips.stacks import Column, Stack, product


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

    By compactness it is enough that the outer stack spells each finite path of the inner one. So
    follow all those paths, each with the states in which the outer stack can have spelled it.
    """
    work.spend(10 * (len(inner) + len(outer)))
    leaving, labelled, kept = defaultdict(list), defaultdict(list), [0]
    for column in inner:
        leaving[column.left].append(column)
    for column in outer:
        labelled[column.bottom, column.top].append(column)

    @cache
    def spell(states: frozenset[int], bottom: str, top: str) -> frozenset[int]:
        work.spend(30 + 2 * len(labelled[bottom, top]))
        reached = frozenset(c.right for c in labelled[bottom, top] if c.left in states)
        require(bool(reached), "it has lines that those rows lack")
        kept[0] += len(reached)
        require(kept[0] <= limits.GRAPH_SIZE, f"an inclusion has over {limits.GRAPH_SIZE} states")
        return reached

    def successors(node: tuple[int, frozenset[int]]) -> Iterator[tuple[int, frozenset[int]]]:
        state, states = node
        for column in leaving[state]:
            reached = spell(states, column.bottom, column.top)
            work.spend(len(states) + len(reached))  # For comparing them with other sets.
            yield column.right, reached

    anywhere = frozenset(column.left for column in outer)
    explore([(state, anywhere) for state in leaving], successors)
