"""A line says what the checker concludes, and no more."""

import json

import pytest

from prover.checking import LastingChecker
from prover.core.catalogue import named_tiles
from prover.files.sources import proved
from prover.files.tile_files import FoundSet
from prover.search.many import lines
from prover.search.many.lines import line_of, objection_to
from prover.search.many.settling import Settled
from prover.search.messages import Found
from prover.search.multipliers import multipliers
from prover.search.quick import quick
from tests.many_sets import easy
from tests.support import cases

EMPTY, _, PERIODIC = easy(40)[0][:3]


@pytest.fixture(scope="module")
def checker():
    yield (checker := LastingChecker())
    checker.close()


@pytest.fixture
def stored(checker, monkeypatch):
    """A line and its packed certificate, as they come from the disk."""
    monkeypatch.setattr(lines, "verdict_on", lambda files, _: checker.verdict(files))

    def stored(tiles, files=None):
        files = files or quick(tiles).files
        found = FoundSet(0, "line 1", tiles, "ENWS", None, ())
        line = line_of(found, Settled(files, checker.verdict(files), {}), 1.0)
        return json.loads(json.dumps(line)), json.dumps(files).encode()

    return stored


@cases(
    ("tiles", "edit", "reason"),
    verdict=(EMPTY, {"verdict": "aperiodic"}, '"verdict": "aperiodic", but its certificate shows'),
    claims=(PERIODIC, {"claims": ["periodic", "minimal"]}, '"claims"'),
    only_the_verdict_withdrawn=(EMPTY, {"verdict": "unknown"}, '"verdict"'),
    window=(EMPTY, {"window": [2, 2]}, '"window"'),
    block=(PERIODIC, {"block": [[0]]}, '"block"'),
    periods=(PERIODIC, {"periods": [[1, 0], [0, 1]]}, '"periods"'),
    half=(EMPTY, {"half": {"claim": "nonempty"}}, '"half"'),
    tiles=(EMPTY, {"tiles": list(map(list, PERIODIC))}, "about other tiles"),
    order_of_the_tiles=(PERIODIC, {"tiles": list(map(list, PERIODIC[::-1]))}, "about other tiles"),
)
def test_an_edited_line_is_caught(stored, tiles, edit, reason):
    line, packed = stored(tiles)
    assert objection_to(line, packed, None) is None
    assert reason in objection_to(line | edit, packed, None).reason


@pytest.mark.parametrize(
    "packed", [None, b"", b"[]", b'{"certificate.json": 1}', b'{"certificate.json":"","../a":""}']
)
def test_a_claim_needs_its_certificate(stored, packed):
    assert "missing or damaged" in objection_to(stored(EMPTY)[0], packed, None).reason


def test_a_false_certificate_gives_no_answer_and_backs_none(stored):
    files = quick(EMPTY).files
    false = {**files, "empty.json": files["empty.json"].replace("[3, 3]", "[1, 1]")}
    line, packed = stored(EMPTY, false)
    assert (line["verdict"], line["verified"], "window" in line) == ("unknown", False, False)
    assert objection_to(stored(EMPTY)[0], packed, None) == (line["reason"], True)


def test_half_an_answer_stays_unknown_and_is_checked(stored):
    kari = named_tiles("kari")
    whole = next(m for m in multipliers(kari) if isinstance(m, Found) and not m.is_half)
    half = proved(whole.files["recipe.toml"].partition("[[multipliers.zones]]")[0])
    line, packed = stored(kari, half)
    assert (line["verdict"], line["claims"], line["half"]["claim"]) == ("unknown", [], "no-period")
    assert objection_to(line, packed, None) is None
    assert objection_to(line, None, None)
