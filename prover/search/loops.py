"""Looking for self-similarity: walks that look ever farther, until one closes a minimal loop."""

from collections.abc import Iterator
from math import isqrt
from typing import Any

from prover.certify.endings import growing_radii, loop_morphism, stray_blocks
from prover.certify.links import relabel_as
from prover.core.morphisms import Substitution2d
from prover.core.propagation import Margins, sift
from prover.core.solving import with_surrounding
from prover.core.tiles import Tiles
from prover.errors import WangcertError
from prover.search.messages import Found, Learned, Message, certify
from prover.search.walk import Loop, Plan, walk
from prover.wording import counted

_MOST_CELL_TILES = 300_000  # Keeps a window's formula within the checker's limit.


def self_similar(tiles: Tiles) -> Iterator[Message]:
    longest, aperiodic = -1, False
    for plan in _plans(tiles):
        for event in walk(tiles, plan):
            if not isinstance(event, Loop):
                if len(event) > longest:
                    longest = len(event)
                    yield _progress(event)
            elif omega := _expansive_morphism(event):
                if not aperiodic:
                    aperiodic = True
                    yield _found(tiles, event)
                for message in _minimality(tiles, event, omega):
                    yield message
                    if isinstance(message, Found):
                        return


def _plans(tiles: Tiles) -> Iterator[Plan]:
    reach = isqrt(len(tiles))  # A set of n tiles tends to have supertiles about this wide.
    near = Margins(((1, 1),))
    for unions in (False, True):
        yield Plan(near, near, (Margins(((reach, reach),)),), 1, unions, 40 + 6 * reach)
    for radius, factor, preference in ((1, 1, 1), (2, 1, -1), (2, 2, 1), (3, 2, -1), (5, 3, 1)):
        far = min(_widest(tiles), factor * reach)
        yield Plan(
            radius, radius, (Margins(((far, far),)), radius), preference, False, 40 + 6 * far
        )


def _widest(tiles: Tiles) -> int:
    return isqrt(_MOST_CELL_TILES // len(tiles)) // 2


def _progress(sizes: list[int]) -> Learned:
    steps = counted(len(sizes) - 1, "step")
    return Learned("chain", f"the longest walk took {steps}, to a set of {sizes[-1]} tiles")


def _expansive_morphism(loop: Loop) -> Substitution2d | None:
    links = loop.links[loop.start :]
    try:
        return loop_morphism([*links, relabel_as(links[-1].coarse, links[0].fine)])
    except WangcertError:  # The loop is flat, or too long.
        return None


def _minimality(first: Tiles, loop: Loop, omega: Substitution2d) -> Iterator[Message]:
    if not omega.is_primitive():
        yield Learned("minimality", "not shown: the loop's morphism is not primitive")
        return
    tiles = loop.links[loop.start].fine.tiles
    largest, left = 3 * isqrt(len(first)), stray_blocks(tiles, omega)
    margins = []
    for radius in growing_radii(largest):
        margins.append([radius, radius])
        if not (left := sift(tiles, left, Margins(((radius, radius),)))[1]):
            yield _found(first, loop, minimal_margins=margins)
            return
    for radius in growing_radii(min(largest, _widest(first))):
        if not (left := with_surrounding(tiles, left, radius)):
            yield _found(first, loop, minimal_margins=margins, minimal_radius=radius)
            return
        strays = counted(len(left), "stray block survives", "stray blocks survive")
        yield Learned("minimality", f"not shown: {strays} radius {radius}")


def _found(first: Tiles, loop: Loop, **minimality: object) -> Found:
    ending: dict[str, Any] = {**minimality, "loop": loop.steps[loop.start :]}
    files = certify(first, {"steps": loop.steps[: loop.start], "self-similar": ending})
    size = len(loop.links[loop.start].fine.tiles)
    words = (
        f"after {counted(loop.start, 'step')}, a set of {counted(size, 'tile')}"
        f" returns to itself in {counted(len(loop.steps) - loop.start, 'step')}"
    )
    return Found(("aperiodic", "minimal") if minimality else ("aperiodic",), words, files)
