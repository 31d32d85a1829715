"""What earlier releases wrote still opens, and their command lines still work.

tests/data/d4bcff9 and tests/data/01bc75e hold each release's certificates and recipes, and the exit
code and JSON keys that it gave for some command lines. The folders tests/data/v1-* are d4bcff9's.
"""

import base64
import doctest
import json
import pickle
import shutil
from pathlib import Path

import pytest

from tests.support import ROOT, run
from wangcert import Substitution2d, WangcertError, WangTileSet, check, load

DATA = ROOT / "tests" / "data"
FIRST, SECOND = DATA / "d4bcff9", DATA / "01bc75e"
CONCLUSIONS = json.loads((SECOND / "conclusions.json").read_bytes())


def test_the_first_certificate_proves_its_theorem_and_not_the_later_one():
    assert run("checker", FIRST / "jeandel-rao", "--theorem", "jeandel-rao").returncode == 0
    later = run("checker", FIRST / "jeandel-rao", "--theorem", "jeandel-rao-all")
    assert (later.returncode, later.stdout.split(":")[:2]) == (
        1,
        ["REJECTED", " theorem jeandel-rao-all"],
    )


@pytest.mark.parametrize("name", CONCLUSIONS)
def test_the_second_releases_certificates_prove_what_they_did(name):
    theorem = "jeandel-rao-all" if name == "jeandel-rao" else None
    verdict = check(SECOND / name, theorem=theorem, jobs=1)
    assert set(map(tuple, CONCLUSIONS[name])) <= set(verdict.conclusions), verdict


@pytest.mark.parametrize("release", [FIRST, SECOND], ids=lambda release: release.name)
def test_the_papers_recipe_gives_the_same_documents(wangcert, release):
    assert wangcert("prove", release / "jeandel-rao.toml", "--out", "again", "--no-check")[0] == 0
    for old in (release / "jeandel-rao").glob("*.json"):
        assert json.loads(Path("again", old.name).read_bytes()) == json.loads(old.read_bytes())


@pytest.mark.parametrize("name", sorted(set(CONCLUSIONS) - {"jeandel-rao"}))
def test_the_second_releases_recipes_prove_what_they_did(wangcert, claims_of, name):
    assert wangcert("prove", SECOND / name / "recipe.toml", "--out", "again", "--no-check")[0] == 0
    assert {claim for claim, _ in CONCLUSIONS[name]} <= claims_of("again")


@pytest.mark.parametrize("release", [FIRST, SECOND], ids=lambda release: release.name)
def test_command_lines_keep_their_exit_codes_and_keys(wangcert, release):
    Path("one.tiles").write_text("a a b b\n")
    shutil.copy(DATA / "v1-periodic" / "recipe.toml", ".")
    shutil.copytree(release, ".", ignore=shutil.ignore_patterns("jeandel-rao"), dirs_exist_ok=True)
    for recorded in json.loads((release / "commands.json").read_bytes()):
        program, *arguments = *recorded["call"].split(), "--json"
        if program == "checker":
            shutil.copytree(release / "jeandel-rao", "jeandel-rao", dirs_exist_ok=True)
            done = run(program, *arguments)
            code, output = done.returncode, done.stdout
        else:
            code, output, _ = wangcert(*arguments)
        keys = {key: type(value).__name__ for key, value in json.loads(output).items()}
        assert code == recorded["exit"], recorded["call"]
        assert recorded["keys"].items() <= keys.items(), recorded["call"]


def test_the_second_releases_library_examples_pass():
    failed, tried = doctest.testfile(str(SECOND / "library.txt"), module_relative=False)
    assert (failed, tried > 30) == (0, True)


def test_the_second_releases_pickles_open():
    old = pickle.loads(base64.decodebytes((SECOND / "library.pickle.b64").read_bytes()))
    tiles = WangTileSet([(0, 1, 0, 1), (1, 0, 1, 0)])
    problem = tiles.solver(2, 1, None, {(0, 0): 1}, color={0: "red"})
    assert (old["tiles"], old["problem"], old["tiling"]) == (tiles, problem, problem.solve())
    assert str(old["tiling"].tikz()) == str(old["problem"].solve().tikz())
    assert old["transducer"] == tiles.to_transducer()
    morphism = Substitution2d({0: [[0, 1]], 1: [[0]]})
    assert (old["morphism"], old["frequencies"]) == (morphism, morphism.frequencies())
    assert (old["morphism"]([[0]]), str(old["morphism"].tikz())) == ([[0, 1]], str(morphism.tikz()))
    assert (old["answer"].answer, old["answer"].verdict.tile_set) == ("periodic", tiles)
    assert old["certificate"].morphism("loop") == load(SECOND / "propagation").morphism("loop")
    assert check(old["certificate"]).verified
    assert isinstance(old["error"], WangcertError)
