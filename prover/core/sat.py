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
from typing import Any, Self, TypeVar

from prover.core.deadlines import heed_deadline
from prover.errors import MachineFault

Question = TypeVar("Question")
Reply = TypeVar("Reply")


class Solver:
    """It has the methods of PySAT's solver too."""

    def __init__(self, clauses: Iterable[Sequence[int]], with_proof: bool = False) -> None:
        from pysat.solvers import Glucose4  # Easy sets never need it.

        self._abandoned = False
        try:
            self._glucose = Glucose4(bootstrap_with=clauses, with_proof=with_proof)
        except OSError as error:
            raise MachineFault(f"cannot open the SAT solver's log: {error.strerror}") from None

    def __getattr__(self, name: str) -> Any:
        return getattr(self._glucose, name)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if not self._abandoned:  # Otherwise its thread still uses it, and frees it on ending.
            self.delete()

    def solve_each(self, assumptions: Iterable[Sequence[int]]) -> list[bool]:
        """Whether the formula is satisfiable, under each list of assumptions."""
        return self.ask(lambda some: self.solve_limited(some, expect_interrupt=True), assumptions)

    def solve_within(self, conflicts: int) -> bool | None:
        """None if about this many conflicts were too few. Another call goes on from there."""
        self.conf_budget(conflicts)
        return self.solve_each([()])[0]

    def forced(self, literals: Iterable[int]) -> list[int]:
        """Those whose negation fails by unit propagation."""
        asked = list(literals)
        survives = self.ask(lambda literal: self.propagate([-literal])[0], asked)
        return [literal for literal, free in zip(asked, survives, strict=True) if not free]

    def refutation(self) -> list[str] | None:
        """The lemmas of a DRAT proof, short of the empty clause; None if there is a model."""
        refuted_on_loading = self.get_status() is False
        if solve(self):
            return None
        log = self.get_proof()
        # Glucose ignores a failed write. It ends every search by logging the empty clause.
        ended = refuted_on_loading or log[-1:] == ["0"]
        if not ended or not all(line == "0" or line.endswith(" 0") for line in log):
            raise MachineFault(
                f"the SAT solver's log in {tempfile.gettempdir()} is cut off: {self._why_cut()}"
            )
        return [line for line in log if line != "0" and not line.startswith("d")]

    def get_proof(self) -> list[str]:
        return list(self._glucose.get_proof())

    def _why_cut(self) -> str:
        try:
            for _ in range(2):  # The first write may only fall short.
                os.write(self.prfile.fileno(), bytes(2**16))
        except OSError as error:
            return f"{error.strerror}; make room, raise `ulimit -f`, or set TMPDIR"
        return "the folder may have been full; make room, or set TMPDIR"

    def ask(
        self, answer: Callable[[Question], Reply], questions: Iterable[Question]
    ) -> list[Reply]:
        """The answer to each question, from a function that may call PySAT directly."""
        answers: list[Reply] = []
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
                heed_deadline()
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
