"""wangcert markers"""

from argparse import Namespace

from prover.cli.subjects import subject_of
from prover.cli.terminal import Terminal
from prover.core.markers import find_markers


def run(options: Namespace, terminal: Terminal) -> int:
    loaded, radius = subject_of(options, terminal).loaded, options.radius
    found = {}
    for direction in [options.direction] if options.direction else [1, 2]:
        found[direction] = find_markers(loaded.tiles, direction, radius)
        lines = "columns" if direction == 1 else "rows"
        listing = ", ".join(map(str, found[direction]))
        words = listing or f"no markers at radius {radius}; try --radius {radius + 1}"
        terminal.say(f"direction {direction} (whole {lines}): {words}")
    terminal.result(
        {"order": loaded.order, "tiles": loaded.tiles, "radius": radius, "markers": found}
    )
    return 0
