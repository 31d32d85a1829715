"""Which Coq is run, and what is said when none can be. These tests need no Coq."""

import os
import subprocess
import sys

import pytest

from tests.formal import mocks
from tests.support import ROOT, cases, run

PERIODIC = ROOT / "tests" / "data" / "v1-periodic"


@pytest.fixture
def with_path(tmp_path):
    def call(*folders):
        path = os.pathsep.join(map(str, folders))
        return run("formal", PERIODIC, "--build", tmp_path / "build", env={"PATH": path})

    return call


def compiler(done):
    """The program that was given a proof: the mocks end with status 3 then."""
    assert done.returncode == 1, done.stderr
    return done.stdout.removeprefix("NOT PROVED: ").partition(" ended with status 3 on ")[0]


def complaint(done):
    assert (done.returncode, done.stdout) == (2, "")
    return done.stderr


def test_without_coq_it_says_what_to_install(with_path, tmp_path):
    said = complaint(with_path(tmp_path))
    assert "neither rocq nor coqc is on the PATH" in said
    assert said.endswith("opam install rocq-prover, or apt-get install coq\n")


def test_rocq_alone_is_enough(with_path, tmp_path):
    assert compiler(with_path(mocks.rocq(tmp_path / "new"))) == "rocq"


def test_the_first_on_the_path_is_run(with_path, tmp_path):
    old, new = mocks.coqc(tmp_path / "old"), mocks.rocq(tmp_path / "new")
    assert [compiler(with_path(old, new)), compiler(with_path(new, old))] == ["coqc", "rocq"]


def test_coqc_needs_coqdep(with_path, tmp_path):
    folder = mocks.coqc(tmp_path / "bin")
    (folder / "coqdep").unlink()
    assert "coqdep is not on the PATH" in complaint(with_path(folder))


@pytest.mark.parametrize("version", ["8.16.0", "8.16+rc1", "8.9.1"])
def test_a_version_with_unsound_arrays_is_refused(with_path, tmp_path, version):
    done = with_path(mocks.coqc(tmp_path / "bin", version=version))
    assert f"Coq {version} is too old" in complaint(done)


@pytest.mark.parametrize("version", ["8.16.1", "8.17+rc1", "10.0.0"])
def test_a_later_version_is_run(with_path, tmp_path, version):
    assert compiler(with_path(mocks.coqc(tmp_path / "bin", version=version))) == "coqc"


def test_a_version_that_cannot_be_read_is_refused(with_path, tmp_path):
    done = with_path(mocks.coqc(tmp_path / "bin", version="trunk"))
    assert "coqc gives 'trunk' as its version" in complaint(done)


@cases(("mock", "package"), coq=(mocks.coqc, "libcoq-stdlib"), rocq=(mocks.rocq, "rocq-stdlib"))
def test_a_missing_standard_library_is_a_fault_of_the_set_up(with_path, tmp_path, mock, package):
    said = complaint(with_path(mock(tmp_path / "bin", probe="echo No physical path >&2; exit 1")))
    assert "cannot load its standard library" in said
    assert package in said
    assert said.endswith("No physical path\n")


# What the standard library does by the platform is settled before that is changed.
AS_ON_WINDOWS = """
import runpy, shutil, signal, subprocess, sys, tempfile
sys.platform = "win32"
sys.modules.update(fcntl=None, resource=None)
del signal.SIGHUP
runpy.run_module("formal", run_name="__main__")
"""


def on_windows(argument):
    command = [sys.executable, "-c", AS_ON_WINDOWS, argument]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)


def test_windows_gets_the_help_and_is_told_where_to_run():
    done = on_windows("--help")
    assert (done.returncode, done.stdout.split()[:2]) == (0, ["usage:", "wangcert-formal"])
    assert "cannot run on Windows" in complaint(on_windows(PERIODIC))
