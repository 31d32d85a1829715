"""The claim `marked-strips`: Data.Marked has its data, and Data.Halves what follows from them.

The seven cases of the induction take longest. Each is computed in a module of its own, so that they
run at once and each frees its memory.
"""

from dataclasses import dataclass

from formal.errors import NotProvedError
from formal.export import chain as chains
from formal.export import coq
from formal.export.chain import Chain
from formal.export.context import Context
from formal.export.links import Link
from formal.export.reader import Value
from formal.export.tiles import BOTTOM, TOP, TileSet

# Those of Marks/Induction.v.
_CASES = ("n = 0", "n = 1", "n = 2", "n = 3", "n = 4", "n = 5, 7, ...", "n = 6, 8, ...")
_LONGEST_BLOCK = 13  # At levels 3 and 4, where each edge must fit.
_SUBJECT = "the claim marked-strips"
_MINIMAL = "tiling tiles g /\\ ~ periodic g /\\ forall b, occurs b g -> recurrent b g"


@dataclass(frozen=True)
class Split:
    """The chain, around its embedding and the shear that follows it."""

    before: Chain
    embed: Link
    shear: Link
    after: Chain


def marked_strips_part(context: Context, claim: Value) -> coq.Part | None:
    # Coq slides the halves by the minimality of the last set, and takes the pieces from `strips`.
    if "minimal_aperiodic_tiling" not in context.proved or "strips" not in context.claims:
        return None
    split = split_at_embedding(context.chain)
    fine, on = split.embed.fine, context.claims["strips"]["on"]
    if on.word() != fine.name:
        raise on.unexpected(f"{fine.name}, for {_SUBJECT}")
    modules = {"Marked": _data(split, claim), "MarkedEnds": _short_checks(split)}
    modules |= {f"MarkedCase{number}": _case(fine, number) for number in range(len(_CASES))}
    theorem = _theorem(context, split)
    modules["Halves"] = _conclusion(context, split, theorem.statement, list(modules))
    return coq.Part(modules, [theorem])


def split_at_embedding(chain: Chain) -> Split:
    rules = [link.rule for link in chain.links]
    at = rules.index("embed")
    if rules.count("embed") > 1 or "shear" in rules[:at] or rules[at + 1 : at + 2] != ["shear"]:
        raise NotProvedError(f"{_SUBJECT} needs one embedding, with the first shear right after it")
    embed, shear, *later = chain.links[at:]
    return Split(Chain(chain.first, chain.links[:at]), embed, shear, Chain(shear.coarse, later))


def _theorem(context: Context, split: Split) -> coq.Theorem:
    proof = "Data.Halves.first_one_fault_line"
    if context.jeandel_rao:
        meaning = (
            "There is a tiling g as in jeandel_rao_minimal such that every tiling by T0 has a"
            " horizontal line, and each of its blocks that does not cross that line occurs in g."
        )
        return coq.Theorem("jeandel_rao_one_fault_line", "one_fault_line_statement", proof, meaning)
    turns = sum(map(_swaps_axes, split.before.links))
    line, at, size = ("vertical", "x", "width") if turns % 2 else ("horizontal", "y", "height")
    statement = (
        f"exists g, ({_MINIMAL}) /\\ forall f, tiling tiles f -> exists k, forall b x y,"
        f" sits b f x y -> {at} + {size} b <= k \\/ k <= {at} -> occurs b g"
    )
    meaning = (
        "Some tiling g is not periodic, and has each of its blocks in every large enough square."
        f" Every tiling has a {line} line, and each of its blocks on either side of it occurs in g."
    )
    return coq.Theorem("one_fault_line", statement, proof, meaning)


def _swaps_axes(link: Link) -> bool:
    return link.rule == "symmetry" and link.source["matrix"].items()[0].items()[0].integer() == 0


def _hints(embed: Link, shear: Link) -> list[tuple[int, str]]:
    """For each sheared tile, the plain color of its pair, and A if its bottom is decorated."""
    fine, decorated = embed.fine, embed.coarse
    plain = {
        tile[side]: fine.tiles[image[0][0]][side]
        for tile, image in zip(decorated.tiles, embed.images, strict=True)
        for side in (TOP, BOTTOM)
    }
    plain_named = {name: plain[number] for name, number in decorated.top_bottom.items()}
    kept = {
        number
        for name, number in decorated.top_bottom.items()
        if fine.top_bottom.get(name) == plain[number]
    }
    hints = []
    for pair in shear.source["images"].items():
        index, color = pair.items(2)
        letter = "B" if decorated.tiles[decorated.index(index)][BOTTOM] in kept else "A"
        hints.append((plain_named.get(color.text(), -1), letter))
    return hints


def _data(split: Split, claim: Value) -> str:
    color = split.embed.fine.line_colors()

    def label(run: Value) -> tuple[int, int]:
        return color(run["bottom"]), color(run["top"])

    def length(run: Value) -> int:
        return run["length"].integer(1, _LONGEST_BLOCK)

    def fixed(runs: list[Value]) -> str:
        return coq.term([(*label(run), f"{length(run)}%positive") for run in runs])

    def edge(value: Value) -> str:
        runs, letter = value["runs"].items(), value["block"].text()
        rests = [at for at, run in enumerate(runs) if run["length"].raw == "rest"]
        if len(rests) != 1:
            raise value["runs"].unexpected('exactly one run of length "rest"')
        if letter not in ("A", "B"):
            raise value["block"].unexpected("A or B")
        (at,) = rests
        start = f"MarkedEdge {value['from'].integer(0)} {value['to'].integer(0)} {letter}"
        return f"{start} {fixed(runs[:at])} {coq.term(label(runs[at]))} {fixed(runs[at + 1 :])}"

    shapes = [coq.term([edge(item) for item in claim[key].items()]) for key in ("odd", "even")]
    hints = coq.term(_hints(split.embed, split.shear))
    sentences = [
        coq.about(_SUBJECT),
        coq.definition("G", f"MarkedFamily\n{shapes[0]}\n{shapes[1]}"),
        coq.definition("D", f"decoration_of {split.embed.term} {split.shear.term} {hints}"),
    ]
    return coq.module(
        "Core.Tiles Marks.Fibonacci Marks.Family Claims.OneFaultLine Data.Sets", "", sentences
    )


def _short_checks(split: Split) -> str:
    links = f"{split.before.term} {split.embed.term} {split.shear.term}"
    sentences = [
        coq.about(f"{_SUBJECT} (marks)"),
        coq.computed("links_checked", f"check_links {links}"),
        coq.computed("marks_checked", "check_marks D"),
        coq.computed("types_checked", f"types_agree {split.embed.fine.term} type_a"),
        coq.about(f"{_SUBJECT} (junctions)"),
        coq.computed("junctions_checked", "check_junctions G"),
    ]
    library = "Core.Tiles Marks.Pairs Marks.Junctions Claims.StripsBase Claims.OneFaultLine"
    return coq.module(f"{library} Data.Sets Data.Family Data.Marked", "", sentences)


def _case(fine: TileSet, number: int) -> str:
    sentences = [
        coq.about(f"{_SUBJECT} (step, {_CASES[number]})"),
        coq.computed(f"case_{number}_checked", f"check_case {fine.term} type_a D G {number}%nat"),
    ]
    return coq.module("Marks.Induction Data.Sets Data.Family Data.Marked", "", sentences)


def _conclusion(context: Context, split: Split, statement: str, modules: list[str]) -> str:
    fine, embed, shear = split.embed.fine.term, split.embed.term, split.shear.term
    cases = " ".join(f"case_{number}_checked" for number in range(len(_CASES)))
    data = ["Links", "Ending", "Family", "NoPeriod", *modules]
    good = "(fun u g => image_is_minimal links_chain last_aperiodic last_minimal)"
    if context.jeandel_rao:
        data.append("JeandelRao")
        good = "from_U_minimal"
    after = f"chain (coarse {shear}) {split.after.term} {split.after.last.term}"
    sentences = [
        coq.about(f"{_SUBJECT}: carrying it back to the first set"),
        coq.lemma(
            "induction_checked",
            f"check_induction {fine} type_a D G = true",
            f"induction_by_cases types_checked {cases}",
        ),
        coq.lemma(
            "fine_at_most_one_fault_line",
            f"forall t, tiling {fine} t -> forall h k, fault_line t h -> fault_line t k -> h = k",
            "fun t => at_most_one_fault_line strips_checked induction_checked (t := t)",
        ),
        coq.lemma(
            "fine_lifts_or_has_fault_line",
            f"forall t, tiling {fine} t -> (exists h, lifts_to D t h) \\/ exists y, fault_line t y",
            "fun t Ht => lifts_or_has_fault_line strips_checked induction_checked Ht"
            " marks_checked junctions_checked",
        ),
        coq.lemma("later_chain", after, split.after.proof),
        coq.lemma("later_onto", f"Forall onto {split.after.term}", split.after.onto_proof),
        coq.lemma(
            "first_one_fault_line",
            f"let tiles := {split.before.first.term} in {statement}",
            f"one_tiling_has_all_halves (embed := {embed}) strips_chain strips_onto {embed}_valid"
            f" {shear}_valid eq_refl later_chain later_onto last_minimal links_checked"
            " strips_checked marks_checked induction_checked junctions_checked"
            f" _ links_chain last_nonempty {good}",
        ),
    ]
    library = "Certificate Marks.Pairs Marks.Induction Claims.MarkedStrips Claims.OneFaultLine"
    imports = f"{chains.IMPORTS} {library}"
    return coq.module(" ".join([imports, *(f"Data.{name}" for name in data)]), "", sentences)
