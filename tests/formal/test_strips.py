"""The claim `strips` in Coq: what it proves, and that a changed family fails there."""

import pytest

from formal.errors import NotProvedError
from formal.export.certificate import export
from tests.checker.forge import edited
from tests.formal.samples import from_t4
from tests.formal.verdicts import false_check, proved
from tests.support import PAPER, cases, run

APERIODIC = (
    "(exists f : plane, tiling tiles f) /\\ (forall f : plane, tiling tiles f -> ~ periodic f)"
)


def with_strips():
    return edited(from_t4("strips.json"), "self-similar.json/minimal", None)


@pytest.fixture
def changed(formal, tmp_path):
    """All these folders have one name, so the links are compiled once."""
    return lambda path, new: formal(
        edited(with_strips(), f"strips.json/{path}", new).write(tmp_path / "from-t4")
    )


@pytest.mark.coq
def test_the_family_unchanged(changed):
    assert proved(changed("on", "T4")) == ["aperiodic_tiling", "self_similar", "aperiodic"]


@pytest.mark.coq
@cases(
    ("path", "new", "place"),
    length=("odd/5/runs/1/length", [0, 0, 3], "step, n = 4"),
    length_that_fits_the_base_only=("even/8/runs/0/length", [1, 0, 5], "step, n = 3"),
    color=("even/3/runs/0/top", "0", "step, n = 3"),
    color_of_no_tile=("even/5/runs/1/top", "red", "step, n = 3"),
    edge_moved=("even/0/to", 2, "step, n = 5, 7, ..."),
    edge_dropped=("even/5", ..., "step, n = 3"),
    cycle_of_fixed_length=("odd/1/to", 0, "end"),
    cycle_of_constant_label=("odd/4/to", 3, "end"),
    row_types=("a/0", ..., "base"),
    edge_that_only_the_base_misses=("odd/0", ..., "base"),
)
def test_a_forged_family(changed, path, new, place):
    assert false_check(changed(path, new)) == f"the claim strips ({place})"


@pytest.mark.coq
def test_the_tiles_turned_and_renamed_as_search_proves_them(formal, tmp_path):
    file, folder = tmp_path / "turned.txt", tmp_path / "turned"
    lines = [f"v{b} h{r} v{t} h{left}\n" for r, t, left, b in reversed(PAPER["tiles"]["T0"])]
    file.write_text("".join(lines))
    assert run("prover", "search", file, "--out", folder, "--budget", 600).returncode == 0
    done = formal(folder)
    assert proved(done)[-2:] == ["aperiodic", "one_fault_line"]
    printed = " ".join(done.stdout.split())
    assert f"Theorem aperiodic : {APERIODIC}" in printed
    assert "sits b f x y -> x + width b <= k \\/ k <= x -> occurs b g" in printed


@pytest.mark.parametrize("name", ["U", "nowhere"])
def test_strips_of_a_set_that_onto_links_do_not_reach(tmp_path, name):
    folder = edited(with_strips(), "strips.json/on", name).write(tmp_path)
    with pytest.raises(NotProvedError, match="on: expected the name of a tile set that onto links"):
        export(folder, jeandel_rao=False)


def test_its_theorem_is_named_apart_from_the_endings(tmp_path):
    folder = with_strips()
    folder["strips.json"] |= {"on": "U", "a": [0]}
    folder["certificate.json"] |= {"name": "U", "tiles": PAPER["tiles"]["U"], "steps": []}
    folder["self-similar.json"]["entry"] = []
    theorems = export(folder.write(tmp_path), jeandel_rao=False).theorems
    assert [theorem.name for theorem in theorems] == [
        "aperiodic",
        "self_similar",
        "aperiodic_by_strips",
    ]
