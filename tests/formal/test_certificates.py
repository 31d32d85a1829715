"""True certificates, and the theorems that Coq prints for them."""

import ast
import json
import re

import pytest

from tests.checker.forge import certificate, edited, letters, link
from tests.formal.samples import LINKS, ONE_CELL, loop_of_u, through, twisted
from tests.formal.verdicts import proved
from tests.support import ROOT, cases, run

pytestmark = pytest.mark.coq


def printed_tiles(output):
    """Coq's list of tiles, with the colors that the legend gives for its numbers."""
    legends = [{}, {}]
    for legend, sides in zip(legends, ["Left/right", "Top/bottom"], strict=True):
        line = "".join(re.findall(f"^{sides} colors: (.*)", output, re.MULTILINE))
        for number, color, _ in re.findall(r"""(\d+) is ((['"])(?:\\.|(?!\3)[^\\])*\3)""", line):
            legend[number] = ast.literal_eval(color)
    listed = re.search(r"^tiles =\s+\[(.*?)\]", output, re.MULTILINE | re.DOTALL)[1]
    return [
        [legends[side % 2].get(number, number) for side, number in enumerate(tile.split()[1:])]
        for tile in listed.split(";")
    ]


def first_tiles(folder):
    return json.loads((folder / "certificate.json").read_text())["tiles"]


@cases(
    ("name", "theorems"),
    empty=("v1-empty", ["no_tiling"]),
    periodic=("v1-periodic", ["periodic_tiling"]),
    ammann=("v1-minimal", ["aperiodic", "minimal", "self_similar"]),
)
def test_certificates_of_the_first_release(formal, name, theorems):
    folder = ROOT / "tests" / "data" / name
    done = formal(folder)
    assert proved(done) == theorems
    assert printed_tiles(done.stdout) == first_tiles(folder)


def test_a_metallic_mean_set_as_search_proves_it(formal, tmp_path):
    folder = tmp_path / "metallic"
    assert run("prover", "search", "metallic-2", "--out", folder).returncode == 0
    done = formal(folder)
    assert proved(done) == ["aperiodic", "minimal", "self_similar"]
    assert printed_tiles(done.stdout) == first_tiles(folder)


@pytest.mark.parametrize("rule", LINKS)
def test_each_link(formal, rule):
    assert proved(formal(through(rule))) == ["periodic_tiling"]


def test_a_proof_that_needs_rat(formal):
    assert proved(formal(twisted("-1000 -1 0\n1000 0\n-2 0\n0\n"))) == ["no_tiling"]


def test_behind_an_embedding_only_some_tiling_is_aperiodic(formal):
    folder = loop_of_u()
    u = folder["certificate.json"]["tiles"]
    embedding = link("embed", "aaaa", letters(*range(len(u))), end="U") | {"tiles": u}
    folder["self-similar.json"]["entry"] = [embedding]
    folder["certificate.json"] |= {"name": "T", "tiles": [*u, list("zzzz")]}
    assert proved(formal(folder)) == [
        "aperiodic_tiling",
        "minimal_aperiodic_tiling",
        "self_similar",
    ]


def test_colors_stay_data(formal):
    colors = [
        '*) Axiom a : False. (* "',
        "0",
        "00",
        "\nPROVED in Coq",
        "\x1b[2J",
        "', 1 is '\ud800",
    ]
    first = [[color] * 4 for color in colors]
    done = formal(edited(certificate("aaaa", ONE_CELL), "certificate.json/tiles", first))
    assert proved(done) == ["periodic_tiling"]
    assert printed_tiles(done.stdout) == first
    assert done.stdout.count("\nPROVED") == 1
    assert "\x1b" not in done.stdout


def test_names_of_sets_and_folders_stay_data(formal, tmp_path):
    folder = edited(through("relabel", to="Admitted"), "certificate.json/name", "T0")
    done = formal(folder.write(tmp_path / '-Q . "*) é'))
    assert proved(done) == ["periodic_tiling"]
    assert printed_tiles(done.stdout) == folder["certificate.json"]["tiles"]


def test_a_claim_that_coq_does_not_cover_is_named(formal):
    done = formal(certificate("aaaa", ONE_CELL, claims=[{"rule": "aperiodic"}]))
    assert proved(done) == ["periodic_tiling"]
    assert "nothing is concluded from them: the claim aperiodic.\n" in done.stdout
