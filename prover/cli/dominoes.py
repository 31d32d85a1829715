"""wangcert dominoes"""

from argparse import Namespace
from itertools import groupby

from prover.cli.subjects import subject_of
from prover.cli.terminal import Terminal
from prover.core.solving import dominoes_with_surrounding, forbidden_dominoes
from prover.wording import counted


def run(options: Namespace, terminal: Terminal) -> int:
    loaded, radius = subject_of(options, terminal).loaded, options.radius
    found = {}
    for direction in [options.direction] if options.direction else [1, 2]:
        possible = dominoes_with_surrounding(loaded.tiles, direction, radius)
        forbidden = forbidden_dominoes(loaded.tiles, direction, radius)
        found[direction] = {"possible": possible, "forbidden": forbidden}
        some = counted(len(possible), "domino has", "dominoes have")
        others = counted(len(forbidden), "more matches but has", "more match but have")
        terminal.say(
            f"direction {direction}: {some} a surrounding of radius {radius}; {others} none"
        )
        for u, dominoes in groupby(possible, key=lambda domino: domino[0]):
            followers = " ".join(str(v) for _, v in dominoes)
            terminal.say(f"  {u:>3} {'left of' if direction == 1 else 'below'} {followers}")
    terminal.result(
        {"order": loaded.order, "tiles": loaded.tiles, "radius": radius, "dominoes": found}
    )
    return 0
