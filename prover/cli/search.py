"""wangcert search"""

import shlex
from argparse import Namespace
from pathlib import Path

from prover.cli.delivery import UNKNOWN, Undecided, deliver, deliver_half
from prover.cli.subjects import subject_of
from prover.cli.terminal import Terminal
from prover.core.catalogue import is_hat
from prover.files.output import check_replaceable
from prover.files.sources import proved
from prover.files.subjects import Subject
from prover.files.tile_files import LoadedTiles
from prover.search.measures import measures
from prover.search.messages import HALVES
from prover.search.race import Outcome, search
from prover.wording import a_size

# Published sets that a wrong order makes empty fail in a square of side 2 to 4.
_TINY_SIDE = 5
_ABOUT_THE_HAT = (
    "This is about hats on the grid of kites. That all tilings by hats lie on such a grid is"
    " cited (arXiv:2303.10798), not checked."
)


def run(options: Namespace, terminal: Terminal) -> int:
    subject = subject_of(options, terminal)
    loaded = subject.loaded
    check_replaceable(options.out)
    outcome = search(loaded.tiles, options.budget, terminal.progress)
    found, learned = outcome.found or outcome.half, outcome.learned
    about = {"order": loaded.order, "tiles": loaded.tiles}
    unknown: dict[str, object] = {"verdict": "unknown", "claims": [], "learned": learned, **about}
    if found is None:
        terminal.say("unknown: no certificate was found, and nothing was written. Looked for:")
        _say_attempts(outcome, options, terminal)
        terminal.result(unknown)
        return UNKNOWN

    if outcome.fault:
        terminal.warn(f"the search for a stronger answer was cut short: {outcome.fault}")
    answer = f"{' and '.join(found.claims)}: {found.words}"
    files = proved(found.files["recipe.toml"], all_drat=True) if options.drat else found.files
    verified, out = not options.no_check, options.out
    try:
        if found.is_half:
            out = deliver_half(files, options, terminal, found.claims)
        else:
            deliver(files, options, terminal, claims=found.claims)
    except Undecided as undecided:
        learned["unverified"] = answer
        terminal.say(f"unknown: the search claims {answer}")
        terminal.result({**unknown, **undecided.explain(options.out, terminal)})
        return UNKNOWN

    written = {"out": str(out), "verified": verified}
    if found.is_half:
        claim = found.claims[0]
        status = "verified" if verified else "claimed"
        terminal.say(f"unknown, with one half {status}: {HALVES[claim]}")
        _say_written(out, subject, options, terminal)
        terminal.say("Looked for:")
        _say_attempts(outcome, options, terminal)
        terminal.result({**unknown, "half": {"claim": claim, "words": HALVES[claim], **written}})
        return UNKNOWN

    terminal.say(answer)
    if periods := (numbers := measures(files)).get("periods"):
        terminal.say(f"  the periods of this tiling are {periods[0]} and {periods[1]}")
    if found.claims[0] == "aperiodic" and is_hat(loaded.tiles):
        terminal.say(f"  {_ABOUT_THE_HAT}")
    if found.claims == ("aperiodic",) and "minimality" in learned:
        terminal.say(f"  minimality {learned['minimality']}")
    if found.claims == ("empty",):
        _doubt_the_order(loaded, numbers["window"], terminal)
    _say_written(out, subject, options, terminal)
    claims = {"verdict": found.claims[0], "claims": found.claims}
    terminal.result({**claims, **written, **about, **numbers})
    return 0


def _say_written(out: Path, subject: Subject, options: Namespace, terminal: Terminal) -> None:
    check = ["wangcert", "check", str(out)]
    if subject.is_tile_file:
        order = ["--order", subject.loaded.order] if options.order else []
        check += ["--tiles", options.tiles, *order]
    advice = "Verify it" if options.no_check else "The checker verified it. To check again"
    if out != options.out:
        terminal.say(f"The earlier certificate in {options.out} stays, as it may show more.")
    terminal.say(f"Wrote {out}, with its recipe. {advice}: {shlex.join(check)}")


def _say_attempts(outcome: Outcome, options: Namespace, terminal: Terminal) -> None:
    for attempt in outcome.attempts:
        terminal.say(f"  {attempt}")
    terminal.say(_advice(outcome, options))


def _advice(outcome: Outcome, options: Namespace) -> str:
    order = ["--order", options.order] if options.order else []
    explore = shlex.join(["wangcert", "markers", options.tiles, *order])
    by_hand = f"explore with `{explore} --radius 2` and write a recipe: it can shear or decorate."
    if all(attempt.finished for attempt in outcome.attempts):
        return f"More time would not help. Next, {by_hand}"
    return f"Next, try --budget {max(10, 10 * options.budget):g}; or {by_hand}"


def _doubt_the_order(loaded: LoadedTiles, window: tuple[int, int], terminal: Terminal) -> None:
    if loaded.order_is_default and max(window) <= _TINY_SIDE:
        terminal.warn(
            f"not even {a_size(_TINY_SIDE, _TINY_SIDE)} square can be tiled, so the order of the"
            f" sides may be wrong: {loaded.order} was only the default. Give the file's own order"
            " with --order, such as --order NSWE"
        )
