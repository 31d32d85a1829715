"""A certificate in memory."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from prover import Substitution2d, WangcertError, WangTileSet
from prover.checking import checker_flags
from prover.files.certificates import Stored, read_certificate
from prover.files.output import check_replaceable, drafted
from prover.files.sources import temporary_folder
from prover.wording import counted
from wangcert.verdict import Verdict, as_html


class Certificate:
    """What it holds is only claimed, until `wangcert.check` verifies it."""

    def __init__(self, files: Mapping[str, str | bytes], theorem: str | None = None) -> None:
        self._files, self._theorem = dict(files), theorem
        self._verdict: Verdict | None = None
        self._read: Stored | None = None

    @property
    def names(self) -> tuple[str, ...]:
        """Those of its tile sets, in the order of the proof."""
        return tuple(self._stored.tile_sets)

    def tile_set(self, name: str | None = None) -> WangTileSet:
        """The set of this name, or else the one that the certificate is about."""
        return WangTileSet(self._stored.tile_set(name).tiles)

    def morphism(self, name: str) -> Substitution2d:
        """The images of the named set's tiles in the set before it; "loop" is the whole loop."""
        structure = self._stored.structure
        if name == "loop" and structure:
            return Substitution2d(structure.omega.images)
        return Substitution2d(self._stored.link_to(name).morphism.images)

    def save(self, folder: str | os.PathLike[str], check: bool = True) -> None:
        """Write it. With `check`, only a verified certificate replaces one that is there."""
        check_replaceable(path := Path(folder))
        if check and not (verdict := self._check()).verified:
            raise WangcertError(f"nothing was written, as it is not verified: {verdict.reason}")
        with drafted(path, self._files) as draft:
            draft.publish()

    def _check(self, flags: Sequence[str] | None = None) -> Verdict:
        if flags is None and self._verdict is not None and self._verdict.finished:
            return self._verdict
        with temporary_folder(self._files) as folder:
            verdict = Verdict(folder, flags or checker_flags({"theorem": self._theorem}))
        if flags is None or verdict.verified:
            self._verdict = verdict
        return verdict

    @property
    def _stored(self) -> Stored:
        if self._read is None:
            with temporary_folder(self._files) as folder:
                self._read = read_certificate(folder, "the certificate")
        return self._read

    def __repr__(self) -> str:
        state = "not checked" if self._verdict is None else "not verified"
        try:
            count = counted(len(self.tile_set()), "tile")
        except WangcertError as error:
            return f"<Certificate that cannot be read: {error}>"
        return f"<Certificate about {count}: {'verified' if self._verdict else state}>"

    def _repr_html_(self) -> str:
        try:
            sets = ", ".join(f"{name} ({len(self.tile_set(name))})" for name in self.names)
        except WangcertError as error:
            return as_html(f"A certificate that cannot be read\n{error}")
        verdict = as_html("Not checked") if self._verdict is None else self._verdict._repr_html_()
        return as_html(f"A certificate\nTile sets: {sets}") + self.tile_set()._repr_svg_() + verdict
