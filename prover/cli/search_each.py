"""wangcert search --each"""

import shlex
from argparse import Namespace
from collections import Counter
from collections.abc import Iterable
from concurrent.futures import Executor
from contextlib import closing
from functools import partial
from itertools import chain
from pathlib import Path

from prover.cli.cluster import cluster
from prover.cli.delivery import UNKNOWN
from prover.cli.status import showing
from prover.cli.terminal import Terminal
from prover.errors import MachineFault
from prover.files.answer_log import AnswerLog, answer_log
from prover.files.answers import ANSWERS, VERDICTS
from prover.files.tile_files import FoundSet, read_sets
from prover.search.many.lines import counts_in_words, line_of
from prover.search.many.settling import bound, probe, settle
from prover.search.many.spreading import spread

_BAD_INPUT = 2
_MOST_WARNINGS = 20
_GOES_ON = "the answers so far are kept, and the same command goes on from there"


def run(options: Namespace, terminal: Terminal) -> int:
    sets = read_sets(Path(options.tiles), options.order, terminal.warn)
    first = next(sets)  # A file that cannot be read must leave no folder behind.
    terminal.say(f"{options.tiles}: the sides of its first set are in the order {first.order}")
    with cluster(options, terminal) as (executor, jobs), answer_log(options.out) as log:
        left = log.resume(chain([first], sets))
        if earlier := log.counts.total():
            terminal.say(f"{options.out} already has the answers for {counts_in_words(log.counts)}")
        if log.least_budget < options.budget:
            terminal.warn(f"sets left unknown by --budget {log.least_budget:g} are not tried again")
        try:
            with showing(terminal, lambda: counts_in_words(log.counts)) as status:
                _search(left, log, executor, jobs, options.budget, status)
            log.finish()
        except MachineFault as fault:
            raise MachineFault(f"{fault}; {_GOES_ON}") from None
        except KeyboardInterrupt:
            terminal.warn(_GOES_ON)
            raise
    _conclude(log.counts, earlier, options.out, terminal)
    return _BAD_INPUT if log.counts["error"] else UNKNOWN if log.counts["unknown"] else 0


def _search(
    sets: Iterable[FoundSet],
    log: AnswerLog,
    executor: Executor | None,
    jobs: int | None,
    budget: float,
    terminal: Terminal,
) -> None:
    # A bad set needs no work. It gets an idle call, so that it keeps its place among the others.
    calls = ((one, tuple if one.error else partial(settle, one.tiles, budget)) for one in sets)
    warned = 0
    with closing(spread(calls, probe, executor, jobs, terminal.warn)) as results:
        for _, found, result in results:
            settled = bound(result, found.tiles)
            log.add(line := line_of(found, settled, budget), settled.files)
            for remark in filter(None, [*found.warnings, line.get("error"), line.get("reason")]):
                if (warned := warned + 1) <= _MOST_WARNINGS:
                    terminal.warn(f"{found.place}: {remark}")
                elif warned == _MOST_WARNINGS + 1:
                    terminal.warn(f"further warnings are in {ANSWERS} only")


def _conclude(counts: Counter[str], earlier: int, out: Path, terminal: Terminal) -> None:
    again = shlex.join(["wangcert", "check", str(out)])
    terminal.say(f"Wrote {out / ANSWERS}, with a line for each set.")
    terminal.say(f"The checker verified each answer. To check again: {again}")
    terminal.say(counts_in_words(counts))
    by_verdict = {verdict: counts[verdict] for verdict in VERDICTS}
    terminal.result({"out": str(out), "sets": counts.total(), "earlier": earlier, **by_verdict})
