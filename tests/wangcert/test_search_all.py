import multiprocessing
import os
import signal
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from itertools import count, cycle, islice

import pytest

import wangcert
from tests.many_sets import (
    HARD,
    checkers,
    descendants,
    easy,
    eventually,
    helpers,
    living,
    needs_proc,
)
from tests.support import ROOT, cases
from wangcert import WangcertError, WangTileSet, search_all

LONG = "c" * 500


def test_each_set_gets_its_own_answer_in_order(tmp_path):
    sets, expected = easy(40)
    kari = WangTileSet.named("kari").tiles()
    odd = [HARD, [], [(1, 2, 3)], 7, "absent.tiles", [(LONG, 0, LONG, 0)] * 2, kari[:1] * 2]
    answers = list(search_all(iter([*odd, *sets]), budget=0.3, jobs=2))
    assert [a.answer for a in answers] == [*["unknown"] * 5, "periodic", "empty", *expected]
    assert ["error" in a.learned for a in answers[:6]] == [False, True, True, True, True, False]
    assert "absent.tiles: no such file" in answers[4].learned["error"]
    for tiles, answer in zip(sets, answers[len(odd) :], strict=True):
        assert answer.verdict.tile_set == answer.tile_set() == WangTileSet(tiles)
        assert bool(answer.window) != bool(answer.periods)
    answers[-1].save(tmp_path / "last")
    assert wangcert.check(tmp_path / "last").sentences == answers[-1].verdict.sentences


def test_a_hard_set_gets_every_strategy_and_a_file_is_read(tmp_path):
    kari = "; ".join(" ".join(tile) for tile in WangTileSet.named("kari"))
    (file := tmp_path / "sets.txt").write_text(f"{kari}\n[[0, 0, 1]]\n[[0, 1, 0, 1]]\n")
    first, bad, last = search_all(file, budget=200)
    assert (first.answer, last.answer) == ("aperiodic", "periodic")
    assert bad.learned["error"].startswith("line 2: ")


@needs_proc
def test_it_is_lazy_and_stopping_early_leaves_no_process():
    drawn = count()
    sets = [*easy(40)[0][:3], HARD, HARD, HARD]
    endless = (tiles for tiles, _ in zip(cycle(sets), drawn, strict=False))
    answers = search_all(endless, budget=1000, jobs=2)
    assert (next(drawn), helpers()) == (0, set())
    assert all(islice(answers, 3))
    started = helpers() | checkers()
    answers.close()
    assert started
    assert next(drawn) < 50
    assert not started & living().keys()


@needs_proc
def test_killed_helpers_and_checkers_cost_no_answer():
    (sets, expected), found = easy(150), []
    for answer in search_all(sets, jobs=1):
        found.append(answer.answer)
        if victims := {10: helpers, 60: checkers}.get(len(found)):
            os.kill(min(eventually(victims)), signal.SIGKILL)
    assert found == expected


@needs_proc
def test_a_process_pool_may_lose_a_worker():
    sets, expected = easy(150)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        worker = pool.submit(os.getpid).result()
        answers = search_all(sets, executor=pool)
        found = [answer.answer for answer in islice(answers, 10)]
        its_own = eventually(lambda: descendants(worker))
        os.kill(worker, signal.SIGKILL)
        with pytest.warns(UserWarning, match="the executor broke"):
            found += [answer.answer for answer in answers]
    assert found == expected
    eventually(lambda: not its_own & living().keys())


def test_an_answer_about_other_tiles_is_no_answer():
    class Mixing(ThreadPoolExecutor):
        first = None

        def submit(self, *arguments):
            self.first = self.first or arguments
            return super().submit(*self.first)

    with Mixing(1) as threads:
        one, other = search_all([["0101"], ["0111"]], executor=threads)
    assert (one.answer, other.answer, other.certificate) == ("periodic", "unknown", None)
    assert "about other tiles" in other.learned["error"]


def test_a_script_needs_no_main_guard_and_may_end_halfway(tmp_path):
    (script := tmp_path / "script.py").write_text(
        "import multiprocessing, wangcert\n"
        "multiprocessing.set_start_method('spawn')\n"
        f"hard = {list(map(tuple, HARD))}\n"
        "answers = wangcert.search_all([['0101'], hard], 1000, jobs=1)\n"
        "print(next(answers).answer)\n"
    )
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    done = subprocess.run(
        [sys.executable, script], env=environment, capture_output=True, text=True, timeout=120
    )
    assert (done.returncode, done.stdout, done.stderr) == (0, "periodic\n", "")


@cases(
    ("call", "message"),
    budget=(lambda: search_all([], budget=0), "the budget is a positive number"),
    jobs=(lambda: search_all([], jobs=0), "jobs is at least 1"),
    executor=(lambda: search_all([], executor=4), "concurrent.futures.Executor, not 4"),
    executors_class=(lambda: search_all([], executor=ThreadPoolExecutor), "Executor, not <class"),
    one_set=(lambda: search_all(WangTileSet(["0101"])), "this is one"),
    no_iterable=(lambda: search_all(None), "not a NoneType"),
    no_file=(lambda: next(search_all("absent.txt")), "absent.txt: cannot read it"),
)
def test_bad_arguments_are_errors(call, message):
    with pytest.raises(WangcertError, match=message):
        call()
