"""Forward checking of DRAT proofs: python -m checker.drat FORMULA.cnf PROOF.drat

Lemma. If each added clause is RUP, or RAT on its first literal, and the empty clause is added,
then the formula has no model.

Proof. Each step keeps a satisfiable formula satisfiable. Deleting a clause does. A RUP clause holds
in every model. A clause C is RAT on p if C together with the rest of D is RUP, for every clause D
that has -p: then a model that fails C satisfies the rest of each D, and stays a model when p is
made true. No formula with the empty clause has a model.
"""

import argparse
import gc
import sys
from pathlib import Path

from checker import limits
from checker.dimacs import Clause, ProofStep, read_formula, read_proof
from checker.propagation import Clauses
from checker.rejection import Rejected, require, shown, within


def check_proof(variables: int, clauses: list[Clause], proof: list[ProofStep]) -> None:
    used = (abs(literal) for step in proof for literal in step.clause)
    formula = Clauses(max(variables, max(used, default=0)))
    formula.add(clauses)
    for line, deletes, clause in proof:
        if deletes:
            formula.delete(clause)
            continue
        require(
            formula.contradictory or formula.implies(clause) or _is_rat(formula, clause),
            f"line {line}: the clause does not follow (neither RUP nor RAT)",
        )
        if not clause:
            return
        formula.add([clause])
    raise Rejected("the proof never adds the empty clause")


def _is_rat(formula: Clauses, clause: Clause) -> bool:
    if not clause:
        return False
    opposite = -clause[0]
    rests = ([lit for lit in other if lit != opposite] for other in formula.containing(opposite))
    return all(formula.implies(clause + rest) for rest in rests)


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m checker.drat", description="Check a text DRAT proof of a DIMACS formula."
    )
    parser.add_argument("formula", type=Path)
    parser.add_argument("proof", type=Path)
    options = parser.parse_args(arguments)
    try:
        with within(shown(str(options.proof))):
            proof = read_proof(_read(options.proof, limits.PROOF_BYTES))
        with within(shown(str(options.formula))):
            variables, clauses = read_formula(_read(options.formula, limits.FORMULA_BYTES))
        with within(shown(str(options.proof))):
            check_proof(variables, clauses, proof)
    except OSError as error:
        parser.error(f"cannot read {shown(str(error.filename))}: {error.strerror}")
    except Rejected as rejection:
        print(f"c {rejection}\ns NOT VERIFIED")
        return 1
    except KeyboardInterrupt:
        return 130
    print("s VERIFIED")
    return 0


def _read(path: Path, most_bytes: int) -> bytes:
    with path.open("rb") as stream:
        data = stream.read(most_bytes + 1)
    require(len(data) <= most_bytes, f"larger than {most_bytes} bytes")
    return data


if __name__ == "__main__":
    gc.disable()  # Clauses hold no cycles, and scanning them doubles the time to load.
    sys.exit(main())
