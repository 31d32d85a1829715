"""Looking for a period, or for a strip that cannot be tiled, with products of row transducers.

This is Jeandel and Rao's method (arXiv:1506.06492). It finds periods over 100 where the products
stay small. Squares grow beside the strips, as their proofs tend to be far shorter.
"""

import time
from collections.abc import Iterator, Sequence
from math import inf

from attrs import define

from prover.core.emptiness import CHEAP, checking_cost, emptiness_proof
from prover.core.encoding import Window
from prover.core.equivalence import pull_back
from prover.core.tiles import Block, Tiles, line_colors
from prover.core.transducers import Transducer, Transition, row_transducer
from prover.search import powers
from prover.search.endings import found_empty, found_periodic
from prover.search.messages import NO_STRIP, Found, Learned, Message
from prover.search.squares import can_tile, least_square
from prover.search.turns import by_turns
from prover.wording import counted

_MOST_TRANSITIONS = 3_000_000  # In one product; this bounds the memory.
_SQUARES_SHARE, _SQUARES_SHARE_IF_EMPTY = 1 / 6, 4  # Beside the strips' 1.
_AFFORDABLE = 8 * CHEAP
_LEAST_PATIENCE = 0.25  # Seconds.


@define
class _Strips:
    """The strips of some height, in the tiles as given or transposed."""

    tiles: Tiles
    transposed: bool
    power: powers.Arcs
    height: int = 1
    work: int = 0


def periodic_or_empty(tiles: Tiles) -> Iterator[Message]:
    """Strips and squares by turns. Once one fails, the other gets a while to fail too."""
    strips, squares = _strip_search(tiles), least_square(tiles)
    shares = {strips: 1, squares: _SQUARES_SHARE}
    windows, start, deadline = list[Window](), time.process_time(), inf
    for event in by_turns(shares):
        if isinstance(event, Window):
            windows.append(event)
            if _is_preferred(event):
                break
            deadline = (now := time.process_time()) + max((now - start) / 2, _LEAST_PATIENCE)
        else:
            yield event
            if isinstance(event, Found):
                return
            if event.topic == NO_STRIP:
                shares[squares] = _SQUARES_SHARE_IF_EMPTY
        if time.process_time() > deadline:
            break
    if windows:
        best = _best(windows)
        yield found_empty(tiles, best.width, best.height)


def _best(windows: Sequence[Window]) -> Window:
    """The least square, whose side is of interest, unless it takes twice as long to check."""
    return next(filter(_is_preferred, reversed(windows)), None) or min(
        windows, key=lambda window: _cost(window) * (1 if window.width == window.height else 2)
    )


def _is_preferred(window: Window) -> bool:
    return window.width == window.height and _cost(window) <= _AFFORDABLE


def _cost(window: Window) -> int:
    return checking_cost(window, emptiness_proof(window) or "")


def _strip_search(tiles: Tiles) -> Iterator[Message | Window]:
    """Ends in a torus, in a window that cannot be tiled, or where the products grow too large."""
    heights = {False: 0, True: 0}
    for strips in _growing_strips(tiles):
        if not strips.power.size:
            yield from _failing_window(tiles, strips)
            return
        if block := _torus(strips):
            yield found_periodic(tiles, block)
            return
        heights[strips.transposed] = strips.height
        rows, columns = counted(heights[False], "row"), counted(heights[True], "column")
        yield Learned("periods", f"no strip of up to {rows} or {columns} repeats")


def find_torus(tiles: Tiles, effort: int) -> Block | None:
    """A block that tiles a torus, if one turns up within about `effort` transitions."""
    for strips in _growing_strips(tiles, effort):
        if not strips.power.size:
            break
        if block := _torus(strips):
            return block
    return None


def _growing_strips(tiles: Tiles, effort: float = inf) -> Iterator[_Strips]:
    """Ever higher strips, of rows or of columns: whichever have been less work so far."""
    both = [
        _Strips(turned, transposed, powers.reduced(powers.row_arcs(turned)))
        for transposed, turned in ((False, tiles), (True, pull_back(tiles, ((0, 1), (1, 0)))))
    ]
    while both:
        strips = min(both, key=lambda strips: strips.work)
        yield strips
        row = powers.row_arcs(strips.tiles)
        size = powers.product_size(strips.power, row)
        if size > min(_MOST_TRANSITIONS, effort):
            both = [other for other in both if other is not strips]
            continue
        effort -= size
        strips.power = powers.reduced(powers.stacked(strips.power, row))
        strips.height += 1
        strips.work += strips.power.size


def _torus(strips: _Strips) -> Block | None:
    arcs, colors = strips.power, line_colors(strips.tiles)
    repeating = powers.on_cycles(arcs[:, arcs[powers.BOTTOM] == arcs[powers.TOP]]).T.tolist()
    lines = Transducer(
        tuple(Transition(a, b, colors[c], colors[c], ()) for a, b, c, _ in repeating)
    )
    cycle = lines.find_cycle()
    block = cycle and _torus_block(strips.tiles, [t.bottom for t in cycle], strips.height)
    if not block:
        return None
    return tuple(zip(*block[::-1], strict=True))[::-1] if strips.transposed else block


def _torus_block(tiles: Tiles, line: list[str], height: int) -> Block | None:
    """A block that tiles a torus, with the repeated line as its bottom and its top."""
    # Starting from a strip of no rows that spells the line keeps the products small.
    stack = Transducer(
        tuple(Transition(x, (x + 1) % len(line), color, color, ()) for x, color in enumerate(line))
    )
    for _ in range(height):
        stack = (stack * row_transducer(tiles)).trim().renumbered()
    cycle = Transducer(tuple(t for t in stack.transitions if t.bottom == t.top)).find_cycle()
    return tuple(zip(*(t.column[::-1] for t in cycle), strict=True)) if cycle else None


def _failing_window(tiles: Tiles, strips: _Strips) -> Iterator[Learned | Window]:
    lines = counted(strips.height, "column" if strips.transposed else "row")
    learned = Learned(NO_STRIP, f"no infinite strip of {lines} (not yet certified)")
    length = strips.height
    while (yield from can_tile(Window(strips.tiles, length, strips.height), learned)):
        length += 1 + length // 4
    size = (strips.height, length) if strips.transposed else (length, strips.height)
    yield Window(tiles, *size)
