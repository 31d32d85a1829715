"""Looking for a period, or for a strip that cannot be tiled, with products of row transducers.

This is Jeandel and Rao's method (arXiv:1506.06492). It finds periods over 100, where SAT on tori
stalls near 20.
"""

from collections.abc import Iterator
from math import inf

from attrs import define

from prover.core.encoding import Window
from prover.core.equivalence import pull_back
from prover.core.solving import tile_window
from prover.core.tiles import Block, Tiles, line_colors
from prover.core.transducers import Transducer, Transition, row_transducer
from prover.search import powers
from prover.search.messages import Found, Learned, Message, certify
from prover.wording import counted

_MOST_TRANSITIONS = 3_000_000  # In one product; this bounds the memory.


@define
class _Strips:
    """The strips of some height, in the tiles as given or transposed."""

    tiles: Tiles
    transposed: bool
    power: powers.Arcs
    height: int = 1
    work: int = 0


def periodic_or_empty(tiles: Tiles) -> Iterator[Message]:
    square = 0
    for strips in _growing_strips(tiles):
        if not strips.power.size:
            yield from _empty(tiles, strips)
            return
        if block := _torus(strips):
            words = f"a {len(block[0])} x {len(block)} block tiles a torus"
            yield Found(("periodic",), words, certify(tiles, {"periodic": {"block": block}}))
            return
        if strips.height > square:
            square = strips.height
            yield _square(square)
            yield Learned("periods", f"no torus was found with both sides up to {square}")

    while tile_window(Window(tiles, square := square + 1 + square // 8, square)):
        yield _square(square)
    yield _no_tiling(tiles, square, square)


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


def _square(side: int) -> Learned:
    return Learned("square", f"the largest square tiled is {side} x {side}")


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


def _empty(tiles: Tiles, strips: _Strips) -> Iterator[Message]:
    lines = counted(strips.height, "column" if strips.transposed else "row")
    yield Learned("strips", f"no infinite strip of {lines} (not yet certified)")
    length = strips.height
    while tile_window(Window(strips.tiles, length, strips.height)):
        length += 1 + length // 4
    size = (strips.height, length) if strips.transposed else (length, strips.height)
    yield _no_tiling(tiles, *size)


def _no_tiling(tiles: Tiles, width: int, height: int) -> Found:
    files = certify(tiles, {"empty": {"window": [width, height]}})
    return Found(("empty",), f"a {width} x {height} window cannot be tiled", files)
