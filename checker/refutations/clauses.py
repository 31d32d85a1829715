"""A set of clauses with unit propagation.

Inside this class a literal is a code: 2v for the variable v, and 2v + 1 for its negation. So
`literal ^ 1` is the opposite literal, and a literal can index a list.
"""

from collections.abc import Iterable

from checker.core import work

Clause = list[int]


class Clauses:
    """A formula: its unit clauses (`value`), its binary ones (`implied`) and the rest (`watching`).

    Between calls, whatever unit propagation derives has become a unit clause, and stays one.
    """

    def __init__(self, variables: int) -> None:
        work.spend(5 * variables)
        # Indexed by a signed literal: Python counts a negative index from the end.
        self.code = [*range(0, 2 * variables + 1, 2), *range(2 * variables + 1, 1, -2)]
        self.value: list[bool | None] = [None] * (2 * variables + 2)
        self.implied: list[list[int]] = [[] for _ in self.value]
        # A longer clause is listed under its first two literals. It cannot become unit before one
        # of them is false, so it is only looked at then.
        self.watching: list[list[Clause]] = [[] for _ in self.value]
        self.contradictory = False

    def add(self, clauses: Iterable[Clause]) -> None:
        code, value, implied, watching = self.code, self.value, self.implied, self.watching
        units = []
        for clause in clauses:
            if len(clause) == 2:
                a, b = clause
                if a != b and value[code[a]] is value[code[b]] is None:
                    implied[code[-a]].append(code[b])
                    implied[code[-b]].append(code[a])
                    continue
            distinct = [code[literal] for literal in dict.fromkeys(clause)]
            alive = [literal for literal in distinct if value[literal] is not False]
            if not alive:
                self.contradictory = True
            elif len(alive) == 1:
                units.append(alive[0])
            else:
                stored = alive + [literal for literal in distinct if value[literal] is False]
                watching[stored[0]].append(stored)
                watching[stored[1]].append(stored)
        if self._conflicts(units, []):
            self.contradictory = True

    def delete(self, clause: Clause) -> None:
        """Remove one copy. Keeping a clause is always sound, so units and strangers are ignored."""
        literals = {self.code[literal] for literal in clause}
        # At worst, each clause that is listed under one of these literals is read.
        listed = (stored for literal in literals for stored in self.watching[literal])
        work.spend(sum(map(len, listed)) + sum(len(self.implied[k ^ 1]) for k in literals))
        if len(literals) == 2:
            a, b = literals
            if b in self.implied[a ^ 1]:
                self.implied[a ^ 1].remove(b)
                self.implied[b ^ 1].remove(a)
                return
        for stored in (stored for literal in literals for stored in self.watching[literal]):
            if len(stored) == len(literals) and literals.issuperset(stored):
                for watch in stored[:2]:
                    self.watching[watch] = [c for c in self.watching[watch] if c is not stored]
                return

    def containing(self, signed: int) -> list[Clause]:
        """Every clause that has this literal, the unit clause included."""
        literal = self.code[signed]
        found = [[literal]] if self.value[literal] else []
        found += [[literal, other] for other in self.implied[literal ^ 1]]
        work.spend(len(self.watching) + 10 * len(found))
        for listed in filter(None, self.watching):
            work.spend(3 * sum(map(len, listed)))
            found += [stored for stored in listed if literal in stored]
        return [[-(code // 2) if code % 2 else code // 2 for code in clause] for clause in found]

    def implies(self, clause: Clause) -> bool:
        """Reverse unit propagation (RUP): does denying the clause propagate to a conflict?"""
        work.spend(20 + 2 * len(clause))
        trail: list[int] = []
        conflict = self._conflicts([self.code[-literal] for literal in clause], trail)
        value = self.value
        for literal in trail:
            value[literal] = value[literal ^ 1] = None
        return conflict

    def _conflicts(self, assumed: list[int], trail: list[int]) -> bool:
        """Make these literals true and propagate; `trail` gets each literal that became true."""
        value, implied, watching = self.value, self.implied, self.watching
        for literal in assumed:
            if value[literal] is False:
                return True
            if value[literal] is None:
                value[literal], value[literal ^ 1] = True, False
                trail.append(literal)
        steps = 0  # In quarters of a unit of work.
        for literal in trail:  # The trail grows while it is read.
            for other in implied[literal]:
                if not value[other]:
                    if value[other] is False:
                        return self._count(steps, trail, conflict=True)
                    value[other], value[other ^ 1] = True, False
                    trail.append(other)
            falsified = literal ^ 1
            listed = watching[falsified]
            if not listed:
                continue
            steps += 10 * len(listed)
            if steps > 400_000:  # With long clauses, even one call can take very long.
                work.spend(steps // 4)
                steps = 0
            kept = watching[falsified] = []
            unvisited = iter(listed)
            for clause in unvisited:
                other = clause[0]
                if other == falsified:
                    other = clause[0] = clause[1]
                    clause[1] = falsified
                if value[other]:
                    kept.append(clause)
                    continue
                steps += len(clause)
                for substitute in clause[2:]:
                    if value[substitute] is not False:
                        clause[clause.index(substitute)] = falsified
                        clause[1] = substitute
                        watching[substitute].append(clause)
                        break
                else:  # Every literal but `other` is false.
                    kept.append(clause)
                    if value[other] is False:
                        kept.extend(unvisited)
                        return self._count(steps, trail, conflict=True)
                    value[other], value[other ^ 1] = True, False
                    trail.append(other)
        return self._count(steps, trail, conflict=False)

    def _count(self, steps: int, trail: list[int], conflict: bool) -> bool:
        binary = sum(map(len, map(self.implied.__getitem__, trail)))
        # In a large formula, each literal of the trail costs several misses of the cache.
        work.spend(steps // 4 + 14 * len(trail) + binary)
        return conflict
