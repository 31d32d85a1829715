"""wangcert report"""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from prover.checking import Verdict, checker_flags, is_undecided, run_checker
from prover.cli.check import checker_call
from prover.cli.terminal import Terminal
from prover.errors import WangcertError
from prover.files.certificates import read_rules
from prover.files.output import write_file
from prover.files.text import Warn
from prover.report.page import report_page

# The strongest first, each with a claim that it needs: without that, asking would be a waste.
_THEOREMS = {"jeandel-rao-all": "slid-halves", "jeandel-rao": "transducers"}


def run(options: Namespace, terminal: Terminal) -> int:
    if options.out.suffix.lower() not in (".html", ".htm"):
        raise WangcertError(f"{options.out}: the name must end in .html")
    with checker_call(options, terminal) as (folder, flags):
        verdict = _strongest_verdict(folder, flags, terminal.warn)
        if is_undecided(verdict):
            raise WangcertError(f"no verdict, so nothing was written: {verdict['reason']}")
        write_file(options.out, report_page(folder, verdict))
    verified = verdict["verdict"] == "verified"
    outcome = "verified." if verified else f"REJECTED: {verdict['reason']}"
    terminal.say(f"Wrote {options.out}. The certificate is {outcome}")
    terminal.result({"out": str(options.out), "verdict": verdict["verdict"]})
    return 0 if verified else 1


def _strongest_verdict(folder: Path, flags: Sequence[str], warn: Warn) -> Verdict:
    """If the flags demand nothing, a theorem that the checker accepts lets the page say more."""
    for theorem in _likely_theorems(folder, flags):
        verdict = run_checker(folder, [*flags, *checker_flags({"theorem": theorem})])
        if not verdict.get("reason", "").startswith(f"theorem {theorem}:"):
            return verdict
    return run_checker(folder, flags, warn)


def _likely_theorems(folder: Path, flags: Sequence[str]) -> list[str]:
    if any(flag.startswith(("--theorem=", "--tiles=")) for flag in flags):
        return []
    try:
        rules = read_rules(folder)
    except WangcertError:
        return []  # The checker will say what is wrong.
    return [theorem for theorem, claim in _THEOREMS.items() if claim in rules]
