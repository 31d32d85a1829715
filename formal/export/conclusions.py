"""An ending proves facts of the last set in Data.Ending. Data.Conclusions carries them back."""

from collections.abc import Iterable
from enum import Enum

from formal.export import chain as chains
from formal.export import coq
from formal.export.chain import Chain
from formal.export.tiles import TileSet


class Fact(Enum):
    """The name of a lemma in Data.Ending. Beside it, what it says of the last set, C."""

    EMPTY = "last_empty"  # forall f, ~ tiling C f
    PERIODIC = "last_periodic"  # exists f, tiling C f /\ periodic f
    NONEMPTY = "last_nonempty"  # exists f, tiling C f
    APERIODIC = "last_aperiodic"  # no_periodic_tiling C
    MINIMAL = "last_minimal"  # minimal C


_BOTH = "last_nonempty last_aperiodic"

# For each theorem: its statement, its proof from Certificate.v, and what it means.
_CONCLUSIONS = {
    "no_tiling": (
        "forall f, ~ tiling tiles f",
        "has_no_tiling links_chain links_onto last_empty",
        "The tiles do not tile the plane.",
    ),
    "periodic_tiling": (
        "exists f, tiling tiles f /\\ periodic f",
        "has_periodic_tiling links_chain last_periodic",
        "The tiles tile the plane periodically.",
    ),
    "some_tiling": (
        "exists f, tiling tiles f",
        "has_tiling links_chain last_nonempty",
        "The tiles tile the plane. This does not say whether some tiling is periodic.",
    ),
    "no_periodic_tiling": (
        "forall f, tiling tiles f -> ~ periodic f",
        "carry_aperiodic links_chain links_onto last_aperiodic",
        "No tiling is periodic. This does not say whether the tiles tile the plane at all.",
    ),
    "aperiodic": (
        "(exists f, tiling tiles f) /\\ forall f, tiling tiles f -> ~ periodic f",
        f"is_aperiodic links_chain links_onto {_BOTH}",
        "The tiles tile the plane, and no tiling is periodic.",
    ),
    "minimal": (
        "forall f g b, tiling tiles f -> tiling tiles g -> occurs b f -> recurrent b g",
        "is_minimal links_chain links_onto last_minimal",
        "Each block of a tiling occurs in every large enough square of every tiling.",
    ),
    "aperiodic_tiling": (
        "exists f, tiling tiles f /\\ ~ periodic f",
        f"has_aperiodic_tiling links_chain {_BOTH}",
        "Some tiling is not periodic.",
    ),
    "minimal_aperiodic_tiling": (
        "exists f, tiling tiles f /\\ ~ periodic f /\\ forall b, occurs b f -> recurrent b f",
        f"has_minimal_tiling links_chain {_BOTH} last_minimal",
        "Some tiling is not periodic, and has each of its blocks in every large enough square.",
    ),
}
_SINGLY = {
    Fact.EMPTY: "no_tiling",
    Fact.PERIODIC: "periodic_tiling",
    Fact.NONEMPTY: "some_tiling",
    Fact.APERIODIC: "no_periodic_tiling",
}


def ending_part(
    chain: Chain, requires: str, sentences: Iterable[str], facts: set[Fact]
) -> coq.Part:
    """The sentences are Data.Ending, and prove these facts. `requires` names what else they use."""
    proofs = {name: _CONCLUSIONS[name][1] for name in _names(facts, chain.onto)}
    lemmas, theorems = stated("Conclusions", chain.first, proofs)
    carried = [coq.about("ending: carrying it back to the first set"), *lemmas]
    imports = f"{chains.IMPORTS} Certificate Data.Links Data.Ending"
    modules = {
        "Ending": coq.module(chains.IMPORTS, f"{chains.REQUIRES} {requires}", sentences),
        "Conclusions": coq.module(imports, "", carried),
    }
    return coq.Part(modules, theorems)


def stated(
    module: str, tile_set: TileSet, proofs: dict[str, str]
) -> tuple[list[str], list[coq.Theorem]]:
    """The theorems of these names, about this set; and their lemmas, for Data.MODULE."""
    lemmas, theorems = [], []
    for name, proof in proofs.items():
        statement, _, meaning = _CONCLUSIONS[name]
        lemmas.append(
            coq.lemma(f"first_{name}", f"let tiles := {tile_set.term} in {statement}", proof)
        )
        theorems.append(coq.Theorem(name, statement, f"Data.{module}.first_{name}", meaning))
    return lemmas, theorems


def _names(facts: set[Fact], onto: bool) -> list[str]:
    """The strongest theorems that follow."""
    if not facts >= {Fact.NONEMPTY, Fact.APERIODIC}:
        return [name for fact, name in _SINGLY.items() if fact in facts]
    if Fact.MINIMAL not in facts:
        return ["aperiodic" if onto else "aperiodic_tiling"]
    return ["aperiodic", "minimal"] if onto else ["aperiodic_tiling", "minimal_aperiodic_tiling"]
