"""Looking for self-similarity: walks that look ever farther, until one closes a minimal loop."""

from collections.abc import Generator, Iterable, Iterator
from functools import partial
from math import isqrt
from typing import Any

from prover.certify.endings import growing_radii, loop_morphism, stray_blocks
from prover.certify.links import relabel_as
from prover.core.markers import find_markers
from prover.core.morphisms import Morphism
from prover.core.propagation import Margins, sift
from prover.core.solving import with_surrounding
from prover.core.tiles import Block, Tiles
from prover.errors import WangcertError
from prover.search.messages import Found, Learned, Message, certify
from prover.search.routes import Route
from prover.search.walk import Loop, Plan, walk
from prover.wording import counted

_MOST_CELL_TILES = 300_000  # Keeps a window's formula within the checker's limit.
_LARGEST_EXTRA_RADIUS = 2  # For walks that could only add minimality.
_BRIEF_LEAD = 2
Sizes = list[list[int]]
Blocks = tuple[Block, ...]


def self_similar(tiles: Tiles) -> Iterator[Message]:
    yield from _loops(tiles, Route(tiles), _plans(tiles))


def briefly(first: Tiles, route: Route) -> Generator[Message, None, bool]:
    """At the end of one route of many, by propagation alone. Returns whether a loop closed."""
    closed = False

    def plans() -> Iterator[Plan]:
        for plan in _plans(route.tiles):
            if closed or isinstance(plan.pieces, Margins):
                yield plan._replace(most_lead=_BRIEF_LEAD)

    for message in _loops(first, route, plans()):
        closed = closed or isinstance(message, Found)
        if closed and not (isinstance(message, Learned) and message.topic == "chain"):
            yield message
    return closed


def _loops(first: Tiles, route: Route, plans: Iterable[Plan]) -> Iterator[Message]:
    tiles, longest, aperiodic, counted_markers = route.tiles, 0, False, bool(route.steps)
    found = partial(_found, first, route)
    for plan in plans:
        if aperiodic and isinstance(plan.pieces, int) and plan.pieces > _LARGEST_EXTRA_RADIUS:
            return
        primitive = None
        for loop in walk(tiles, plan):
            if not isinstance(loop, Loop):
                if len(loop) > longest:
                    longest = len(loop)
                    yield _progress(loop)
                continue
            if (omega := _expansive_morphism(loop)) is None:
                continue
            if route.compares_lines:  # Minimality would not carry over.
                yield found(loop)
                return
            if not loop.slides and omega.is_primitive():
                margins, left = _propagated_strays(tiles, loop, omega)
                if not left:
                    yield found(loop, minimal_margins=margins)
                    return
                if primitive is None or len(left) < len(primitive[2]):
                    primitive = loop, margins, left
            if not aperiodic:
                aperiodic = True
                yield found(loop)
                why = "the loop slides lines" if loop.slides else "no primitive loop was found"
                yield Learned("minimality", f"not shown: {why}")
            if primitive:
                yield _strays(primitive[2], "propagation")
        if primitive and (yield from _solved_strays(first, route, *primitive)):
            return
        if not aperiodic and not counted_markers:
            counted_markers = True
            sets = sum(len(find_markers(tiles, direction, 1)) for direction in (1, 2))
            yield Learned("markers", f"{counted(sets, 'set')} of markers at radius 1")


def _plans(tiles: Tiles) -> Iterator[Plan]:
    """Propagation alone comes first, in thin windows: supertiles show along a line of markers."""
    reach = isqrt(len(tiles))  # A set of n tiles tends to have supertiles about this wide.
    pieces, steps = Margins(((1, 1), (0, reach), (1, reach))), 40 + 6 * reach
    yield Plan(pieces, (_thin(tiles, reach),), steps, unions=True, stride=2 * (reach // 6) or 1)
    yield Plan(pieces, (_thin(tiles, 2 * reach),), steps, preference=-1)
    for radius, factor, preference in ((1, 1, 1), (2, 1, -1), (2, 2, 1), (3, 2, -1), (5, 3, 1)):
        far = min(_widest(tiles), factor * reach)
        pruning = (Margins(((far, far),)), radius)
        yield Plan(radius, pruning, 40 + 6 * far, preference, unions=radius == 2 and factor == 2)


def _thin(tiles: Tiles, length: int) -> Margins:
    length = min(length, _MOST_CELL_TILES // (14 * len(tiles)))
    return Margins(((length, 3), (3, length)))


def _widest(tiles: Tiles) -> int:
    return isqrt(_MOST_CELL_TILES // len(tiles)) // 2


def _progress(sizes: list[int]) -> Learned:
    steps = counted(len(sizes) - 1, "step")
    return Learned("chain", f"the longest walk took {steps}, to a set of {sizes[-1]} tiles")


def _expansive_morphism(loop: Loop) -> Morphism | None:
    links = loop.links[loop.start :]
    try:
        return loop_morphism([*links, relabel_as(links[-1].coarse, links[0].fine)])
    except WangcertError:  # The loop is flat, or its morphism is too large from this set.
        return None


def _propagated_strays(first: Tiles, loop: Loop, omega: Morphism) -> tuple[Sizes, Blocks]:
    """The margins that refute some stray block, and the blocks that none refutes."""
    reach, useful = isqrt(len(first)), []
    left = stray_blocks(loop.tiles, omega)
    thin = [size for n in (reach // 2, reach, 2 * reach) for size in ((n, 2), (2, n))]
    for size in ((1, 1), (2, 2), *thin, (min(_widest(loop.tiles), reach),) * 2):
        refuted, left = sift(loop.tiles, left, Margins((size,)))
        useful += [list(size)] * len(refuted)
    return useful or [[1, 1]], left


def _solved_strays(
    first: Tiles, route: Route, loop: Loop, margins: Sizes, left: Blocks
) -> Generator[Message, None, bool]:
    """Returns whether the SAT solver refutes them all."""
    for radius in growing_radii(min(3 * isqrt(len(route.tiles)), _widest(loop.tiles))):
        if not (left := with_surrounding(loop.tiles, left, radius)):
            yield _found(first, route, loop, minimal_margins=margins, minimal_radius=radius)
            return True
        yield _strays(left, f"radius {radius}")
    return False


def _strays(left: Blocks, test: str) -> Learned:
    strays = counted(len(left), "stray block survives", "stray blocks survive")
    return Learned("minimality", f"not shown: {strays} {test}")


def _found(first: Tiles, route: Route, loop: Loop, **minimality: object) -> Found:
    ending: dict[str, Any] = {**minimality, "loop": loop.steps[loop.start :]}
    steps, rule = loop.steps[: loop.start], "self-similar"
    if loop.slides:
        steps, rule, ending = [], "sliding", {"entry": steps, **ending}
    files = certify(first, {"steps": [*route.steps, *steps], rule: ending})
    before = counted(len(route.steps) + loop.start, "step")
    words = (
        f"after {before}, a set of {counted(len(loop.tiles), 'tile')}"
        f" returns to itself in {counted(len(loop.steps) - loop.start, 'step')}"
    )
    return Found(("aperiodic", "minimal") if minimality else ("aperiodic",), words, files)
