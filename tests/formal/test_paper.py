"""Paper.v has the paper's figures, and Coq refuses forgeries of what its theorems rest on."""

import re

import pytest

from formal.errors import NotProvedError
from formal.export.certificate import Export, export
from formal.export.chain import Chain, chain_part
from formal.export.labbe import steps_module
from formal.export.reader import open_certificate
from formal.export.tiles import read_tile_set
from tests.checker.forge import committed, edited
from tests.formal.verdicts import false_check, proved
from tests.support import PAPER, ROOT, cases

STATEMENTS = (ROOT / "formal" / "Paper.v").read_text(encoding="utf-8")
PATCHES = committed()["supertiles.json"]["patches"]


def test_it_imports_only_the_standard_library_and_the_first_page():
    assert re.findall(r".*Require.*", STATEMENTS) == [
        "From Coq Require Import List ZArith Rdefinitions.",
        "From Wangcert Require Import Statement.",
    ]


def test_the_twelve_sizes_are_those_of_the_paper():
    sizes = re.search(r"size \(T i\)\) \[.*?\]\s+= \[(.*?)\]", STATEMENTS, re.DOTALL)[1]
    assert sizes.split("; ") == [str(len(PAPER["tiles"][f"T{i}"])) for i in range(1, 13)]


@pytest.mark.parametrize("claim", ["supertiles", "fault-lines"])
def test_without_a_claim_that_they_need_the_released_theorems_remain(claim, tmp_path):
    folder = committed()
    folder["certificate.json"]["claims"].remove(f"{claim}.json")
    exported = export(folder.write(tmp_path), jeandel_rao=True)
    names = ("minimal", "aperiodic", "one_fault_line")
    assert exported.proved == {f"jeandel_rao_{name}" for name in names}
    assert exported.unreached == [f"the theorems of Paper.v, which need the claim {claim}"]


def test_a_claim_without_a_fault_line(tmp_path):
    folder = edited(committed(), "fault-lines.json/faults", [])
    with pytest.raises(NotProvedError, match="faults: expected at least one fault line"):
        export(folder.write(tmp_path), jeandel_rao=True)


@pytest.mark.coq
def test_the_seven_theorems(formal):
    assert proved(formal(committed(), "--theorem", "jeandel-rao")) == [
        *(f"jeandel_rao_{name}" for name in ("minimal", "aperiodic", "one_fault_line")),
        *(f"labbe_{name}" for name in ("theorem_1", "theorem_3", "corollaries", "conjecture_2")),
    ]


@pytest.mark.coq
@cases(
    ("path", "new", "place"),
    supertile_of_another_size=("supertiles.json/patches/0/0/1/4", ..., "supertiles (sizes)"),
    supertile_twice=(
        "supertiles.json/patches/1",
        [[start + 1, tiles] for start, tiles in PATCHES[0]],
        "supertiles (distinct)",
    ),
    changed_image=("supertiles.json/patches/18/3/1/0", 8, "supertiles (images)"),
    row_not_sheared=("supertiles.json/patches/0/0/0", 0, "supertiles (images)"),
    row_that_is_not_kept=("fault-lines.json/faults/0/row/2", ..., "fault-lines (row)"),
    line_of_another_color=("fault-lines.json/faults/0/color", "1", "fault-lines (line)"),
)
def test_a_forged_claim(formal, path, new, place):
    """Only the claim differs, so all else is taken as `make formal` compiled it."""
    done = formal(edited(committed(), path, new), "--theorem", "jeandel-rao")
    assert false_check(done) == f"the claim {place}"


@pytest.mark.coq
def test_a_step_that_is_not_shown_onto(compiled, tmp_path):
    """As an embedding, T4 in T4' is a valid link of the right size. Theorem 3 asks for more."""
    folder = edited(committed(), "step-04.json/links/1/rule", "embed")
    root = open_certificate(folder.write(tmp_path))
    chain = Chain(read_tile_set(root["name"], root["tiles"], 0))
    for number, step in enumerate(root["steps"].items(), 1):
        chain.extend(f"step {number}", step.named_json()["links"].items())
    chain.extend("entry", root["ending"].named_json()["entry"].items())
    modules = chain_part(chain).modules | {"Steps": steps_module(chain)}
    with pytest.raises(NotProvedError, match=r"rejects Theorem 3 \(onto\): The \w+ link_5_onto"):
        compiled(Export(chain.first, modules))
