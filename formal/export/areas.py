"""The ending `areas`, for Endings/Areas.v."""

from formal.export import coq, inflation
from formal.export.chain import Chain
from formal.export.conclusions import Fact, ending_part
from formal.export.reader import Value
from formal.export.tiles import TileSet
from formal.export.weights import coefficient, weight, weights

_PAIRS = ("12", "13", "14", "23", "24", "34")


def areas_part(chain: Chain, ending: Value) -> coq.Part:
    last = chain.last
    fields = [
        *weights(last, ending["weights"], 4),
        coq.term(coefficient(ending["scale"])),
        coq.term([coefficient(value) for value in ending["values"].items(len(last.tiles))]),
        *(_equation(last, ending["equations"][pair]) for pair in _PAIRS),
    ]
    sentences = [
        coq.about("ending (areas)"),
        coq.definition("areas", f"Areas.Data {' '.join(fields)}"),
        coq.computed("areas_checked", f"Areas.check {last.term} areas"),
        coq.lemma(
            "last_aperiodic", f"no_periodic_tiling {last.term}", "Areas.sound _ _ areas_checked"
        ),
    ]
    if ending["inflation"].raw is None:
        return ending_part(chain, "Core.Weights Endings.Areas", sentences, {Fact.APERIODIC})
    sentences += inflation.nonempty(last, ending["inflation"])
    facts = {Fact.APERIODIC, Fact.NONEMPTY}
    return ending_part(chain, f"{inflation.REQUIRES} Endings.Areas", sentences, facts)


def _equation(tile_set: TileSet, equation: Value) -> str:
    if equation.raw is None:
        return "None"
    constant, slope = (coq.term(coefficient(equation[key])) for key in ("constant", "slope"))
    return f"(Some (Areas.Equation {constant} {slope} {weight(tile_set, equation['potential'])}))"
