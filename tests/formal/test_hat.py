"""hat_aperiodic is proved from a certificate about the hat's tiles, and from no other."""

import json
import re
from random import Random

import pytest

from formal.errors import NotProvedError
from formal.export import hat
from formal.export.reader import Value
from formal.export.tiles import read_tile_set
from prover.core import catalogue
from tests.formal.verdicts import proved
from tests.support import ROOT, cases, run

PAGE = (ROOT / "formal" / "Hat.v").read_text(encoding="utf-8")
TILES = [list(tile) for tile in catalogue.hat().tiles]


def covers_of(tiles):
    return hat.covers_of(read_tile_set(Value("T", "name", ROOT), Value(tiles, "tiles", ROOT), 0))


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    folder = tmp_path_factory.mktemp("proved") / "hat"
    assert run("prover", "prove", "hat", "--out", folder).returncode == 0
    return folder


def test_the_page_imports_only_the_standard_library():
    assert re.findall(r".*Require.*", PAGE) == ["From Coq Require Import List ZArith."]


def test_the_picture_marks_the_kites_of_the_page():
    listed = re.search(r"Definition hat : list kite :=(.*?)\]\.", PAGE, re.DOTALL)[1]
    picture = (ROOT / "docs" / "hat-kites.svg").read_text(encoding="utf-8")
    dark = re.findall(r'<text x="[\d.]+" y="[\d.]+">(.*)</text>', picture)
    marked = [label.replace("\N{MINUS SIGN}", "-") for label in dark]
    assert sorted(marked) == sorted(re.findall(r"\((.*?)\)", listed))


def test_the_hints_follow_the_tiles_in_any_order_and_under_any_names():
    order = Random(5).sample(range(len(TILES)), len(TILES))
    renamed = [[f"{color[::-1]}{side % 2}x" for side, color in enumerate(TILES[n])] for n in order]
    covers = covers_of(TILES)
    assert len(set(covers)) == len(TILES)
    assert covers_of(renamed) == [covers[n] for n in order]


@cases(
    "tiles",
    one_missing=TILES[1:],
    one_color_changed=[["new", *TILES[0][1:]], *TILES[1:]],
)
def test_other_tiles_have_no_hints(tiles):
    with pytest.raises(NotProvedError, match="the hat's 80 tiles, and the tiles of T are not"):
        covers_of(tiles)


def test_half_a_proof_about_the_hat(certificate, tmp_path):
    ending = json.loads((certificate / "certificate.json").read_text())["ending"]
    for path in certificate.glob("*.json"):
        value = json.loads(path.read_text()) | ({"inflation": None} if path.name == ending else {})
        (tmp_path / path.name).write_text(json.dumps(value))
    with pytest.raises(NotProvedError, match="needs a proof that the tiles are aperiodic"):
        hat.export_hat(tmp_path)


@pytest.mark.coq
def test_the_theorem_names_its_page_and_what_is_cited(formal, certificate):
    done = formal(certificate, "--theorem", "hat")
    assert proved(done) == ["hat_aperiodic"]
    words = " ".join(done.stdout.split())
    assert "Hat.v" in words
    assert "Statement.v" not in words
    assert "is cited, and not proved here (Smith, Myers, Kaplan and Goodman-Strauss" in words


@pytest.mark.coq
def test_a_certificate_about_other_aperiodic_tiles(formal):
    done = formal(ROOT / "tests" / "data" / "v1-minimal", "--theorem", "hat")
    assert done.returncode == 1
    assert done.stdout.startswith("NOT PROVED: hat_aperiodic needs a certificate about the hat's")


@pytest.mark.coq
def test_coq_refuses_other_aperiodic_tiles_that_the_exporter_takes_for_the_hat(
    compiled, monkeypatch
):
    folder, covers = ROOT / "tests" / "data" / "v1-minimal", covers_of(TILES)
    monkeypatch.setattr(hat, "covers_of", lambda first: covers[: len(first.tiles)])
    with pytest.raises(NotProvedError, match="first tile set with the hat: its check gives false"):
        compiled(hat.export_hat(folder))
