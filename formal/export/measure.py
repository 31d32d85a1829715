"""The theorem labbe_conjecture_2. It needs no data but the theorem jeandel_rao_one_fault_line."""

from formal.export import coq


def measure_part(one_fault_line: coq.Theorem) -> coq.Part:
    proved = coq.lemma(
        "conjecture_2_proved", "conjecture_2_statement", f"conjecture_2 {one_fault_line.proof}"
    )
    theorem = coq.Theorem(
        "labbe_conjecture_2",
        "conjecture_2_statement",
        "Data.MeasureZero.conjecture_2_proved",
        "Every shift-invariant probability measure on the tilings by T0, given by its values on"
        " blocks, is 0 on each block that occurs in no tiling of X0. There is such a measure.",
        pages=("Statement", "Paper"),
        reals=True,
    )
    module = coq.module(
        "Paper Measure.Conjecture2",
        one_fault_line.proof.rpartition(".")[0],
        [coq.about(f"the theorem {theorem.name}"), proved],
    )
    return coq.Part({"MeasureZero": module}, [theorem])
