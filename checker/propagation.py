"""A set of clauses with unit propagation.

The lists are indexed by literal: with 2n + 1 entries, Python's negative indices give each literal
from -n to n a place of its own.
"""

from collections.abc import Iterable, Iterator

Clause = list[int]


class Clauses:
    """A formula: its unit clauses (`true`), its binary ones (`implied`) and the rest (`watching`).

    Between calls, whatever unit propagation derives has become a unit clause, and stays one.
    """

    def __init__(self, variables: int) -> None:
        self.true = [False] * (2 * variables + 1)
        self.implied: list[list[int]] = [[] for _ in self.true]
        # A longer clause is listed under its first two literals. It cannot become unit before one
        # of them is false, so it is only looked at then.
        self.watching: list[list[Clause]] = [[] for _ in self.true]
        self.contradictory = False

    def add(self, clauses: Iterable[Clause]) -> None:
        true, implied, watching = self.true, self.implied, self.watching
        units = []
        for clause in clauses:
            if len(clause) == 2 and not (true[-clause[0]] or true[-clause[1]]):
                implied[-clause[0]].append(clause[1])
                implied[-clause[1]].append(clause[0])
                if clause[0] == clause[1]:
                    units.append(clause[0])
                continue
            distinct = dict.fromkeys(clause)
            alive = [literal for literal in distinct if not true[-literal]]
            if not alive:
                self.contradictory = True
            elif len(alive) == 1:
                units.append(alive[0])
            else:
                stored = alive + [literal for literal in distinct if true[-literal]]
                watching[stored[0]].append(stored)
                watching[stored[1]].append(stored)
        if self._conflicts(units, []):
            self.contradictory = True

    def delete(self, clause: Clause) -> None:
        """Remove one copy. Keeping a clause is always sound, so units and strangers are ignored."""
        literals = set(clause)
        if len(literals) == 2:
            a, b = literals
            if b in self.implied[-a]:
                self.implied[-a].remove(b)
                self.implied[-b].remove(a)
                return
        for stored in (stored for literal in literals for stored in self.watching[literal]):
            if len(stored) == len(literals) and literals.issuperset(stored):
                for watch in stored[:2]:
                    self.watching[watch] = [c for c in self.watching[watch] if c is not stored]
                return

    def containing(self, literal: int) -> Iterator[Clause]:
        """Every clause that has this literal, the unit clause included."""
        if self.true[literal]:
            yield [literal]
        yield from ([literal, other] for other in self.implied[-literal])
        for listed in filter(None, self.watching):
            yield from (stored for stored in listed if literal in stored)

    def implies(self, clause: Clause) -> bool:
        """Reverse unit propagation (RUP): does denying the clause propagate to a conflict?"""
        trail: list[int] = []
        conflict = self._conflicts([-literal for literal in clause], trail)
        true = self.true
        for literal in trail:
            true[literal] = False
        return conflict

    def _conflicts(self, assumed: list[int], trail: list[int]) -> bool:
        """Make these literals true and propagate; `trail` gets each literal that became true."""
        true, implied, watching = self.true, self.implied, self.watching
        for literal in assumed:
            if true[-literal]:
                return True
            if not true[literal]:
                true[literal] = True
                trail.append(literal)
        for literal in trail:  # The trail grows while it is read.
            for other in implied[literal]:
                if not true[other]:
                    if true[-other]:
                        return True
                    true[other] = True
                    trail.append(other)
            falsified = -literal
            listed = watching[falsified]
            if not listed:
                continue
            kept = watching[falsified] = []
            unvisited = iter(listed)
            for clause in unvisited:
                other = clause[0]
                if other == falsified:
                    other = clause[0] = clause[1]
                    clause[1] = falsified
                if true[other]:
                    kept.append(clause)
                    continue
                for substitute in clause[2:]:
                    if not true[-substitute]:
                        clause[clause.index(substitute)] = falsified
                        clause[1] = substitute
                        watching[substitute].append(clause)
                        break
                else:  # Every literal but `other` is false.
                    kept.append(clause)
                    if true[-other]:
                        kept.extend(unvisited)
                        return True
                    true[other] = True
                    trail.append(other)
        return False
