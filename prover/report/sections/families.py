"""A family of strips, plain or marked: its two graphs, and the lines that its paths spell."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from prover.certify.model import Json
from prover.core.tiles import Tiles
from prover.pictures.palette import ink_on, palette
from prover.pictures.scene import Scene, Shape, Text, rectangle
from prover.report import graphs, patches
from prover.report.gallery import Gallery

PARITIES = ("odd", "even")
_CELLS = 140  # Of each path that is drawn.
_LEVELS = range(3, 8)


def paints_of(tiles: Tiles, *claims: Json) -> dict[str, str]:
    """The tiles' own paints. A family may name colors that no tile has."""
    runs = [run for c in claims for parity in PARITIES for e in c[parity] for run in e["runs"]]
    others = palette(run[side] for run in runs for side in ("top", "bottom"))
    return others | palette(color for tile in tiles for color in tile)


def shapes_of(claim: Json, paints: Mapping[str, str], gallery: Gallery) -> list[Json]:
    def run_of(run: Json) -> Json:
        sides = [(run[s], paints[run[s]], ink_on(paints[run[s]])) for s in ("top", "bottom")]
        length = run["length"]
        return {"sides": sides, "length": _formula(length) if isinstance(length, list) else length}

    return [
        {
            "parity": parity,
            "edges": [edge | {"runs": list(map(run_of, edge["runs"]))} for edge in claim[parity]],
            "graph": graphs.draw([(edge["from"], edge["to"]) for edge in claim[parity]])
            if gallery.fits(600 * len(claim[parity]))
            else None,
        }
        for parity in PARITIES
    ]


def paths(claim: Json, paints: Mapping[str, str]) -> Scene:
    """For each of the first levels, the start of one path: its top line above its bottom line."""
    shapes: list[Shape] = []
    p, q = claim["start"]
    for place, level in enumerate(_LEVELS):
        y = 0.3 + 5.5 * place
        runs = list(_walk(claim[PARITIES[1 - level % 2]], p, q))[:_CELLS]
        shapes.append(Text(3.2, y + 1.7, f"F({level})", 2.2))
        for storey, side in enumerate(("top", "bottom")):
            shapes += line([paints[run[side]] for run in runs], 7, y + 1.8 * storey, 1.8)
        p, q = q, p + q
    return Scene(_CELLS + 7.2, 5.5 * len(_LEVELS) - 1.2, 6, shapes)


def line(paints: Sequence[str], x: float, y: float, thickness: float) -> list[Shape]:
    """A line of cells as a bar, with one rectangle for each run of one color."""
    shapes: list[Shape] = []
    start = x
    for paint, same in groupby(paints):
        length = len(list(same))
        shapes.append(rectangle(start, y, length, thickness, paint))
        start += length
    return [*shapes, patches.frame(x, y, len(paints), thickness, "#333333", thickness / 14)]


def _walk(edges: Sequence[Json], p: int, q: int) -> Iterator[Json]:
    """The run of each cell along a path that prefers the edges it has used least."""
    used, node, cells = Counter[int](), edges[0]["from"], 0
    while cells < _CELLS and (onward := [n for n, e in enumerate(edges) if e["from"] == node]):
        used[number := min(onward, key=used.__getitem__)] += 1
        node = edges[number]["to"]
        for run in edges[number]["runs"]:
            x, y, z = run["length"]
            cells += (length := min(_CELLS, x * p + y * q + z))
            yield from [run] * length


def _formula(length: Sequence[int]) -> str:
    """
    >>> [_formula(n).replace("\\N{MINUS SIGN}", "-") for n in ([1, 1, -4], [-2, 3, 0], [0, 0, 1])]
    ['p+q-4', '-2p+3q', '1']
    """
    terms = [
        f"{'+' if n > 0 else '-'}{abs(n) if abs(n) != 1 or not letter else ''}{letter}"
        for n, letter in zip(length, ("p", "q", ""), strict=True)
        if n
    ]
    return "".join(terms).removeprefix("+").replace("-", "\N{MINUS SIGN}")
