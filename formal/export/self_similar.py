"""The ending `self-similar`, and its `minimal`."""

from formal.export import coq, loop_hints, refutations
from formal.export.chain import Chain
from formal.export.conclusions import Fact, ending_part
from formal.export.morphism import morphism_part
from formal.export.reader import Value
from formal.export.tiles import TileSet


def read_loop(start: TileSet, ending: Value) -> Chain:
    loop = Chain(start)
    for number, link in enumerate(ending["loop"].items(), 1):
        loop.extend(f"loop {number}", [link])
    return loop


def self_similar_part(chain: Chain, ending: Value) -> coq.Part:
    last, loop = chain.last, read_loop(chain.last, ending)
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
    facts = {Fact.NONEMPTY, Fact.APERIODIC}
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
        facts.add(Fact.MINIMAL)
    carried = ending_part(chain, "Endings.SelfSimilar Endings.Minimal", sentences, facts)
    morphism = morphism_part(chain, ending["morphism"])
    return coq.Part(carried.modules | morphism.modules, carried.theorems + morphism.theorems)
