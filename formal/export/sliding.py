"""The ending `sliding`. Its entry is no part of the chain, as links that slide are not onto."""

from formal.export import coq, links, loop_hints
from formal.export.chain import Chain
from formal.export.conclusions import Fact, ending_part
from formal.export.reader import Value
from formal.export.self_similar import read_loop


def sliding_part(chain: Chain, ending: Value) -> coq.Part:
    entry = Chain(chain.last)
    entry.extend("entry", ending["entry"].items())
    loop = read_loop(entry.last, ending)
    times, _ = loop_hints.doubling_power(loop)
    last, looping = chain.last.term, loop.first.term
    facts = f"entry_chain {_keeps_tori(entry)} loop_chain {_keeps_tori(loop)} loop_checked"
    sentences = [
        *entry.definitions(),
        *loop.definitions(),
        *entry.lemmas(),
        *loop.lemmas(),
        coq.about("ending (sliding)"),
        coq.lemma("entry_chain", f"chain {last} {entry.term} {looping}", entry.proof),
        coq.lemma("loop_chain", f"chain {looping} {loop.term} {looping}", loop.proof),
        coq.computed("loop_checked", f"Sliding.check {looping} {loop.term} {times}%nat"),
        coq.lemma(
            "last_slides",
            f"(exists f, tiling {last} f) /\\ no_periodic_tiling {last}",
            f"Sliding.sound {times}%nat {facts}",
        ),
        coq.lemma("last_nonempty", f"exists f, tiling {last} f", "proj1 last_slides"),
        coq.lemma("last_aperiodic", f"no_periodic_tiling {last}", "proj2 last_slides"),
    ]
    return ending_part(chain, "Endings.Sliding", sentences, {Fact.NONEMPTY, Fact.APERIODIC})


def _keeps_tori(chain: Chain) -> str:
    """A proof of `Forall keeps_tori [links]`. Coq finds no lemma for an embedding."""

    def of_link(link: links.Link) -> str:
        name = link.term
        from_onto = f"(Masses.onto_keeps_tori {name} {name}_valid {name}_onto eq_refl)"
        return from_onto if link.onto else f"{name}_keeps_tori"

    return links.forall_proof(chain.links, of_link)
