import os
import subprocess
import sys
import time
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from functools import partial
from itertools import count
from queue import Empty
from types import SimpleNamespace

import pytest

from prover.errors import MachineFault
from prover.search.many import crews
from prover.search.many.helpers import Lost
from prover.search.many.outlet import Outlet
from prover.search.many.spreading import Later, in_order, spread
from tests.many_sets import eventually, helpers, living, needs_proc
from tests.support import ROOT


def results(calls, executor=None):
    keyed = ((None, call) for call in calls)
    return (done.result for done in in_order(spread(keyed, int, executor, 1, pytest.fail)))


def test_a_call_that_fails_or_kills_its_helper_costs_no_other():
    calls = [partial(int, n) for n in range(30)]
    calls[20:23] = partial(os._exit, 9), partial(int, "x"), partial(Later, partial(print, "noise"))
    found = list(results(calls))
    assert found[:20] + found[23:] == [*range(20), *range(23, 30)]
    assert found[20] == Lost("a worker process ended with exit code 9")
    assert (found[21].reason[:11], found[22]) == ("ValueError:", None)


def test_an_executor_that_can_do_nothing_ends_the_run():
    (threads := ThreadPoolExecutor()).shutdown()
    with pytest.raises(MachineFault, match=r"cannot do any work: .* after shutdown"):
        next(results([int] * 3, threads))


class Inline(Executor):
    """Makes the calls at once and here; all but a batch that starts with `time.sleep`."""

    def submit(self, work, crew, calls, serial):
        future = Future()
        if calls[0] is not time.sleep:
            future.set_result([call() for call in calls])
        return future


def test_an_error_of_the_source_comes_after_the_results_before_it():
    def source():
        yield from (partial(int, n) for n in range(50))
        raise OSError

    found = []
    with pytest.raises(OSError, match=r"^$"):
        found.extend(results(source(), Inline()))
    assert found == list(range(50))


def test_a_slow_call_lets_others_pass_but_only_so_many(monkeypatch):
    monkeypatch.setattr(Outlet, "next_of", lambda _, ended: ended.get(block=False))
    calls, passed = ((n, int if n else time.sleep) for n in count()), []
    with pytest.raises(Empty):  # Here the run would wait.
        passed.extend(spread(calls, int, Inline(), 1, pytest.fail))
    assert 1_990 < len(passed) < 2_100


def test_a_run_does_not_wait_for_a_dask_client_that_has_closed():
    dask = Inline()
    dask._client = SimpleNamespace(status="closed")
    with pytest.raises(MachineFault, match="connection to the Dask scheduler is lost"):
        next(results([time.sleep], dask))


@needs_proc
def test_a_helper_ends_when_it_is_left_idle(monkeypatch):
    monkeypatch.setattr(crews, "_IDLE_SECONDS", 0.01)
    [helper] = crews.crew_of("idle").run([os.getpid])
    assert helper != os.getpid()
    eventually(lambda: helper not in living())


@needs_proc
def test_a_busy_helper_ends_with_a_parent_that_is_killed(tmp_path):
    busy = f"open({str(tmp_path / 'busy')!r}, 'w'); import time; time.sleep(1000)"
    code = (
        "import functools, sys; from prover.search.many.crews import crew_of;"
        " crew_of('').run([functools.partial(exec, sys.argv[1])])"
    )
    with subprocess.Popen([sys.executable, "-c", code, busy], cwd=ROOT) as parent:
        try:
            eventually((tmp_path / "busy").exists)
            [helper] = helpers(parent.pid)
        finally:
            parent.kill()
    eventually(lambda: helper not in living())
