"""Reading what `python -m formal` printed."""

import re


def proved(done):
    """The names of the theorems."""
    assert done.returncode == 0, done.stdout + done.stderr
    return re.fullmatch(r"PROVED in Coq [\d.]+: (.*)", done.stdout.splitlines()[-1])[1].split(", ")


def refusal(done):
    """What Coq refused, and why. It must be coqc that failed: the exporter names no line of Coq."""
    assert done.returncode == 1, done.stdout + done.stderr
    found = re.fullmatch(r"NOT PROVED: Coq rejects (.*)\n  at .*\.v, line \d+\n", done.stdout)
    assert found, done.stdout + done.stderr
    return found[1]


def false_check(done):
    """The place at which Coq ran a check, and got false."""
    place, _, reason = refusal(done).rpartition(": ")
    assert reason == "its check gives false", done.stdout
    return place
