"""From DRAT to LRAT: replay a proof, and note the clauses that each step uses.

Nothing is judged here. A step that does not follow gets useless hints, and fails in Coq.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from formal.export.formula import Clause, Formula

FIRST_NUMBER = 3  # Of a clause. The numbers 1 and 2 are separators.
_END_OF_STEP, _END_OF_GROUP = 1, 2
_USELESS = [FIRST_NUMBER]

Hints = list[int]


@dataclass(frozen=True)
class _Step:
    clause: Clause
    hints: Hints  # Empty for RAT,
    cases: dict[int, Hints]  # which has hints for each clause with the opposite of its pivot.


def hinted_proof(formula: Formula, proof: list[tuple[bool, Clause]]) -> list[int]:
    """The numbers that Refutation.v reads. `proof` says of each clause whether it is deleted."""
    used = (abs(literal) for _, clause in proof for literal in clause)
    replay = _Replay(max(formula.variables, max(used, default=0)), formula.clauses)
    for deletes, clause in proof:
        if replay.finished:
            break
        if deletes:
            replay.delete(clause)
        else:
            replay.derive(list(dict.fromkeys(clause)))
    if not replay.finished:
        replay.derive([])
    return list(_written(formula, _needed(replay.steps)))[:-1]


def _needed(steps: dict[int, _Step]) -> dict[int, _Step]:
    """The steps on which the last depends."""
    needed, kept = {max(steps)}, {}
    for number, step in reversed(steps.items()):
        if number in needed:
            cases = {other: hints for other, hints in step.cases.items() if other in needed}
            kept[number] = _Step(step.clause, step.hints, cases)
            needed.update(step.hints, *cases.values())
    return dict(reversed(kept.items()))


def _written(formula: Formula, steps: dict[int, _Step]) -> Iterator[int]:
    first = FIRST_NUMBER + len(formula.clauses)
    renumbered = {number: new for new, number in enumerate(steps, first)}
    for step in steps.values():
        yield from (formula.code(literal) + _END_OF_GROUP for literal in step.clause)
        for group in [step.hints, *([other, *hints] for other, hints in step.cases.items())]:
            yield _END_OF_GROUP
            yield from (renumbered.get(number, number) for number in group)
        yield _END_OF_STEP


class _Replay:
    """Unit propagation that remembers its reasons. A derived unit becomes a step of its own.

    Lists indexed by a literal rely on Python counting a negative index from the end.
    """

    def __init__(self, variables: int, clauses: list[Clause]) -> None:
        self.steps: dict[int, _Step] = {}
        self.finished = False
        self._clauses: list[Clause] = [[] for _ in range(FIRST_NUMBER)]  # Empty once deleted.
        self._numbers: defaultdict[frozenset[int], list[int]] = defaultdict(list)
        self._watching: list[list[int]] = [[] for _ in range(2 * variables + 1)]
        self._true = [False] * (2 * variables + 1)
        self._unit: dict[int, int] = {}  # For a literal that holds for good, its unit clause.
        for number in [self._store(clause) for clause in clauses]:
            if len(self._clauses[number]) < 2:
                self._settle(number)

    def delete(self, clause: Clause) -> None:
        numbers = self._numbers[frozenset(clause)]
        if numbers and len(self._clauses[numbers[-1]]) > 1:
            self._clauses[numbers.pop()] = []

    def derive(self, clause: Clause) -> None:
        if any(self._true[literal] or -literal in clause for literal in clause):
            return
        hints = self._hints(clause)
        cases = self._cases(clause) if clause and hints is None else None
        if cases is None:
            self._settle(self._record(_Step(clause, hints or _USELESS, {})))
        else:
            self._settle(self._record(_Step(clause, [], cases)))

    def _record(self, step: _Step) -> int:
        number = self._store(step.clause)
        self.steps[number] = step
        self.finished = not step.clause
        return number

    def _store(self, clause: Clause) -> int:
        """Its first two literals are watched, so they are false only if the others are."""
        number = len(self._clauses)
        stored = sorted(clause, key=lambda lit: self._true[-lit]) if self._unit else clause[:]
        self._clauses.append(stored)
        self._numbers[frozenset(clause)].append(number)
        if len(stored) > 1:
            self._watching[stored[0]].append(number)
            self._watching[stored[1]].append(number)
        return number

    def _settle(self, number: int) -> None:
        """If at most one literal of this clause is not false, draw all the consequences."""
        alive = [literal for literal in self._clauses[number] if not self._true[-literal]]
        if self.finished or len(alive) > 1 or (alive and self._true[alive[0]]):
            return
        trail = dict.fromkeys(alive, number)
        conflict = self._propagate(trail) if alive else number
        for literal, reason in trail.items():
            others = [self._unit[-other] for other in self._clauses[reason] if other != literal]
            step = _Step([literal], [*others, reason], {})
            self._unit[literal] = self._record(step) if others else reason
        if conflict is not None:
            units = [self._unit[-literal] for literal in self._clauses[conflict]]
            self._record(_Step([], [*units, conflict], {}))

    def _hints(self, clause: Clause) -> Hints | None:
        """The clauses by which denying this one leads to a conflict, if it does."""
        if any(-literal in clause for literal in clause):
            return []
        if true := [self._unit[literal] for literal in clause if self._true[literal]]:
            return true[:1]
        trail = {-literal: 0 for literal in clause if not self._true[-literal]}
        conflict = self._propagate(trail)
        for literal in trail:
            self._true[literal] = False
        if conflict is None:
            return None
        false, reasons = set(self._clauses[conflict]), [conflict]
        for literal, reason in reversed(trail.items()):
            if reason and -literal in false:
                false.update(self._clauses[reason])
                reasons.append(reason)
        units = [self._unit[-lit] for lit in false.difference(clause) if -lit in self._unit]
        return sorted(units) + reasons[::-1]

    def _cases(self, clause: Clause) -> dict[int, Hints] | None:
        cases = {}
        for number in self._containing(-clause[0]):
            hints = self._hints(clause + [x for x in self._clauses[number] if x != -clause[0]])
            if hints is None:
                return None
            cases[number] = hints
        return cases

    def _containing(self, literal: int) -> Iterable[int]:
        return [number for number, clause in enumerate(self._clauses) if literal in clause]

    def _propagate(self, trail: dict[int, int]) -> int | None:
        """Make the trail's literals true, and add those that follow, each with its reason.

        Returns the number of a clause that has become false, if one has.
        """
        true, clauses, watching = self._true, self._clauses, self._watching
        queue = list(trail)
        for literal in queue:
            true[literal] = True
        for literal in queue:
            listed, watching[-literal] = iter(watching[-literal]), []
            kept = watching[-literal]
            for number in listed:
                clause = clauses[number]
                if not clause:
                    continue
                if clause[0] == -literal:
                    clause[0], clause[1] = clause[1], clause[0]
                other = clause[0]
                if not true[other]:
                    free = next((i for i in range(2, len(clause)) if not true[-clause[i]]), 0)
                    if free:
                        clause[1], clause[free] = clause[free], clause[1]
                        watching[clause[1]].append(number)
                        continue
                    if true[-other]:
                        kept += [number, *listed]
                        return number
                    true[other], trail[other] = True, number
                    queue.append(other)
                kept.append(number)
        return None
