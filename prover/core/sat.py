"""Glucose 4, through PySAT, made safe against signals and against a full disk.

Called from the main thread, PySAT holds back every signal until it returns, but for Ctrl-C: on
that it jumps out of its own handler, which leaves Ctrl-C blocked for good. From another thread it
touches no signal. So each call runs in a thread, while the caller waits where it can be stopped.
"""

import os
import tempfile
from collections.abc import Callable, Iterable, Sequence
from itertools import takewhile
from threading import Thread
from typing import TypeVar

from pysat.solvers import Glucose4

from prover.errors import MachineFault

Question = TypeVar("Question")


class Solver(Glucose4):  # type: ignore[misc]
    def __init__(self, clauses: Iterable[Sequence[int]], with_proof: bool = False) -> None:
        self._abandoned = False
        try:
            super().__init__(bootstrap_with=clauses, with_proof=with_proof)
        except OSError as error:
            raise MachineFault(f"cannot open the SAT solver's log: {error.strerror}") from None

    def __exit__(self, *_: object) -> None:
        if not self._abandoned:  # Otherwise its thread still uses it, and frees it on ending.
            self.delete()

    def solve_each(self, assumptions: Iterable[Sequence[int]]) -> list[bool]:
        """Whether the formula is satisfiable, under each list of assumptions."""
        return self._ask(lambda some: self.solve_limited(some, expect_interrupt=True), assumptions)

    def forced(self, literals: Iterable[int]) -> list[int]:
        """Those whose negation fails by unit propagation."""
        asked = list(literals)
        survives = self._ask(lambda literal: self.propagate([-literal])[0], asked)
        return [literal for literal, free in zip(asked, survives, strict=True) if not free]

    def refutation(self) -> list[str] | None:
        """The lemmas of a DRAT proof, short of the empty clause; None if there is a model."""
        refuted_on_loading = self.get_status() is False
        if solve(self):
            return None
        log: list[str] = self.get_proof()
        # Glucose ignores a failed write. It ends every search by logging the empty clause.
        ended = refuted_on_loading or log[-1:] == ["0"]
        if not ended or not all(line == "0" or line.endswith(" 0") for line in log):
            raise MachineFault(
                f"the SAT solver's log in {tempfile.gettempdir()} is cut off: {self._why_cut()}"
            )
        return [line for line in log if line != "0" and not line.startswith("d")]

    def _why_cut(self) -> str:
        try:
            for _ in range(2):  # The first write may only fall short.
                os.write(self.prfile.fileno(), bytes(2**16))
        except OSError as error:
            return f"{error.strerror}; make room, raise `ulimit -f`, or set TMPDIR"
        return "the folder may have been full; make room, or set TMPDIR"

    def _ask(self, answer: Callable[[Question], bool], questions: Iterable[Question]) -> list[bool]:
        answers: list[bool] = []
        errors: list[Exception] = []

        def work() -> None:
            try:
                answers.extend(map(answer, takewhile(lambda _: not self._abandoned, questions)))
            except Exception as error:
                errors.append(error)

        thread = Thread(target=work, daemon=True)
        try:
            thread.start()
            while thread.is_alive():
                thread.join(0.1)  # A signal that another thread takes does not end a wait.
        except BaseException as error:
            # Glucose stops at its next restart, which can be far off, so nobody waits for it.
            self._abandoned = True
            self.interrupt()
            if isinstance(error, RuntimeError) and thread.ident is None:
                raise MachineFault("cannot start a thread: too little memory is left") from None
            raise
        if errors:
            raise errors[0]
        return answers


def solve(solver: Solver, assumptions: Sequence[int] = ()) -> bool:
    return solver.solve_each([assumptions])[0]
