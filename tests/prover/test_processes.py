"""Signals, and processes that die. The limits on time only tell a hang from an end."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

from prover import WangTileSet
from prover.search.periods import periodic_or_empty
from tests.support import ROOT, UNSETTLED, cases

pytestmark = pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="needs Linux's /proc")

PATIENCE = 30
RECIPE = ROOT / "tests" / "data" / "v1-minimal" / "recipe.toml"
KARI = [list(tile) for tile in WangTileSet.named("kari")]
HARD = f'format = "wangcert-recipe"\nversion = 1\ntiles = {KARI}\n[empty]\nwindow = [60, 60]'
COMMAND = """import multiprocessing, sys
from prover.cli.main import main
multiprocessing.set_start_method(sys.argv[1])
sys.exit(main(sys.argv[2:]))"""


def processes():
    """Each living process's number, parent and seconds of work."""
    for file in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            fields = file.read_text().rpartition(")")[2].split()
            if fields[0] != "Z":
                seconds = int(fields[11]) / os.sysconf("SC_CLK_TCK")
                yield int(file.parent.name), int(fields[1]), seconds


def family(process):
    """The seconds of work of a process and of each of its descendants."""
    known, found = list(processes()), {process.pid: 0}
    for _ in range(3):
        found |= {pid: work for pid, parent, work in known if pid in found or parent in found}
    return found


def await_(condition):
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return value


def busy(process, seconds, worker=False):
    """A member of the family, once it has worked this long."""

    def members():
        done = {pid for pid, work in family(process).items() if work >= seconds}
        return done - {process.pid} if worker else done

    return min(await_(members))


@contextmanager
def python(folder, code, *arguments):
    with subprocess.Popen(
        [sys.executable, "-c", code, *map(str, arguments)],
        cwd=folder,
        env={**os.environ, "PYTHONPATH": str(ROOT)},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


@pytest.fixture
def start(tmp_path):
    (tmp_path / "hard.toml").write_text(HARD)
    return lambda line, method="fork": python(
        tmp_path,
        COMMAND,
        method,
        *(UNSETTLED if word == "UNSETTLED" else word for word in line.split()),
    )


def end_of(process, members, folder):
    """The exit code and the errors, once nothing is left of the command."""
    error = process.communicate(timeout=PATIENCE)[1]
    await_(lambda: not members.keys() & {pid for pid, _, _ in processes()})
    assert os.listdir(folder) == ["hard.toml"]
    return process.returncode, error


@cases(
    ("line", "number"),
    solving=("prove hard.toml --out out", signal.SIGTERM),
    hung_up=("prove hard.toml --out out --jobs 2", signal.SIGHUP),
)
def test_a_signal_ends_a_long_sat_call(start, tmp_path, line, number):
    with start(line) as process:
        busy(process, 1)
        members = family(process)
        process.send_signal(number)
        assert end_of(process, members, tmp_path) == (130, "wangcert: interrupted\n")


def test_sigterm_ends_the_checker_and_removes_the_draft(start, tmp_path):
    with start("prove jeandel-rao --out out") as process:
        busy(process, 0.2, worker=True)
        members = family(process)
        for pid in members.keys() - {process.pid}:
            os.kill(pid, signal.SIGSTOP)  # So that it cannot end by itself.
        process.terminate()
        assert end_of(process, members, tmp_path) == (130, "wangcert: interrupted\n")


def test_a_killed_checker_is_no_verdict(start, tmp_path):
    with start("prove jeandel-rao --out out") as process:
        os.kill(busy(process, 0, worker=True), signal.SIGKILL)
        out = process.communicate(timeout=PATIENCE)[0]
    assert "the check could not be finished: the checker was killed by signal 9" in out
    assert (process.returncode, sorted(os.listdir(tmp_path))) == (
        3,
        ["hard.toml", "out.unverified"],
    )


@cases(
    ("line", "method"),
    search=("search UNSETTLED --out out", "fork"),
    search_by_spawn=("search UNSETTLED --out out", "spawn"),
    prove=("prove hard.toml --out out --jobs 3", "fork"),
    prove_by_forkserver=("prove hard.toml --out out --jobs 2", "forkserver"),
)
def test_a_killed_worker_is_an_error(start, tmp_path, line, method):
    with start(line, method) as process:
        worker, members = busy(process, 0.4, worker=True), family(process)
        os.kill(worker, signal.SIGKILL)
        assert end_of(process, members, tmp_path) == (
            2,
            "wangcert: a worker process was killed by signal 9, perhaps for lack of memory\n",
        )


def found_and_then_killed(tiles):
    yield from periodic_or_empty(tiles)
    os.kill(os.getpid(), signal.SIGKILL)


@pytest.mark.filterwarnings("ignore:.*fork")
def test_what_a_worker_found_before_it_was_killed_is_kept(wangcert, monkeypatch):
    monkeypatch.setattr(multiprocessing, "Process", multiprocessing.get_context("fork").Process)
    monkeypatch.setattr("prover.search.periods.periodic_or_empty", found_and_then_killed)
    monkeypatch.setattr("prover.search.race.quick", lambda _: None)
    monkeypatch.setattr("prover.search.tori.skew_tori", lambda _: ())
    code, out, error = wangcert("search", "metallic-0", "--out", "out")
    assert (code, "periodic: " in out, "cut short: a worker process" in error) == (0, True, True)


def test_workers_end_with_a_killed_parent(start, tmp_path):
    with start("prove hard.toml --out out --jobs 3") as process:
        busy(process, 0.4, worker=True)
        members = family(process)
        process.kill()
        assert end_of(process, members, tmp_path) == (-9, "")


@pytest.mark.parametrize("method", ["fork", "forkserver"])
def test_paused_workers_end_with_a_killed_parent(tmp_path, method):
    code = f"import os; os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])\n{COMMAND}"

    def paused():
        states = (Path(f"/proc/{pid}/stat").read_text() for pid in family(process))
        with suppress(OSError):
            return any(") T " in state for state in states)

    with python(tmp_path, code, method, "search", UNSETTLED, "--out", "out") as process:
        await_(paused)
        members = family(process)
        process.kill()
        await_(lambda: not members.keys() & {pid for pid, _, _ in processes()})


@pytest.mark.parametrize("method", ["forkserver", "spawn"])
def test_any_start_method_will_do(tmp_path, method):
    for command in (["search", "ammann"], ["prove", RECIPE, "--jobs=2"]):
        with python(tmp_path, COMMAND, method, *command, "--out", "out") as process:
            out, error = process.communicate(timeout=2 * PATIENCE)
        assert (process.returncode, error, "The checker verified it" in out) == (0, "", True)


@pytest.mark.parametrize("method", ["forkserver", "spawn"])
def test_ctrl_c_is_clean_while_workers_start(start, tmp_path, method):
    with start("search UNSETTLED --out out", method) as process:
        busy(process, 0.05, worker=True)
        members = family(process)
        os.killpg(process.pid, signal.SIGINT)
        assert end_of(process, members, tmp_path) == (130, "wangcert: interrupted\n")


def test_every_ctrl_c_in_the_library_raises(tmp_path):
    code = """from prover import WangTileSet
kari = WangTileSet.named("kari")
hard = kari.solver(60, 60)
for call in (hard.solve, hard.all_solutions, hard.number_of_solutions):
    try:
        call()
    except KeyboardInterrupt:
        print("interrupted", flush=True)
print(kari.solver(3, 3).has_solution())"""
    with python(tmp_path, code) as process:
        for seconds in (1, 2, 3):
            busy(process, seconds)
            process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=PATIENCE) == ("interrupted\n" * 3 + "True\n", "")


def test_signals_wait_for_a_swap_though_other_threads_run(tmp_path):
    code = """import os, signal, threading, time
from prover.signals import uninterrupted
threading.Thread(target=time.sleep, args=(60,), daemon=True).start()
try:
    with uninterrupted():
        os.kill(os.getpid(), signal.SIGINT)
        time.sleep(0.1)
        print("whole")
except KeyboardInterrupt:
    print("interrupted")"""
    with python(tmp_path, code) as process:
        assert process.communicate(timeout=PATIENCE) == ("whole\ninterrupted\n", "")
