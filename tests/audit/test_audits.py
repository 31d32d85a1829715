"""Samples of audit/published.py and audit/verdicts.py."""

from random import Random

import pytest
from hypothesis import given, settings

from audit import published, verdicts
from prover import WangTileSet
from prover.core.catalogue import named_tiles
from prover.search.messages import Found
from prover.search.race import Outcome
from tests.support import all_tilings, tile_lists


@pytest.mark.parametrize(("name", "seed"), [("culik", 6), ("robinson", 3)])
def test_a_published_set_is_settled_from_a_bare_file(tmp_path, name, seed):
    assert published.settle(name, seed, tmp_path, budget=200)[0] == published.EXPECTED[name]


@settings(max_examples=40)
@given(tile_lists())
def test_the_audits_formula_agrees_with_enumeration(tiles):
    tiles = tuple(WangTileSet(tiles))
    blocks = all_tilings(tiles, 3, 2)
    wrap = [
        all(tiles[row[-1]].right == tiles[row[0]].left for row in block)
        and all(tiles[u].top == tiles[v].bottom for u, v in zip(*block, strict=True))
        for block in blocks
    ]
    assert verdicts.can_tile(tiles, 3, 2, wraps=False) == bool(blocks)
    assert verdicts.can_tile(tiles, 3, 2, wraps=True) == any(wrap)


@pytest.mark.parametrize(
    ("name", "change"), [(None, None), ("u", "recolored"), ("kari", "dropped")]
)
def test_no_strategy_contradicts_brute_force(name, change):
    chance = Random(1)
    tiles = verdicts.perturbed(named_tiles(name), change, chance) if name else None
    known = verdicts.verdicts(tiles or verdicts.random_set(chance), seconds=1)
    assert "brute force" in known
    assert verdicts.is_consistent(list(known.values()))


def test_the_audit_notices_a_false_verdict(monkeypatch):
    boast = Outcome(Found(("aperiodic",), "", {"certificate.json": ""}), [])
    monkeypatch.setattr(verdicts, "race", lambda *_: boast)
    monkeypatch.setattr(verdicts, "objection", lambda *_: None)
    assert not verdicts.is_consistent(list(verdicts.verdicts(named_tiles("metallic-0")).values()))
