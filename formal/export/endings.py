"""The endings: Data.Ending proves them of the last set, and Data.Conclusions of the first."""

from collections.abc import Callable

from formal.export import chain as chains
from formal.export import coq, loop_hints, refutations
from formal.export.chain import Chain
from formal.export.reader import Value

_APERIODIC = "last_nonempty last_aperiodic"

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
    "aperiodic": (
        "(exists f, tiling tiles f) /\\ forall f, tiling tiles f -> ~ periodic f",
        f"is_aperiodic links_chain links_onto {_APERIODIC}",
        "The tiles tile the plane, and no tiling is periodic.",
    ),
    "minimal": (
        "forall f g b, tiling tiles f -> tiling tiles g -> occurs b f -> recurrent b g",
        "is_minimal links_chain links_onto last_minimal",
        "Each block of a tiling occurs in every large enough square of every tiling.",
    ),
    "aperiodic_tiling": (
        "exists f, tiling tiles f /\\ ~ periodic f",
        f"has_aperiodic_tiling links_chain {_APERIODIC}",
        "Some tiling is not periodic.",
    ),
    "minimal_aperiodic_tiling": (
        "exists f, tiling tiles f /\\ ~ periodic f /\\ forall b, occurs b f -> recurrent b f",
        f"has_minimal_tiling links_chain {_APERIODIC} last_minimal",
        "Some tiling is not periodic, and has each of its blocks in every large enough square.",
    ),
}


def _empty(chain: Chain, ending: Value) -> coq.Part:
    last = chain.last
    sentences = [
        *refutations.refuted_patterns("last", "ending (empty)", last, [(ending, [(0, 0, ())])]),
        coq.computed("last_checked", "Empty.check last_refuted"),
        coq.lemma(
            "last_empty",
            f"forall f, ~ tiling {last.term} f",
            "Empty.sound _ _ last_forbidden last_checked",
        ),
    ]
    return _part("Endings.Empty", sentences, ["no_tiling"])


def _periodic(chain: Chain, ending: Value) -> coq.Part:
    last = chain.last
    sentences = [
        coq.about("ending (periodic)"),
        coq.definition("torus", coq.rows(last.block(ending["block"]))),
        coq.computed("last_checked", f"Periodic.check {last.term} torus"),
        coq.lemma(
            "last_periodic",
            f"exists f, tiling {last.term} f /\\ periodic f",
            "Periodic.sound _ _ last_checked",
        ),
    ]
    return _part("Endings.Periodic", sentences, ["periodic_tiling"])


def _self_similar(chain: Chain, ending: Value) -> coq.Part:
    last, loop = chain.last, Chain(chain.last)
    for number, link in enumerate(ending["loop"].items(), 1):
        loop.extend(f"loop {number}", [link])
    times, images = loop_hints.doubling_power(loop)
    arguments = f"{last.term} loop {times}%nat"
    sentences = [
        *loop.definitions(),
        *loop.lemmas(),
        coq.about("ending (self-similar)"),
        coq.definition("loop : list link", loop.term),
        coq.lemma("loop_chain", f"chain {last.term} loop {last.term}", loop.proof),
        coq.lemma("loop_onto", "Forall onto loop", loop.onto_proof),
        coq.computed("loop_checked", f"SelfSimilar.check {arguments}"),
        coq.definition("doubling", f"SelfSimilar.power {arguments}"),
        coq.lemma(
            "last_self_similar",
            f"SelfSimilar.self_similar {last.term} doubling",
            f"SelfSimilar.sound {arguments} loop_chain loop_onto loop_checked",
        ),
        coq.lemma(
            "last_nonempty",
            f"exists f, tiling {last.term} f",
            "SelfSimilar.tiles_the_plane last_self_similar",
        ),
        coq.lemma(
            "last_aperiodic",
            f"no_periodic_tiling {last.term}",
            "SelfSimilar.aperiodic last_self_similar",
        ),
    ]
    conclusions = ["aperiodic" if chain.onto else "aperiodic_tiling"]
    if ending["minimal"].raw is not None:
        excluded = ending["minimal"]["refutations"]
        rounds = loop_hints.rounds_to_reach_all(images)
        hints = f"{rounds}%nat factor_hints squares_refuted"
        sentences += [
            *refutations.refuted("squares", "ending (minimal)", last, excluded),
            coq.about("ending (minimal)"),
            coq.definition(
                "factor_hints : list (Z * Z * Z)", coq.term(loop_hints.factor_hints(images))
            ),
            coq.computed("minimal_checked", f"Minimal.check {last.term} doubling {hints}"),
            coq.lemma(
                "last_minimal",
                f"minimal {last.term}",
                f"Minimal.sound _ _ last_self_similar {hints} squares_forbidden minimal_checked",
            ),
        ]
        conclusions.append("minimal" if chain.onto else "minimal_aperiodic_tiling")
    return _part("Endings.SelfSimilar Endings.Minimal", sentences, conclusions)


def _part(requires: str, sentences: list[str], conclusions: list[str]) -> coq.Part:
    carried = [coq.about("ending: carrying it back to the first set")]
    theorems = []
    for name in conclusions:
        statement, proof, meaning = _CONCLUSIONS[name]
        carried.append(coq.lemma(f"first_{name}", f"let tiles := set_0 in {statement}", proof))
        theorems.append(coq.Theorem(name, statement, f"Data.Conclusions.first_{name}", meaning))
    imports = f"{chains.IMPORTS} Certificate Data.Links Data.Ending"
    modules = {
        "Ending": coq.module(chains.IMPORTS, f"{chains.REQUIRES} {requires}", sentences),
        "Conclusions": coq.module(imports, "", carried),
    }
    return coq.Part(modules, theorems)


ENDINGS: dict[str, Callable[[Chain, Value], coq.Part]] = {
    "empty": _empty,
    "periodic": _periodic,
    "self-similar": _self_similar,
}
