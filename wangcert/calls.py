"""search, prove, load and check."""

import os
import warnings
from collections.abc import Iterable
from functools import partial
from typing import Any

from prover import WangcertError, WangTileSet
from prover.certify.model import NamedTiles
from prover.checking import checker_flags
from prover.core.numbers import integer, positive
from prover.core.tiles import Tiles
from prover.errors import at
from prover.files.certificates import certificate_files
from prover.files.sources import certificate_of, promised_theorem, proved, recipe_of
from prover.files.subjects import load_subject
from prover.programs import in_new_python
from prover.search.quick import quick
from prover.search.race import Outcome, race
from wangcert.answer import Answer
from wangcert.certificate import Certificate
from wangcert.verdict import Verdict

Source = str | os.PathLike[str]


def search(
    tiles: Source | Certificate | Iterable[Any],
    budget: float = 60,
    *,
    order: str | None = None,
) -> Answer:
    """Decide in `budget` seconds whether the tiles are empty, periodic or aperiodic.

    Give a `WangTileSet`, a list of tiles, or what `wangcert search` takes. `order` gives the sides
    of a tile file, such as "NSWE". The checker verifies the answer.
    """
    budget = positive(budget, "the budget", "number of seconds")
    asked = tiles_to_search(tiles, order)
    if found := quick(asked):
        outcome = Outcome(found, [])
    else:
        outcome = in_new_python(partial(race, asked, budget, _ignore))
    if not (found := outcome.found or outcome.half):
        return Answer(None, None, outcome.learned)
    certificate = Certificate(found.files)
    verdict = certificate._check()
    if verdict.verified and verdict.tile_set != WangTileSet(asked):
        raise WangcertError("the search wrote a certificate about other tiles")
    return Answer(certificate, verdict, outcome.learned)


def tiles_to_search(tiles: Source | Certificate | Iterable[Any], order: str | None) -> Tiles:
    if isinstance(tiles, str | os.PathLike):
        tiles = load_subject(os.fspath(tiles), order, None, warnings.warn).tiles
    elif order is not None:
        raise WangcertError(
            "order is for a tile file; tiles in Python are right, top, left, bottom"
        )
    tile_set = tiles.tile_set() if isinstance(tiles, Certificate) else WangTileSet(tiles)
    return NamedTiles("T0", tile_set._to_certify()).tiles


def prove(recipe: Source, *, check: bool = True) -> Certificate:
    """Follow a recipe: "jeandel-rao", a TOML file, or the one kept in a certificate's folder.

    With `check`, a certificate that the checker rejects is an error.
    """
    with at(source := _path(recipe, "prove takes a recipe")):
        text = recipe_of(source, warnings.warn)
        certificate = Certificate(proved(text), promised_theorem(text))
        if check and (verdict := certificate._check()).finished and not verdict.verified:
            raise WangcertError(f"the checker rejects the certificate: {verdict.reason}")
    return certificate


def load(certificate: Source) -> Certificate:
    """Read a certificate's folder, or follow a recipe. This verifies nothing."""
    source = _path(certificate, "load takes a certificate's folder")
    with certificate_of(source, warnings.warn) as (folder, theorem):
        return Certificate(certificate_files(folder), theorem)


def check(
    certificate: Source | Certificate | Answer,
    *,
    theorem: str | None = None,
    tiles: Source | None = None,
    order: str | None = None,
    jobs: int | None = None,
    work_limit: int | None = None,
) -> Verdict:
    """Run the checker. The keywords are its flags. A rejection is a verdict, not an exception."""
    file = None if tiles is None else _path(tiles, "tiles is a tile file")
    demands = {"theorem": theorem, "tiles": file}
    given = {"jobs": jobs, "work_limit": work_limit}
    counts = {name: integer(count, name) for name, count in given.items() if count is not None}
    flags = checker_flags({"order": order, **counts})
    if isinstance(certificate, Answer):
        certificate = certificate._found()
    if isinstance(certificate, Certificate):
        return certificate._check(_demanding(demands, certificate._theorem) + flags)
    source = _path(certificate, "check takes a certificate or its folder")
    with certificate_of(source, warnings.warn) as (folder, promised):
        return Verdict(folder, _demanding(demands, promised) + flags)


def _demanding(demands: dict[str, str | None], promised: str | None) -> list[str]:
    return checker_flags(demands) or checker_flags({"theorem": promised})


def _path(value: object, wanted: str) -> str:
    if not isinstance(value, str | os.PathLike):
        advice = "; wangcert.search finds a proof" * isinstance(value, WangTileSet)
        raise WangcertError(f"{wanted}, not a {type(value).__name__}{advice}")
    return str(os.fspath(value))


def _ignore(progress: str) -> None:
    """A library prints nothing."""
