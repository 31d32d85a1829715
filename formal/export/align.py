"""The ranks that Links/Align.v takes as hints. Where none would do, Coq gets any, and fails."""

from collections import defaultdict
from itertools import product

from formal.export.reader import Value
from formal.export.tiles import RIGHT, TOP, TileSet

_Domino = tuple[int, int]


def ranks(
    fine: TileSet, in_rows: bool, markers: set[int], refutations: Value
) -> list[tuple[int, int, int]]:
    """Each possible mixed domino, and how many can lead to it. Only a cycle keeps that level."""
    refuted = {
        fine.block(pattern["block"])
        for refutation in refutations.items()
        for pattern in refutation["patterns"].items()
    }

    def possible(side: int) -> list[_Domino]:
        return [
            (u, v)
            for (u, first), (v, second) in product(enumerate(fine.tiles), repeat=2)
            if first[side] == second[side + 2]
            and (((u, v),) if side == RIGHT else ((v,), (u,))) not in refuted
        ]

    along, across = (RIGHT, TOP) if in_rows else (TOP, RIGHT)
    beside = defaultdict(list)
    for u, v in possible(along):
        beside[u].append(v)
    mixed = [(u, v) for u, v in possible(across) if (u in markers) != (v in markers)]
    leading = {domino: 1 << bit for bit, domino in enumerate(mixed)}  # A set, one bit a domino.
    pending = set(mixed)
    while pending:
        u, v = domino = pending.pop()
        for following in product(beside[u], beside[v]):
            if following in leading and leading[domino] & ~leading[following]:
                leading[following] |= leading[domino]
                pending.add(following)
    return [(u, v, leading[u, v].bit_count()) for u, v in mixed]
