"""search_all."""

import os
import warnings
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Executor
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

from prover import WangcertError, WangTileSet
from prover.core.numbers import integer, positive
from prover.core.tiles import Tiles
from prover.files.tile_files import read_sets
from wangcert.answer import Answer
from wangcert.calls import Source, tiles_to_search
from wangcert.certificate import Certificate
from wangcert.verdict import Verdict


def search_all(
    sets: Source | Iterable[Any],
    budget: float = 10,
    executor: Executor | None = None,
    *,
    jobs: int | None = None,
    order: str | None = None,
) -> Generator[Answer, None, None]:
    """An answer for each set, in order, as `search` gives it. Each set gets `budget` seconds.

    `sets` is any iterable of what `search` takes, or a file of many sets. It is read as answers are
    asked for. `jobs` sets are worked on at a time: by default as many as there are cores, or as the
    executor has workers. A bad set is "unknown", with the cause in `answer.learned["error"]`.
    """
    budget = positive(budget, "the budget", "number of seconds")
    if jobs is not None and (jobs := integer(jobs, "jobs")) < 1:
        raise WangcertError(f"jobs is at least 1, not {jobs}")
    if executor is not None and hasattr(executor, "get_executor"):  # Dask's client.
        executor = executor.get_executor()
    if executor is not None and (isinstance(executor, type) or not hasattr(executor, "submit")):
        raise WangcertError(f"executor is a concurrent.futures.Executor, not {executor!r}")
    if isinstance(sets, str | os.PathLike):
        return _answers(_in_file(Path(sets), order), budget, executor, jobs)
    if isinstance(sets, WangTileSet | Certificate):
        raise WangcertError("search_all takes many tile sets, and this is one; search takes that")
    try:
        given = iter(sets)
    except TypeError:
        raise WangcertError(f"search_all takes tile sets, not a {type(sets).__name__}") from None
    return _answers((_read(one, order) for one in given), budget, executor, jobs)


def _answers(
    sets: Iterable[Tiles | str], budget: float, executor: Executor | None, jobs: int | None
) -> Generator[Answer, None, None]:
    """A bad set comes as its error."""
    from prover.search.many import settling, spreading  # `import wangcert` stays quick.

    def call_for(one: Tiles | str) -> Callable[[], object]:
        if isinstance(one, str):
            return partial(settling.failed, one)
        return partial(settling.settle, one, budget)

    calls = ((() if isinstance(one, str) else one, call_for(one)) for one in sets)
    with closing(spreading.spread(calls, settling.probe, executor, jobs, warnings.warn)) as results:
        for _, tiles, result in spreading.in_order(results):
            files, said, learned = settling.bound(result, tiles)
            if files is None or said is None:
                yield Answer(None, None, learned)
            else:
                certificate = Certificate(files)
                certificate._verdict = Verdict._of(said)
                yield Answer(certificate, certificate._verdict, learned)


def _read(tiles: Any, order: str | None) -> Tiles | str:
    try:
        return tiles_to_search(tiles, order)
    except WangcertError as error:
        return str(error)


def _in_file(file: Path, order: str | None) -> Iterator[Tiles | str]:
    for found in read_sets(file, order, warnings.warn):
        for warning in found.warnings:
            warnings.warn(f"{file}: {found.place}: {warning}", stacklevel=1)
        yield f"{found.place}: {found.error}" if found.error else found.tiles
