"""Finding a fault line from a seed, and the domino that sliding along it creates."""

from collections.abc import Iterator

from prover.certify.model import Json, Structure
from prover.certify.table import Table
from prover.core.tiles import VERTICAL, Block, matching_dominoes
from prover.errors import WangcertError


def fault_lines(structure: Structure, choices: Table) -> Json:
    choices.allow("rule", "faults")
    faults = []
    for item in choices.tables("faults"):
        item.allow("seed")
        fault = next(faults_from(structure, item.block("seed")), None)
        if fault is None:
            raise WangcertError(f"no fault line runs below the middle of {item.block('seed')}")
        faults.append(fault)
    if not faults:
        raise WangcertError("list the seeds: faults = [{ seed = [[9, 14], [1, 6]] }]")
    return {"faults": faults}


def faults_from(structure: Structure, seed: Block) -> Iterator[Json]:
    """The lines of one color, in the row below the origin of the seed's fixed point."""
    periods = structure.omega.prolongable_seeds()
    if seed not in periods:
        raise WangcertError(f"{seed} is not the seed of a fixed point; these are: {list(periods)}")
    power = structure.omega ** periods[seed]
    row = set(seed[1])
    while not row >= (tops := {top for tile in row for top in power.images[tile][0]}):
        row |= tops

    level = structure.embedding_level()
    link = structure.links[level]
    lifted = link.domino_images(matching_dominoes(link.coarse.tiles, VERTICAL))
    patches = [structure.expand(((tile,),), down_to=level) for tile in row]
    around = structure.expand(seed, down_to=level)
    height = 1 + max(y for _, y in patches[0])
    for line in range(height):
        on_line = [tile for patch in patches for (_, y), tile in patch.items() if y == line]
        colors = {link.fine.tiles[tile].bottom for tile in on_line}
        created = [
            (around[x + 1, y - 1], tile)
            for (x, y), tile in sorted(around.items())
            if y == line and (x + 1, y - 1) in around
        ]
        witnesses = [domino for domino in created if domino not in lifted]
        if len(colors) == 1 and witnesses:
            yield {
                "seed": seed,
                "power": periods[seed],
                "row": sorted(row),
                "depth": height - line,
                "color": colors.pop(),
                "domino": witnesses[0],
            }
