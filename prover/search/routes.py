"""The first steps of a recipe, which lead from the user's tiles to a set that is easier."""

from __future__ import annotations

from typing import Any, NamedTuple

from prover.certify.lines import RULE, choices_of
from prover.core.equivalence import IDENTITY, SYMMETRIES, TRANSPOSE, Matrix, pull_back
from prover.core.markers import shear
from prover.core.propagation import Margins
from prover.core.simulation import Simulation
from prover.core.solving import Reach, tiles_with_surrounding
from prover.core.tiles import Tile, Tiles

Choices = dict[str, Any]
# After these, a shear moves rows or columns, one way or the other.
SHEAR_TURNS: tuple[Matrix, ...] = (IDENTITY, ((-1, 0), (0, 1)), TRANSPOSE, ((0, 1), (-1, 0)))
_COMPASS = (Tile(*"ENWS"),)


class Route(NamedTuple):
    """Steps of a recipe, and the tiles that they lead to."""

    tiles: Tiles
    steps: tuple[Choices, ...] = ()

    @property
    def compares_lines(self) -> bool:
        return any(step["rule"] == RULE for step in self.steps)

    def then(self, rule: str, coarse: Tiles, **choices: object) -> Route:
        return Route(coarse, (*self.steps, {"rule": rule, **choices}))

    def turned(self, matrix: Matrix) -> Route:
        tiles, steps = pull_back(self.tiles, matrix), self.steps
        if steps and steps[-1]["rule"] == "symmetry":  # Two in a row make one.
            both = pull_back(pull_back(_COMPASS, steps[-1]["matrix"]), matrix)
            matrix, steps = (
                next(m for m in SYMMETRIES if pull_back(_COMPASS, m) == both),
                steps[:-1],
            )
        before = Route(tiles, steps)
        return before if matrix == IDENTITY else before.then("symmetry", tiles, matrix=matrix)

    def compared(self, other: Tiles, forth: Simulation, back: Simulation) -> Route:
        return self.then(RULE, other, tiles=other, forth=choices_of(forth), back=choices_of(back))

    def pruned(self, reach: Reach) -> Route:
        """This very route if every tile has a surrounding."""
        kept = tuple(self.tiles[tile] for tile in tiles_with_surrounding(self.tiles, reach))
        return self if kept == self.tiles else self.then("prune", kept, **reach_keys(reach))

    def sheared(self, turn: Matrix, reach: Reach) -> Route:
        view = self.turned(turn)
        return view.then("shear", shear(view.tiles, reach)[0], **reach_keys(reach))


def reach_keys(reach: Reach) -> Choices:
    if isinstance(reach, Margins):
        return {"margins": [list(size) for size in reach.sizes]}
    return {"radius": reach}
