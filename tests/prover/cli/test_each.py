"""search --each, and what the other commands do with its folder."""

import json
import os
import resource
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import wangcert as library
from prover.files.tile_files import read_sets
from tests.many_sets import HARD, descendants, easy, eventually, living, needs_proc
from tests.support import ROOT, cases, run

SETS, EXPECTED = easy(40)


def write_sets(file, sets):
    Path(file).write_text("".join(json.dumps(tiles) + "\n" for tiles in sets))


def lines_in(folder, name="answers.jsonl"):
    file = Path(folder, name)
    return list(map(json.loads, file.read_text().split("\n")[:-1])) if file.exists() else []


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    folder = tmp_path_factory.mktemp("each")
    write_sets(folder / "sets.txt", [*SETS, [[1, 2, 3]], HARD])
    line = "search sets.txt --each --out found --budget 0.2 --jobs 1 --json"
    return folder, run("wangcert", *line.split(), cwd=folder)


@pytest.fixture
def found(finished, wangcert):
    shutil.copytree(finished[0], ".", dirs_exist_ok=True)
    return Path("found")


def test_each_set_gets_a_line_and_the_run_ends_with_the_counts(finished):
    folder, done = finished
    lines = lines_in(folder / "found")
    assert [line["verdict"] for line in lines] == [*EXPECTED, "error", "unknown"]
    assert [line["tiles"] for line in lines[:40]] == json.loads(json.dumps(SETS))
    counts = {verdict: EXPECTED.count(verdict) for verdict in ("periodic", "empty", "aperiodic")}
    summary = {"out": "found", "sets": 42, "earlier": 0, "unknown": 1, "error": 1, **counts}
    assert (done.returncode, json.loads(done.stdout)) == (2, summary)
    assert "0:00:00 0 sets: 0 periodic" in done.stderr
    assert f"warning: line 41: {lines[40]['error']}" in done.stderr
    assert len(os.listdir(folder / "found")) == 3


def test_the_checker_alone_reads_the_packed_certificates(found):
    done = run("checker.stream", input=(found / "certificates.jsonl").read_text())
    assert (done.returncode, done.stdout.count('"verdict": "verified"')) == (0, 40)


def test_lines_of_answers_are_a_file_of_sets(found):
    lines = (found / "answers.jsonl").read_text().splitlines()
    Path("again.txt").write_text(f"{lines[41]}\n{lines[2]}\n")
    again = read_sets(Path("again.txt"), None, pytest.fail)
    assert [one.tiles for one in again] == [HARD, SETS[2]]


def test_check_verifies_all(wangcert, found):
    code, out, _ = wangcert("check", found, "--tiles", "sets.txt", "--jobs", 1)
    assert (code, "VERIFIED" in out, out.endswith("1 unknown, 1 bad\n")) == (0, True, True)


def test_check_names_each_line_that_is_wrong_or_missing(wangcert, found):
    lines = lines_in(found)
    lines[1]["verdict"] = "aperiodic"
    lines[3] = {**lines[0], "number": 3}
    lines[5]["certificate"] = lines[6]["certificate"]
    lines[7] = "junk"
    write_sets(found / "answers.jsonl", lines[:-1])
    code, out, _ = wangcert("check", found, "--tiles", "sets.txt", "--jobs", 1, "--json")
    said = json.loads(out)
    assert (code, said["verdict"], said["rejected"]) == (1, "rejected", 5)
    assert [objection["number"] for objection in said["objections"]] == [1, 3, 5, 7, 41]
    code, out, _ = wangcert("check", found / "1")
    assert (code, out.startswith('REJECTED: the line has "verdict": "aperiodic"')) == (1, True)
    with pytest.raises(library.WangcertError, match="about other tiles"):
        library.load(found / "5")


def test_a_check_that_runs_out_of_work_rejects_nothing(wangcert, found):
    code, out, _ = wangcert("check", found, "--work-limit", 1, "--jobs", 1)
    assert (code, "UNFINISHED: 40 sets" in out, "REJECTED" in out) == (1, True, False)


def test_one_answer_is_named_as_any_certificate_is(wangcert, claims_of, found):
    code, out, _ = wangcert("check", "found/2", "--json")
    assert (code, json.loads(out)["tiles"]) == (0, list(map(list, SETS[2])))
    assert wangcert("unpack", "found/2", "--out", "two", "--no-check")[0] == 0
    assert "periodic" in claims_of("two")
    assert wangcert("tile", "found/2", "--size", "5x5", "--out", "t.txt")[0] == 0
    assert wangcert("report", "found/2", "--out", "r.html")[0] == 0
    assert wangcert("prove", "found/0", "--out", "zero", "--no-check")[0] == 0
    assert library.load("found/0").tile_set() == library.load("zero").tile_set()


@cases(
    ("line", "message"),
    no_file=("search absent --each --out new", "absent: cannot read it"),
    other_order=("search sets.txt --each --order NSWE --out found", "another --order"),
    jobs_alone=("search kari --jobs 2 --out new", "--jobs needs --each"),
    unchecked=("search sets.txt --each --no-check --out new", "--no-check does not go with"),
    one_over_many=("search kari --out found", "refusing to overwrite"),
    unknown=("check found/41", "set 41 of found has no certificate: its answer is unknown"),
    past_the_end=("check found/42", "no answer for set 42"),
    theorem=("check found --theorem jeandel-rao", "--theorem is for one certificate"),
    bad_jobs=("check found --jobs 0", "--jobs takes a positive integer"),
    report_of_all=("report found --out new.html", "name one, such as found/0"),
    tiles_of_all=("tile found --size 2x2 --out new.txt", "name one, such as found/0"),
    unpack_all=("unpack found --out new", "the number of a set"),
)
def test_bad_input_gets_a_clear_error(wangcert, found, line, message):
    before = {file: file.read_bytes() for file in found.iterdir()}
    code, _, error = wangcert(*line.split())
    assert (code, message in error) == (2, True), error
    assert before == {file: file.read_bytes() for file in found.iterdir()}
    assert not list(Path().glob("new*"))


@needs_proc
def test_a_killed_run_leaves_no_process_and_keeps_answers_that_wait_for_a_hard_set(wangcert):
    write_sets("sets.txt", [HARD, *SETS])
    line = ["search", "sets.txt", "--each", "--out", "found", "--jobs", "2"]
    with subprocess.Popen(
        [sys.executable, "-m", "wangcert", *line, "--budget", "1000"],
        env={**os.environ, "PYTHONPATH": str(ROOT)},
        stderr=subprocess.DEVNULL,
    ) as process:
        try:
            eventually(lambda: len(lines_in("found", "waiting.jsonl")) == 40)
            family = descendants(process.pid)
        finally:
            process.send_signal(signal.SIGKILL)
    eventually(lambda: not family & living().keys())
    code, out, _ = wangcert(*line, "--budget", 0.01, "--json")
    assert (code, json.loads(out)["earlier"]) == (3, 40)
    assert [line["verdict"] for line in lines_in("found")] == ["unknown", *EXPECTED]


def test_a_run_that_fills_the_disk_says_so_and_goes_on_later(wangcert):
    write_sets("sets.txt", SETS)
    line = ["search", "sets.txt", "--each", "--out", "found", "--jobs", "1"]
    limit = (resource.RLIMIT_FSIZE, (15_000, 15_000))
    done = run("wangcert", *line, preexec_fn=lambda: resource.setrlimit(*limit))
    assert (done.returncode, "cannot write in found: File too large" in done.stderr) == (2, True)
    assert 0 < len(kept := lines_in("found")) < 40
    assert wangcert(*line)[0] == 0
    assert lines_in("found")[: len(kept)] == kept
    assert [library.load(f"found/{n}").tile_set().tiles() for n in range(40)] == list(
        map(list, SETS)
    )
