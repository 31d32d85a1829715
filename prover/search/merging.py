"""Merging the colors of a tile set in ways that a comparison of lines can undo.

A comparison maps colors cell by cell, so it cannot make a line that says more than the other
set's, as those of a higher-block recoding do. But top and bottom colors are only the states of
columns. They can be merged if the columns, in some context, still spell the same lines.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from prover.core.equivalence import TRANSPOSE, pull_back
from prover.core.markers import line_classes
from prover.core.simulation import Simulation, Target, find_same_rows
from prover.core.stacks import TooLarge
from prover.core.tiles import RIGHT, TOP, Tiles
from prover.core.transducers import row_transducer
from prover.search.routes import Route


class Merged(NamedTuple):
    """The merged tiles, transposed, and their comparison with the transposed original ones."""

    tiles: Tiles
    forth: Simulation
    back: Simulation


def merged(tiles: Tiles, colors: Mapping[str, str]) -> Merged | None:
    """With the top and bottom colors made one that have the same image, if that changes no line."""
    first: dict[str, str] = {}
    name = {color: first.setdefault(image, color) for color, image in sorted(colors.items())}
    if len(first) == len(name):
        return None
    renamed = (
        tile._replace(top=name.get(tile.top, tile.top), bottom=name.get(tile.bottom, tile.bottom))
        for tile in tiles
    )
    before, after = (pull_back(tuple(dict.fromkeys(t)), TRANSPOSE) for t in (tiles, renamed))
    with suppress(TooLarge):
        back = find_same_rows(after, Target(before))
        if back and (forth := find_same_rows(before, Target(after))):
            return Merged(after, forth, back)
    return None


def block_ends(tiles: Tiles) -> Iterator[dict[str, str]]:
    """If each top and bottom color is a block of cells, maps that forget its last or first cell.

    Blocks that can follow one and the same block differ in their last cell only.
    """
    row = row_transducer(tiles).trim().transitions
    leaving = defaultdict(list)
    for t in row:
        leaving[t.start].append(t)
    neighbours = {
        pair for t in row for u in leaving[t.end] for pair in ((t.top, u.top), (t.bottom, u.bottom))
    }
    colors = sorted({color for pair in neighbours for color in pair})
    number = {color: n for n, color in enumerate(colors)}
    for pairs in (neighbours, {(right, left) for left, right in neighbours}):
        alike = ((number[a[1]], number[b[1]]) for a, b in pairwise(sorted(pairs)) if a[0] == b[0])
        classes = line_classes(len(colors), alike)
        if len(classes) > 1:
            yield {colors[n]: colors[members[0]] for members in classes for n in members}


def unblocked(route: Route) -> Route:
    """Merging in one direction can spoil it for the other, so each goes first in turn."""
    ends = [route]
    for view in (route, route.turned(TRANSPOSE)):
        shorter = _shorter_blocks(view)
        while shorter:
            ends.append(shorter)
            shorter = _shorter_blocks(shorter.turned(TRANSPOSE)) or _shorter_blocks(shorter)
    return min(reversed(ends), key=fewest_colors)


def _shorter_blocks(route: Route) -> Route | None:
    return next(filter(None, (with_merged(route, ends) for ends in block_ends(route.tiles))), None)


def with_merged(route: Route, colors: Mapping[str, str]) -> Route | None:
    found = merged(route.tiles, colors)
    return route.turned(TRANSPOSE).compared(*found) if found else None


def fewest_colors(route: Route) -> int:
    """In the smaller alphabet."""
    return min(len({tile[side] for tile in route.tiles}) for side in (RIGHT, TOP))
