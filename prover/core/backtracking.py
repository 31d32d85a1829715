"""Tiling cells by trial and error. For few cells, that is quicker than loading a formula.

Each cell has a mask of the tiles that it still allows. After each guess, a tile goes from a cell
if a neighbouring cell allows none that matches it.
"""

from collections.abc import Sequence
from typing import NamedTuple

from prover.core.tiles import Tiles

Guess = tuple[int, int]  # A cell and a tile.
Neighbours = Sequence[tuple[int | None, ...]]  # For each cell, those on its four sides.
_MOST_MASKS = 50_000  # Remembered for one side.


class Tried(NamedTuple):
    """With neither a tiling nor dead ends, the steps ran out."""

    tiling: list[int] | None
    dead_ends: list[list[Guess]] | None  # Guesses that cannot all hold. The last has no guess.
    steps: int


class Matching(dict[int, int]):
    """For a mask of tiles, the mask of those that can lie on this side of one of them."""

    def __init__(self, tiles: Tiles, side: int) -> None:
        colors = {tile[side]: [0, 0] for tile in tiles}
        for index, tile in enumerate(tiles):
            colors[tile[side]][0] |= 1 << index
            if tile[side - 2] in colors:
                colors[tile[side - 2]][1] |= 1 << index
        self._colors = list(colors.values())

    def __missing__(self, mask: int) -> int:
        if len(self) > _MOST_MASKS:
            self.clear()
        self[mask] = found = sum([facing for bearing, facing in self._colors if mask & bearing])
        return found


class Backtracker:
    """For one set of tiles, in any arrangement of cells."""

    def __init__(self, tiles: Tiles) -> None:
        self._every_tile = (1 << len(tiles)) - 1
        self._sides = [Matching(tiles, side) for side in range(4)]
        self._links: list[list[tuple[int, Matching]]] = []
        self._steps = 0

    def tile(
        self,
        neighbours: Neighbours,
        order: Sequence[int],
        most_steps: int,
        *,
        lookahead: int = 0,
        is_torus: bool = False,
    ) -> Tried:
        """Guess in a cell with the fewest tiles left; `order` lists the cells, and breaks ties.

        With `lookahead`, that many cells are tried out first: more steps, but fewer dead ends.
        """
        self._steps = 0
        self._links = [
            [link for link in zip(cells, self._sides, strict=True) if link[0] is not None]  # type: ignore[misc]
            for cells in neighbours
        ]
        masks, changed = [self._every_tile] * len(order), list(order)
        guesses, saved, dead_ends = list[Guess](), list[list[int]](), list[list[Guess]]()
        while self._steps <= most_steps:
            if self._propagate(masks, changed):
                if (cell := self._choose(masks, order, lookahead)) is None:
                    return Tried([mask.bit_length() - 1 for mask in masks], None, self._steps)
                saved.append(masks.copy())
                guesses.append((cell, tile := masks[cell].bit_length() - 1))
                masks[cell], changed = 1 << tile, [cell]
                continue
            dead_ends.append(guesses.copy())
            if not guesses:
                return Tried(None, dead_ends, self._steps)
            masks, (cell, tile) = saved.pop(), guesses.pop()
            # The cells of a torus are all alike, so a tile that fails in one fails in each.
            changed = list(order) if is_torus and not guesses else [cell]
            for cell in changed:
                masks[cell] &= ~(1 << tile)
        return Tried(None, None, self._steps)

    def _choose(self, masks: list[int], order: Sequence[int], lookahead: int) -> int | None:
        self._steps += len(masks) // 4
        counts = list(map(int.bit_count, masks))
        undecided = [cell for cell in order if counts[cell] > 1]
        if not lookahead:
            return min(undecided, key=counts.__getitem__, default=None)
        likely = sorted(undecided, key=counts.__getitem__)[:lookahead]
        return min(likely, key=lambda cell: self._work_left(masks, sum(counts), cell), default=None)

    def _work_left(self, masks: list[int], allowed: int, cell: int) -> float:
        """An estimate: a guess leaves none if it fails, and little if it removes many tiles."""
        work, untried = 0.0, masks[cell]
        while untried:
            trial = masks.copy()
            trial[cell] = untried & -untried
            untried ^= trial[cell]
            self._steps += len(masks) // 8
            if self._propagate(trial, [cell]):
                work += (allowed - sum(map(int.bit_count, trial))) ** -0.5
            work += 0.001
        return work

    def _propagate(self, masks: list[int], changed: list[int]) -> bool:
        """Whether each cell keeps a tile."""
        links = self._links
        for cell in changed:  # The list grows while it is read.
            mask = masks[cell]
            for other, matching in links[cell]:
                before = masks[other]
                if (after := before & matching[mask]) != before:
                    if not after:
                        self._steps += len(changed)
                        return False
                    masks[other] = after
                    changed.append(other)
        self._steps += len(changed)
        return True
