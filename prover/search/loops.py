"""Looking for self-similarity: walks with growing radii, until one closes a minimal loop."""

from collections.abc import Iterator
from math import isqrt
from typing import Any

from prover.certify.endings import stray_blocks
from prover.core.markers import find_markers
from prover.core.tiles import HORIZONTAL, VERTICAL, Tiles
from prover.search.messages import Found, Learned, Message, certify
from prover.search.walk import Loop, Plan, walk
from prover.wording import counted

_MOST_CELL_TILES = 300_000  # Keeps a window's formula within the checker's limit.


def self_similar(tiles: Tiles) -> Iterator[Message]:
    widest = isqrt(_MOST_CELL_TILES // len(tiles)) // 2
    # A set of n tiles tends to have supertiles about sqrt(n) wide.
    reach = isqrt(len(tiles))
    plans = [
        Plan(radius, min(widest, factor * reach), preference)
        for radius, factor, preference in ((1, 1, 1), (2, 1, -1), (2, 2, 1), (3, 2, -1), (5, 3, 1))
    ]
    deepest, aperiodic = 1, False
    for plan in plans:
        yield _markers_found(tiles, plan.radius)
        for event in walk(tiles, plan):
            if isinstance(event, Loop):
                if not aperiodic:
                    aperiodic = True
                    yield _found(tiles, event)
                for message in _minimality(tiles, event, min(widest, 3 * reach)):
                    yield message
                    if isinstance(message, Found):
                        return
            elif len(event) > deepest:
                deepest, sizes = len(event), ", ".join(map(str, event))
                yield Learned("chain", f"the longest walk passed through sets of {sizes} tiles")


def _markers_found(tiles: Tiles, radius: int) -> Learned:
    found = [
        f"{', '.join(map(str, sets))} in direction {direction}"
        for direction in (HORIZONTAL, VERTICAL)
        if (sets := find_markers(tiles, direction, radius))
    ]
    return Learned("markers", f"{'; '.join(found) or 'none'} at radius {radius}")


def _minimality(first: Tiles, loop: Loop, largest: int) -> Iterator[Message]:
    if not loop.omega.is_primitive():
        yield Learned("minimality", "not shown: the loop's morphism is not primitive")
        return
    for radius, _, left in stray_blocks(loop.tiles, loop.omega, largest):
        if not left:
            yield _found(first, loop, minimal_radius=radius)
            return
        strays = counted(len(left), "stray block survives", "stray blocks survive")
        yield Learned("minimality", f"not shown: {strays} radius {radius}")


def _found(first: Tiles, loop: Loop, **minimality: int) -> Found:
    ending: dict[str, Any] = {**minimality, "loop": loop.steps[loop.start :]}
    files = certify(first, {"steps": loop.steps[: loop.start], "self-similar": ending})
    words = (
        f"after {counted(loop.start, 'step')}, a set of {counted(len(loop.tiles), 'tile')}"
        f" returns to itself in {counted(len(loop.steps) - loop.start, 'step')}"
    )
    return Found(("aperiodic", "minimal") if minimality else ("aperiodic",), words, files)
