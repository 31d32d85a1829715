"""Cutting a solver's proof down to the lemmas that its conclusion rests on.

The solver propagates each lemma's denial again. The order in which literals then become true shows
which clause forced each, and so which earlier lemmas the conflict needs.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import count
from math import inf

from prover.core.sat import Solver

Clause = Sequence[int]


def used_lemmas(variables: int, formula: Iterable[Clause], lemmas: Sequence[Clause]) -> list[int]:
    """Their numbers. Each lemma must follow by unit propagation, and the last is empty."""
    with Solver(()) as solver:
        replay = _Replay(solver, variables + 1)
        solver.ask(replay.add, formula)
        first = len(replay.clauses)
        needs = solver.ask(replay.derive, lemmas)
    used = {len(lemmas) - 1}
    for number in reversed(range(len(lemmas))):
        if number in used:
            used.update(clause - first for clause in needs[number] if clause >= first)
    return sorted(used)


class _Replay:
    def __init__(self, solver: Solver, switch: int) -> None:
        # Each clause holds only under the switch, or the solver would hide what units force.
        self.solver, self.switch = solver, switch
        self.clauses: list[Clause] = []
        self.containing = defaultdict[int, list[int]](list)
        self.first_lemma = inf

    def add(self, clause: Clause) -> None:
        self.solver.add_clause([*clause, -self.switch])
        for literal in clause:
            self.containing[literal].append(len(self.clauses))
        self.clauses.append(clause)

    def derive(self, lemma: Clause) -> list[int]:
        """Add it, and return the earlier lemmas that it needs, by their place among all clauses."""
        self.first_lemma = min(self.first_lemma, len(self.clauses))
        denial = [-literal for literal in lemma]
        trail: list[int] = self.solver.propagate([self.switch, *denial])[1]
        times = dict(zip(trail, count()))
        # The conflict is a literal of the lemma that came true, or else ends the trail.
        pending = [literal for literal in lemma if literal in times][:1] or [trail[-1], -trail[-1]]
        seen, needed = {*pending, *denial}, []
        for literal in pending:  # The list grows while it is read.
            if literal not in denial:
                reason = self._reason(literal, times)
                if reason >= self.first_lemma:
                    needed.append(reason)
                causes = {-other for other in self.clauses[reason] if other != literal} - seen
                seen |= causes
                pending += causes
        self.add(lemma)
        return needed

    def _reason(self, literal: int, times: dict[int, int]) -> int:
        """The first clause that forced the literal."""
        now, clauses = times[literal], self.clauses
        for number in self.containing[literal]:
            for other in clauses[number]:
                if other != literal and times.get(-other, now) >= now:
                    break
            else:
                return number
        raise LookupError(f"no clause forces the literal {literal}")
