"""wangcert search"""

import shlex
from argparse import Namespace

from prover.cli.terminal import Terminal
from prover.files.output import check_replaceable, write_certificate
from prover.files.tile_files import load_tiles
from prover.search.race import search

UNKNOWN = 3


def run(options: Namespace, terminal: Terminal) -> int:
    loaded = load_tiles(options.tiles, options.order, terminal.warn)
    check_replaceable(options.out)
    terminal.say(f"{options.tiles}: {loaded.describe()}")
    found, learned = search(loaded.tiles, options.budget, terminal.progress)
    about = {"order": loaded.order, "tiles": loaded.tiles}
    if found is None:
        terminal.say("unknown: no certificate was found, and nothing was written. So far:")
        for topic, words in sorted(learned.items()):
            terminal.say(f"  {topic}: {words}")
        terminal.result({"verdict": "unknown", "claims": [], "learned": learned, **about})
        return UNKNOWN

    write_certificate(options.out, found.files)
    terminal.say(f"{' and '.join(found.claims)}: {found.words}")
    if found.claims == ("aperiodic",) and "minimality" in learned:
        terminal.say(f"  minimality {learned['minimality']}")
    check = ["wangcert-check", str(options.out)]
    if not loaded.built_in:
        check += ["--tiles", options.tiles, *(["--order", loaded.order] if options.order else [])]
    terminal.say(f"Wrote {options.out}, with its recipe. Verify it: {shlex.join(check)}")
    claims = {"verdict": found.claims[0], "claims": found.claims, "out": str(options.out)}
    terminal.result({**claims, **about})
    return 0
