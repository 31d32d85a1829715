"""The theorem self_similar: what Coq proves of the `morphism` of a self-similar ending."""

from formal.export import chain as chains
from formal.export import coq
from formal.export.chain import Chain, tiles_term
from formal.export.reader import Value

_IMPORTS = f"{chains.IMPORTS} Paper Data.Links Data.Ending"
_MOVING = ("shear", "symmetry")


def morphism_part(chain: Chain, morphism: Value) -> coq.Part:
    last = chain.last
    table = coq.term([coq.rows(last.block(image)) for image in morphism.items(len(last.tiles))])
    arguments = f"{last.term} loop morphism"
    name = "T" if chain.links else "tiles"
    statement = (
        f"exists s, map s {name} = map (block_of {name}) {table} /\\ expanding s {name}"
        f" /\\ recognizable s {name} {name} /\\ onto_up_to_a_shift s {name} {name}"
    )
    proof = "last_morphism"
    meaning = (
        "The substitution s, whose images are listed by rows from the top, is expanding. It takes"
        f" tilings by {'T' if chain.links else 'the tiles'} to such tilings, and each is an image"
        " in just one way, up to a shift."
    )
    if chain.links:
        meaning = f"T is the set {last.name}, at which the links end. {meaning}"
        if not any(link.rule in _MOVING for link in chain.links):
            tie, tie_proof, words = _tie(chain)
            statement, proof = f"({statement}) /\\ {tie}", f"conj {proof} ({tie_proof})"
            meaning += f" {words}"
        statement = f"let T := {tiles_term(last)} in {statement}"
    sentences = [
        coq.about("ending (morphism)"),
        coq.definition("morphism", table),
        coq.computed("morphism_checked", f"Recognizable.check {arguments}"),
        coq.lemma(
            "last_morphism",
            f"Recognizable.substitutes {last.term} morphism",
            f"Recognizable.sound {arguments} loop_chain loop_onto morphism_checked",
        ),
        coq.lemma("first_self_similar", f"let tiles := {chain.first.term} in {statement}", proof),
    ]
    theorem = coq.Theorem(
        "self_similar",
        statement,
        "Data.Morphism.first_self_similar",
        meaning,
        pages=("Statement", "Paper"),
    )
    return coq.Part(
        {"Morphism": coq.module(_IMPORTS, "Endings.Recognizable", sentences)}, [theorem]
    )


def _tie(chain: Chain) -> tuple[str, str, str]:
    """Links that move no cell compose to a substitution, which ties the last set to the first."""
    if chain.onto:
        return (
            "exists r, recognizable r T tiles /\\ onto_up_to_a_shift r T tiles",
            "Recognizable.chain_recognizable_onto links_chain eq_refl links_onto",
            "Under another, r, each tiling by the tiles comes in just one way from one by T.",
        )
    return (
        "exists r, recognizable r T tiles",
        "Recognizable.chain_recognizable links_chain eq_refl",
        "Another, r, takes tilings by T to tilings by the tiles, and none in two ways.",
    )
