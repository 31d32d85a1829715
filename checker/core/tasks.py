"""Costly checks that can only say yes or no, put off so that several cores can share them.

Inside `checking`, a rule may make a fact whose task has not run yet. The block ends normally only
if every task has run and passed, so no such fact leaves it. Outside, a task runs at once.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import NamedTuple

from checker.core import work
from checker.core.rejection import Rejected, current_place, within


class Task(NamedTuple):
    place: str
    size: int  # Roughly its units of work. It only guides the number of processes.
    check: Callable[[], None]


Outcome = tuple[int, str | None]  # The units spent, and the reason if it rejects.
# Gives `attempt(task, allowance)` for each task, in order.
Runner = Callable[[Sequence[Task], Iterable[int]], Iterator[Outcome]]

_waiting: list[list[Task]] = []


def later(size: int, check: Callable[..., None], *arguments: object) -> None:
    if _waiting:
        _waiting[-1].append(Task(current_place(), size, partial(check, *arguments)))
    else:
        check(*arguments)


def attempt(task: Task, allowance: int) -> Outcome:
    with work.limited(allowance) as meter:
        try:
            task.check()
        except Rejected as rejection:
            return meter.spent, str(rejection)
    return meter.spent, None


def in_turn(tasks: Sequence[Task], allowances: Iterable[int]) -> Iterator[Outcome]:
    return map(attempt, tasks, allowances)


@contextmanager
def checking(limit: int, runner: Runner = in_turn) -> Iterator[None]:
    with work.limited(limit) as meter:
        _waiting.append([])
        try:
            yield
        finally:
            tasks = _waiting.pop()
        # A task that starts early gets a larger allowance. The sum below is the same either way,
        # and so is the first rejection.
        outcomes = runner(tasks, (limit - meter.spent for _ in tasks))
        for task, (spent, reason) in zip(tasks, outcomes, strict=True):
            with within(task.place):
                work.spend(spent)
                if reason is not None:
                    raise Rejected(reason)
