"""What a search found."""

import os
from collections.abc import Mapping

from attrs import frozen

from prover import Substitution2d, WangcertError, WangTileSet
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
        conclusions = self.verdict.conclusions if self.verdict else ()
        shown = {claim for claim, scope in conclusions if scope == "all"}
        return tuple(c for c in ("empty", "periodic", "aperiodic", "minimal") if c in shown)

    @property
    def answer(self) -> str:
        """empty, periodic, aperiodic or unknown."""
        return self.claims[0] if self.claims else "unknown"

    def save(self, folder: str | os.PathLike[str], check: bool = True) -> None:
        """Write the certificate, with its recipe."""
        self._found().save(folder, check)

    def tile_set(self, name: str | None = None) -> WangTileSet:
        return self._found().tile_set(name)

    def morphism(self, name: str) -> Substitution2d:
        return self._found().morphism(name)

    def _found(self) -> Certificate:
        if self.certificate is None:
            raise WangcertError("the answer is unknown, so there is no certificate")
        return self.certificate

    def __bool__(self) -> bool:
        return bool(self.claims)

    def __repr__(self) -> str:
        return f"<Answer: {' and '.join(self.claims) or 'unknown'}>"

    def __str__(self) -> str:
        if self.claims:
            return f"{' and '.join(self.claims)}\n{self.verdict}"
        lines = [f"  {topic}: {words}" for topic, words in self.learned.items()]
        if self.verdict is not None:
            lines.append(str(self.verdict))
        return "\n".join(["unknown", *lines])

    def _repr_html_(self) -> str:
        return as_html(str(self))
