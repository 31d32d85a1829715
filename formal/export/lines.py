"""Comparisons of lines. Each ends a chain; the ending and the claims speak of the last chain.

Data.Comparisons proves that its first set has the same answers as the certificate's first set, and
Data.Across carries the theorems over.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from string import ascii_lowercase

from formal.errors import NotProvedError
from formal.export import chain as chains
from formal.export import conclusions, coq
from formal.export.chain import Chain
from formal.export.reader import Value
from formal.export.tiles import TileSet, read_tile_set

RULE = "lines"
_MOST_ROWS = 32  # In a piece, or of the other set; and the largest offset.
_NO_COLOR = -1

# Each has a lemma of its name in Links/Lines.v.
_CROSSING = ("no_tiling", "periodic_tiling", "some_tiling", "no_periodic_tiling", "aperiodic")


@dataclass(frozen=True)
class Comparison:
    before: Chain  # It ends at the set that is compared.
    coarse: TileSet
    place: str
    source: Value


def read_comparison(before: Chain, place: str, link: Value) -> Comparison:
    fine = before.last
    coarse = read_tile_set(link["to"], link["tiles"], fine.number + 1)
    place = f"{place} ({RULE}, from {fine.name} to {coarse.name})"
    if not before.onto:
        raise NotProvedError(f"{place}: a link that is not onto comes before it")
    return Comparison(before, coarse, place, link)


def across_part(comparisons: Sequence[Comparison], behind: Sequence[coq.Theorem]) -> coq.Part:
    """The theorems about the first set that follow from those behind the last comparison."""
    proofs = {t.name: f"Lines.{t.name} across {t.proof}" for t in behind if t.name in _CROSSING}
    for theorem in behind:
        if theorem.name == "aperiodic_tiling" and "aperiodic" not in proofs:
            proofs["some_tiling"] = f"Lines.only_some_tiling across {theorem.proof}"
    sentences, theorems = conclusions.stated("Across", comparisons[0].before.first, proofs)
    used = sorted({theorem.proof.rpartition(".")[0] for theorem in behind})
    heading = coq.about("carrying the answers across the comparisons of lines")
    modules = {
        "Comparisons": coq.module(
            chains.IMPORTS,
            f"{chains.REQUIRES} Core.Buckets Links.Lines",
            _same_answers(comparisons),
        ),
        "Across": coq.module(
            "Core.Tiles Data.Comparisons", " ".join(["Links.Lines", *used]), [heading, *sentences]
        ),
    }
    return coq.Part(modules, theorems)


def _same_answers(comparisons: Sequence[Comparison]) -> Iterator[str]:
    """The set behind the last comparison is defined in Data.Sets."""
    for comparison in comparisons:
        first = comparison.before.first
        yield coq.definition(first.term, chains.tiles_term(first))
        yield from comparison.before.definitions()
    proofs = []
    for comparison in comparisons:
        before, coarse, source = comparison.before, comparison.coarse, comparison.source
        fine, name = before.last, f"lines_{coarse.number}"
        yield from before.lemmas()
        yield coq.about(comparison.place)
        yield coq.definition(f"{name}_forth", _direction(fine, coarse, source["forth"]))
        yield coq.definition(f"{name}_back", _direction(coarse, fine, source["back"]))
        arguments = f"{fine.term} {coarse.term} {name}_forth {name}_back"
        yield coq.computed(f"{name}_checked", f"Lines.check {arguments}")
        proofs.append(f"(Lines.onto_same_answers {before.proof} {before.onto_proof})")
        proofs.append(f"(Lines.sound {arguments} {name}_checked)")
    proof = proofs.pop()
    for earlier in reversed(proofs):
        proof = f"(Lines.same_answers_trans {earlier} {proof})"
    ends = f"{comparisons[0].before.first.term} {comparisons[-1].coarse.term}"
    yield coq.lemma("across", f"Lines.same_answers {ends}", proof)


def _direction(source: TileSet, target: TileSet, value: Value) -> str:
    type_of = {
        source.index(tile): number
        for number, tiles in enumerate(value["types"].items())
        for tile in tiles.items()
    }
    types = [type_of.get(tile, 0) for tile in range(len(source.tiles))]
    below, above = (rows.integer(0, _MOST_ROWS) for rows in value["context"].items(2))
    written = {old.text(): new.text() for old, new in (p.items(2) for p in value["colors"].items())}
    colors = [
        (
            number,
            target.top_bottom.get(written[color], _NO_COLOR) if color in written else _NO_COLOR,
        )
        for color, number in source.top_bottom.items()
    ]
    fields = [
        f"(Buckets.by_tile 0 {source.term} {coq.term(types)})",
        *(f"{rows}%nat" for rows in (below, above, value["depth"].integer(0, _MOST_ROWS))),
        f"(Buckets.by_color {coq.term(colors)})",
        coq.term([_piece(piece, below, above) for piece in value["pieces"].items()]),
    ]
    return f"Spelling.Data {' '.join(fields)}"


def _piece(piece: Value, below: int, above: int) -> str:
    word = [ascii_lowercase.find(letter) for letter in piece["word"].text()]
    if len(word) > _MOST_ROWS:
        raise piece["word"].unexpected(f"at most {_MOST_ROWS} rows")
    end = max(below, len(word) - above)
    fields = [
        *(word[:below], word[below:end], word[end:]),
        f"{piece['height'].integer(0, _MOST_ROWS)}%nat",
        piece["offset"].integer(-_MOST_ROWS, _MOST_ROWS),
    ]
    return f"Spelling.Piece {' '.join(map(coq.term, fields))}"
