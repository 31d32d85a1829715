from tests.checker.forge import certificate, check, letters, link, proof, rejected
from tests.support import cases

CHECKERED = "axby byax"
BARREN = "baaa"
NO_ROW = {"rule": "empty", "window": [2, 1], "proof": "p.drat"}
PROOFS = {"p.drat": proof(BARREN, (2, 1), (0, 0, []))}
COLORS = {"left-right": {"a": "a", "b": "b"}, "top-bottom": {"a": "a"}}


def test_accepts_a_torus():
    result = check(certificate(CHECKERED, {"rule": "periodic", "block": [[0, 1], [1, 0]]}))
    assert result.conclusions == [("nonempty", "all"), ("periodic", "all")]
    assert "a 2 x 2 block" in result.findings[0].words[0]


def test_a_periodic_tiling_carries_across_an_embedding():
    colors = {"left-right": {"a": "a"}, "top-bottom": {"a": "a"}}
    step = [link("embed", "aaaa", letters(0), colors=colors)]
    result = check(certificate("aaaa bbbb", {"rule": "periodic", "block": [[0]]}, step))
    assert result.conclusions == [("nonempty", "all"), ("periodic", "all")]


@cases(
    ("tiles", "change", "message"),
    row_does_not_match=(CHECKERED, {"block": [[0, 0]]}, "two tiles inside the block do not match"),
    column_does_not_match=(CHECKERED, {"block": [[0], [0]]}, "two tiles inside the block"),
    top_does_not_wrap=(CHECKERED, {"block": [[0, 1]]}, "opposite sides of the block do not match"),
    side_does_not_wrap=(CHECKERED, {"block": [[0], [1]]}, "opposite sides of the block"),
    column_upside_down=("abaa acab aaac", {"block": [[0], [1], [2]]}, "two tiles inside the block"),
    no_block=(CHECKERED, {"block": []}, "block: expected 1 to"),
    block_of_empty_rows=(CHECKERED, {"block": [[]]}, "block/0: expected 1 to"),
    unknown_key=("aaaa", {"block": [[0]], "period": 1}, "unknown key period"),
    unknown_rule=("aaaa", {"rule": "aperiodic"}, "expected one of self-similar, periodic, empty"),
)
def test_rejects_a_torus(tiles, change, message):
    with rejected(message):
        check(certificate(tiles, {"rule": "periodic"} | change))


def test_accepts_a_window_without_tilings():
    assert check(certificate(BARREN, NO_ROW, proofs=PROOFS)).conclusions == [("empty", "all")]


@cases(
    ("tiles", "change", "message"),
    tiles_that_do_tile=("aaaa", {}, "ending (empty): p.drat: line 1: the clause does not follow"),
    window_that_can_be_tiled=(BARREN, {"window": [1, 2]}, "the clause does not follow"),
    patterns_supplied=(BARREN, {"patterns": []}, "unknown key patterns"),
)
def test_rejects_emptiness(tiles, change, message):
    with rejected(message):
        check(certificate(tiles, NO_ROW | change, proofs=PROOFS))


def test_rejects_emptiness_behind_an_embedding():
    step = [link("embed", BARREN, letters(1), colors=COLORS)]
    with rejected("the claim empty does not carry back across an embedding"):
        check(certificate("aaaa " + BARREN, NO_ROW, step, proofs=PROOFS))
