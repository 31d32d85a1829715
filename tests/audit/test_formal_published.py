"""The judgement of audit/formal_published.py. `make formal-published` is its real run."""

from audit import formal_published
from benchmarks.timing import Run
from prover.core import catalogue
from tests.support import cases, run

PROVED = "PROVED in Coq 8.16.1: aperiodic, minimal\n"


def test_it_has_every_built_in_set_and_the_hats_theorem():
    others = set(formal_published.NAMES) - set(catalogue.NAMES)
    assert others == {"metallic-2", "metallic-5", "hat_aperiodic"}
    assert set(catalogue.NAMES) - set(formal_published.NAMES) == {"metallic-N"}


@cases(
    ("name", "seconds", "megabytes", "output", "faults"),
    met=("kari", 300, 4000, PROVED, []),
    refused=("kari", 1, 1, "NOT PROVED in Coq 8.16.1: aperiodic\n", ["NOT PROVED"]),
    weaker_theorem=("kari", 1, 1, "PROVED in Coq 8.16.1: aperiodic_tiling\n", ["NOT PROVED"]),
    only_the_wang_tiles=("hat_aperiodic", 1, 1, PROVED, ["NOT PROVED"]),
    past_both_limits=("kari", 301, 4001, PROVED, ["TOO SLOW", "TOO LARGE"]),
)
def test_the_targets(name, seconds, megabytes, output, faults):
    assert formal_published.faults(name, Run(seconds, megabytes, output, seconds)) == faults


def test_an_unknown_name_is_refused_before_any_work():
    done = run("audit.formal_published", "kari", "penrose")
    assert (done.returncode, "penrose is not among jeandel-rao" in done.stderr) == (2, True)
