"""The claim `marked-strips` in Coq: what it proves, and that a changed family fails there."""

import pytest

from formal.errors import NotProvedError
from formal.export.certificate import export
from tests.checker.forge import committed, edited
from tests.formal.samples import from_t4
from tests.formal.verdicts import false_check, proved
from tests.support import cases


@pytest.mark.coq
def test_the_theorem_about_a_users_tiles(formal):
    done = formal(committed())
    assert "one_fault_line" in proved(done)
    halves = "sits b f x y -> y + height b <= k \\/ k <= y -> occurs b g"
    assert halves in " ".join(done.stdout.split())


@pytest.mark.coq
@cases(
    ("path", "new", "place"),
    block=("odd/7/block", "B", "step"),
    block_before_a_change_of_color=("odd/10/block", "A", "junctions"),
    length=("odd/12/runs/1/length", 1, "step"),
    color=("odd/0/runs/0/top", "0", "step"),
)
def test_a_forged_family(formal, path, new, place):
    """Only the family differs, so all else is taken as `make formal` compiled it."""
    folder = edited(committed(), f"marked-strips.json/{path}", new)
    refused = false_check(formal(folder, "--theorem", "jeandel-rao"))
    assert refused.startswith(f"the claim marked-strips ({place}")


def exported(folder, path):
    return export(folder.write(path), jeandel_rao=False)


def with_the_claim():
    return from_t4("strips.json", "marked-strips.json")


@cases(
    ("path", "new", "message"),
    no_rest=("odd/0/runs/1/length", 1, r"odd\[0\], runs: expected exactly one run of length"),
    two_rests=("odd/0/runs/0/length", "rest", "expected exactly one run"),
    empty_run=("odd/0/runs/0/length", 0, "length: expected an integer from 1"),
    long_run=("odd/0/runs/0/length", 1000, "length: expected an integer from 1 to 13"),
    coq_as_a_block=("even/2/block", "A []). Admitted", r"even\[2\], block: expected A or B"),
)
def test_a_family_that_cannot_be_written(tmp_path, path, new, message):
    with pytest.raises(NotProvedError, match=message):
        exported(edited(with_the_claim(), f"marked-strips.json/{path}", new), tmp_path)


def test_strips_of_another_set(tmp_path):
    folder = with_the_claim()
    root = folder["certificate.json"]
    copies = [[[tile]] for tile in range(len(root["tiles"]))]
    copy = {"rule": "relabel", "to": "S", "tiles": root["tiles"], "images": copies}
    folder["step-05.json"]["links"].insert(0, copy)
    with pytest.raises(NotProvedError, match="on: expected S, for the claim marked-strips"):
        exported(folder, tmp_path)


def test_no_shear_after_the_embedding(tmp_path):
    folder = with_the_claim()
    link = folder["step-06.json"]["links"][0]
    link |= {"rule": "relabel", "images": [[[tile]] for tile, _ in link["images"]]}
    with pytest.raises(NotProvedError, match="with the first shear right after it"):
        exported(folder, tmp_path)


@cases(
    ("path", "new"),
    without_strips=("certificate.json/claims", ["marked-strips.json"]),
    without_minimality=("self-similar.json/minimal", None),
)
def test_the_claim_is_left_out_without_what_it_rests_on(tmp_path, path, new):
    result = exported(edited(with_the_claim(), path, new), tmp_path)
    assert "one_fault_line" not in result.proved
    assert result.unreached == ["the claim marked-strips"]
