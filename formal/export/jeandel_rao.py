"""The theorem jeandel_rao_minimal. Coq compares the chain's ends with T0 and U of Statement.v."""

from formal.errors import NotProvedError
from formal.export import chain as chains
from formal.export import coq
from formal.export.chain import Chain


def minimal_part(chain: Chain, proved: frozenset[str]) -> coq.Part:
    rules = [link.rule for link in chain.links]
    if "shear" not in rules or not proved & {"minimal", "minimal_aperiodic_tiling"}:
        raise NotProvedError("jeandel_rao_minimal needs a shear, and a minimal self-similar ending")
    at = rules.index("shear")
    shear = chain.links[at]
    before, after = Chain(chain.first, chain.links[:at]), Chain(shear.coarse, chain.links[at + 1 :])
    facts = (
        f"before_shear {shear.term}_valid after_shear eq_refl eq_refl last_aperiodic last_minimal"
    )
    sentences = [
        coq.about("the comparison of the first tile set with T0"),
        coq.lemma("before_shear", f"chain T0 {before.term} (fine {shear.term})", before.proof),
        coq.about("the comparison of the last tile set with U"),
        coq.lemma("after_shear", f"chain (coarse {shear.term}) {after.term} U", after.proof),
        coq.about("the theorem jeandel_rao_minimal"),
        coq.lemma(
            "from_U_minimal",
            "forall u g, tiling U u -> derives links u g -> minimal_tiling g",
            f"derived_is_minimal {facts}",
        ),
        coq.lemma("minimal_proved", "minimal_statement", f"first_statement {facts} last_nonempty"),
    ]
    imports = f"{chains.IMPORTS} FromU Data.Links Data.Ending"
    theorem = coq.Theorem(
        "jeandel_rao_minimal",
        "minimal_statement",
        "Data.JeandelRao.minimal_proved",
        "Some tiling by T0 is not periodic, has each of its blocks in every large enough square,"
        " and comes from U. No tiling by U is periodic, and all have the same blocks.",
    )
    return coq.Part({"JeandelRao": coq.module(imports, "", sentences)}, [theorem])
