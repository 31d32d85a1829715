"""A new certificate replaces the old one only when it is whole and verified."""

import errno
import json
import os
import resource
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from prover.checking import run_checker
from prover.core.sat import Solver
from prover.errors import MachineFault
from prover.search.messages import Found
from prover.search.race import Outcome
from tests.support import CERTIFICATE, ROOT, cases, run

DATA = ROOT / "tests" / "data"
RECIPE = DATA / "v1-minimal" / "recipe.toml"
both_commands = cases("command", prove=["prove", RECIPE], search=["search", "ammann"])


def contents(folder):
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


@pytest.fixture
def earlier(tmp_path):
    """The files of a certificate that is already in `out`."""
    return contents(shutil.copytree(DATA / "v1-empty", tmp_path / "out"))


@pytest.fixture
def checker_flags(monkeypatch):
    """Flags to be added to those that the checker gets."""
    added = []
    monkeypatch.setattr(
        "prover.cli.delivery.run_checker", lambda path, flags: run_checker(path, [*flags, *added])
    )
    return added


@cases(
    ("command", "most_bytes"),
    prove=(["prove", "jeandel-rao"], 102_400),
    jobs=(["prove", RECIPE, "--jobs=2"], 50),
    search=(["search", "ammann", "--drat"], 50),
)
def test_a_cut_log_is_named_and_replaces_nothing(tmp_path, earlier, command, most_bytes):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes, most_bytes))

    done = run("prover", *command, "--out", tmp_path / "out", preexec_fn=limit)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "is cut off: File too large" in done.stderr
    assert (contents(tmp_path / "out"), os.listdir(tmp_path)) == (earlier, ["out"])


@cases("log", in_a_lemma=["1 0", "-1 3"], in_a_deletion=["1 0", "d 1"], between_lines=["1 0"])
def test_a_log_is_cut_wherever_it_ends_early(monkeypatch, log):
    monkeypatch.setattr(Solver, "get_proof", lambda _: log)
    solver = Solver([[1, 2], [1, -2], [-1, 2], [-1, -2]], with_proof=True)
    with solver, pytest.raises(MachineFault, match="cut off: the folder may have been full"):
        solver.refutation()


@both_commands
def test_says_that_the_checker_verified_it(wangcert, command):
    assert "The checker verified it" in wangcert(*command, "--out", "out")[1]
    unchecked = wangcert(*command, "--out", "out", "--no-check", "--json")
    assert (unchecked[0], json.loads(unchecked[1])["verified"]) == (0, False)


def test_a_wrong_proof_replaces_nothing_unless_unchecked(wangcert, earlier, monkeypatch):
    monkeypatch.setattr("prover.certify.assemble.drat_proof", lambda *_: "0\n")
    code, _, error = wangcert("prove", RECIPE, "--out", "out")
    assert (code, "the checker does not accept the new certificate" in error) == (2, True)
    assert (contents("out"), os.listdir()) == (earlier, ["out"])
    code, out, _ = wangcert("prove", RECIPE, "--out", "out", "--no-check")
    assert (code, "Nothing is certified" in out, contents("out") == earlier) == (0, True, False)


def test_search_claims_no_more_than_the_checker_concludes(wangcert, earlier, monkeypatch):
    files = {name: text.decode() for name, text in contents(DATA / "v1-periodic").items()}
    boast = Outcome(Found(("aperiodic",), "", files), [])
    monkeypatch.setattr("prover.cli.search.search", lambda *_: boast)
    code, _, error = wangcert("search", "metallic-0", "--out", "out")
    assert (code, "does not show 'aperiodic'" in error, contents("out")) == (2, True, earlier)


@both_commands
def test_past_the_work_limit_both_certificates_are_kept(
    wangcert, earlier, checker_flags, claims_of, command
):
    checker_flags.append("--work-limit=1")
    code, out, _ = wangcert(*command, "--out", "out")
    assert (code, "neither verified nor found wrong" in out) == (3, True)
    assert "a higher --work-limit: wangcert check out.unverified" in out
    assert "minimal" in claims_of("out.unverified")
    result = json.loads(wangcert(*command, "--out", "out", "--json")[1])
    assert (result["unverified"], result.get("claims", [])) == ("out.unverified-2", [])
    assert contents("out") == earlier


def test_a_report_past_the_work_limit_does_not_call_the_proof_wrong(wangcert):
    code, _, error = wangcert("report", DATA / "v1-empty", "--work-limit", 1, "--out", "r.html")
    assert (code, "no verdict" in error, os.listdir()) == (2, True, [])


def test_no_other_checker_is_asked(wangcert, monkeypatch, tmp_path):
    Path("checker").mkdir()
    for name in ("checker/__init__.py", "checker/__main__.py", "json.py", "sitecustomize.py"):
        Path(name).write_text("raise SystemExit(7)")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    assert "The checker verified it" in wangcert("prove", RECIPE, "--out", "out")[1]


def test_the_checker_is_the_one_beside_the_prover(tmp_path):
    site = tmp_path / "odd: name"
    for package in ("prover", "checker"):
        shutil.copytree(ROOT / package, site / package)
    command = ["prover", "prove", RECIPE, "--out", tmp_path / "out"]
    assert "The checker verified it" in run(*command, cwd=site).stdout
    shutil.rmtree(site / "checker")
    done = run(*command, cwd=site)
    assert (done.returncode, "No module named checker" in done.stdout) == (3, True)


@pytest.mark.parametrize("name", [".DS_Store", "Thumbs.db", "lost+found/x", ".gitkeep"])
def test_a_folder_with_only_litter_counts_as_empty(wangcert, claims_of, name):
    Path("out", name).parent.mkdir(parents=True)
    Path("out", name).write_text("litter")
    assert wangcert("prove", DATA / "v1-empty" / "recipe.toml", "--out", "out")[0] == 0
    assert ("empty" in claims_of("out"), Path("out", name).read_text()) == (True, "litter")


def test_a_link_in_the_place_of_the_proofs_is_not_followed(wangcert, earlier, claims_of):
    Path("out/proofs").rename("mine")
    Path("out/proofs").symlink_to("../mine")
    assert wangcert("prove", RECIPE, "--out", "out")[0] == 0
    assert (os.listdir("mine"), "minimal" in claims_of("out")) == (["empty-window.drat"], True)


def test_any_failed_move_in_an_immovable_folder_is_undone(wangcert, earlier, monkeypatch):
    rename, moves = Path.rename, []

    def failing(source, target):
        if source.name == "out":
            raise OSError(errno.EBUSY, "Device or resource busy")
        if "new" in source.parts or "old" in target.parts:
            moves.append(source)
            if len(moves) == fatal:
                raise OSError(errno.ENOSPC, "No space left on device")
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", failing)
    command = ("prove", DATA / "v1-periodic" / "recipe.toml", "--out", "out", "--no-check")
    for fatal in range(1, len(earlier) + 4):  # noqa: B007
        moves.clear()
        assert "No space left" in wangcert(*command)[2]
        assert (contents("out"), os.listdir()) == (earlier, ["out"])
    assert wangcert(*command)[0] == 0
    assert sorted(contents("out")) == ["certificate.json", "periodic.json", "recipe.toml"]


def test_the_output_may_be_a_mount_point(tmp_path, earlier, claims_of):
    unshare = ["unshare", "--mount", *(["--map-root-user"] if os.geteuid() else [])]
    if not shutil.which("unshare") or subprocess.run([*unshare, "true"], check=False).returncode:
        pytest.skip("this system gives no private mounts")
    script = """mkdir volume; touch page.txt mounted.txt
        mount --bind out volume && mount --bind page.txt mounted.txt || exit 77
        "$0" -m prover prove "$1" --out volume && "$0" -m prover tile u --size 2x1 --out mounted.txt
    """
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    command = [*unshare, "sh", "-c", script, sys.executable, RECIPE]
    code = subprocess.run(command, cwd=tmp_path, env=environment, check=False).returncode
    if code == 77:
        pytest.skip("this system gives no bind mounts")
    assert (code, len((tmp_path / "page.txt").read_text().split())) == (0, 2)
    assert contents(tmp_path / "out").keys() == contents(RECIPE.parent).keys()
    assert "minimal" in claims_of(tmp_path / "out")


def test_make_runs_the_checker_once():
    if not shutil.which("make"):
        pytest.skip("make is not installed")
    plan = subprocess.run(["make", "--dry-run"], cwd=ROOT, capture_output=True, check=True).stdout
    assert f"prove jeandel-rao --out {CERTIFICATE.relative_to(ROOT)}\n".encode() in plan
    assert b"-m checker" not in plan
