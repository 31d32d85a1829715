"""Refutations, as terms for Refutations/Refutation.v."""

import re

from formal.errors import NotProvedError
from formal.export import coq
from formal.export.formula import Clause, Formula
from formal.export.lrat import hinted_proof
from formal.export.patterns import Pattern, Window, propagation_suffices
from formal.export.reader import Value
from formal.export.tiles import TileSet

_MOST_CELLS = 100_000
_MOST_VARIABLES = 999_999
_COMMENT = re.compile(rb"^c(?:[ \t\r].*)?$", re.MULTILINE)
_LITERAL = re.compile(rb"-?[0-9]{1,6}")

REQUIRES = "Core.Forbidden Core.Packed Refutations.Refutation"


def refuted(name: str, subject: str, tile_set: TileSet, refutations: Value) -> list[str]:
    """Defines the blocks NAME_refuted, and proves NAME_forbidden of them."""
    items = [
        (item, [_pattern(tile_set, pattern) for pattern in item["patterns"].items()])
        for item in refutations.items()
    ]
    return refuted_patterns(name, subject, tile_set, items)


def refuted_patterns(
    name: str, subject: str, tile_set: TileSet, items: list[tuple[Value, list[Pattern]]]
) -> list[str]:
    """Each item has the keys `window` and `proof`. Its file is read only if it is needed."""
    proofs, terms = list[str](), []
    for item, patterns in items:
        window = _window(tile_set, item["window"], patterns)
        evidence = "Refutation.ByPropagation"
        if item["proof"].text() != "propagation" and not propagation_suffices(window):
            proof = f"{name}_proof_{len(proofs) + 1}"
            proofs.append(coq.packed(proof, _hinted(window, item)))
            evidence = f"(Refutation.ByProof {proof})"
        placed = coq.term([(x, y, coq.rows(block)) for x, y, block in patterns])
        terms.append(f"Refutation.Refute {window.width} {window.height} {placed} {evidence}")
    arguments = f"{tile_set.term} {name}_refutations"
    return [
        *proofs,
        coq.about(f"{subject}, in its refutations"),
        coq.definition(f"{name}_refutations : list Refutation.refutation", coq.term(terms)),
        coq.definition(f"{name}_refuted", f"Refutation.blocks {arguments}"),
        coq.computed(f"{name}_refutations_checked", f"Refutation.check {arguments}"),
        coq.lemma(
            f"{name}_forbidden",
            f"Forall (Forbidden.forbidden {tile_set.term}) {name}_refuted",
            f"Refutation.sound {arguments} {name}_refutations_checked",
        ),
    ]


def _window(tile_set: TileSet, size: Value, patterns: list[Pattern]) -> Window:
    width, height = (side.integer(1, _MOST_CELLS) for side in size.items(2))
    if width * height > _MOST_CELLS:
        raise size.unexpected(f"at most {_MOST_CELLS} cells")
    return Window(tile_set.tiles, width, height, patterns)


def _hinted(window: Window, item: Value) -> list[int]:
    if window.width * window.height * len(window.tiles) > _MOST_VARIABLES:
        raise item["window"].unexpected(f"a formula of at most {_MOST_VARIABLES} variables")
    return hinted_proof(Formula(window), _read_drat(item["proof"]))


def _pattern(tile_set: TileSet, value: Value) -> Pattern:
    x, y = (coordinate.integer(0, _MOST_CELLS) for coordinate in value["at"].items(2))
    return x, y, tile_set.block(value["block"])


def _read_drat(name: Value) -> list[tuple[bool, Clause]]:
    """Each clause, and whether it is deleted. One that is cut off at the end is left out."""
    proof, deletes, clause = [], False, list[int]()
    for word in _COMMENT.sub(b"", name.named_bytes()).split():
        if word == b"d":
            deletes = True
        elif not _LITERAL.fullmatch(word):
            raise NotProvedError(f"{name.text()}: {word[:20]!r} is not a literal of text DRAT")
        elif int(word):
            clause.append(int(word))
        else:
            proof.append((deletes, clause))
            deletes, clause = False, []
    return proof
