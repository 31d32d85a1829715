"""The numbers that a periodic or an empty answer gives, read from its certificate."""

import json
from collections.abc import Mapping
from typing import Any

from prover.core.tiles import as_block
from prover.core.tori import least_torus


def measures(files: Mapping[str, str | bytes]) -> dict[str, Any]:
    """The keys "block" and "periods", or "window", or none. They hold if the checker agrees."""
    manifest = json.loads(files["certificate.json"])
    if manifest["steps"]:  # The ending is then about other tiles.
        return {}
    ending = json.loads(files[manifest["ending"]])
    if ending["rule"] == "periodic":
        width, shift, height = least_torus(block := as_block(ending["block"]))
        return {"block": block, "periods": ((width, 0), (shift, height))}
    return {"window": tuple(ending["window"])} if ending["rule"] == "empty" else {}
