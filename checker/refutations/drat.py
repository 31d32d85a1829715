"""Forward checking of DRAT proofs.

Lemma. If each added clause is RUP, or RAT on its first literal, and the empty clause is added,
then the formula has no model.

Proof. Each step keeps a satisfiable formula satisfiable. Deleting a clause does. A RUP clause holds
in every model. A clause C is RAT on p if C together with the rest of D is RUP, for every clause D
that has -p: then a model that fails C satisfies the rest of each D, and stays a model when p is
made true. No formula with the empty clause has a model.
"""

from checker.core.rejection import Rejected, require
from checker.refutations.clauses import Clauses
from checker.refutations.dimacs import Clause, ProofStep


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
