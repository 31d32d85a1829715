"""Recognising Jeandel and Rao's tiles under other names, rotated or reflected."""

import tomllib
from collections.abc import Iterator

from prover.certify.table import Table
from prover.core.catalogue import named_tiles
from prover.core.equivalence import IDENTITY, SYMMETRIES, Matrix, find_equivalence, pull_back
from prover.core.tiles import Tiles
from prover.files.recipes import built_in_recipe
from prover.search.messages import Found, Message, certify


def recognise(tiles: Tiles) -> Matrix | None:
    """The symmetry that makes the tiles equivalent to Jeandel and Rao's, if one does."""
    original = named_tiles("jeandel-rao") or ()
    return next((m for m in SYMMETRIES if find_equivalence(original, pull_back(tiles, m))), None)


def jeandel_rao(tiles: Tiles) -> Iterator[Message]:
    recipe = tomllib.loads(built_in_recipe("jeandel-rao"))
    matrix = recognise(tiles) or IDENTITY
    if tiles != Table(recipe).tiles():
        lead = [{"rule": "symmetry", "to": "Turned", "matrix": matrix}] * (matrix != IDENTITY)
        lead.append({"rule": "relabel", "to": "T0", "tiles": recipe["tiles"]})
        # They join step 1, so that the steps keep the paper's numbers.
        first, *rest = [*lead, recipe["steps"][0]]
        recipe["steps"][:1] = [first, *({"same_step": True, **link} for link in rest)]
        recipe["name"] = "T"
        # These name T0's own tiles, or need its rows to stay rows.
        dropped = ["forbidden-patterns", "transducers"] + ["fibonacci"] * (matrix[1] != (0, 1))
        recipe["claims"] = [claim for claim in recipe["claims"] if claim["rule"] not in dropped]
    words = "this is Jeandel and Rao's tile set, proved by that recipe"
    yield Found(("aperiodic",), words, certify(tiles, recipe))
