"""The list of assumptions is checked, and that check can fail."""

import pytest

from formal import theorems
from formal.errors import NotProvedError
from formal.export.certificate import export
from formal.export.coq import Part, Theorem
from tests.support import ROOT, cases


@pytest.mark.coq
@cases(
    ("text", "message"),
    axiom=("Axiom cheat : False. Definition absurd := cheat.", "cheat"),
    admitted=("Lemma absurd : False. Admitted.", "absurd"),
    axiom_with_an_allowed_name=(
        "Module Classical_Prop. Axiom classic : False. End Classical_Prop.\n"
        "Definition absurd := Classical_Prop.classic.",
        "Cheat.Classical_Prop.classic",
    ),
    endless_recursion=(
        "Unset Guard Checking. Fixpoint spin (n : nat) : False := spin n.\n"
        "Definition absurd := spin 0.",
        "spin is assumed to be guarded",
    ),
)
def test_an_exporter_that_cheats_is_caught(compiled, text, message):
    exported = export(ROOT / "tests" / "data" / "v1-periodic", jeandel_rao=False)
    exported.modules, exported.theorems = {}, []
    exported.add(Part({"Cheat": text}, [Theorem("absurdity", "False", "Data.Cheat.absurd", "")]))
    with pytest.raises(NotProvedError, match=f"absurdity assumes what is not allowed: .*{message}"):
        compiled(exported)


def test_allowed_assumptions_are_listed():
    printed = "Axioms:\nPrimInt63.int : Set\nClassical_Prop.classic\n  : forall P : Prop, P\n"
    assert theorems.allowed("t", printed) == ["Classical_Prop.classic", "PrimInt63.int"]
    assert theorems.allowed("t", "Closed under the global context\n") == []


@cases(
    "printed",
    nothing="",
    empty_list="Axioms:\n",
    other_axiom="Axioms:\nPrimInt63.int : Set\nUint63.add_spec : True\n",
    other_heading="Section Variables:\nClassical_Prop.classic : False\n",
    further_heading="Axioms:\nPrimInt63.int : Set\nTheory:\nSet is impredicative\n",
)
def test_anything_else_is_refused(printed):
    with pytest.raises(NotProvedError, match="t assumes what is not allowed"):
        theorems.allowed("t", printed)
