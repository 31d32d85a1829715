"""What `prove` and `search` do with a new certificate: it replaces nothing until it is verified."""

import shlex
from argparse import Namespace
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from prover.checking import Verdict, is_undecided, objection, run_checker
from prover.cli.terminal import Terminal
from prover.errors import WangcertError
from prover.files.output import HALF, Draft, check_replaceable, drafted

UNKNOWN = 3


class Undecided(Exception):
    """The checker stopped short. The certificate may be true and took work, so it is kept."""

    def __init__(self, reason: str, kept: Path) -> None:
        super().__init__(reason)
        self.reason, self.kept = reason, kept

    def explain(self, out: Path, terminal: Terminal) -> dict[str, object]:
        """Say so to people, and return the same for programs."""
        terminal.say(f"The new certificate is neither verified nor found wrong: {self.reason}")
        terminal.say(f"It is kept in {self.kept}, and replaces nothing in {out}.")
        again = shlex.join(["wangcert", "check", str(self.kept)])
        higher = ", adding a higher --work-limit" if "--work-limit" in self.reason else ""
        terminal.say(f"Check it there{higher}: {again}")
        return {"verified": False, "unverified": str(self.kept), "reason": self.reason}


def deliver(
    files: Mapping[str, str],
    options: Namespace,
    terminal: Terminal,
    flags: Sequence[str] = (),
    claims: Collection[str] = (),
) -> Verdict | None:
    """Write to --out, if the checker concludes the claims. With --no-check there is no verdict."""
    with drafted(options.out, files) as draft:
        verdict = _checked(draft, options, terminal, flags, claims)
        draft.publish()
    return verdict


def deliver_half(
    files: Mapping[str, str], options: Namespace, terminal: Terminal, claims: Collection[str]
) -> Path:
    """As `deliver`, but beside --out if a certificate is there: that one may show more."""
    with drafted(options.out, files) as draft:
        _checked(draft, options, terminal, (), claims)
        if check_replaceable(options.out):
            return draft.set_aside(HALF)
        draft.publish()
    return Path(options.out)


def _checked(
    draft: Draft,
    options: Namespace,
    terminal: Terminal,
    flags: Sequence[str],
    claims: Collection[str],
) -> Verdict | None:
    if options.no_check:
        return None
    terminal.progress("Checking the certificate (--no-check skips this).")
    verdict = run_checker(draft.path, flags)
    if is_undecided(verdict):
        raise Undecided(verdict["reason"], draft.set_aside())
    if reason := objection(verdict, claims):
        raise WangcertError(
            f"nothing was written, as the checker does not accept the new certificate: {reason}"
        )
    return verdict
