"""wangcert unpack"""

from argparse import Namespace

from prover.cli.delivery import UNKNOWN, Undecided, deliver
from prover.cli.terminal import Terminal
from prover.errors import WangcertError
from prover.files.answers import files_at, packed_at
from prover.files.output import check_replaceable


def run(options: Namespace, terminal: Terminal) -> int:
    if (packed := packed_at(options.certificate)) is None:
        raise WangcertError(
            f"{options.certificate}: name a folder that search --each wrote and the number of a"
            " set, such as found/0"
        )
    check_replaceable(options.out)
    try:
        verdict = deliver(files_at(*packed), options, terminal)
    except Undecided as undecided:
        terminal.result(undecided.explain(options.out, terminal))
        return UNKNOWN
    terminal.say(f"Wrote {options.out}." + " The checker verified it." * bool(verdict))
    terminal.result({"out": str(options.out), "verified": bool(verdict)})
    return 0
