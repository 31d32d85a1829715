"""Finding Coq, which is called Rocq from version 9, and making sure that it can be used."""

import os
import re
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from formal.errors import SetupError

# Before it, the kernel could confuse two versions of a primitive array, and so prove False.
_OLDEST = (8, 16, 1)
_INSTALL = (
    "Install Rocq 9, or Coq 8.16.1 or later: opam install rocq-prover, or apt-get install coq"
)


@dataclass(frozen=True)
class Coq:
    program: str  # "rocq" or "coqc".
    version: str

    @property
    def compiler(self) -> list[str]:
        """A warning could come between the lines that are read from its output."""
        command = ["rocq", "compile"] if self.program == "rocq" else ["coqc"]
        return [*command, "-q", "-no-glob", "-w", "-all"]

    @property
    def dependency_lister(self) -> list[str]:
        return ["rocq", "dep"] if self.program == "rocq" else ["coqdep"]


@cache
def installed_coq() -> Coq:
    program = _first_on_path()
    try:
        version = output([program, "-print-version"], Path.cwd()).partition(" ")[0].strip()
    except SetupError as error:
        raise SetupError(f"{error}\n{_INSTALL}") from error
    numbers = re.match(r"(\d+)\.(\d+)(?:\.(\d+))?", version)
    if numbers is None:
        raise SetupError(f"{program} gives {version[:100]!r} as its version. {_INSTALL}")
    if tuple(map(int, numbers.groups("0"))) < _OLDEST:
        raise SetupError(
            f"Coq {version} is too old: until 8.16.1, a bug in its primitive arrays could prove"
            f" what is false. {_INSTALL}"
        )
    coq = Coq(program, version)
    if shutil.which(lister := coq.dependency_lister[0]) is None:
        raise SetupError(f"{lister} is not on the PATH. {_INSTALL}")
    _load_standard_library(coq)
    return coq


def _first_on_path() -> str:
    for folder in os.get_exec_path():
        for program in ("rocq", "coqc"):
            if shutil.which(program, path=folder or os.curdir):
                return program
    raise SetupError(f"neither rocq nor coqc is on the PATH. {_INSTALL}")


def _load_standard_library(coq: Coq) -> None:
    """It is a package of its own. Without it, Coq would seem to reject the first proof."""
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "Probe.v").write_text("From Coq Require Bool.\n")
        try:
            output([*coq.compiler, "Probe.v"], Path(folder))
        except SetupError as error:
            package = (
                "coq-stdlib in opam, libcoq-stdlib on Debian"
                if coq.version.startswith("8.")
                else "rocq-stdlib in opam"
            )
            raise SetupError(
                f"Coq {coq.version} cannot load its standard library. Install that package:"
                f" {package}.\n{error}"
            ) from error


def output(command: list[str], folder: Path) -> str:
    """What a program of Coq prints. It is given no proof, so a failure is one of the set-up."""
    try:
        done = subprocess.run(
            command, cwd=folder, capture_output=True, text=True, errors="replace", timeout=300
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise SetupError(f"cannot run {command[0]}: {error}") from error
    if done.returncode:
        said = done.stderr.strip()[-500:] or f"status {done.returncode}"
        raise SetupError(f"{command[0]} failed: {said}")
    return done.stdout
