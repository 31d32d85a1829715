"""The text of formulas (DIMACS) and of proofs (DRAT)."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from checker.core import limits
from checker.core.rejection import Rejected, counted, require, shown

Clause = list[int]

_COMMENT = re.compile(rb"^c(?:[ \t\r].*)?$", re.MULTILINE)
_FORMULA_COMMENT = re.compile(rb"^c.*", re.MULTILINE)
_HEADER = re.compile(rb"\s*p[ \t]+cnf[ \t]+(\d{1,18})[ \t]+(\d{1,18})[ \t\r]*(?=\n|\Z)")
_LITERAL = rb"0|-?[1-9]\d{0,%d}" % (limits.VARIABLE_DIGITS - 1)
_PADDED = re.compile(rb"0(?<!\d0)\d")  # A number that starts with a needless 0.
# White space, then a word that is not one of those allowed.
_STRAY_IN_FORMULA = re.compile(rb"\s(?=\S)(?!(?:%b)\s)(\S{1,40})" % _LITERAL)
_STRAY_IN_PROOF = re.compile(rb"\s(?=\S)(?!(?:%b|d)\s)(\S{1,40})" % _LITERAL)


class ProofStep(NamedTuple):
    line: int
    deletes: bool
    clause: Clause


def read_formula(data: bytes) -> tuple[int, list[Clause]]:
    text = _FORMULA_COMMENT.sub(b"", data)
    header = _HEADER.match(text)
    if header is None:
        raise Rejected("the first line after the comments must be 'p cnf VARIABLES CLAUSES'")
    variables, count = map(int, header.groups())
    require(variables <= limits.VARIABLES, f"over {limits.VARIABLES} variables")
    body = text[header.end() :]
    try:
        numbers = list(map(int, body.split()))
    except ValueError:
        numbers = []
    # Testing each word is slow. It is needed only if `int` failed, or may have been too lenient.
    if not numbers or any(odd in body for odd in (b"+", b"_", b"-0")) or _PADDED.search(body):
        _check_words(body, _STRAY_IN_FORMULA, first_line=header.group().count(b"\n") + 1)
    if numbers and numbers[-1]:
        require(
            numbers.count(0) + 1 == count,
            "the last clause does not end with 0, and the header counts other clauses",
        )
        numbers.append(0)
    largest = max(max(numbers, default=0), -min(numbers, default=0))
    require(largest <= variables, f"variable {largest} is past the header's {variables}")
    clauses, start = [], 0
    while start < len(numbers):
        end = numbers.index(0, start)
        clauses.append(numbers[start:end])
        start = end + 1
    require(
        len(clauses) == count, f"{counted(len(clauses), 'clause')}, but the header says {count}"
    )
    return variables, clauses


def read_proof(data: bytes) -> list[ProofStep]:
    require(
        b"\0" not in data,
        "this is a binary proof; ask the solver for text (cadical --no-binary, kissat --no-binary)",
    )
    text = _COMMENT.sub(b"", data)
    _check_words(text, _STRAY_IN_PROOF, first_line=1)
    steps = list(islice(_steps(text), limits.PROOF_STEPS + 1))
    require(len(steps) <= limits.PROOF_STEPS, f"over {limits.PROOF_STEPS} steps")
    return steps


def _steps(text: bytes) -> Iterator[ProofStep]:
    deletes, clause = False, list[int]()
    for line, words in enumerate(text.split(b"\n"), 1):
        for word in words.split():
            if word == b"0":
                yield ProofStep(line, deletes, clause)
                deletes, clause = False, []
            elif word == b"d":
                require(not deletes and not clause, f"line {line}: 'd' inside a clause")
                deletes = True
            else:
                clause.append(int(word))
    require(not deletes and not clause, "the last clause does not end with 0: the proof is cut off")


def _check_words(text: bytes, stray: re.Pattern[bytes], first_line: int) -> None:
    padded = b"\n" + text + b"\n"
    if found := stray.search(padded):
        line = first_line + padded.count(b"\n", 1, found.start(1))
        word = found.group(1).decode("latin-1")
        raise Rejected(
            f"line {line}: {shown(word)} is not a literal"
            f" of at most {limits.VARIABLE_DIGITS} digits"
        )


def formula_text(variables: int, clauses: list[Clause]) -> str:
    lines = (" ".join(map(str, [*clause, 0])) + "\n" for clause in clauses)
    return f"p cnf {variables} {len(clauses)}\n" + "".join(lines)
