import html
import json
import os
import re
import shutil
import subprocess
from itertools import combinations
from pathlib import Path

import pytest
from attrs import evolve

from checker.claims.table import CLAIM_RULES
from checker.links.table import LINK_RULES
from formal.export.certificate import export
from prover.checking import run_checker
from prover.report import graphs, page, patches
from prover.report.coq import covering_theorems
from prover.report.lemmas import Lemmas
from prover.report.proof import read_proof
from prover.report.sections import faults
from prover.tilings.grow import check_valid
from tests.checker.forge import certificate, committed, edited
from tests.prover.report.pages import words, written
from tests.support import CERTIFICATE, ROOT

DATA = ROOT / "tests/data"
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
# The page forbids scripts, so a frame around it measures it: on a phone and a desktop, unfolded.
FRAME = """<iframe src="report.html" style="border: 0" onload="
  const page = this.contentDocument, all = selector => [...page.querySelectorAll(selector)];
  all('details').forEach(fold => fold.open = true);
  const overflow = width => {
    this.style.width = width + 'px';
    this.getBoundingClientRect();
    return page.documentElement.scrollWidth - page.documentElement.clientWidth;
  };
  document.body.textContent = JSON.stringify({
    overflow: [overflow(1280), overflow(360)],
    cut: all('.rule').filter(rule => rule.scrollWidth > rule.clientWidth).length,
    heading: page.querySelector('h1').textContent,
    sections: all('section').map(section => section.id),
    blank: all('main svg').filter(svg => svg.getBBox().width == 0).length,
    bold: all('svg b, code b, header b b').length,
    labels: [...new Set(all('text').map(text => text.textContent))],
  })"></iframe>"""


@pytest.fixture(scope="module")
def verdict():
    return run_checker(CERTIFICATE, ["--theorem=jeandel-rao-all"])


@pytest.fixture(scope="module")
def report(tmp_path_factory, verdict):
    file = tmp_path_factory.mktemp("report") / "report.html"
    file.write_text(page.report_page(CERTIFICATE, verdict), encoding="utf-8")
    return file


def with_claims(*rules):
    return edited(committed(), "certificate.json/claims", [f"{rule}.json" for rule in rules])


def in_browser(file):
    (frame := file.with_name("frame.html")).write_text(FRAME)
    flags = """--headless --disable-gpu --disable-quic --no-first-run --disable-sync --dump-dom
        --disable-background-networking --disable-component-update --allow-file-access-from-files"""
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    profile = f"--user-data-dir={file.with_name('profile')}"
    command = [CHROMIUM, *flags.split(), *as_root, profile, frame.resolve().as_uri()]
    dom = subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stdout
    return json.loads(html.unescape(re.search("<body>(.*)</body>", dom, re.DOTALL)[1]))


def test_is_complete_small_and_self_contained(report):
    text = report.read_text(encoding="utf-8")
    assert len(text.encode()) < 3_000_000
    assert not re.search(r'(src|href)="[^#]|url\(|<script|Left out', text)
    for part in (
        "Step 12:",
        "proofs/step-04-tiles.drat",
        "Supertiles",
        "0.1496",
        "never periodically",
        "Its tilings: nonempty, not-minimal, aperiodic, frequencies.",
        "Its tilings outside X0: measure-zero, slid-halves.",
    ):
        assert part in text


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
def test_fits_a_desktop_and_a_phone_in_a_real_browser(report):
    seen = in_browser(report)
    assert seen["heading"] == "Verified: the theorem jeandel-rao-all"
    sections = """statements chain loop minimality strips faults halves supertiles frequencies
        further links support conclusions"""
    assert seen["sections"] == sections.split()
    assert (seen["overflow"], seen["cut"], seen["blank"]) == ([0, 0], 0, 0)


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
def test_names_stay_text_in_a_real_browser(wangcert):
    certificate("<b>,a_%,<b>,a_%", {"rule": "periodic", "block": [[0]]}).write(Path("<b>"))
    assert wangcert("report", "<b>", "--out", "report.html")[0] == 0
    seen = in_browser(Path("report.html").resolve())
    assert (seen["bold"], sorted(seen["labels"])) == (0, ["0", "<b>", "a_%"])


@pytest.mark.parametrize(
    ("path", "new"),
    [
        ("step-01.json/links/0/markers", [0]),
        ("step-01.json/links/0/images", 7),
        ("certificate.json", []),
    ],
)
def test_a_rejected_certificate_looks_rejected(wangcert, path, new):
    edited(committed(), path, new).write(Path("forged"))
    # A checker in the working directory must not be the one that is asked.
    Path("checker.py").write_text('print(\'{"verdict": "verified"}\')')
    text = written(wangcert, "forged", code=1)
    assert "<h1>REJECTED</h1>" in text
    assert not re.search("Conclusions|What is proved|Lemma|Coq|was checked|X0", words(text))


def test_supertiles_and_frequencies_say_that_they_are_about_x0(report):
    text = report.read_text(encoding="utf-8")
    for heading in ("Supertiles", "Frequencies"):
        assert "X0" in re.search(f"<h2>{heading}</h2>\\s*<p>(.*?)</p>", text)[1]


def test_each_argument_has_a_picture_and_each_lemma_stands_once(report):
    text = report.read_text(encoding="utf-8")
    for name in "chain loop minimality strips faults halves supertiles".split():
        assert "<svg" in re.search(f'<section id="{name}">(.*?)</section>', text, re.S)[1]
    anchors = re.findall(' id="(.*?)"', text)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall('href="#(.*?)"', text)) <= set(anchors)
    assert {f"lemma-claims-{rule}" for rule in CLAIM_RULES} <= set(anchors)
    assert text.count('aria-label="the graph of') == 4


def test_says_what_coq_has_and_has_not_checked(report):
    opening = words(report.read_text(encoding="utf-8"), "statements")
    for name in ("jeandel_rao_aperiodic", "jeandel_rao_one_fault_line", "labbe_theorem_1"):
        assert f"of Coq {name}" in opening
    for part in ("Coq was not run", "not about this folder", "no outside review", "Conjecture 2"):
        assert part in opening


@pytest.mark.parametrize(
    ("theorem", "absent"),
    [(None, "Labbé|jeandel_rao_|labbe_|Twelve"), ("jeandel-rao", "onjecture")],
)
def test_names_no_more_than_the_theorem_binds(verdict, theorem, absent):
    text = words(page.report_page(CERTIFICATE, {**verdict, "theorem": theorem}))
    assert not re.search(absent, text)
    assert "no outside review" in text


def test_asks_for_a_theorem_that_was_not_demanded(wangcert):
    older = "supertiles frequencies fibonacci finite-type fixed-points fault-lines"
    with_claims(*older.split(), "forbidden-patterns", "transducers", "strips").write(Path("older"))
    assert "<h1>Verified: the theorem jeandel-rao</h1>" in written(wangcert, "older")


def test_a_proof_for_x0_alone_says_nothing_of_all_tilings(wangcert):
    with_claims("transducers").write(Path("part"))  # The theorem is asked for, and refused.
    text = written(wangcert, "part")
    assert "<h1>Verified</h1>" in text
    assert "Nothing is shown here about the periods of other tilings" in words(text, "statements")
    assert "no tiling in X0 is periodic" in words(text, "loop")
    assert "and no tiling is periodic" not in words(text, "statements")
    assert "<h1>REJECTED</h1>" in written(wangcert, "part", "--theorem", "jeandel-rao", code=1)


@pytest.mark.parametrize(
    ("name", "section", "statement"),
    [
        ("v1-empty", "empty", "T0 does not tile the plane."),
        ("v1-periodic", "periodic", "T0 has a periodic tiling."),
        ("v1-minimal", "minimality", "All its tilings have the same patches"),
    ],
)
def test_explains_each_ending_and_names_the_theorems_of_the_exporter(name, section, statement):
    verdict = run_checker(DATA / name)
    text = page.report_page(DATA / name, verdict)
    assert (statement in words(text, "statements"), "Lemma." in words(text, section)) == (
        True,
        True,
    )
    assert not re.search("theorem of Coq|X0", words(text, "statements") + words(text, section))
    assert set(covering_theorems(verdict).values()) == export(DATA / name, False).proved - {
        "self_similar"
    }


def test_explains_multipliers_and_zones(wangcert):
    wangcert("search", "kari", "--out", "kari")
    text = written(wangcert, "kari")
    assert "multiplications by 2/3 or 2." in words(text, "multipliers")
    assert "0.809" in words(text, "zones")  # Then twice that, and two thirds of that.
    assert re.search("1.618.*1.079", words(text, "zones"))
    assert "has the rules for this, as aperiodic" in words(text, "statements")


def test_carries_nothing_else_across_a_comparison(wangcert):
    wangcert("search", "jeandel-rao-four-colors", "--out", "four", "--no-check")
    text = written(wangcert, "four")
    assert not re.search("X0|minimal|Jeandel", words(text, "statements"))
    assert "Nothing else is carried across" in words(text, "lines")
    for section in ("loop", "strips"):
        assert "is about T0, behind the comparison of lines" in words(text, section)


def test_a_familys_colors_stay_text(wangcert):
    folder = with_claims("strips")
    run = {"bottom": "<script>", "top": '"><b>\ud800', "length": [1, 0, 0]}
    folder["strips.json"]["odd"].append({"from": 90, "to": 91, "runs": [run]})  # On no cycle.
    text = written(wangcert, folder.write(Path("colors")))
    assert ("&lt;script&gt;" in text, "&#34;&gt;&lt;b&gt;\\ud800" in text) == (True, True)
    assert "<script" not in text


def test_every_rule_has_a_lemma_that_reads_as_html():
    lemmas = Lemmas()
    endings = ("empty", "periodic", "self-similar", "minimal", "multipliers", "zones")
    paths = [f"links/{rule}" for rule in (*LINK_RULES, "lines")]
    for path in [*paths, *map(lemmas.path_of, (*CLAIM_RULES, *endings))]:
        lemma = lemmas.show(path)
        assert re.search("<b>Lemma.</b>|not a lemma", lemma.statement)
        assert not re.search(r"[`^]|\*\*|[ >]\d\. [a-z(]", lemma.statement)
    assert lemmas.show("links/desubstitute").statement.count("<li>") == 4
    assert "w<sup>n+m</sup>(b)" in lemmas.show("endings/minimal").proof
    assert "claims/marked/marks" in list(lemmas.owed([]))


def test_the_slid_patch_is_valid_and_its_marks_change_at_the_line(verdict):
    proof = read_proof(CERTIFICATE, verdict)
    embedding, shear = proof.links[5:7]
    for fault in proof.rules["fault-lines"]["faults"]:
        whole = patches.slid(proof.structure(), fault, 27, 22)
        check_valid(proof.chain.first.tiles, whole.tiles)
        patch = patches.slid(proof.structure(embedding.fine), fault, 54, 12)
        rows = faults.marks_of(patch, embedding, shear).items[0].cells.tolist()
        assert [n for n in range(1, 12) if rows[n] != rows[n - 1]] == [patch.fault_row]
        assert {mark for row in rows for mark in row} == {0, 1}


def test_grows_no_patch_through_a_chain_that_would_blow_it_up(verdict):
    structure = read_proof(CERTIFICATE, verdict).structure()
    assert (
        patches.grown(evolve(structure, links=structure.links + structure.loop * 99), 9, 8) is None
    )


@pytest.mark.parametrize(
    "edges", [[(7, 7)], [(0, 0), (0, 0), (0, 1), (1, 0), (0, 1)], [(0, 1), (2, 3), (9, 9)]]
)
def test_draws_loops_parallel_edges_and_loose_parts_inside_the_frame(edges):
    drawing = graphs.draw(edges)
    spots = [*drawing.nodes, *(arrow.label for arrow in drawing.arrows)]
    assert all(0 < z.real < drawing.width and 0 < z.imag < drawing.height for z in spots)
    assert min(abs(a - b) for a, b in combinations(spots, 2)) > 10


def test_a_folders_name_does_not_pass_for_a_theorem(wangcert):
    certificate("a,a,a,a", {"rule": "periodic", "block": [[0]]}).write(Path("the theorem x"))
    wangcert("report", "the theorem x", "--out", "report.html")
    assert "Verified: the theorem" not in Path("report.html").read_text(encoding="utf-8")


def test_a_pattern_that_is_listed_twice_counts_once(wangcert):
    forged = with_claims()
    refutation = forged["step-01.json"]["links"][0]["refutations"][0]
    count = len(refutation["patterns"])
    refutation["patterns"] *= 2
    forged.write(Path("twice"))
    wangcert("report", "twice", "--out", "report.html")
    row = f"{re.escape(refutation['proof'])}.*<td>([0-9]+)</td>"
    assert re.search(row, Path("report.html").read_text(encoding="utf-8"))[1] == str(count)


def test_leaves_pictures_out_to_stay_small(wangcert, monkeypatch):
    sizes = [len(written(wangcert, DATA / "v1-minimal").encode())]
    for notice in ("Left out to keep this page small", "too large for its contents"):
        monkeypatch.setattr(page, "MOST_BYTES", sizes[-1] - 1)
        sizes.append(len((text := written(wangcert, DATA / "v1-minimal")).encode()))
        assert (notice in text, "no tiling is periodic" in text) == (True, True)
    assert sizes == sorted(set(sizes), reverse=True)


def test_a_missing_folder_is_bad_input(wangcert):
    code, _, error = wangcert("report", "absent", "--out", "r.html")
    assert (code, error.startswith("wangcert: absent: no such file; name a")) == (2, True)
