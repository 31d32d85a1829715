"""What a search found."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from attrs import frozen

from prover import Substitution2d, WangcertError, WangTileSet
from prover.core.tiles import Block
from prover.files.output import check_replaceable
from prover.search.measures import measures
from prover.search.messages import HALVES
from wangcert.certificate import Certificate
from wangcert.verdict import Verdict, as_html


@frozen(repr=False, eq=False)
class Answer:
    """True if the checker verified one, and false for "unknown"."""

    certificate: Certificate | None
    verdict: Verdict | None
    learned: Mapping[str, str]  # What the search saw on its way. Nothing has checked it.

    @property
    def claims(self) -> tuple[str, ...]:
        """What the checker concluded for all tilings, such as ("aperiodic", "minimal")."""
        return self._shown("empty", "periodic", "aperiodic", "minimal")

    @property
    def answer(self) -> str:
        """empty, periodic, aperiodic or unknown."""
        return self.claims[0] if self.claims else "unknown"

    @property
    def half(self) -> str | None:
        """For an unknown, "no-period" or "nonempty" if the checker verified that much."""
        return None if self.claims else next(iter(self._shown(*HALVES)), None)

    @property
    def block(self) -> Block | None:
        """If periodic: a block of tile numbers, top row first, whose copies tile the plane."""
        return self._measures().get("block")

    @property
    def periods(self) -> tuple[tuple[int, int], tuple[int, int]] | None:
        """If periodic: (w, 0) and (s, h), which generate all periods of the block's tiling."""
        return self._measures().get("periods")

    @property
    def window(self) -> tuple[int, int] | None:
        """If empty: the width and height of a rectangle that cannot be tiled."""
        return self._measures().get("window")

    def save(self, folder: str | os.PathLike[str], check: bool = True) -> None:
        """Write the certificate, with its recipe. That of a half replaces no other."""
        if self.half and check_replaceable(Path(folder)):
            raise WangcertError(
                f"{folder} holds a certificate, which half an answer does not replace;"
                " name a new folder"
            )
        self._found().save(folder, check)

    def tile_set(self, name: str | None = None) -> WangTileSet:
        return self._found().tile_set(name)

    def morphism(self, name: str) -> Substitution2d:
        return self._found().morphism(name)

    def _shown(self, *claims: str) -> tuple[str, ...]:
        conclusions = self.verdict.conclusions if self.verdict else ()
        return tuple(claim for claim in claims if (claim, "all") in conclusions)

    def _measures(self) -> dict[str, Any]:
        return measures(self._found()._files) if self.claims else {}

    def _found(self) -> Certificate:
        if self.certificate is None:
            raise WangcertError("the answer is unknown, so there is no certificate")
        return self.certificate

    def __bool__(self) -> bool:
        return bool(self.claims)

    def __repr__(self) -> str:
        return f"<Answer: {' and '.join(self.claims) or self._unknown()}>"

    def __str__(self) -> str:
        if self.claims:
            return f"{' and '.join(self.claims)}\n{self.verdict}"
        lines = [f"  {topic}: {words}" for topic, words in self.learned.items()]
        if self.verdict is not None:
            lines.append(str(self.verdict))
        return "\n".join([self._unknown(), *lines])

    def _unknown(self) -> str:
        return f"unknown ({HALVES[self.half]})" if self.half else "unknown"

    def _repr_html_(self) -> str:
        return as_html(str(self))
