"""What a strategy tells the coordinator."""

from typing import Any, NamedTuple

import tomlkit

from prover.certify import recipe
from prover.core.tiles import Tiles
from prover.files.sources import proved


class Learned(NamedTuple):
    """A fact short of a verdict. A later one on the same topic replaces it."""

    topic: str
    words: str


class Found(NamedTuple):
    """A whole certificate. A later one from the same strategy is stronger."""

    claims: tuple[str, ...]
    words: str
    files: dict[str, str]


Message = Learned | Found


def certify(tiles: Tiles, choices: dict[str, Any]) -> dict[str, str]:
    """The certificate of a recipe, made from the recipe's text so that it is sure to replay."""
    rows = tomlkit.array().multiline(True)
    rows.extend(list(tile) for tile in tiles)
    head = {
        "format": recipe.FORMAT,
        "version": recipe.VERSION,
        "name": "T0",
        "proofs": "propagation",
    }
    text = tomlkit.dumps({**head, **choices, "tiles": rows})
    return proved(text)
