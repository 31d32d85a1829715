"""The endings that Coq covers. A new one is a file in this folder, and a line in the table."""

from collections.abc import Callable

from formal.export import coq, refutations
from formal.export.areas import areas_part
from formal.export.chain import Chain
from formal.export.conclusions import Fact, ending_part
from formal.export.inflation import inflation_part
from formal.export.multipliers import multipliers_part
from formal.export.reader import Value
from formal.export.self_similar import self_similar_part
from formal.export.sliding import sliding_part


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
    return ending_part(chain, "Endings.Empty", sentences, {Fact.EMPTY})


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
    return ending_part(chain, "Endings.Periodic", sentences, {Fact.PERIODIC})


ENDINGS: dict[str, Callable[[Chain, Value], coq.Part]] = {
    "empty": _empty,
    "periodic": _periodic,
    "self-similar": self_similar_part,
    "sliding": sliding_part,
    "multipliers": multipliers_part,
    "areas": areas_part,
    "inflation": inflation_part,
}
