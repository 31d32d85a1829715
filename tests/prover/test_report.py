import html
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from prover.report import page
from tests.checker.forge import certificate, committed, edited
from tests.support import CERTIFICATE, ROOT, run

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
# The page forbids scripts, so a frame around it measures it at a phone's width.
PHONE = """<iframe src="report.html" style="width: 360px; border: 0" onload="
  const page = this.contentDocument, all = selector => [...page.querySelectorAll(selector)];
  document.body.textContent = JSON.stringify({
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    heading: page.querySelector('h1').textContent,
    sections: all('section').length,
    blank: all('.gallery svg').filter(svg => svg.getBBox().width == 0).length,
    bold: all('svg b, li b').length,
    labels: [...new Set(all('text').map(text => text.textContent))],
  })"></iframe>"""


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    file = tmp_path_factory.mktemp("report") / "report.html"
    assert (
        run("prover", "report", CERTIFICATE, "--theorem", "jeandel-rao", "--out", file).returncode
        == 0
    )
    return file


def in_browser(file):
    (frame := file.with_name("phone.html")).write_text(PHONE)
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
def test_fits_a_phone_in_a_real_browser(report):
    seen = in_browser(report)
    assert (seen["heading"], seen["sections"]) == ("Verified: the theorem jeandel-rao", 17)
    assert (seen["overflow"], seen["blank"]) == (0, 0)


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
    assert wangcert("report", "forged", "--out", "report.html")[0] == 1
    text = Path("report.html").read_text(encoding="utf-8")
    assert "<h1>REJECTED</h1>" in text
    assert "Conclusions</h2>" not in text


def test_supertiles_and_frequencies_say_that_they_are_about_x0(report):
    text = report.read_text(encoding="utf-8")
    for heading in ("Supertiles", "Frequencies"):
        assert "X0" in re.search(f"<h2>{heading}</h2>\\s*<p>(.*?)</p>", text)[1]


def test_a_folders_name_does_not_pass_for_a_theorem(wangcert):
    certificate("a,a,a,a", {"rule": "periodic", "block": [[0]]}).write(Path("the theorem x"))
    wangcert("report", "the theorem x", "--out", "report.html")
    assert "Verified: the theorem" not in Path("report.html").read_text(encoding="utf-8")


def test_a_pattern_that_is_listed_twice_counts_once(wangcert):
    forged = committed()
    refutation = forged["step-01.json"]["links"][0]["refutations"][0]
    count = len(refutation["patterns"])
    refutation["patterns"] *= 2
    forged.write(Path("twice"))
    wangcert("report", "twice", "--out", "report.html")
    row = f"{re.escape(refutation['proof'])}.*<td>([0-9]+)</td>"
    assert re.search(row, Path("report.html").read_text(encoding="utf-8"))[1] == str(count)


def test_leaves_pictures_out_to_stay_small(wangcert, monkeypatch):
    monkeypatch.setattr(page, "MOST_BYTES", 20_000)
    wangcert("report", ROOT / "tests/data/v1-minimal", "--out", "report.html")
    assert Path("report.html").stat().st_size <= 20_000
    assert "Left out to keep this page small" in Path("report.html").read_text(encoding="utf-8")


def test_a_missing_folder_is_bad_input(wangcert):
    code, _, error = wangcert("report", "absent", "--out", "r.html")
    assert (code, error.startswith("wangcert: absent: no such file; name a")) == (2, True)
