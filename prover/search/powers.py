"""Powers of a row transducer as arrays, reduced so that they stay small.

Only periodic strips are kept. That decides both questions, as an infinite strip gives a periodic
one. States are merged by hashing: a collision could mislead the search, but not the checker.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from prover.core.tiles import Tiles, line_colors

# Four rows: each transition's start, end, bottom color and top color, all as numbers.
Arcs = NDArray[np.int64]
START, END, BOTTOM, TOP = range(4)


def row_arcs(tiles: Tiles) -> Arcs:
    states = sorted({color for tile in tiles for color in (tile.left, tile.right)})
    colors = line_colors(tiles)
    arcs = [
        (states.index(t.left), states.index(t.right), colors.index(t.bottom), colors.index(t.top))
        for t in tiles
    ]
    return np.array(arcs, dtype=np.int64).T


def product_size(lower: Arcs, upper: Arcs) -> int:
    return int(np.bincount(lower[TOP], minlength=upper[BOTTOM].max() + 1)[upper[BOTTOM]].sum())


def stacked(lower: Arcs, upper: Arcs) -> Arcs:
    base, parts = upper[:BOTTOM].max() + 1, []
    for start, end, bottom, top in upper.T:
        part = lower[:, lower[TOP] == bottom]
        part[START], part[END], part[TOP] = part[START] * base + start, part[END] * base + end, top
        parts.append(part)
    return np.concatenate(parts, axis=1)


def on_cycles(arcs: Arcs) -> Arcs:
    if not arcs.size:
        return arcs
    count = arcs[:BOTTOM].max() + 1
    graph = csr_array((np.ones(arcs.shape[1]), (arcs[START], arcs[END])), shape=(count, count))
    _, component = connected_components(graph, connection="strong")
    return arcs[:, component[arcs[START]] == component[arcs[END]]]


def reduced(arcs: Arcs) -> Arcs:
    """The same periodic strips, with states merged that have the same future or the same past."""
    arcs = on_cycles(arcs)
    while arcs.size:
        before = arcs.shape[1]
        arcs = _merged(_merged(arcs, START, END), END, START)
        if arcs.shape[1] > 0.98 * before:
            break
    return arcs


def _merged(arcs: Arcs, here: int, there: int) -> Arcs:
    arcs = arcs[:, np.argsort(arcs[here], kind="stable")]
    states, firsts = np.unique(arcs[here], return_index=True)
    target = np.searchsorted(states, arcs[there])
    label = _mixed((arcs[BOTTOM] << 32 | arcs[TOP]).astype(np.uint64) + np.uint64(1))
    future, classes = np.zeros(len(states), np.uint64), 0
    while classes < (classes := 1 + int(np.count_nonzero(np.diff(np.sort(future))))):
        for _ in range(4):  # Counting the classes costs more than refining them.
            future = np.add.reduceat(_mixed(label + future[target]), firsts)
    number = np.unique(future, return_inverse=True)[1]
    arcs[here], arcs[there] = number[np.searchsorted(states, arcs[here])], number[target]
    identity = _mixed(label + (arcs[START] << 32 | arcs[END]).astype(np.uint64))
    return arcs[:, np.unique(identity, return_index=True)[1]]


def _mixed(values: NDArray[np.uint64]) -> NDArray[np.uint64]:
    """Scramble bits, with odd multipliers."""
    for multiplier in (0x9E3779B97F4A7C15, 0xD1342543DE82EF95):
        values = (values ^ values >> np.uint64(29)) * np.uint64(multiplier)
    return values ^ values >> np.uint64(32)
