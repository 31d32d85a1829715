import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import prover
import wangcert
from tests.support import CERTIFICATE, PAPER, ROOT, cases
from wangcert import WangcertError, WangTileSet

OLD = ROOT / "tests" / "data" / "v1-minimal"
SCRIPT = """
import multiprocessing, wangcert
print("started")
found = wangcert.search(wangcert.WangTileSet.named("ammann"))
found.save("ammann")
print(found.claims, wangcert.check("ammann").verified)
"""


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def forged():
    shutil.copytree(OLD, "forged")
    manifest = json.loads(Path("forged/certificate.json").read_text())
    manifest["tiles"][0][0] = "<b>"
    Path("forged/certificate.json").write_text(json.dumps(manifest))
    return "forged"


def test_exports_the_provers_names_and_four_calls():
    calls = {"search", "search_all", "prove", "load", "check"}
    assert set(wangcert.__all__) == {*prover.__all__, *calls}
    assert all(getattr(wangcert, name) is getattr(prover, name) for name in prover.__all__)


def test_a_script_needs_no_main_guard_even_where_processes_spawn():
    Path("script.py").write_text(SCRIPT)
    Path("site").mkdir()
    Path("site/sitecustomize.py").write_text(
        "import multiprocessing; multiprocessing.set_start_method('spawn')"
    )
    environment = {"PYTHONPATH": f"{ROOT}:site"}
    ended = subprocess.run(
        [sys.executable, "script.py"], env=environment, capture_output=True, text=True, check=False
    )
    assert (ended.stdout, ended.stderr) == ("started\n('aperiodic', 'minimal') True\n", "")


def test_a_certificate_gives_its_sets_and_morphisms_by_name():
    made = wangcert.prove("jeandel-rao", check=False)
    assert repr(made) == "<Certificate about 11 tiles: not checked>"
    for certificate in (made, wangcert.load(CERTIFICATE)):
        assert certificate.tile_set("T7") == WangTileSet(PAPER["tiles"]["T7"])
        assert certificate.tile_set() == WangTileSet.named("jeandel-rao")
        assert certificate.morphism("T1") == wangcert.Substitution2d(PAPER["morphisms"]["omega0"])
        assert certificate.morphism("loop") == wangcert.Substitution2d(PAPER["morphisms"]["omegaU"])
        assert certificate.names[:2] == ("T0", "T1")
    with pytest.raises(WangcertError, match="no morphism is named 'T0'; there are T1, "):
        made.morphism("T0")


def test_a_loaded_certificate_is_saved_whole_and_needs_its_folder_no_more():
    shutil.copytree(OLD, "first")
    Path("first/notes.txt").write_text("not part of it")
    loaded = wangcert.load("first")
    shutil.rmtree("first")
    loaded.save("second")

    def contents(folder):
        return {f.relative_to(folder): f.read_bytes() for f in folder.rglob("*") if f.is_file()}

    assert contents(Path("second")) == contents(OLD)


def test_a_verdict_gives_conclusions_and_sentences():
    verdict = wangcert.check(OLD)
    assert (bool(verdict), verdict.reason) == (True, None)
    assert ("aperiodic", "all") in verdict.conclusions
    assert verdict.sentences[0] in verdict._repr_html_()
    assert verdict.tile_set == wangcert.load(OLD).tile_set()
    with pytest.raises(AttributeError):
        verdict.verified = False


def test_a_rejection_is_a_verdict_with_a_reason(forged):
    Path("checker.py").write_text('print(\'{"verdict": "verified"}\')')
    for verdict in (wangcert.check(forged), wangcert.check(wangcert.load(forged))):
        assert (bool(verdict), verdict.finished, verdict.conclusions) == (False, True, ())
        assert str(verdict) == f"REJECTED: {verdict.reason}"
    assert "cannot be read" in repr(wangcert.load(forged))


def test_the_checkers_flags_are_keywords():
    assert "theorem jeandel-rao" in wangcert.check(OLD, theorem="jeandel-rao").reason
    stopped = wangcert.check(wangcert.load(OLD), work_limit=5)
    assert (stopped.verified, stopped.finished) == (False, False)
    Path("other.tiles").write_text("a b a b\n")
    assert "other.tiles" in wangcert.check(OLD, tiles="other.tiles").reason


def test_a_false_certificate_replaces_nothing(forged):
    shutil.copytree(OLD, "kept")
    with pytest.raises(WangcertError, match="nothing was written"):
        wangcert.load(forged).save("kept")
    assert wangcert.check("kept").verified


def test_unknown_is_a_result():
    found = wangcert.search("metallic-20", budget=0.01)
    assert (bool(found), found.answer, found.certificate) == (False, "unknown", None)
    assert "unknown" in found._repr_html_()
    with pytest.raises(WangcertError, match="unknown"):
        found.save("nothing")


def test_colors_stay_text_in_a_notebook():
    found = wangcert.search([["<script>"] * 4])
    assert "&lt;script&gt;" in found.certificate._repr_html_()
    assert "<script>" not in found._repr_html_() + found.certificate._repr_html_()


def test_search_takes_a_file_in_any_order_and_a_list():
    Path("one.tiles").write_text("a a b b\n")
    assert wangcert.search(Path("one.tiles"), order="NSWE").answer == "periodic"
    assert repr(wangcert.search([(0, 0, 1, 1)])) == "<Answer: empty>"


@cases(
    ("call", "message"),
    no_tiles=(lambda: wangcert.search([]), "0 tiles"),
    budget=(lambda: wangcert.search("kari", budget=0), "positive number"),
    check_tiles=(lambda: wangcert.check(WangTileSet(["aaaa"])), "wangcert.search finds a proof"),
    check_absent=(lambda: wangcert.check("absent"), "absent: no such file"),
    load_folder=(lambda: wangcert.load("."), "no such file"),
    prove_name=(lambda: wangcert.prove("ammann"), "a tile set, not a recipe"),
    theorem=(lambda: wangcert.check(OLD, theorem="x"), "invalid choice"),
)
def test_bad_input_is_an_error_that_names_the_cause(call, message):
    with pytest.raises(WangcertError, match=message):
        call()
