"""Comparisons of lines in Coq: what crosses them, and forgeries."""

import pytest

from formal.errors import NotProvedError
from formal.export.certificate import export
from tests.checker.endings.test_multipliers import ENDINGS, KARI
from tests.checker.forge import certificate, edited, letters, link, tiles
from tests.checker.links.test_lines import BACK, COARSE, FINE, FORTH, TRUE, direction, lines, same
from tests.formal.samples import NO_SQUARE, ONE_CELL, TWISTED, from_t4, twisted
from tests.formal.verdicts import false_check, proved
from tests.support import cases


def compared_with_itself(folder):
    root = folder["certificate.json"]
    folder["lines.json"] = {"links": [same(root["tiles"], "Relative", root["name"])]}
    root |= {"name": "Relative", "steps": ["lines.json", *root["steps"]]}
    return folder


@pytest.mark.coq
def test_a_periodic_tiling_crosses_contexts_offsets_and_onto_links(formal):
    renamed = link("relabel", "c1c1 c2c2", letters(0, 1), start="S", end="R")
    both = direction([[0, 1]], "11 22", ("aa", 1, 0), context=(1, 0), depth=2)
    steps = [TRUE], [renamed], [lines("c1c1 c2c2", both, both, "R", "Q")]
    assert proved(formal(certificate(FINE, ONE_CELL, *steps))) == ["periodic_tiling"]


@pytest.mark.coq
@cases(
    ("folder", "theorem"),
    empty=(twisted(), "no_tiling"),
    aperiodic=(certificate(KARI, ENDINGS[KARI]), "aperiodic"),
)
def test_what_crosses(formal, folder, theorem):
    assert proved(formal(compared_with_itself(folder))) == [theorem]


@cases(("claims", "theorem"), by_strips=(["strips.json"], "aperiodic"), alone=([], "some_tiling"))
def test_nothing_about_a_subshift_crosses(tmp_path, claims, theorem):
    exported = export(compared_with_itself(from_t4(*claims)).write(tmp_path), jeandel_rao=False)
    assert [found.name for found in exported.theorems] == [theorem]


def test_an_embedding_cannot_come_before(tmp_path):
    embedding = link("embed", TWISTED, letters(0, 1, 2))
    steps = [embedding], [same(tiles(TWISTED), "S", "R")]
    folder = certificate(f"{TWISTED} zzzz", NO_SQUARE | {"proof": "propagation"}, *steps)
    with pytest.raises(NotProvedError, match=r"step 2 \(lines, from S to R\): a link that is not"):
        export(folder.write(tmp_path), jeandel_rao=False)


@pytest.mark.coq
@cases(
    ("fine", "value"),
    rows_without_a_joint=(
        f"{FINE} wzwz",
        lines(COARSE, edited(FORTH, "types", [*FORTH["types"], [6]]), BACK),
    ),
    joint_without_a_piece=(FINE, edited(TRUE, "forth/pieces/0/word", "aaa")),
    offset_the_wrong_way=(FINE, edited(TRUE, "back/pieces/0/offset", -1)),
)
def test_a_forged_comparison(formal, fine, value):
    folder = certificate(fine, ONE_CELL, [value])
    assert false_check(formal(folder)) == "step 1 (lines, from T to S)"
