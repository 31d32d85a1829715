import json
import os
import signal
import subprocess
import sys
import time
from multiprocessing import Process, active_children, get_start_method
from pathlib import Path

import pytest

from checker.command import workers
from checker.core.rejection import require
from checker.core.tasks import checking, later
from tests.checker.forge import certificate, letters, link, refutation, rejected
from tests.checker.test_certificate import TORUS
from tests.support import ROOT


def demand_process(parent, same):
    require((os.getpid() == parent) == same, "in the wrong process")


def fail_after(seconds, reason):
    time.sleep(seconds)
    require(False, reason)


def run_tasks(jobs, *listed):
    with workers.workers(jobs) as runner, checking(10, runner):
        for task in listed:
            later(0, *task)
    return True


@pytest.mark.parametrize(("jobs", "here"), [(None, True), (1, True), (2, False)])
def test_small_tasks_stay_in_this_process_unless_jobs_are_asked_for(jobs, here):
    assert run_tasks(jobs, *[(demand_process, os.getpid(), here)] * 2)


def test_the_first_rejection_is_the_first_tasks_and_no_worker_is_left():
    with rejected("first"):
        run_tasks(3, (fail_after, 0.2, "first"), (fail_after, 0, "second"), (time.sleep, 600))
    assert not active_children()


def test_the_largest_task_does_not_jump_the_order_of_rejections():
    def run():
        with workers.workers(2) as runner, checking(10, runner):
            later(1, fail_after, 0.1, "first")
            later(9, fail_after, 0, "largest")

    with rejected("first"):
        run()


def test_an_error_in_a_worker_is_raised_here():
    with pytest.raises(MemoryError):
        run_tasks(2, (time.sleep, 0), (bytearray, 1 << 60))


def test_a_signal_in_the_middle_of_a_fork_is_not_lost(tmp_path):
    script = """if True:
        import os, signal, sys
        from checker.command.cli import main
        os.register_at_fork(after_in_parent=lambda: signal.raise_signal(signal.SIGTERM))
        sys.exit(main(sys.argv[1:]))"""
    command = [sys.executable, "-c", script, ROOT / "tests/data/v1-minimal", "--jobs", "2"]
    ended = subprocess.run(command, cwd=ROOT, capture_output=True, check=False)
    assert ended.returncode == (143 if get_start_method() == "fork" else 0)


def test_signals_are_held_only_while_a_worker_starts(monkeypatch):
    def is_held():
        return signal.SIGTERM in signal.pthread_sigmask(signal.SIG_BLOCK, ())

    held, start = [], Process.start
    monkeypatch.setattr(Process, "start", lambda self: (held.append(is_held()), start(self)))
    run_tasks(2, (time.sleep, 0), (time.sleep, 0))
    assert (held, is_held()) == ([True, True], False)


def test_a_worker_that_dies_is_not_a_rejection():
    with pytest.raises(workers.WorkerDied):
        run_tasks(2, (os._exit, 0), (os._exit, 0))


@pytest.mark.parametrize(
    ("sizes", "jobs"),
    [([], 1), ([10] * 50, 1), ([10**6] * 5, 3), ([10**6] * 99, 8), ([2 * 10**7] * 9, 1)],
)
def test_jobs_follow_the_work_the_cores_and_the_memory(monkeypatch, sizes, jobs):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(8), raising=False)
    assert workers.useful_jobs(sizes) == jobs


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return result


@pytest.fixture
def busy(tmp_path):
    """A checker with minutes of work ahead, and its two workers."""
    if not Path(f"/proc/self/task/{os.getpid()}/children").exists() or sys.version_info >= (3, 14):
        pytest.skip("the workers cannot be listed here")
    slow = [refutation([100, 100], (0, 0, [[1]]))] * 900
    prune = link("prune", "aaaa", letters(0), refutations=slow)
    folder = certificate("aaaa baaa", TORUS, [prune], proofs={"p.drat": "0\n"}).write(tmp_path)
    command = [sys.executable, "-m", "checker", folder, "--jobs", "2", "--json"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=ROOT, **pipes) as process:
        listing = Path(f"/proc/{process.pid}/task/{process.pid}/children")
        wait_for(lambda: len(listing.read_text().split()) == 2)
        children = list(map(int, listing.read_text().split()))
        yield process, children
        process.kill()
    wait_for(lambda: not any(map(is_running, children)))


def test_a_killed_worker_is_reported_as_an_unfinished_check(busy):
    process, children = busy
    os.kill(children[0], signal.SIGKILL)
    out, _ = process.communicate(timeout=60)
    verdict = json.loads(out)
    assert (process.returncode, verdict["verdict"], verdict["conclusions"]) == (1, "rejected", [])
    assert verdict["reason"].startswith("the check could not be finished: a worker process was")


@pytest.mark.parametrize(("number", "code"), [(signal.SIGTERM, 143), (signal.SIGKILL, -9)])
def test_no_worker_outlives_the_checker(busy, number, code):
    process, _ = busy
    process.send_signal(number)
    assert (process.communicate(timeout=60)[0], process.returncode) == ("", code)


def report_and_sleep(file):
    file.write_text(str(os.getpid()))
    time.sleep(30)


@pytest.mark.skipif(not Path("/proc/self").exists(), reason="the workers cannot be watched here")
def test_a_worker_ends_with_its_parent_in_the_middle_of_a_task(tmp_path):
    files = [tmp_path / "first", tmp_path / "second"]
    tasks = [(report_and_sleep, file) for file in files]
    (parent := Process(target=run_tasks, args=(2, *tasks))).start()
    children = [int(wait_for(lambda f=file: f.exists() and f.read_text())) for file in files]
    parent.kill()
    wait_for(lambda: not any(map(is_running, children)), seconds=20)
    parent.join()
