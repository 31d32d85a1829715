"""What a strategy tells the coordinator."""

from typing import Any, NamedTuple

from prover.certify import recipe
from prover.core.tiles import Tiles
from prover.files.sources import proved

RECIPE_HEAD = {
    "format": recipe.FORMAT,
    "version": recipe.VERSION,
    "name": "T0",
    "proofs": "propagation",
}
NO_STRIP = "strips"  # The topic on which a strategy says that the set is empty, before its proof.
# Each half of "aperiodic", and what it says on its own.
HALVES = {
    "no-period": "no tiling is periodic; none is known to exist",
    "nonempty": "a tiling exists; it is not known whether one is periodic",
}


class Learned(NamedTuple):
    """A fact short of a verdict. A later one on the same topic replaces it."""

    topic: str
    words: str


class Found(NamedTuple):
    """A certificate. A later one from the same strategy is stronger."""

    claims: tuple[str, ...]
    words: str
    files: dict[str, str]

    @property
    def is_half(self) -> bool:
        return set(self.claims) <= HALVES.keys()


Message = Learned | Found


def certify(tiles: Tiles, choices: dict[str, Any]) -> dict[str, str]:
    """The certificate of a recipe, made from the recipe's text so that it is sure to replay."""
    import tomlkit  # An easy set never comes here.

    rows = tomlkit.array().multiline(True)
    rows.extend(list(tile) for tile in tiles)
    text = tomlkit.dumps({**RECIPE_HEAD, **choices, "tiles": rows})
    return proved(text)
