"""An inflation, from a recipe's choice of blocks and of a factor."""

from collections.abc import Iterator
from typing import NamedTuple

from prover.certify.model import MOST_TILES
from prover.certify.table import Table
from prover.core.areas import is_square
from prover.core.blocks import connected_parts, overlapping, surrounded_blocks, trimmed
from prover.core.inflating import find_inflation
from prover.core.inflation import Inflation
from prover.core.quadratics import find_areas
from prover.core.solving import Reach, reach_text
from prover.core.tiles import Tiles
from prover.core.vectors import Density, Factor
from prover.errors import WangcertError, at
from prover.wording import counted

_LARGEST_FACTOR = 400


class Part(NamedTuple):
    """A connected part of a recoding by blocks."""

    tiles: Tiles
    labels: tuple[int, ...]  # The lower left tile of each block.
    density: Density | None


def inflate(tiles: Tiles, choices: Table) -> Inflation:
    choices.allow("size", "radius", "margins", "factor")
    (width, height), reach, factor = choices.block_size(), choices.reach(), _factor(choices)
    tried = list(parts(tiles, width, height, reach))
    for part in tried:
        if found := find_inflation(part.tiles, factor, part.density):
            return found._replace(labels=[part.labels[tile] for tile in found.labels])
    count = counted(sum(len(part.tiles) for part in tried), "block")
    raise WangcertError(
        f"no inflation by {factor.value:.5g} was found on the {count} of {width} x {height} left"
        f" by {reach_text(reach)}; try to look farther, larger blocks, or the factor's square"
    )


def parts(tiles: Tiles, width: int, height: int, reach: Reach) -> Iterator[Part]:
    """The smallest first. Each has the density that the tiles' areas give, or else its own."""
    blocks = surrounded_blocks(tiles, width, height, reach)
    recoded = overlapping(tiles, blocks)
    kept = trimmed(recoded)
    for members in sorted(connected_parts(tuple(recoded[n] for n in kept)), key=len):
        if len(members) > MOST_TILES:
            return
        chosen = [blocks[kept[n]] for n in members]
        own, labels = overlapping(tiles, chosen), tuple(block[-1][0] for block in chosen)
        density = None
        if found := find_areas(tiles):
            density = Density(tuple(found.values[tile] for tile in labels), found.polynomial)
        elif found := find_areas(own):
            density = Density(tuple(found.values), found.polynomial)
        yield Part(own, labels, density)


def _factor(choices: Table) -> Factor:
    if not isinstance(choices.values.get("factor"), dict):
        side = choices.integer("factor", 2, _LARGEST_FACTOR)
        return Factor(2 * side, side**2)
    with at("factor"):
        table = choices.table("factor")
        table.allow("trace", "norm")
        factor = Factor(
            *(table.integer(k, -_LARGEST_FACTOR, _LARGEST_FACTOR) for k in Factor._fields)
        )
        if factor.discriminant < 0 or is_square(factor.discriminant) or factor.value < 1:
            raise WangcertError("t^2 - trace t + norm must have an irrational root over 1")
    return factor
