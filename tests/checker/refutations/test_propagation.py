import json
from itertools import product
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.certificate import read_manifest, verify
from checker.command import cli
from checker.core import work
from checker.core.facts import Placed
from checker.core.rejection import Rejected
from checker.core.tiles import TileSet
from checker.refutations import propagation
from checker.refutations.dimacs import read_formula, read_proof
from checker.refutations.drat import check_proof
from checker.refutations.encoding import encode
from checker.refutations.patterns import check_refutations, foreseen_work
from tests.checker.forge import certificate, check, edited, node, refutation, rejected, tile_set
from tests.support import all_tilings, cases, tile_lists

# Nothing fits on one side of each of the tiles 1 to 4: right, top, left, bottom.
DEAD_ENDS = "aaaa baaa acaa aada aaae"
COUNTER = "1a0a 2a1a 3a2a"  # A row ends after three tiles.
SURVIVES = "propagation leaves a tile in every cell"


def by_propagation(window, *patterns):
    return {**refutation(window, *patterns), "proof": "propagation"}


def refute(tiles, window, *patterns):
    return check_refutations(tile_set(tiles), node([by_propagation(window, *patterns)]))


def no_tiling(tiles, window):
    return certificate(tiles, {"rule": "empty", "window": window, "proof": "propagation"})


@cases(
    ("tiles", "window", "patterns"),
    each_side=(DEAD_ENDS, [3, 3], [(1, 1, [[tile]]) for tile in range(1, 5)]),
    in_a_single_row=(DEAD_ENDS, [2, 1], [(0, 0, [[1]]), (1, 0, [[3]])]),
    in_a_single_column=(DEAD_ENDS, [1, 2], [(0, 0, [[2]]), (0, 1, [[4]])]),
    mismatch_inside_the_pattern=(DEAD_ENDS, [1, 2], [(0, 0, [[0], [2]])]),
    patterns_of_two_shapes=(DEAD_ENDS, [3, 2], [(0, 0, [[0, 1]]), (2, 0, [[4], [0]])]),
    after_several_rounds=(" ".join(f"{n + 1}a{n}a" for n in range(8)), [9, 1], [(0, 0, [[0]])]),
)
def test_accepts(tiles, window, patterns):
    (refuted,) = refute(tiles, window, *patterns)
    assert len(refuted.patterns) == len(patterns)


@cases(
    ("window", "patterns", "witness"),
    pattern_that_occurs=([3, 3], [(1, 1, [[0]])], "(0) at (1, 1)"),
    dead_end_at_the_right_border=([2, 2], [(1, 0, [[1]])], "(1) at (1, 0)"),
    dead_end_at_the_top_border=([2, 2], [(0, 1, [[2]])], "(2) at (0, 1)"),
    dead_end_at_the_left_border=([2, 2], [(0, 1, [[3]])], "(3) at (0, 1)"),
    dead_end_at_the_bottom_border=([2, 2], [(1, 0, [[4]])], "(4) at (1, 0)"),
    block_read_upside_down=([1, 2], [(0, 0, [[2], [0]])], "(2 / 0) at (0, 0)"),
    block_read_backward=([2, 1], [(0, 0, [[0, 1]])], "(0 1) at (0, 0)"),
    single_cell=([1, 1], [(0, 0, [[1]])], "(1) at (0, 0)"),
    between_refuted_ones=([3, 3], [(1, 1, [[t]]) for t in (1, 0, 2)], "(0) at (1, 1)"),
    last_of_a_later_batch=([99, 99], [(1, 1, [[t]]) for t in (1, 2, 3, 0)], "(0) at (1, 1)"),
    only_refuted_together=([2, 1], [(0, 0, [[0]]), (1, 0, [[1]])], "(0) at (0, 0)"),
)
def test_rejects(window, patterns, witness):
    with rejected(f"file/0/proof: with {witness}, {SURVIVES}"):
        refute(DEAD_ENDS, window, *patterns)


def test_rejects_what_only_a_solver_refutes():
    """Going round a square swaps a and b three times."""
    twisted = "a,A,p,p b,B,p,p p,C,a,p p,D,b,p c,p,p,A d,p,p,B p,p,c,D p,p,d,C"
    assert not all_tilings(tile_set(twisted).tiles[:4], 2, 2)
    with rejected(SURVIVES):
        check(no_tiling(twisted, [2, 2]))


@cases(
    ("path", "new", "message"),
    pattern_outside_its_window=("patterns/0/at", [3, 0], "sticks out of its 3 x 3 window"),
    no_patterns=("patterns", [], "patterns: expected 1 to"),
    window_too_large=("window", [1000, 1000], "expected at most 100000 cells"),
)
def test_rejects_a_malformed_refutation(path, new, message):
    value = edited(by_propagation([3, 3], (1, 1, [[1]])), path, new)
    with rejected(message):
        check_refutations(tile_set(DEAD_ENDS), node([value]))


def test_checks_a_named_proof_even_where_propagation_would_do():
    value = node([refutation([3, 3], (1, 1, [[1]]))], {"p.drat": ""})
    with rejected("the proof never adds the empty clause"):
        check_refutations(tile_set(DEAD_ENDS), value)


def test_the_empty_ending():
    assert check(no_tiling(COUNTER, [4, 1])).conclusions == [("empty", "all")]
    with rejected(f"with () at (0, 0), {SURVIVES} of the 3 x 5 window"):
        check(no_tiling(COUNTER, [3, 5]))


def test_rejects_rounds_past_the_work_limit():
    def units(tiles):
        with work.limited(10**9) as meter:
            propagation.check_propagation(tile_set(tiles), 300, 1, [Placed(0, 0, ())])
        return meter.spent

    slow = " ".join(f"{n + 1},a,{n},a" for n in Random(0).sample(range(200), 200))
    at_once = " ".join(f"x{n},a,{n},a" for n in range(200))
    assert units(slow) > 10 * units(at_once)
    with rejected("the check takes more than the work limit"), work.limited(units(slow) - 1):
        propagation.check_propagation(tile_set(slow), 300, 1, [Placed(0, 0, ())])


def test_a_round_goes_once_through_the_colors_that_each_side_has(monkeypatch):
    """Colors that only the facing side has would double a round's time, and not its units."""
    unions, union = [], propagation._union
    monkeypatch.setattr(propagation, "_union", lambda *given: unions.append(1) or union(*given))
    propagation.check_propagation(tile_set("abcd efgh"), 2, 1, [Placed(0, 0, ())])
    assert len(unions) == 4 * 2 + 2  # One more at the start, and one for the empty cells.


def test_foresees_some_of_the_work_and_no_more():
    listed = node([by_propagation([150, 150], *[(1, 1, [[1]])] * 20)])
    with work.limited(10**9) as meter:
        check_refutations(tile_set(DEAD_ENDS), listed)
    assert meter.spent / 10 < foreseen_work(tile_set(DEAD_ENDS), listed.items()) <= meter.spent
    with rejected("the certificate asks for at least"):
        verify(read_manifest(no_tiling(COUNTER, [300, 200])), limit=20_000)


def plainly_refuted(tiles, width, height, placed):
    """The lemma, word for word, on sets."""
    allowed = {cell: set(tiles) for cell in product(range(width), range(height))}
    for y, row in enumerate(reversed(placed.block), placed.y):
        allowed |= {(x, y): {tiles[t]} for x, t in enumerate(row, placed.x)}
    while doomed := [
        ((x, y), tile)
        for x, y in allowed
        for side, cell in enumerate([(x + 1, y), (x, y + 1), (x - 1, y), (x, y - 1)])
        for tile in allowed[x, y]
        if cell in allowed and all(other[side - 2] != tile[side] for other in allowed[cell])
    ]:
        for cell, tile in doomed:
            allowed[cell].discard(tile)
    return not all(allowed.values())


@settings(max_examples=200)
@given(tile_lists(most_tiles=6), st.integers(1, 4), st.integers(1, 3), st.randoms())
def test_agrees_with_the_lemma_and_with_unit_propagation(tiles, width, height, chance):
    def pattern():
        x, y = chance.randrange(width), chance.randrange(height)
        across, up = range(min(chance.randint(1, 2), width - x)), range(min(2, height - y))
        return Placed(x, y, tuple(tuple(chance.randrange(len(tiles)) for _ in across) for _ in up))

    subject, patterns = TileSet("T", tiles), [Placed(0, 0, ()), *(pattern() for _ in range(5))]
    refuted = [p for p in patterns if plainly_refuted(tiles, width, height, p)]
    propagation.check_propagation(subject, width, height, refuted)
    for other in set(patterns) - set(refuted):
        with pytest.raises(Rejected, match=SURVIVES):
            propagation.check_propagation(subject, width, height, [*refuted, other, *refuted])
    variables, clauses = encode(subject, width, height, refuted)
    denials = "".join(f"-{selector} 0\n" for selector in clauses[-1])
    check_proof(variables, clauses, read_proof(f"{denials}0\n".encode()))


def test_exports_a_formula_with_a_proof_of_its_own(tmp_path, capsys):
    folder = str(no_tiling(COUNTER, [4, 1]).write(tmp_path / "c"))
    assert cli.main([folder, "--json", "--export", str(tmp_path)]) == 0
    assert json.loads(capsys.readouterr().out)["verdict"] == "verified"
    formula = read_formula((tmp_path / "001-propagation.cnf").read_bytes())
    assert formula == encode(tile_set(COUNTER), 4, 1, [Placed(0, 0, ())])
    check_proof(*formula, read_proof((tmp_path / "001-propagation.drat").read_bytes()))


def test_refuses_to_export_formulas_past_the_work_limit(tmp_path, capsys):
    folder = str(no_tiling(COUNTER, [100, 100]).write(tmp_path / "c"))
    with pytest.raises(SystemExit, match="2"):
        cli.main([folder, "--work-limit", "1000000", "--export", str(tmp_path / "out")])
    assert "need a --work-limit of 5_550_000" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()
