"""Statement.v has the paper's tiles, and its theorems are proved of no others."""

import re

import pytest

from formal.errors import NotProvedError
from formal.export.certificate import export
from formal.export.coq import Part
from tests.formal.samples import twelve_steps
from tests.support import PAPER, ROOT

STATEMENT = (ROOT / "formal" / "Statement.v").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["T0", "U"])
def test_the_tiles_are_those_of_the_paper(name):
    text = re.search(rf"Definition {name} : list tile :=(.*?)\]\.", STATEMENT, re.DOTALL)[1]
    assert [tile.split() for tile in re.findall(r"Tile((?: \w+){4})", text)] == PAPER["tiles"][name]


def test_the_letters_of_u_stay_apart():
    numbers = dict(re.findall(r"let (\w) := (\d) in", STATEMENT))
    for alphabet in ("ABCDEFGHIJ", "KLMNOP"):
        assert len({numbers[letter] for letter in alphabet}) == len(alphabet)


def test_it_imports_only_the_standard_library():
    assert re.findall(r".*Require.*", STATEMENT) == ["From Coq Require Import List ZArith."]


def test_the_library_assumes_nothing():
    """Print Assumptions sees only the lemmas that a theorem uses."""
    unproved = r"\b(Admitted|admit|Axioms?|Parameters?|Conjecture|Unset \w+ Checking)\b"
    sources = sorted((ROOT / "formal").rglob("*.v"))
    assert sources
    for path in sources:
        code = re.sub(r"\(\*.*?\*\)", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
        assert not re.search(unproved, code), path


@pytest.mark.coq
def test_twelve_true_steps_from_other_tiles(compiled, monkeypatch, tmp_path):
    monkeypatch.setattr("formal.export.certificate.CLAIMS", {})
    monkeypatch.setattr("formal.export.labbe.labbe_part", lambda *_: Part())
    folder = twelve_steps()
    for tile in folder["certificate.json"]["tiles"]:
        tile[0], tile[2] = f"1{tile[0]}", f"1{tile[2]}"
    with pytest.raises(NotProvedError, match="Coq rejects the comparison of the first tile set"):
        compiled(export(folder.write(tmp_path), jeandel_rao=True))
