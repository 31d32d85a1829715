"""Writing Coq: terms, lemmas and the files under Wangcert.Data."""

import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

_WORD_BITS = 63
_ARRAY_WORDS = 5000  # Coq reads a longer array literal more slowly, word for word.


@dataclass(frozen=True)
class Theorem:
    name: str
    statement: str  # In the words of its pages; the certificate's first set is `tiles`.
    proof: str  # The qualified name of a lemma, such as Data.Conclusions.aperiodic.
    meaning: str
    pages: tuple[str, ...] = ("Statement",)  # The files of the library that define its words.
    reals: bool = False  # Whether it speaks of real numbers, and so may assume their axioms.


@dataclass
class Part:
    """What one piece of a certificate adds to the build."""

    modules: dict[str, str] = field(default_factory=dict)  # "Name" becomes Wangcert.Data.Name.
    theorems: list[Theorem] = field(default_factory=list)


def term(value: object) -> str:
    """A Boolean, an integer, a tuple or a list of such, in Z_scope. A string is a term already."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int):
        return f"({value})" if value < 0 else str(value)
    if isinstance(value, tuple):
        return "(" + ", ".join(map(term, value)) + ")"
    if isinstance(value, list):
        return "[" + "; ".join(map(term, value)) + "]"
    return str(value)


def rows(block: Iterable[Iterable[int]]) -> str:
    return term([list(row) for row in block])


class _Arrays(str):
    """A sentence that must come before the notation for lists, which hides that for arrays."""


def packed(name: str, numbers: Sequence[int]) -> str:
    """Defines a long `list positive`, in a module that requires Core.Packed."""
    bits = max(numbers, default=1).bit_length()
    count = _WORD_BITS // bits
    words = []
    for start in range(0, len(numbers), count):
        word = 0
        for number in numbers[start : start + count]:
            word = word << bits | number
        words.append(str(word))
    arrays = [
        "cons [|" + "; ".join(words[start : start + _ARRAY_WORDS]) + " | 0|]\n("
        for start in range(0, len(words), _ARRAY_WORDS)
    ]
    listed = "".join(arrays) + "nil" + ")" * len(arrays)
    return _Arrays(definition(name, f"(Packed.unpack {bits} ({listed}))%uint63"))


def definition(name: str, value: str) -> str:
    return f"Definition {name} := {value}."


def lemma(name: str, statement: str, proof: str) -> str:
    """`proof` is a term."""
    return f"Lemma {name} : {statement}.\nProof. exact ({proof}). Qed."


def computed(name: str, check: str) -> str:
    """That a check gives true. It is run once, by the kernel, at Qed."""
    return f"Lemma {name} : {check} = true.\nProof. vm_cast_no_check (eq_refl true). Qed."


def about(subject: str) -> str:
    """A heading. When Coq fails, the last one before the error is the place that is reported."""
    return f"(** * {subject} *)"


def module(imports: str, requires: str, sentences: Iterable[str]) -> str:
    """The names in `imports` are opened; those in `requires` stay qualified."""
    head = ["(** Written by the exporter. *)", "From Coq Require Import PrimInt63."]
    if requires:
        head.append(f"From Wangcert Require {requires}.")
    body = list(sentences)
    head += [sentence for sentence in body if isinstance(sentence, _Arrays)]
    head.append(f"From Wangcert Require Import {imports}.")
    rest = (_wrapped(sentence) for sentence in body if not isinstance(sentence, _Arrays))
    return "\n\n".join(["\n".join(head), *rest]) + "\n"


def _wrapped(sentence: str) -> str:
    if len(sentence) > 10_000:  # Nobody reads these, and wrapping them is slow.
        return sentence
    wrapper = textwrap.TextWrapper(
        100, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
    )
    return "\n".join(map(wrapper.fill, sentence.splitlines()))
