"""Finding an inflation with a given factor, and composing it until it proves a tiling."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice

from prover.core.areas import Color, all_colors, sides
from prover.core.encoding import Window
from prover.core.filling import Filling, fill
from prover.core.inflation import Inflation, Vectors, moved, proves_a_tiling
from prover.core.outlines import ALONG, Edge, Outline, edges_of, outline, path
from prover.core.patches import Cell, Patch
from prover.core.solving import tile_window
from prover.core.tiles import Tiles
from prover.core.vectors import Density, Factor, candidates

MOST_CELLS = 150_000  # In all images together. More would not fit into a certificate's file.
_MOST_ROUNDINGS, _LOW_POWERS, _HIGH_POWERS = 3, 2, 4


@lru_cache(maxsize=16)  # A search asks first, and its recipe asks again.
def find_inflation(tiles: Tiles, factor: Factor, density: Density | None) -> Inflation | None:
    """One on some of these tiles, which must be connected. Its labels say which."""
    if len(tiles) * factor.value**2 > MOST_CELLS:
        return None
    begun = []
    for roundings in candidates(tiles, factor, density):
        for vectors, outlines in islice(_drawn(tiles, roundings), _MOST_ROUNDINGS):
            if filling := fill(tiles, outlines):
                begun.append(_powers(tiles, vectors, outlines, filling))
                # Another rounding may do without a high power, which makes a large certificate.
                if found := _first_proving(islice(begun[-1], _LOW_POWERS)):
                    return found
    return _first_proving(power for rest in begun for power in islice(rest, _HIGH_POWERS))


def _first_proving(inflations: Iterable[Inflation]) -> Inflation | None:
    return next((i for i in inflations if proves_a_tiling(i.tiles, i.vectors, i.images)), None)


def _drawn(tiles: Tiles, roundings: Sequence[Vectors]) -> Iterator[tuple[Vectors, list[Outline]]]:
    """The vectors under which every tile has an outline."""
    for vectors in roundings:
        outlines = []
        for tile in tiles:
            if (found := outline(tile, vectors)) is None:
                break
            outlines.append(found)
        else:
            yield vectors, outlines


def _powers(
    tiles: Tiles, vectors: Vectors, outlines: Sequence[Outline], filling: Filling
) -> Iterator[Inflation]:
    """The filling, on the tiles that it needs; then its square, its cube, and so on."""
    kept = _recurring(filling.images)
    own, number = tuple(tiles[t] for t in kept), {t: n for n, t in enumerate(kept)}
    if (block := tile_window(Window(own, 7, 7))) is None:
        return
    paths = {
        color: [(filling.paths[color, n], sign) for n, (_, sign) in enumerate(path(vectors[color]))]
        for color in all_colors(own)
    }
    if any(color not in paths for steps in paths.values() for color, _ in steps):
        return
    first = [{cell: number[t] for cell, t in filling.images[tile].items()} for tile in kept]
    edges = [
        {edge: filling.paths[step] for step, edge in outlines[tile].steps}
        | {
            e: c
            for cell, t in image.items()
            for e, c in zip(edges_of(cell), sides(own[t]), strict=True)
        }
        for tile, image in zip(kept, first, strict=True)
    ]
    vectors, images = {color: vectors[color] for color in paths}, first
    while True:
        yield Inflation(own, kept, vectors, images, block)
        if sum(len(images[t]) for image in first for t in image.values()) > MOST_CELLS:
            return
        images = [_inflated(*each, vectors, images) for each in zip(first, edges, strict=True)]
        vectors = {color: _total(steps, vectors) for color, steps in paths.items()}


def _recurring(images: Sequence[Patch]) -> list[int]:
    """A smallest set of tiles whose images use no others."""

    def reached(start: int) -> set[int]:
        seen, fresh = set[int](), {start}
        while fresh:
            seen |= fresh
            fresh = {t for tile in fresh for t in images[tile].values()} - seen
        return seen

    smallest = min(map(reached, range(len(images))), key=len)
    return sorted(smallest)


def _total(steps: Sequence[tuple[Color, int]], vectors: Vectors) -> Cell:
    total = (0, 0)
    for color, sign in steps:
        total = moved(total, vectors[color], sign)
    return total


def _inflated(
    patch: Patch, edges: Mapping[Edge, Color], vectors: Vectors, images: Sequence[Patch]
) -> Patch:
    """The images of a patch's tiles, placed by walking along the edges from the corner (0, 0)."""
    leaving = defaultdict(list)
    for (alphabet, start), color in edges.items():
        end = moved(start, ALONG[alphabet])
        leaving[start].append((end, color, 1))
        leaving[end].append((start, color, -1))
    places, reached = {(0, 0): (0, 0)}, [(0, 0)]
    for corner in reached:  # The list grows while it is read.
        for other, color, sign in leaving[corner]:
            if other not in places:
                places[other] = moved(places[corner], vectors[color], sign)
                reached.append(other)
    return {
        moved(cell, places[corner]): inner
        for corner, tile in patch.items()
        for cell, inner in images[tile].items()
    }
