"""The theorems of Paper.v. The checks stand in modules apart from Data.Labbe, which has the
conclusions, so that they need not wait for the theorem on fault lines."""

from itertools import groupby

from formal.export import chain as chains
from formal.export import coq, links, loop_hints
from formal.export.chain import Chain
from formal.export.links import Link
from formal.export.marked_strips import Split, split_at_embedding
from formal.export.measure import measure_part
from formal.export.reader import Value
from formal.export.self_similar import read_loop

NEEDED = ("supertiles", "fault-lines")  # They give Coq the patches, and a line to slide along.
CLAIMS = (*NEEDED, "measure-zero")  # What these claims conclude is in the theorems.

_IMPORTS = f"{chains.IMPORTS} Links.Joined Links.ByLetters Paper"
_ROUTE = "outer embed shear inner"
_EMBEDDING = 4  # Of the twelve steps, the one that need not be onto.
_MEANINGS = {
    "theorem_1": "X0 is a minimal aperiodic subshift. Each of its tilings is partitioned in just"
    " one way into the patches of a tiling by U, and each tiling by U gives one in X0. The 19"
    " patches are distinct: two have 45 cells, four 70, six 72 and seven 112.",
    "theorem_3": "Ten recognizable substitutions, each onto up to a shift, an embedding and a shear"
    " lead from T0 through twelve sets of the paper's sizes. The last is U with other colors. The"
    " tilings by U are self-similar, minimal and aperiodic.",
    "corollaries": "For any such twelve steps, the tilings by T5 to T12 and their images in T4 to"
    " T0 are minimal aperiodic subshifts, and the image in T0 is X0. Some tiling by T0 is not in"
    " X0.",
}


def labbe_part(
    chain: Chain, ending: Value, claims: dict[str, Value], theorems: list[coq.Theorem]
) -> coq.Part:
    """`theorems` are those of Statement.v."""
    one_line = next(t for t in theorems if t.name == "jeandel_rao_one_fault_line")
    split = split_at_embedding(chain)
    modules = {
        "Steps": steps_module(chain),
        "Route": _route(split),
        "Supertiles": _supertiles(chain, claims["supertiles"]),
        "SlidLine": _slid_line(split, ending, claims["fault-lines"]),
        "Labbe": _conclusions(split, one_line),
    }
    proved = [
        coq.Theorem(
            f"labbe_{name}",
            f"{name}_statement",
            f"Data.Labbe.{name}_proved",
            meaning,
            pages=("Statement", "Paper"),
        )
        for name, meaning in _MEANINGS.items()
    ]
    measure = measure_part(one_line)
    return coq.Part(modules | measure.modules, proved + measure.theorems)


def _composed(chain: Chain) -> str:
    return f"(composed {chain.first.term} {chain.term} {chain.last.term})"


def _composed_valid(chain: Chain) -> str:
    return f"(composed_valid {chain.proof} eq_refl)"


def _chain_proof(valid_links: list[tuple[str, str]], last: str) -> str:
    proof = f"(no_link {last})"
    for term, valid in reversed(valid_links):
        proof = f"(first_link {term} _ _ {valid} {proof})"
    return proof


def _as_one(step: list[Link]) -> tuple[str, str, str]:
    """A step as one link: its term, and proofs that it is valid and that it is onto."""
    if len(step) == 1:
        return step[0].term, f"{step[0].term}_valid", f"{step[0].term}_onto"
    chain = Chain(step[0].fine, step)
    onto = f"(composed_onto {chain.proof} eq_refl {links.onto_proof(step)})"
    return _composed(chain), _composed_valid(chain), onto


def steps_module(chain: Chain) -> str:
    groups = {
        place: list(group)
        for place, group in groupby(chain.links, lambda link: link.place.partition(" (")[0])
    }
    entry = groups.pop("entry", [])
    last = entry[0].fine if entry else chain.last
    steps = [_as_one(step) for step in groups.values()]
    kept = [step for number, step in enumerate(steps) if number != _EMBEDDING]
    all_onto = "(Forall_nil onto)"
    for term, _, onto in reversed(kept):
        all_onto = f"(Forall_cons {term} {onto} {all_onto})"
    partner, arguments = f"(first_cell {_composed(Chain(last, entry))})", f"steps {last.term}"
    sentences = [
        coq.about("Theorem 3 (sizes)"),
        coq.definition("steps : list link", coq.term([term for term, _, _ in steps])),
        coq.computed("sizes_checked", f"check_sizes {arguments}"),
        coq.about("Theorem 3 (tiles and dominoes, the embedding and the shear)"),
        coq.computed("kinds_checked", f"check_kinds {arguments}"),
        coq.about("Theorem 3 (the colors of T12 and U)"),
        coq.computed("colors_checked", f"check_equivalent (set_at {arguments} 12) U {partner}"),
        coq.about("Theorem 3 (onto)"),
        coq.lemma("steps_onto", f"Forall onto {coq.term([term for term, _, _ in kept])}", all_onto),
        coq.about("Theorem 3"),
        coq.lemma(
            "steps_chain",
            f"chain T0 {arguments}",
            _chain_proof([(term, valid) for term, valid, _ in steps], last.term),
        ),
        coq.lemma(
            "steps_exist",
            "exists T omega j eta, twelve_steps T omega j eta",
            f"steps_sound {arguments} {partner} steps_chain steps_onto sizes_checked kinds_checked"
            " colors_checked",
        ),
    ]
    return coq.module(f"{_IMPORTS} Labbe.Theorem3 Data.Links", "", sentences)


def _route(split: Split) -> str:
    sentences = [
        coq.about("the way from U to T0"),
        coq.definition("outer", _composed(split.before)),
        coq.definition("embed", split.embed.term),
        coq.definition("shear", split.shear.term),
        coq.definition("inner", _composed(split.after)),
        coq.computed("route_checked", f"Descent.check {_ROUTE}"),
    ]
    return coq.module(_IMPORTS, "Labbe.Descent", sentences)


def _supertiles(chain: Chain, claim: Value) -> str:
    def cells(patch: Value) -> list[tuple[tuple[int, int], int]]:
        rows = [row.items(2) for row in reversed(patch.items())]
        return [
            ((x, y), chain.first.index(tile))
            for y, (start, tiles) in enumerate(rows)
            for x, tile in enumerate(tiles.items(), start.integer())
            if tile.raw is not None
        ]

    written = coq.term([cells(patch) for patch in claim["patches"].items(len(chain.last.tiles))])
    sentences = [
        coq.about("the claim supertiles (sizes)"),
        coq.definition("patches", f"patch_table {written}"),
        coq.computed("patch_sizes_checked", "check_sizes U patches"),
        coq.about("the claim supertiles (distinct)"),
        coq.computed("patches_checked", "check_patches patches"),
        coq.about("the claim supertiles (images)"),
        coq.computed("images_checked", f"check_images {_ROUTE} patches"),
    ]
    return coq.module(f"{_IMPORTS} Labbe.Theorem1 Data.Route", "", sentences)


def _slid_line(split: Split, ending: Value, claim: Value) -> str:
    """One fault line is enough, and of that Coq needs no seed and no domino."""
    faults, last = claim["faults"].items(), split.after.last
    if not faults:
        raise claim["faults"].unexpected("at least one fault line")
    row = [last.index(tile) for tile in faults[0]["row"].items()]
    color = split.embed.fine.line_colors()(faults[0]["color"])
    _, images = loop_hints.doubling_power(read_loop(last, ending))
    rounds = loop_hints.rounds_to_reach_all(images, *row[:1])
    line = f"row {faults[0]['depth'].integer(0)} {coq.term(color)}"
    sentences = [
        coq.about("the claim fault-lines (row)"),
        coq.definition("row", f"map (tile_at U) {coq.term(row)}"),
        coq.computed("row_checked", f"check_row U doubling row {rounds}%nat"),
        coq.about("the claim fault-lines (line)"),
        coq.computed("line_checked", f"check_line embed shear inner {line}"),
    ]
    return coq.module(f"{_IMPORTS} Labbe.Outside Data.Ending Data.Route", "", sentences)


def _conclusions(split: Split, one_line: coq.Theorem) -> str:
    route = [
        ("outer", _composed_valid(split.before)),
        ("embed", f"{split.embed.term}_valid"),
        ("shear", f"{split.shear.term}_valid"),
        ("inner", _composed_valid(split.after)),
    ]
    sentences = [
        coq.about("the theorems of Paper.v"),
        coq.lemma(
            "U_is_minimal",
            "minimal_set U (tiling U)",
            "all_tilings_minimal last_nonempty last_aperiodic last_minimal",
        ),
        coq.lemma("route", "chain T0 [outer; embed; shear; inner] U", _chain_proof(route, "U")),
        coq.lemma(
            "descends",
            f"Descent.descent {_ROUTE}",
            f"Descent.sound {_ROUTE} route U_is_minimal {one_line.proof} route_checked",
        ),
        coq.lemma(
            "theorem_1_proved",
            "theorem_1_statement",
            f"theorem_1 {_ROUTE} patches descends patch_sizes_checked patches_checked"
            " images_checked",
        ),
        coq.lemma(
            "theorem_3_proved",
            "theorem_3_statement",
            "conj steps_exist (conj (Recognizable.substitution_exists last_morphism)"
            " (minimal_set_aperiodic U_is_minimal))",
        ),
        coq.lemma(
            "corollaries_proved",
            "corollaries_statement",
            f"corollaries {one_line.proof} U_is_minimal (outside_X0 {_ROUTE} row _ _ descends"
            " line_checked doubling _ last_self_similar row_checked)",
        ),
    ]
    library = "Labbe.Subshifts Labbe.Theorem1 Labbe.Corollaries Labbe.Outside"
    data = (
        "Data.Links Data.Ending Data.Morphism Data.Steps Data.Route Data.Supertiles Data.SlidLine"
    )
    requires = f"Labbe.Descent Endings.Recognizable {one_line.proof.rpartition('.')[0]}"
    return coq.module(f"{_IMPORTS} {library} {data}", requires, sentences)
