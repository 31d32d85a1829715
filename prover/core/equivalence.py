"""Tile sets that are the same but for names, or but for a symmetry of the square."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from functools import lru_cache
from itertools import combinations

from prover.core.sat import Solver, solve
from prover.core.tiles import SIDES, Tile, Tiles

Matrix = tuple[tuple[int, int], tuple[int, int]]
IDENTITY: Matrix = ((1, 0), (0, 1))
TRANSPOSE: Matrix = ((0, 1), (1, 0))
SYMMETRIES: list[Matrix] = [
    *(((a, 0), (0, d)) for a in (1, -1) for d in (1, -1)),
    *(((0, b), (c, 0)) for b in (1, -1) for c in (1, -1)),
]
_OUTWARD = ((1, 0), (0, 1), (-1, 0), (0, -1))


def pull_back(tiles: Tiles, matrix: Matrix) -> Tiles:
    """The tiles whose tilings the matrix moves onto tilings by the given ones."""
    (a, b), (c, d) = matrix
    sides = [_OUTWARD.index((a * x + b * y, c * x + d * y)) for x, y in _OUTWARD]
    return tuple(Tile(*(tile[side] for side in sides)) for tile in tiles)


def find_equivalence(source: Tiles, target: Tiles) -> list[int] | None:
    """For each source tile its target tile, under some bijection of colors; None without one."""
    if len(source) != len(target):
        return None
    kinds, target_kinds = _kinds(source), _kinds(target)
    if Counter(kinds) != Counter(target_kinds):
        return None
    from pysat.formula import IDPool  # Easy sets never need PySAT.

    pool = IDPool()
    choices = [
        {pool.id((s, t)): t for t, other in enumerate(target_kinds) if other == kind}
        for s, kind in enumerate(kinds)
    ]
    clauses = [list(options) for options in choices]
    rivals = defaultdict(set)
    for s, options in enumerate(choices):
        for chosen, t in options.items():
            for side in range(4):
                old, new = source[s][side], target[t][side]
                renamed = pool.id((side % 2, old, new))
                clauses.append([-chosen, renamed])
                rivals["from", side % 2, old].add(renamed)
                rivals["to", side % 2, new].add(renamed)
    for group in rivals.values():
        clauses += [[-a, -b] for a, b in combinations(sorted(group), 2)]
    with Solver(clauses) as solver:
        if not solve(solver):
            return None
        true = set(solver.get_model())
    return [next(t for chosen, t in options.items() if chosen in true) for options in choices]


def color_maps(source: Tiles, target: Tiles, images: Sequence[int]) -> list[dict[str, str]]:
    """The maps of left and right colors, and of top and bottom colors, behind a map of tiles."""
    pairs = [(tile, target[image]) for tile, image in zip(source, images, strict=True)]
    return [
        dict(sorted((old[side], new[side]) for old, new in pairs for side in sides))
        for sides in SIDES.values()
    ]


@lru_cache(maxsize=256)  # A walk compares each set with all earlier ones.
def _kinds(tiles: Tiles) -> list[Hashable]:
    """A fingerprint of each tile that renaming keeps, to leave the solver few choices."""
    kinds, count = [0] * len(tiles), 0
    while count < (count := len(set(kinds))):
        uses = defaultdict(list)
        for tile, kind in zip(tiles, kinds, strict=True):
            for side, color in enumerate(tile):
                uses[side % 2, color].append((side, kind))
        marks = {color: hash(tuple(sorted(found))) for color, found in uses.items()}
        kinds = [hash(tuple(marks[side % 2, c] for side, c in enumerate(tile))) for tile in tiles]
    return list(kinds)
