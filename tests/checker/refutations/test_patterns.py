from itertools import product

from checker.refutations.patterns import check_refutations
from tests.checker.forge import edited, node, proof, refutation, rejected, tile_set
from tests.support import cases

TILES = "aaaa baaa acaa"  # Nothing fits right of tile 1, or above tile 2.
TRUE = refutation([2, 2], (0, 1, [[1]]), (1, 0, [[2]]))
PROOF = proof(TILES, (2, 2), (0, 1, [[1]]), (1, 0, [[2]]))
FAILS = "p.drat: line 1: the clause does not follow"


def check(value, text=PROOF):
    return check_refutations(tile_set(TILES), node([value], {"p.drat": text}))


def test_accepts_a_batch():
    (refuted,) = check(TRUE)
    assert [pattern.block for pattern in refuted.patterns] == [((1,),), ((2,),)]


def test_accepts_a_pattern_that_fills_its_window():
    assert check(refutation([2, 1], (0, 0, [[1, 0]])), "0\n")[0].width == 2


@cases(
    ("path", "new", "message"),
    proof_for_another_position=("patterns/0/at", [1, 1], "does not follow"),
    proof_for_another_pattern=("patterns/0/block", [[0]], "does not follow"),
    pattern_right_of_its_window=("patterns/0/at", [2, 1], "(2, 1) sticks out of its 2 x 2 window"),
    pattern_above_its_window=("patterns/0/at", [0, 2], "(0, 2) sticks out of its 2 x 2 window"),
    pattern_wraps_round=("patterns/1/block", [[1, 0]], "(1, 0) sticks out of its 2 x 2 window"),
    position_negative=("patterns/0/at", [-1, 1], "at/0: expected an integer from 0"),
    tile_of_the_next_cell=("patterns/0/block", [[4]], "expected an integer from 0 to 2"),
    no_patterns=("patterns", [], "patterns: expected 1 to"),
    empty_pattern=("patterns/0/block", [], "block: expected 1 to"),
    window_without_cells=("window", [0, 2], "window/0: expected an integer from 1"),
    window_too_large=("window", [1000, 1000], "expected at most 100000 cells"),
    formula_supplied=("cnf", "p.cnf", "unknown key cnf"),
    pattern_with_unknown_key=("patterns/0/note", "", "unknown key note"),
)
def test_rejects(path, new, message):
    with rejected(message):
        check(edited(TRUE, path, new))


def test_rejects_a_proof_for_a_wider_window():
    with rejected(FAILS):
        check(refutation([1, 1], (0, 0, [[1]])), "0\n")


def test_rejects_a_block_read_upside_down():
    assert check(refutation([1, 2], (0, 0, [[0], [2]])), "0\n")
    with rejected(FAILS):
        check(refutation([1, 2], (0, 0, [[2], [0]])), "0\n")


def test_rejects_a_formula_with_too_many_variables():
    many = tile_set(" ".join(f"a,a,a,{n}" for n in range(10)))
    value = node([refutation([316, 316], (0, 0, [[1]]))], {"p.drat": "0\n"})
    with rejected("the formula needs over 999999 variables"):
        check_refutations(many, value)


def test_rejects_a_formula_with_too_many_clauses():
    many = tile_set(" ".join(map("".join, product("abcde", repeat=4))))
    value = node([refutation([35, 35], (0, 0, [[1]]))], {"p.drat": "0\n"})
    with rejected("the formula needs over 2500000 clauses"):
        check_refutations(many, value)
