import json
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from checker.command import cli
from checker.refutations.dimacs import read_formula, read_proof
from checker.refutations.drat import check_proof
from tests.checker.endings.test_self_similar import about_u
from tests.checker.forge import certificate, committed, edited
from tests.checker.test_certificate import TORUS, TRUE
from tests.support import CERTIFICATE, cases, run

UNFINISHED = (
    "UNFINISHED: the check could not be finished: {}. The certificate may be right or wrong.\n"
)
THEOREM = ["--theorem", "jeandel-rao"]


@pytest.fixture
def check(capsys):
    def check(*arguments):
        code = cli.main(list(map(str, arguments)))
        return code, capsys.readouterr().out

    return check


def test_says_what_is_proved_even_with_crlf_line_ends(check, tmp_path):
    copy = shutil.copytree(CERTIFICATE, tmp_path / "copy")
    for file in copy.rglob("*.*"):
        file.write_bytes(file.read_bytes().replace(b"\n", b"\r\n"))
    # This theorem needs none of the claims on the tilings outside X0.
    manifest = json.loads((copy / "certificate.json").read_bytes())
    del manifest["claims"][manifest["claims"].index("marked-strips.json") :]
    (copy / "certificate.json").write_text(json.dumps(manifest, indent=1), newline="\r\n")
    code, out = check(copy, *THEOREM)
    assert code == 0
    assert "VERIFIED: the theorem jeandel-rao" in out
    assert "X0 is the subshift of those tilings that come from tilings by U." in out
    assert "These 11 tiles tile the plane, and never periodically" in out
    assert "step 4   prune         T4' (30) <- T4 (28)   tiles 24 28 refuted, in 71 x 9" in out


def test_a_verdict_prints_its_tiles_and_names_no_theorem(check, tmp_path):
    code, out = check(certificate("a,\x1b[2J,a,\x1b[2J", TORUS).write(tmp_path))
    assert code == 0
    assert out.splitlines()[:4] == [
        "Tile set T: 1 tile (right, top, left, bottom)",
        '    0 (a, "\\u001b[2J", a, "\\u001b[2J")',
        "",
        "VERIFIED, for the tiles above",
    ]


def test_json_has_the_conclusions(check, tmp_path):
    verdict = json.loads(check(TRUE.write(tmp_path), "--json")[1])
    assert verdict["verdict"] == "verified"
    assert verdict["conclusions"] == [
        {"claim": "nonempty", "scope": "all"},
        {"claim": "periodic", "scope": "all"},
    ]


def test_a_step_never_looks_like_the_theorem(check):
    code, out = check(CERTIFICATE, *THEOREM, "--step", 7)
    assert code == 0
    assert out.endswith("\n\nStep 7 holds. No other step was checked, and no theorem follows.\n")
    assert "VERIFIED" not in out
    verdict = json.loads(check(CERTIFICATE, "--step", 12, "--json")[1])
    assert (verdict["verdict"], verdict["conclusions"]) == ("step-verified", [])


@cases(
    ("folder", "arguments", "reason"),
    other_tiles=(lambda: TRUE, [], "the first tile set is not T0"),
    claim_left_out=(
        lambda: edited(committed(), "certificate.json/claims", []),
        [],
        "the certificate does not conclude aperiodic with scope all",
    ),
    step_under_another_name=(
        lambda: edited(committed(), "step-01.json/links/0/to", "T12"),
        ["--step", 1],
        "step 1 is 'desubstitute T12:13' instead of 'desubstitute T1:13'",
    ),
)
def test_rejects_a_valid_certificate_of_something_else(check, tmp_path, folder, arguments, reason):
    code, out = check(folder().write(tmp_path), *THEOREM, *arguments)
    assert (code, out) == (1, f"REJECTED: theorem jeandel-rao: {reason}\n")


def test_rejects_under_python_optimised_and_without_site_packages(tmp_path):
    forged = edited(committed(), "step-03.json/links/0/refutations", []).write(tmp_path)
    result = run("checker", forged, "--json", flags=["-OO", "-S"])
    assert (result.returncode, result.stderr) == (1, "")
    assert json.loads(result.stdout) == {
        "verdict": "rejected",
        "conclusions": [],
        "reason": "step 3 (desubstitute): marker 9 can lie below marker 8:"
        " no refutation excludes this domino",
    }


def test_tiles_bind_the_verdict_in_the_order_given(check, tmp_path):
    folder = certificate("abab", TORUS).write(tmp_path / "c")
    (file := tmp_path / "mine.txt").write_text("b b a a\n")
    code, out = check(folder, "--tiles", file, "--order", "NSWE")
    assert (code, "read in the order NSWE" in out) == (0, True)
    code, out = check(folder, "--tiles", file)
    assert (code, "order ENWS: the certificate lacks the tile (b, b, a, a)" in out) == (1, True)


@pytest.mark.parametrize("edit", [None, "self-similar.json/loop/1/refutations"])
def test_jobs_do_not_change_the_output(check, tmp_path, edit):
    folder = (edited(about_u(), edit, []) if edit else about_u()).write(tmp_path)
    assert check(folder, "--jobs", 2) == check(folder)
    assert check(folder)[0] == (1 if edit else 0)


def test_the_work_limit_is_a_rejection_that_its_flag_lifts(check, tmp_path):
    folder = about_u().write(tmp_path)
    for jobs in (1, 2):
        code, out = check(folder, "--work-limit", "1_000_000", "--jobs", jobs)
        assert (code, "past the work limit of 1,000,000; --work-limit raises it" in out) == (
            1,
            True,
        )
    assert check(folder, "--work-limit", 100_000_000)[0] == 0


def test_the_parent_of_a_certificate_gets_advice(check, tmp_path):
    assert "cannot read certificate.json: No such file" in check(tmp_path)[1]
    code, out = check(TRUE.write(tmp_path / "inner").parent)
    assert (code, out.endswith(f"such as {tmp_path / 'inner'}\n")) == (1, True)


def test_reads_json_with_a_byte_order_mark(check, tmp_path):
    for file in TRUE.write(tmp_path).glob("*.json"):
        file.write_bytes(b"\xef\xbb\xbf" + file.read_bytes())
    assert check(tmp_path)[0] == 0


def test_exports_each_refutation_with_its_formula(check, tmp_path):
    assert check(about_u().write(tmp_path / "u"), "--export", tmp_path / "out")[0] == 0
    formulas = sorted((tmp_path / "out").glob("*.cnf"))
    assert (len(formulas), len(list((tmp_path / "out").iterdir()))) == (6, 12)
    for formula in formulas:
        proof = read_proof(formula.with_suffix(".drat").read_bytes())
        check_proof(*read_formula(formula.read_bytes()), proof)


@cases(
    ("arguments", "message"),
    no_such_folder=(["absent"], "absent is not a folder"),
    step_zero=([CERTIFICATE, "--step", 0], "the certificate has 12 steps"),
    step_thirteen=([CERTIFICATE, "--step", 13], "the certificate has 12 steps"),
    unknown_theorem=([CERTIFICATE, "--theorem", "fermat"], "invalid choice"),
    theorem_and_tiles=([CERTIFICATE, *THEOREM, "--tiles", "x"], "not allowed with"),
    no_such_tile_file=([CERTIFICATE, "--tiles", "absent"], "absent: cannot read it"),
    order_alone=([CERTIFICATE, "--order", "NSWE"], "--order goes with --tiles"),
    no_work=([CERTIFICATE, "--work-limit", 0], "--work-limit must be positive"),
    an_archive=(["proof.zip"], "unpack it, and name the folder that holds certificate.json"),
    the_manifest=([CERTIFICATE / "certificate.json"], "name the folder that holds certificate"),
    no_jobs=([CERTIFICATE, "--jobs", 0], "--jobs must be from 1 to 256"),
    export_to_a_file=([CERTIFICATE, "--step", 1, "--export", __file__], "File exists"),
)
def test_wrong_usage_exits_2(arguments, message, capsys):
    with pytest.raises(SystemExit, match="2"):
        cli.main(list(map(str, arguments)))
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("error", "code", "out"),
    [
        (MemoryError, 1, UNFINISHED.format("there was not enough memory")),
        (KeyError, 1, UNFINISHED.format("the checker failed unexpectedly: KeyError()")),
        (KeyboardInterrupt, 130, ""),
    ],
)
def test_an_accident_is_never_a_verification(check, monkeypatch, error, code, out):
    def fail(*_):
        raise error

    monkeypatch.setattr(cli, "verify", fail)
    assert check(CERTIFICATE) == (code, out)


def test_a_terminal_without_unicode_gets_escapes(tmp_path):
    result = run(
        "checker", certificate("éééé", TORUS).write(tmp_path), env={"PYTHONIOENCODING": "ascii"}
    )
    assert (result.returncode, "(\\xe9, " in result.stdout) == (0, True)


def test_runs_in_a_thread_where_no_signal_can_be_handled(check, tmp_path):
    folder = certificate("aaaa", TORUS).write(tmp_path)
    with ThreadPoolExecutor(1) as thread:
        assert thread.submit(check, folder).result()[0] == 0
