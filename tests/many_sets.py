"""Sets with known answers, and the processes of a run over many of them."""

import os
import time
from contextlib import suppress
from functools import cache
from itertools import islice
from pathlib import Path

import pytest

from benchmarks.random_sets import random_sets
from prover.files.tile_files import read_tile_file
from prover.search.quick import quick
from tests.support import UNSETTLED

HARD = read_tile_file(UNSETTLED, None, print).tiles  # It takes whatever budget it gets.
needs_proc = pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="needs Linux's /proc")


@cache
def easy(count):
    """The first random sets, and their answers."""
    sets = list(islice(random_sets(), count))
    return sets, [quick(tiles).claims[0] for tiles in sets]


def living():
    """Each process's parent."""
    parents = {}
    for file in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            state, parent = file.read_text().rpartition(")")[2].split()[:2]
            if state != "Z":
                parents[int(file.parent.name)] = int(parent)
    return parents


def descendants(root=None, word=""):
    """Those whose command line holds the word."""
    parents, found, chosen = living(), {root or os.getpid()}, set()
    while new := {pid for pid, parent in parents.items() if parent in found} - found:
        found |= new
        for pid in new:
            with suppress(OSError):
                chosen |= {pid} if word in Path(f"/proc/{pid}/cmdline").read_text() else set()
    return chosen


def helpers(root=None):
    return descendants(root, "many.helpers")


def checkers(root=None):
    return descendants(root, "checker.stream")


def eventually(condition):
    """The limit on time only tells a hang from an end."""
    deadline = time.monotonic() + 90
    while not (value := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return value
