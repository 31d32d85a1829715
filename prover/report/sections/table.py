"""The sections that explain a rule, in the page's order."""

from collections.abc import Callable
from typing import NamedTuple

from prover.certify.model import Json
from prover.report.gallery import Gallery
from prover.report.proof import Proof
from prover.report.sections import (
    areas,
    endings,
    faults,
    inflation,
    loop,
    numbers,
    strips,
    supertiles,
)


class Section(NamedTuple):
    name: str  # Of its anchor and its template.
    title: str
    rules: tuple[str, ...]  # It is shown if the checker accepted the first of these.
    content: Callable[[Proof, Gallery], Json]


SECTIONS = (
    Section("empty", "No tiling exists", ("empty",), endings.empty),
    Section("periodic", "The block that repeats", ("periodic",), endings.periodic),
    Section("multipliers", "Multipliers rule out a period", ("multipliers",), numbers.multipliers),
    Section("zones", "Zones give a tiling", ("zones",), numbers.zones),
    Section("areas", "Areas rule out a period", ("areas",), areas.areas),
    Section("inflation", "An inflation gives a tiling", ("inflation",), inflation.inflation),
    Section("loop", "The loop", ("self-similar",), loop.loop),
    Section("sliding", "A loop that may slide", ("sliding",), loop.loop),
    Section("minimality", "Minimality", ("minimal",), loop.minimality),
    Section("strips", "Strips rule out every period", ("strips",), strips.strips),
    Section("faults", "Fault lines", ("fault-lines",), faults.fault_lines),
    Section(
        "halves",
        "Every tiling is at most two halves",
        ("marked-strips", "measure-zero", "slid-halves"),
        faults.halves,
    ),
    Section("supertiles", "Supertiles", ("supertiles",), supertiles.supertiles),
    Section(
        "frequencies", "Frequencies", ("frequencies", "all-frequencies"), supertiles.frequencies
    ),
)


_REFUTING = [f"refutations/{name}" for name in ("patterns", "propagation", "encoding", "drat")]
_LINKING = ["links/carry", "links/images"]
_STACKING = [f"strips/{name}" for name in ("stacks", "lengths", "sweep", "product", "inclusion")]


def supporting_lemmas(proof: Proof) -> list[str]:
    """Those that the rules use, whether or not their own lemmas cite them."""
    groups = (
        (_REFUTING, proof.stored.steps or {"empty", "multipliers"} & proof.rules.keys()),
        (_LINKING, proof.stored.steps),
        (["endings/weights"], {"areas", "inflation"} & proof.rules.keys()),
        (_STACKING, "strips" in proof.rules),
        (["strips/forgetting"], "marked-strips" in proof.rules),
    )
    return [path for paths, used in groups if used for path in paths]


def further_rules(proof: Proof) -> list[str]:
    """Those without a section. Each still gets its lemma and the checker's words."""
    explained = {rule for section in SECTIONS for rule in section.rules}
    return [rule for rule in proof.rules if rule not in explained]
