"""Coq covers whatever `search` can write. A search writes by following a recipe."""

from formal.export import endings, lines, links
from prover.certify import lines as written_lines
from prover.certify import links as written_links
from prover.certify import recipe


def test_every_link():
    assert {*written_links.RULES, written_lines.RULE} == {*links.RULES, lines.RULE}


def test_every_ending():
    assert set(recipe._ENDINGS) == set(endings.ENDINGS)
