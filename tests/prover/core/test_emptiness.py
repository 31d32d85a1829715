from itertools import islice

import pytest

from benchmarks.random_sets import random_sets
from checker.core.rejection import Rejected
from checker.refutations.dimacs import read_proof
from checker.refutations.drat import check_proof
from prover.core import emptiness
from prover.core.catalogue import named_tiles
from prover.core.emptiness import NO_PATTERN, emptiness_proof, trimmed
from prover.core.encoding import Window
from prover.core.solving import drat_proof

WINDOWS = [Window(tiles, 5, 4) for tiles in islice(random_sets(1), 60)]
HARDER = Window(named_tiles("kari")[:12] + named_tiles("kari")[13:], 12, 12)


def check(window, proof):
    clauses = [*map(list, window.clauses()), *window.selection(NO_PATTERN)]
    check_proof(window.variable_count() + 1, clauses, read_proof(proof.encode()))


@pytest.mark.parametrize("lookahead", [0, 3])
def test_backtracking_refutes_what_the_solver_does_and_the_checker_agrees(lookahead):
    proofs = [emptiness._by_backtracking(window, 10**6, lookahead) for window in WINDOWS]
    assert list(map(bool, proofs)) == [bool(drat_proof(w, NO_PATTERN)) for w in WINDOWS]
    assert 10 < proofs.count(None) < 50
    for window, proof in zip(WINDOWS, proofs, strict=True):
        if proof:
            check(window, proof)


def test_a_trimmed_proof_still_holds():
    proofs = {w: proof for w in (*WINDOWS, HARDER) if (proof := drat_proof(w, NO_PATTERN))}
    for window, proof in proofs.items():
        check(window, trimmed(window, proof))
    assert len(trimmed(HARDER, proofs[HARDER])) < len(proofs[HARDER])


def test_trimming_drops_a_true_but_needless_lemma():
    # The first clause of the formula, with a literal added.
    needless = " ".join(map(str, range(1, len(HARDER.tiles) + 2))) + " 0\n"
    proof = drat_proof(HARDER, NO_PATTERN)
    assert trimmed(HARDER, needless + proof) == trimmed(HARDER, proof)
    with pytest.raises(Rejected):
        check(HARDER, needless + "0\n")


def test_a_large_proof_from_the_solver_is_trimmed(monkeypatch):
    monkeypatch.setattr(emptiness, "_MOST_CELLS", 0)
    whole = drat_proof(HARDER, NO_PATTERN)
    assert emptiness_proof.__wrapped__(HARDER) == whole
    monkeypatch.setattr(emptiness, "_LARGE", 0)
    assert emptiness_proof.__wrapped__(HARDER) == trimmed(HARDER, whole)
