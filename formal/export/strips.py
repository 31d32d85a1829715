"""The claim `strips`: Data.Family has its data, and Data.NoPeriod what follows from them.

The base and the steps take longest. Each is computed in a module of its own, so both run at once.
"""

from formal.export import chain as chains
from formal.export import coq
from formal.export.context import Context
from formal.export.reader import Value
from formal.export.tiles import TileSet

_CLASSES = ("n = 3", "n = 4", "n = 5, 7, ...", "n = 6, 8, ...")  # Those of Strips/Levels.v.
_SUBJECT = "the claim strips"


def strips_part(context: Context, claim: Value) -> coq.Part | None:
    if not context.proved & {"aperiodic", "aperiodic_tiling"}:
        return None  # That a tiling exists comes from the self-similar ending.
    below = context.chain.up_to(claim["on"].word())
    if below is None or not below.onto:
        raise claim["on"].unexpected("the name of a tile set that onto links reach")
    theorem = _theorem(context)
    modules = {
        "Family": _family(below.last, claim),
        "FamilyBase": _base(below.last),
        "FamilySteps": _steps(),
        "NoPeriod": _conclusion(below, theorem.statement),
    }
    return coq.Part(modules, [theorem])


def _theorem(context: Context) -> coq.Theorem:
    proof = "Data.NoPeriod.first_aperiodic"
    if context.jeandel_rao:
        meaning = "T0 tiles the plane, and no tiling by T0 is periodic."
        return coq.Theorem("jeandel_rao_aperiodic", "aperiodic_statement", proof, meaning)
    statement = "(exists f, tiling tiles f) /\\ forall f, tiling tiles f -> ~ periodic f"
    meaning = "The tiles tile the plane, and no tiling is periodic, by induction on strips."
    # If all links are onto, the ending has proved the same in its own way.
    name = "aperiodic_by_strips" if "aperiodic" in context.proved else "aperiodic"
    return coq.Theorem(name, statement, proof, meaning)


def _family(tile_set: TileSet, claim: Value) -> str:
    color = tile_set.line_colors()

    def run(value: Value) -> tuple[tuple[int, int], str]:
        length = " ".join(coq.term(n.integer()) for n in value["length"].items(3))
        return (color(value["bottom"]), color(value["top"])), f"Extent {length}"

    def edge(value: Value) -> str:
        ends = f"{value['from'].integer(0)} {value['to'].integer(0)}"
        return f"Edge {ends} {coq.term([run(item) for item in value['runs'].items()])}"

    def shape(parity: str) -> str:
        edges = coq.term([edge(item) for item in claim[parity].items()])
        return coq.definition(f"{parity}_edges : list (edge colors)", edges)

    row_a = coq.term([tile_set.index(index) for index in claim["a"].items()])
    start = coq.term(tuple(n.integer(1) for n in claim["start"].items(2)))
    sentences = [
        coq.about(_SUBJECT),
        coq.definition("type_a (t : tile)", f"member t (map (tile_at {tile_set.term}) {row_a})"),
        shape("odd"),
        shape("even"),
        coq.definition(
            "strip_family",
            f"Family {start} (of_edges (0, 0) odd_edges) (of_edges (0, 0) even_edges)",
        ),
    ]
    imports = "Core.Tiles Strips.Lengths Strips.Rows Claims.StripsFamily Data.Sets"
    return coq.module(imports, "", sentences)


def _base(tile_set: TileSet) -> str:
    sentences = [
        coq.about(f"{_SUBJECT} (base)"),
        coq.computed("base_checked", f"check_base {tile_set.term} type_a strip_family"),
    ]
    return coq.module("Claims.StripsBase Data.Sets Data.Family", "", sentences)


def _steps() -> str:
    sentences = [
        coq.about(f"{_SUBJECT} (end)"),
        coq.computed("end_checked", "check_end strip_family"),
    ]
    for number, levels in enumerate(_CLASSES):
        sentences += [
            coq.about(f"{_SUBJECT} (step, {levels})"),
            coq.computed(f"step_{number}_checked", f"check_step strip_family {number}%nat"),
        ]
    return coq.module("Claims.StripsStep Claims.StripsEnd Data.Family", "", sentences)


def _conclusion(below: chains.Chain, statement: str) -> str:
    first, on = below.first.term, below.last.term
    steps = " ".join(f"step_{number}_checked" for number in range(len(_CLASSES)))
    sentences = [
        coq.about(f"{_SUBJECT}: carrying it back to the first set"),
        coq.lemma(
            "strips_checked",
            f"Strips.check {on} type_a strip_family = true",
            f"Strips.check_by_parts end_checked base_checked {steps}",
        ),
        coq.lemma("strips_chain", f"chain {first} {below.term} {on}", below.proof),
        coq.lemma("strips_onto", f"Forall onto {below.term}", below.onto_proof),
        coq.lemma(
            "first_aperiodic",
            f"let tiles := {first} in {statement}",
            "conj (has_tiling links_chain last_nonempty)"
            " (carry_aperiodic strips_chain strips_onto (Strips.check_sound strips_checked))",
        ),
    ]
    data = "Data.Links Data.Ending Data.Family Data.FamilyBase Data.FamilySteps"
    return coq.module(f"{chains.IMPORTS} Certificate {data}", "Claims.Strips", sentences)
