"""wangcert search"""

import shlex
from argparse import Namespace

from prover.cli.delivery import UNKNOWN, Undecided, deliver
from prover.cli.subjects import subject_of
from prover.cli.terminal import Terminal
from prover.core.encoding import Window
from prover.core.solving import tile_window
from prover.files.output import check_replaceable
from prover.files.sources import proved
from prover.files.tile_files import LoadedTiles
from prover.search.race import Outcome, search

# Published sets that a wrong order makes empty fail in a square of side 2 to 4.
_TINY_SIDE = 5


def run(options: Namespace, terminal: Terminal) -> int:
    subject = subject_of(options, terminal)
    loaded = subject.loaded
    check_replaceable(options.out)
    outcome = search(loaded.tiles, options.budget, terminal.progress)
    found, learned, fault = outcome.found, outcome.learned, outcome.fault
    about = {"order": loaded.order, "tiles": loaded.tiles}
    unknown: dict[str, object] = {"verdict": "unknown", "claims": [], "learned": learned, **about}
    if found is None:
        terminal.say("unknown: no certificate was found, and nothing was written. Looked for:")
        for attempt in outcome.attempts:
            terminal.say(f"  {attempt}")
        terminal.say(_advice(outcome, options))
        terminal.result(unknown)
        return UNKNOWN

    if fault:
        terminal.warn(f"the search for a stronger answer was cut short: {fault}")
    answer = f"{' and '.join(found.claims)}: {found.words}"
    files = proved(found.files["recipe.toml"], all_drat=True) if options.drat else found.files
    try:
        verified = bool(deliver(files, options, terminal, claims=found.claims))
    except Undecided as undecided:
        learned["unverified"] = answer
        terminal.say(f"unknown: the search claims {answer}")
        terminal.result({**unknown, **undecided.explain(options.out, terminal)})
        return UNKNOWN

    terminal.say(answer)
    if found.claims == ("aperiodic",) and "minimality" in learned:
        terminal.say(f"  minimality {learned['minimality']}")
    if found.claims == ("empty",):
        _doubt_the_order(loaded, terminal)
    check = ["wangcert", "check", str(options.out)]
    if subject.is_tile_file:
        check += ["--tiles", options.tiles, *(["--order", loaded.order] if options.order else [])]
    advice = "The checker verified it. To check again" if verified else "Verify it"
    terminal.say(f"Wrote {options.out}, with its recipe. {advice}: {shlex.join(check)}")
    claims = {"verdict": found.claims[0], "claims": found.claims, "out": str(options.out)}
    terminal.result({**claims, "verified": verified, **about})
    return 0


def _advice(outcome: Outcome, options: Namespace) -> str:
    order = ["--order", options.order] if options.order else []
    explore = shlex.join(["wangcert", "markers", options.tiles, *order])
    by_hand = f"explore with `{explore} --radius 2` and write a recipe: it can shear or decorate."
    if all(attempt.finished for attempt in outcome.attempts):
        return f"More time would not help. Next, {by_hand}"
    return f"Next, try --budget {10 * options.budget:g}; or {by_hand}"


def _doubt_the_order(loaded: LoadedTiles, terminal: Terminal) -> None:
    tiny = Window(loaded.tiles, _TINY_SIDE, _TINY_SIDE)
    if loaded.order_is_default and tile_window(tiny) is None:
        terminal.warn(
            f"not even a {tiny.width} x {tiny.height} square can be tiled, so the order of the"
            f" sides may be wrong: {loaded.order} was only the default. Give the file's own order"
            " with --order, such as --order NSWE"
        )
