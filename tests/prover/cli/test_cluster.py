"""--scheduler. Everything here listens and connects on 127.0.0.1 alone."""

import json
import os
import signal
import socket
import subprocess
import sys
from itertools import islice
from pathlib import Path

import pytest

from tests.many_sets import descendants, easy, eventually, helpers, living, needs_proc
from tests.support import ROOT, run
from wangcert import search_all

SEARCH = ["search", "sets.txt", "--each", "--out", "found", "--scheduler"]


@pytest.fixture
def expected(wangcert):
    sets, expected = easy(300)
    Path("sets.txt").write_text("".join(json.dumps(tiles) + "\n" for tiles in sets))
    return expected


@pytest.fixture
def deaf_address():
    with socket.socket() as ours:  # Bound, so that nobody else has the port; but not listening.
        ours.bind(("127.0.0.1", 0))
        yield f"tcp://127.0.0.1:{ours.getsockname()[1]}"


@pytest.fixture
def client(tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.syspath_prepend(ROOT)
    with (
        distributed.LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            # Even with no dashboard, the scheduler opens a port for HTTP on every interface.
            scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
            local_directory=str(tmp_path / "dask"),
        ) as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        yield client


def answered():
    file = Path("found", "answers.jsonl")
    lines = file.read_text().split("\n")[:-1] if file.exists() else []
    return [json.loads(line)["verdict"] for line in lines]


@needs_proc
def test_a_cluster_may_lose_a_worker_halfway(client, expected):
    workers = list(client.run(os.getpid).values())
    with subprocess.Popen(
        [sys.executable, "-m", "wangcert", *SEARCH, client.scheduler.address],
        env={**os.environ, "PYTHONPATH": str(ROOT)},
        stderr=subprocess.PIPE,
        text=True,
    ) as command:
        try:
            eventually(answered)
            os.kill(command.pid, signal.SIGSTOP)  # So that it cannot finish first.
            victim = eventually(lambda: next(filter(helpers, workers), None))
            its_own = descendants(victim)
            os.kill(victim, signal.SIGKILL)
            assert (len(answered()) < 300, helpers(command.pid)) == (True, set())
            os.kill(command.pid, signal.SIGCONT)
            errors = command.communicate(timeout=300)[1]
        finally:
            command.kill()
    assert (command.returncode, "Traceback" in errors, answered()) == (0, False, expected)
    eventually(lambda: not its_own & living().keys())

    answers = search_all(easy(300)[0], executor=client.get_executor())
    assert [answer.answer for answer in islice(answers, 20)] == expected[:20]


def test_an_address_where_nothing_listens_is_a_clear_error(expected, deaf_address):
    pytest.importorskip("distributed")
    impatient = {"DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT": "0.2s"}
    done = run("wangcert", *SEARCH, deaf_address, env=impatient)
    assert done.stderr.startswith(f"wangcert: no Dask scheduler answers at {deaf_address}")
    assert (done.returncode, done.stderr.count("\n"), os.listdir()) == (2, 1, ["sets.txt"])


def test_a_missing_dask_or_address_is_a_clear_error(wangcert, expected, deaf_address, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    code, _, error = wangcert(*SEARCH, deaf_address)
    assert (code, "needs Dask: pip install" in error, os.listdir()) == (2, True, ["sets.txt"])
    assert "--scheduler takes an address" in wangcert(*SEARCH, "")[2]
