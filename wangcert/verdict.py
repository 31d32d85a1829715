"""What the checker said."""

from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any, NamedTuple, Self

from prover import WangTileSet
from prover.checking import is_undecided, run_checker


class Conclusion(NamedTuple):
    """The scope is "all" for all tilings, and otherwise names the subshift that it is about."""

    claim: str
    scope: str


class Verdict:
    """Making one runs the checker, in its own process. Its truth value is `verified`."""

    __slots__ = ("_said",)

    def __init__(self, folder: Path, flags: Sequence[str]) -> None:
        self._said = run_checker(folder, flags)

    @classmethod
    def _of(cls, said: dict[str, Any]) -> Self:
        """What a checker that stays alive has said."""
        verdict = cls.__new__(cls)
        verdict._said = said
        return verdict

    @property
    def verified(self) -> bool:
        return bool(self._said["verdict"] == "verified")

    @property
    def finished(self) -> bool:
        """False if the checker ran out of memory or work: the certificate may then be right."""
        return not is_undecided(self._said)

    @property
    def conclusions(self) -> tuple[Conclusion, ...]:
        return tuple(Conclusion(c["claim"], c["scope"]) for c in self._said["conclusions"])

    @property
    def sentences(self) -> tuple[str, ...]:
        return tuple(line for found in self._said.get("findings", ()) for line in found["words"])

    @property
    def reason(self) -> str | None:
        """Why it is not verified."""
        return self._said.get("reason")

    @property
    def theorem(self) -> str | None:
        """The theorem that was demanded and verified."""
        return self._said.get("theorem")

    @property
    def tile_set(self) -> WangTileSet | None:
        """The tiles that the conclusions are about, as the checker read them."""
        return WangTileSet(self._said["tiles"]) if self.verified else None

    def __bool__(self) -> bool:
        return self.verified

    def __repr__(self) -> str:
        if not self.verified:
            return f"<Verdict: {self}>"
        claims = (c.claim + f" ({c.scope})" * (c.scope != "all") for c in self.conclusions)
        return f"<Verdict: verified: {', '.join(claims)}>"

    def __str__(self) -> str:
        if not self.verified:
            return f"{'REJECTED' if self.finished else 'UNFINISHED'}: {self.reason}"
        head = f"VERIFIED: the theorem {self.theorem}" if self.theorem else "VERIFIED"
        return "\n  ".join([head, *self.sentences])

    def _repr_html_(self) -> str:
        return as_html(str(self))


def as_html(text: str) -> str:
    """The first line in bold, and the rest as it is."""
    head, *rest = map(escape, text.split("\n"))
    body = "\n".join([f"<b>{head}</b>", *rest])
    return f'<div style="white-space: pre-wrap">{body}</div>'
