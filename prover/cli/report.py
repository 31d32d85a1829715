"""wangcert report"""

from argparse import Namespace

from prover.checking import is_undecided, run_checker
from prover.cli.check import checker_call
from prover.cli.terminal import Terminal
from prover.errors import WangcertError
from prover.files.output import write_file
from prover.report.page import report_page


def run(options: Namespace, terminal: Terminal) -> int:
    if options.out.suffix.lower() not in (".html", ".htm"):
        raise WangcertError(f"{options.out}: the name must end in .html")
    with checker_call(options, terminal) as (folder, flags):
        verdict = run_checker(folder, flags)
        if is_undecided(verdict):
            raise WangcertError(f"no verdict, so nothing was written: {verdict['reason']}")
        write_file(options.out, report_page(folder, verdict))
    verified = verdict["verdict"] == "verified"
    outcome = "verified." if verified else f"REJECTED: {verdict['reason']}"
    terminal.say(f"Wrote {options.out}. The certificate is {outcome}")
    terminal.result({"out": str(options.out), "verdict": verdict["verdict"]})
    return 0 if verified else 1
