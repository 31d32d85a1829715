"""The list of assumptions is checked, and that check can fail."""

from dataclasses import replace

import pytest

from formal import theorems
from formal.errors import NotProvedError
from formal.export.certificate import export
from formal.export.coq import Part, Theorem
from tests.support import ROOT, cases

PLAIN = Theorem("t", "True", "I", "")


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
    assert theorems.allowed(PLAIN, printed) == ["Classical_Prop.classic", "PrimInt63.int"]
    assert theorems.allowed(PLAIN, "Closed under the global context\n") == []


@pytest.mark.parametrize("name", ["PArray.get", "PrimArray.get"])
def test_arrays_are_allowed_under_both_of_their_names(name):
    assert theorems.allowed(PLAIN, f"Axioms:\n{name} : Set\n") == [name]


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
        theorems.allowed(PLAIN, printed)


def test_only_a_theorem_about_reals_may_assume_their_axioms():
    printed = "Axioms:\nClassicalDedekindReals.sig_not_dec : True\n"
    assert theorems.allowed(replace(PLAIN, reals=True), printed) == [printed.split()[1]]
    with pytest.raises(NotProvedError, match=r"not allowed: ClassicalDedekindReals\.sig_not_dec"):
        theorems.allowed(PLAIN, printed)


@pytest.mark.coq
def test_a_theorem_has_only_the_words_of_its_own_pages(compiled):
    exported = export(ROOT / "tests" / "data" / "v1-periodic", jeandel_rao=False)
    exported.modules = {"Same": "Definition same {A} {x : A} := eq_refl x."}
    first = Theorem("first", "Wangcert.Statement.U = U", "Data.Same.same", "")
    second = replace(first, name="second", pages=("Core.Packed",))
    exported.theorems = [first, second]
    with pytest.raises(
        NotProvedError, match=r"rejects the theorem second: The \w+ U was not found"
    ):
        compiled(exported)
