"""Cutting a patch into supertiles, by desubstituting it level by level.

Each cell holds the set of tiles that it may have (see cuts.py). Once it is known which
lines are markers, these sets carry over to the coarser level without loss. Where the patch leaves
that open, each way is tried. The search goes on round the loop until 2 x 2 cells are left, which
must be a factor of the morphism. So the answer is exact: the patch lies in the subshift if and only
if some way succeeds, and a cell is determined if and only if all such ways agree on it.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from prover.certify.model import Link, NamedTiles, Structure
from prover.core.solving import dominoes_with_surrounding
from prover.core.tiles import HORIZONTAL, VERTICAL, Tiles
from prover.errors import WangcertError
from prover.tilings.cuts import Cut, Indices, Lookup, Sets, cut_across, lookup, split_open_line

_MOST_TRIES = 30_000
# For each side: the cells that have a neighbour there, and those neighbours.
_NEIGHBOURS: dict[str, tuple[Any, Any]] = {
    "to its right": (np.s_[:, :-1], np.s_[:, 1:]),
    "to its left": (np.s_[:, 1:], np.s_[:, :-1]),
    "above it": (np.s_[1:], np.s_[:-1]),
    "below it": (np.s_[:-1], np.s_[1:]),
}


class Decomposition(NamedTuple):
    """`coarse` is the tiling by the last set; `owners` has each cell's place in it. -1 is open."""

    coarse: Indices
    owners: Indices


class Outside(NamedTuple):
    """Why the patch cannot lie in the subshift; the row and column count from 0."""

    depth: int
    row: int
    column: int
    reason: str


def decompose(structure: Structure, patch: NDArray[np.integer]) -> Decomposition | Outside:
    search = _Search(structure, patch.shape)
    seen = np.zeros(patch.shape, np.uint32)
    agreed, first = np.ones(patch.shape, bool), None
    for cuts, sets in search.down_the_chain(np.uint32(1) << patch.astype(np.uint32), []):
        rows, columns, part = search.follow(cuts)
        seen |= sets[rows, columns]
        first = first or (rows, columns, part)
        agreed &= (part == first[2]) & (np.bitwise_count(seen) == 1)
        if not agreed.any():  # All is open, whatever other ways there are.
            break
    if first is None:
        return search.failure
    owners = np.full(patch.shape, -1)
    if not agreed.any():
        return Decomposition(np.full((1, 1), -1), owners)
    rows, columns = (place[agreed] - place[agreed].min() for place in first[:2])
    coarse = np.full((rows.max() + 1, columns.max() + 1), -1)
    coarse[rows, columns] = np.bitwise_count(seen[agreed] - 1)
    owners[agreed] = rows * coarse.shape[1] + columns
    return Decomposition(coarse, owners)


class _Search:
    def __init__(self, structure: Structure, shape: tuple[int, ...]) -> None:
        self.structure, self.shape, self.tries = structure, shape, 0
        self.factors = np.uint32(1) << np.array(structure.omega.list_2x2_factors(), np.uint32)
        self.failure = Outside(-1, 0, 0, "")

    def down_the_chain(self, sets: Sets, cuts: list[Cut]) -> Iterator[tuple[list[Cut], Sets]]:
        """Each way down to the self-similar set, with the tiles that really occur there."""
        if len(cuts) < len(self.structure.links):
            for cut in self._cuts(self.structure.links[len(cuts)], sets, cuts):
                yield from self.down_the_chain(cut.sets, [*cuts, cut])
        elif (exact := self._round_the_loop(sets, cuts)).any():
            yield cuts, exact

    def follow(self, cuts: Sequence[Cut]) -> tuple[Indices, Indices, Indices]:
        """For each cell of the patch, the coarse cell that holds it, and which part of it it is."""
        rows, columns = np.indices(self.shape, sparse=True)
        part = np.zeros((1, 1), np.intp)
        for cut in cuts:
            rows, columns, is_marker = cut.follow(rows, columns)
            part = 2 * part + is_marker
        return np.broadcast_to(rows, self.shape), np.broadcast_to(columns, self.shape), part

    def _round_the_loop(self, sets: Sets, cuts: list[Cut]) -> Sets:
        loop = self.structure.loop
        position = (len(cuts) - len(self.structure.links)) % len(loop)
        if position == 0 and max(sets.shape) <= 2:
            corners = self.factors[:, : sets.shape[0], : sets.shape[1]]
            fitting = corners[(corners & sets).all(axis=(1, 2))]
            if not len(fitting):
                self._fail(cuts, (0, 0), f"it becomes a block that {loop[0].fine.name} never has")
            return np.asarray(np.bitwise_or.reduce(fitting, axis=0))
        exact = np.zeros_like(sets)
        for cut in self._cuts(loop[position], sets, cuts):
            exact |= cut.back(self._round_the_loop(cut.sets, [*cuts, cut]))
        return exact

    def _cuts(self, link: Link, sets: Sets, cuts: list[Cut]) -> Iterator[Cut]:
        pending = [sets.copy()]
        while pending:
            self.tries += 1
            if self.tries > _MOST_TRIES:
                raise WangcertError("the patch is too thin: it can be cut in too many ways")
            sets = pending.pop()
            if not self._narrow(link.fine, sets, cuts):
                continue
            if cases := split_open_line(link, sets):
                pending += cases
            elif cut := cut_across(link, sets):
                yield cut
            else:
                self._fail(cuts, (0, 0), f"the markers of {link.fine.name} do not form lines")

    def _narrow(self, level: NamedTiles, sets: Sets, cuts: list[Cut]) -> bool:
        """Drop from each set the tiles that fit no neighbour. False if a set is left empty."""
        if not sets.all():
            self._fail(cuts, np.argwhere(sets == 0)[0], f"no tile of {level.name} stands for this")
            return False
        for _ in range(4):  # This only prunes the search, so it need not go on to the end.
            before = sets.copy()
            for side, fits in zip(_NEIGHBOURS, _supports(level.tiles), strict=True):
                here, there = _NEIGHBOURS[side]
                supported = np.full_like(sets, 2**32 - 1)
                supported[here] = fits(sets[there])
                if not (sets & supported).all():
                    cell = tuple(np.argwhere(sets & supported == 0)[0])
                    tiles = " or ".join(str(t) for t in range(32) if sets[cell] >> t & 1)
                    reason = f"it becomes tile {tiles} of {level.name}, which no tiling has"
                    self._fail(cuts, cell, f"{reason} with the tile that is {side}")
                    return False
                sets &= supported
            if np.array_equal(sets, before):
                break
        return True

    def _fail(self, cuts: list[Cut], cell: Sequence[int], reason: str) -> None:
        """Keep the reason of the way that got furthest, at the patch's nearest cell."""
        if len(cuts) > self.failure.depth:
            rows, columns, _ = self.follow(cuts)
            distance = abs(rows - cell[0]) + abs(columns - cell[1])
            row, column = np.unravel_index(distance.argmin(), self.shape)
            self.failure = Outside(len(cuts), int(row), int(column), reason)


@cache
def _supports(tiles: Tiles) -> list[Lookup]:
    """For each side, the tiles that can have a neighbour from a given set there."""
    supports = []
    for direction in (HORIZONTAL, VERTICAL):
        dominoes = dominoes_with_surrounding(tiles, direction, 2)
        supports += [lookup((v, u) for u, v in dominoes), lookup(dominoes)]
    return supports
