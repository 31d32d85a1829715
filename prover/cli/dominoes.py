"""wangcert dominoes"""

from argparse import Namespace
from itertools import groupby

from prover.cli.terminal import Terminal
from prover.core.solving import dominoes_with_surrounding, forbidden_dominoes
from prover.files.tile_files import load_tiles


def run(options: Namespace, terminal: Terminal) -> int:
    loaded, radius = load_tiles(options.tiles, options.order, terminal.warn), options.radius
    terminal.say(f"{options.tiles}: {loaded.describe()}")
    found = {}
    for direction in [options.direction] if options.direction else [1, 2]:
        possible = dominoes_with_surrounding(loaded.tiles, direction, radius)
        forbidden = forbidden_dominoes(loaded.tiles, direction, radius)
        found[direction] = {"possible": possible, "forbidden": forbidden}
        terminal.say(
            f"direction {direction}: {len(possible)} dominoes have a surrounding of radius"
            f" {radius}; {len(forbidden)} more match but have none"
        )
        for u, dominoes in groupby(possible, key=lambda domino: domino[0]):
            followers = " ".join(str(v) for _, v in dominoes)
            terminal.say(f"  {u:>3} {'left of' if direction == 1 else 'below'} {followers}")
    terminal.result(
        {"order": loaded.order, "tiles": loaded.tiles, "radius": radius, "dominoes": found}
    )
    return 0
