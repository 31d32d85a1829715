import json
from functools import cache

from prover.core.catalogue import named_tiles
from prover.search.loops import self_similar
from prover.search.messages import Found
from tests.checker.endings.test_self_similar import about_u
from tests.checker.forge import Memory, certificate, check, edited, letters, link, rejected
from tests.support import cases


@cache
def robinson():
    files = next(m for m in self_similar(named_tiles("robinson")) if isinstance(m, Found)).files
    return Memory({name: json.loads(text) for name, text in files.items() if "json" in name})


def test_robinsons_tiles_are_aperiodic_and_no_more():
    result = check(robinson())
    assert result.conclusions == [("nonempty", "all"), ("aperiodic", "all")]
    assert (result.ending.self_similar, len(result.entry)) == (None, 2)
    assert (
        "T2 would then tile ever smaller tori, once lines are slid into step"
        in result.findings[0].words[-1]
    )


@cases(
    ("path", "new", "message"),
    minimal=("minimal", None, "minimal"),
    other_morphism=("morphism/0", [[0]], "the composition of the loop"),
    open_loop=("loop/-1", ..., "the loop does not end at T2"),
    no_loop=("loop", [], "loop"),
    embedding=("entry/0/rule", "embed", "rule"),
    shear=("loop/0/rule", "shear", "rule"),
)
def test_rejects(path, new, message):
    with rejected(message):
        check(edited(robinson(), f"sliding.json/{path}", new))


def test_a_self_similar_loop_does_not_slide():
    forged = edited(robinson(), "sliding.json/rule", "self-similar")
    with rejected("loop 1"):
        check(edited(forged, "sliding.json/minimal", None))


def test_no_claim_follows():
    forged = edited(robinson(), "certificate.json/claims", ["claim.json"])
    with rejected("the chain does not end in a self-similar tile set"):
        check(Memory(forged | {"claim.json": {"rule": "supertiles"}}))


def test_sliding_alone_proves_nothing():
    """These tiles are periodic, and in step already."""
    periodic = "bpap aqbq"
    same = link("align", periodic, letters(0, 1), end="T", direction=1, markers=[0], refutations=[])
    ending = {"rule": "sliding", "entry": [], "loop": [same], "morphism": letters(0, 1)}
    with rejected("the loop does not expand"):
        check(certificate(periodic, ending))


def test_a_loop_with_no_align_is_not_said_to_slide():
    forged = edited(
        edited(about_u(), "self-similar.json/minimal", ...), "self-similar.json/rule", "sliding"
    )
    assert check(forged).findings[0].words[-1].endswith("would then tile ever smaller tori.")
