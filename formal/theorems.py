"""The last module of a build, in which Coq states each theorem and lists its assumptions."""

import re
from dataclasses import dataclass
from pathlib import Path

from formal.errors import NotProvedError
from formal.export.certificate import Export
from formal.export.chain import tiles_term
from formal.export.coq import Theorem

# Axioms of Coq's standard library: classical logic, choice and functional extensionality.
AXIOMS = frozenset(
    {
        "Classical_Prop.classic",
        "ClassicalEpsilon.constructive_indefinite_description",
        "FunctionalExtensionality.functional_extensionality_dep",
    }
)
# The standard library builds its real numbers on these two as well.
REAL_AXIOMS = frozenset(
    {"ClassicalDedekindReals.sig_forall_dec", "ClassicalDedekindReals.sig_not_dec"}
)
_ARRAYS = ("PArray", "PrimArray")  # In Coq 8, and in Rocq 9.
# The kernel's integers and arrays, which hold hints. No axiom about them is used.
PRIMITIVES = frozenset(
    [f"PrimInt63.{name}" for name in ("int", "eqb", "leb", "land", "lor", "lsl", "lsr")]
    + [f"PrimInt63.{name}" for name in ("add", "sub", "mul", "mod")]
    + [
        f"{module}.{name}"
        for module in _ARRAYS
        for name in ("array", "make", "get", "set", "length")
    ]
)

MODULE = "Theorems"
_MARK = "wangcert_mark"


@dataclass(frozen=True)
class Proved:
    name: str
    meaning: str
    statement: str  # As Coq prints it.
    assumptions: list[str]


def pages(export: Export) -> list[str]:
    """The files that define the words of the theorems, each once."""
    return list(dict.fromkeys(page for theorem in export.theorems for page in theorem.pages))


def theorems_module(export: Export) -> str:
    """A theorem's section opens only its pages, so each of its words has its meaning from there."""
    lines = [
        "From Coq Require Import List ZArith.",
        f"From Wangcert Require {' '.join(f'Data.{name}' for name in export.modules)}.",
        f"From Wangcert Require {' '.join(dict.fromkeys(['Statement', *pages(export)]))}.",
        "Import ListNotations.\nSet Printing Width 96.\nSet Printing Depth 100000.",
        "Section first_set.\nImport Wangcert.Statement.\nAdd Printing Constructor tile.",
        f"Definition tiles := {tiles_term(export.first)}.",
        _shown("Print tiles."),
        "End first_set.",
    ]
    for theorem in export.theorems:
        name, statement = theorem.name, theorem.statement
        opened = ["Rdefinitions"] * theorem.reals + [f"Wangcert.{page}" for page in theorem.pages]
        lines += [
            f"\n(** * the theorem {name} *)",
            f"Section words.\nImport {' '.join(opened)}.",
            f"Theorem {name} : {statement}.\nProof. exact {theorem.proof}. Qed.",
            _shown(f"Check {name}." + (f" Print {statement}." if statement.isidentifier() else "")),
            "End words.",
            _shown(f"Print Assumptions {name}."),
        ]
    return "\n".join(lines) + "\n"


def _shown(command: str) -> str:
    return f'Goal True. idtac "{_MARK}". Abort.\n{command}'


def read_theorems(export: Export, folder: Path) -> tuple[str, list[Proved]]:
    """The tiles and the theorems, from what Coq printed."""
    log = folder / f"{MODULE}.log"
    parts = log.read_text(errors="replace").split(f"{_MARK}\n")[1:]
    if len(parts) != 1 + 2 * len(export.theorems):
        raise NotProvedError(f"Coq did not print the theorems; see {log}")
    tiles, *printed = parts
    return _without_sorts(tiles), [
        Proved(theorem.name, theorem.meaning, _without_sorts(shown), allowed(theorem, listed))
        for theorem, shown, listed in zip(export.theorems, printed[::2], printed[1::2], strict=True)
    ]


def _without_sorts(printed: str) -> str:
    return (
        re.sub(r"\s+: (Prop|list tile)\s*\Z", "", printed)
        .replace("\n     : ", " :\n       ", 1)
        .strip()
    )


def allowed(theorem: Theorem, printed: str) -> list[str]:
    """The names in the output of Print Assumptions. Anything else in it is a failure."""
    if printed.strip() == "Closed under the global context":
        return []
    heading, *entries = re.split(r"\n(?=\S)", printed.strip())
    names = [" ".join(entry.split()).partition(" : ")[0] for entry in entries]
    if heading != "Axioms:" or not names:
        names.append(heading)
    axioms = AXIOMS | REAL_AXIOMS if theorem.reals else AXIOMS
    if outside := sorted(set(names) - axioms - PRIMITIVES):
        raise NotProvedError(f"{theorem.name} assumes what is not allowed: {'; '.join(outside)}")
    return sorted(names)
