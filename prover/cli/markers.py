"""wangcert markers"""

from argparse import Namespace

from prover.cli.terminal import Terminal
from prover.core.markers import find_markers
from prover.files.tile_files import load_tiles


def run(options: Namespace, terminal: Terminal) -> int:
    loaded, radius = load_tiles(options.tiles, options.order, terminal.warn), options.radius
    terminal.say(f"{options.tiles}: {loaded.describe()}")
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
