"""The theorem self_similar, about the substitution that a certificate writes."""

import pytest

from formal.export.certificate import export
from tests.checker.forge import edited, letters, link
from tests.formal.samples import from_t4, loop_of_u
from tests.formal.verdicts import false_check, proved
from tests.support import PAPER, cases

U = PAPER["tiles"]["U"]


def theorem(folder, path):
    exported = export(folder.write(path), jeandel_rao=False)
    return next(theorem for theorem in exported.theorems if theorem.name == "self_similar")


def behind(rule, first):
    """The loop of U, reached from these tiles by one link that keeps each tile of U."""
    folder = loop_of_u()
    entry = link(rule, "aaaa", letters(*range(len(U))), end="U") | {"tiles": U}
    folder["self-similar.json"] |= {"entry": [entry], "minimal": None}
    folder["certificate.json"] |= {"name": "T", "tiles": first}
    return folder


def test_without_links_it_is_about_the_tiles(tmp_path):
    statement = theorem(loop_of_u(), tmp_path).statement
    assert statement.startswith("exists s, map s tiles = map (block_of tiles) [[[17]]; [[16]];")
    assert "recognizable s tiles tiles" in statement


@cases(
    ("folder", "end"),
    onto=(behind("relabel", U), "recognizable r T tiles /\\ onto_up_to_a_shift r T tiles"),
    embedded=(behind("embed", [*U, list("zzzz")]), "exists r, recognizable r T tiles"),
    sheared=(from_t4(), "onto_up_to_a_shift s T T"),
)
def test_what_it_says_of_the_first_set(folder, end, tmp_path):
    assert theorem(folder, tmp_path).statement.endswith(end)


@pytest.mark.coq
def test_coq_prints_the_substitution(formal):
    done = formal(behind("relabel", U))
    assert proved(done) == ["aperiodic", "self_similar"]
    assert "[[[17]];[[16]];[[15;11]];" in "".join(done.stdout.split())
    assert "Paper.v" in done.stdout


@pytest.mark.coq
def test_a_changed_image(formal):
    folder = edited(behind("relabel", U), "self-similar.json/morphism/2", [[15, 8]])
    assert false_check(formal(folder)) == "ending (morphism)"
