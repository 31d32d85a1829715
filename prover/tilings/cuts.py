"""Undoing one link on a grid of sets of tiles. A set is the bits of an integer: up to 32 tiles."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from prover.certify.model import Link
from prover.core.tiles import Block

Sets = NDArray[np.uint32]
Indices = NDArray[np.intp]
Lookup = Callable[[Sets], Sets]


class Cut(NamedTuple):
    """One way to join the cells of a level into those of the next."""

    sets: Sets
    # From cells of this level: their rows and columns in the next, and whether they are markers.
    follow: Callable[[Indices, Indices], tuple[Indices, Indices, Indices | int]]
    # From sets of the next level: the sets of this one.
    back: Lookup


def lookup(pairs: Iterable[tuple[int, int]]) -> Lookup:
    """The map of sets that a relation between tiles gives, by a table for each 16 bits."""
    related = [0] * 32
    for source, target in pairs:
        related[source] |= 1 << target
    tables = np.zeros((2, 1), np.uint32)
    for bit in range(16):
        added = np.array([[related[bit]], [related[bit + 16]]], np.uint32)
        tables = np.hstack([tables, tables | added])
    low, high = tables
    return lambda sets: low[sets & 0xFFFF] | high[sets >> 16]


def split_open_line(link: Link, sets: Sets) -> list[Sets]:
    """If some line may or may not be markers, the sets in each of the two cases."""
    if link.rule != "desubstitute":
        return []
    markers, vertical = _halves_of(link).markers, link.details["direction"] == 2
    may_mark, may_not = _line_kinds(sets if vertical else sets.T, markers)
    undecided = np.flatnonzero(may_mark & may_not)
    if not len(undecided):
        return []
    cases = [sets.copy(), sets.copy()]
    for case, mask in zip(cases, (markers, ~markers), strict=True):
        (case if vertical else case.T)[undecided[0]] &= mask
    return cases


def cut_across(link: Link, sets: Sets) -> Cut | None:
    """Once no line is open; None if the markers do not form separate lines."""
    half = _halves_of(link)
    if link.rule == "desubstitute":
        vertical = link.details["direction"] == 2
        # In an array the top row comes first, so the marker's side "right" is first vertically.
        return _by_markers(half, sets, vertical, (link.details["side"] == "left") != vertical)
    coarse = half.from_plain(sets)
    if link.rule != "shear":
        return Cut(coarse, lambda rows, columns: (rows, columns, 0), half.to_plain)
    # Cell (x, y) moves to (x - y, y). The corners that this opens may hold any tile.
    rows, columns = np.arange(len(sets))[:, None], np.arange(sets.shape[1])
    sheared = np.full((len(sets), sum(sets.shape) - 1), half.single, np.uint32)
    sheared[rows, columns + rows] = coarse

    def back(exact: Sets) -> Sets:
        return half.to_plain(exact[rows, columns + rows])

    return Cut(sheared, lambda row, column: (row, column + row, 0), back)


def _line_kinds(lines: Sets, markers: np.uint32) -> list[NDArray[np.bool_]]:
    """For each row, whether it may be all markers, and whether it may have none."""
    return [np.asarray((lines & mask).all(axis=1)) for mask in (markers, ~markers)]


class _Halves(NamedTuple):
    """Each image has one plain tile, and a marker unless it is single."""

    markers: np.uint32
    single: np.uint32
    double: np.uint32
    from_plain: Lookup
    from_marker: Lookup
    to_plain: Lookup
    to_marker: Lookup


def _halves_of(link: Link) -> _Halves:
    return _halves(link.morphism.images, frozenset(link.details.get("markers", ())))


@cache
def _halves(images: tuple[Block, ...], markers: frozenset[int]) -> _Halves:
    parts = [(tile, t) for t, image in enumerate(images) for row in image for tile in row]
    plain = [(tile, t) for tile, t in parts if tile not in markers]
    marked = [(tile, t) for tile, t in parts if tile in markers]
    double = sum(1 << t for _, t in marked)
    return _Halves(
        np.uint32(sum(1 << tile for tile in markers)),
        np.uint32((1 << len(images)) - 1 - double),
        np.uint32(double),
        lookup(plain),
        lookup(marked),
        lookup((t, tile) for tile, t in plain),
        lookup((t, tile) for tile, t in marked),
    )


def _by_markers(half: _Halves, sets: Sets, vertical: bool, leads: bool) -> Cut | None:
    def turn(grid: Sets) -> Sets:
        """To and from the view in which lines are rows, and a marker precedes its partner."""
        return grid if vertical else grid.T

    step = 1 if leads else -1
    lines = turn(sets)[::step]
    marked, plain = _line_kinds(lines, half.markers)
    if not (marked | plain).all() or (marked[1:] & marked[:-1]).any():
        return None
    follows_marker = np.concatenate([[False], marked[:-1]])
    piece = np.cumsum(~follows_marker) - 1
    coarse = np.full((piece[-1] + 1, lines.shape[1]), half.single | half.double)
    coarse[piece[marked]] &= half.from_marker(lines[marked])
    coarse[piece[~marked]] &= half.from_plain(lines[~marked])
    # The first line's marker could lie just outside the patch.
    coarse[piece[1:][~marked[1:] & ~follows_marker[1:]]] &= half.single
    target, is_marker = (piece if leads else (piece[-1] - piece)[::-1]), marked[::step]

    def follow(rows: Indices, columns: Indices) -> tuple[Indices, Indices, Indices]:
        if vertical:
            return target[rows], columns, is_marker[rows].astype(np.intp)
        return rows, target[columns], is_marker[columns].astype(np.intp)

    def back(exact: Sets) -> Sets:
        pieces = turn(exact)[target]
        return turn(np.where(is_marker[:, None], half.to_marker(pieces), half.to_plain(pieces)))

    return Cut(turn(coarse[::step]), follow, back)
