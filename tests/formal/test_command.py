"""What the command does before Coq has a say. These tests need no Coq."""

import os
import re

import pytest

from formal.errors import NotProvedError
from formal.export.certificate import export
from tests.checker.forge import certificate, edited, letters, link
from tests.formal import mocks
from tests.formal.samples import ONE_CELL, loop_of_u, through, twisted
from tests.support import cases, run

SAME = link("relabel", "aaaa", letters(0))


@pytest.fixture
def with_coqc(tmp_path):
    """Runs the command with a shell script in place of coqc, once that has told its version."""

    def call(folder, script, *arguments):
        programs = mocks.coqc(tmp_path / "bin", script)
        path = {"PATH": f"{programs}{os.pathsep}{os.environ['PATH']}"}
        given = folder.write(tmp_path / "given")
        return run("formal", given, "--build", tmp_path / "build", *arguments, env=path)

    return call


def test_a_name_is_told_how_to_get_a_folder():
    done = run("formal", "jeandel-rao")
    assert (done.returncode, "wangcert prove RECIPE --out DIR" in done.stderr) == (2, True)


@cases(
    ("script", "message"),
    killed=("kill -9 $$", "coqc ended with status -9 on "),
    too_slow=("exec sleep 30", "coqc was stopped after 1 s on "),
    silent=("exit 0", "Coq did not print the theorems"),
)
def test_a_coqc_that_does_not_finish_proves_nothing(with_coqc, script, message):
    done = with_coqc(certificate("aaaa", ONE_CELL), script, "--timeout", 1)
    assert done.returncode == 1
    assert done.stdout.startswith(f"NOT PROVED: {message}")


@cases(("flags", "expected"), needed=([], False), whole=(["--whole-library"], True))
def test_the_whole_library_is_compiled_only_on_request(with_coqc, flags, expected):
    script = 'case "$*" in *Wangcert/*) exit 1;; esac'  # The mock's modules need none of it.
    done = with_coqc(certificate("aaaa", ONE_CELL), script, *flags)
    assert (" on Wangcert/" in done.stdout) == expected


def test_each_rule_that_coq_does_not_cover_is_named(with_coqc):
    steps = [SAME], [{"rule": "braid"}, SAME], [{"rule": "fold"}]
    folder = certificate("aaaa", {"rule": "guess"}, *steps, claims=[{"rule": "supertiles"}])
    done = with_coqc(folder, "exit 1")
    assert done.returncode == 1
    assert " ".join(done.stdout.split()) == (
        "Not covered by Coq, and nothing is concluded from them: the link braid (step 2);"
        " the link fold (step 3); the ending guess; the claim supertiles."
        " Not checked, as they rest on what is not covered: the link relabel (step 2)."
        " NOT PROVED: the rules that Coq covers conclude nothing from this certificate"
    )


@cases(
    ("folder", "uncovered", "ending"),
    step=(certificate("aaaa", ONE_CELL, [{"rule": "braid"}]), "step 1", "periodic"),
    entry=(
        edited(loop_of_u(), "self-similar.json/entry", [{"rule": "braid"}]),
        "entry",
        "self-similar",
    ),
    loop=(edited(loop_of_u(), "self-similar.json/loop/1/rule", "braid"), "loop 2", "self-similar"),
)
def test_an_ending_behind_such_a_link_gives_no_theorem(tmp_path, folder, uncovered, ending):
    exported = export(folder.write(tmp_path), jeandel_rao=False)
    assert exported.theorems == []
    assert exported.uncovered == [f"the link braid ({uncovered})"]
    assert exported.unreached == [f"the ending {ending}"]


CODE = "T *) Axiom a : False. (*"
LINK = "step-1.json/links/0"


@cases(
    ("path", "new", "message"),
    name=("certificate.json/name", CODE, "certificate.json, name: expected a name"),
    name_with_a_line_end=("certificate.json/name", "T\n", "name: expected a name"),
    coarse_name=(f"{LINK}/to", CODE, "step-1.json, links[0], to: expected a name"),
    rule=(f"{LINK}/rule", "x\nPROVED", "rule: expected a name"),
    ending=("ending.json/rule", CODE, "rule: expected a name"),
    side=(f"{LINK}/side", CODE, "side: expected left or right"),
    marker=(f"{LINK}/markers/0", CODE, "markers[0]: expected an integer from 0 to 2"),
    image=(f"{LINK}/images/0/0/0", CODE, "images[0][0][0]: expected an integer from 0 to 2"),
    cell=("ending.json/block/0/0", True, "block[0][0]: expected an integer from 0 to 1"),
    file=("certificate.json/ending", "../ending.json", "expected the name of a file"),
    version=("certificate.json/version", 2, "version 1"),
)
def test_text_that_is_not_data_never_reaches_coq(tmp_path, path, new, message):
    folder = edited(through("desubstitute"), path, new).write(tmp_path)
    with pytest.raises(NotProvedError, match=re.escape(message)):
        export(folder, jeandel_rao=False)


def test_a_proof_holds_only_numbers(tmp_path):
    with pytest.raises(NotProvedError, match=r"p\.drat: b'Axiom' is not a literal"):
        export(twisted("1 Axiom 0").write(tmp_path), jeandel_rao=False)


def test_the_tiles_cannot_be_written_twice(tmp_path):
    path = certificate("aaaa", ONE_CELL).write(tmp_path) / "certificate.json"
    path.write_text(path.read_text().replace("{", '{"tiles": [["a", "a", "b", "b"]], '))
    with pytest.raises(NotProvedError, match="an object has a key twice"):
        export(tmp_path, jeandel_rao=False)


def test_a_byte_order_mark_is_skipped(tmp_path):
    path = certificate("aaaa", ONE_CELL).write(tmp_path) / "certificate.json"
    path.write_text(path.read_text(), encoding="utf-8-sig")
    assert export(tmp_path, jeandel_rao=False).proved == {"periodic_tiling"}
