"""Links, as terms and lemmas for the rules of Links/."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from formal.export import align, coq, refutations
from formal.export.blocks import blocks_data
from formal.export.reader import Value
from formal.export.tiles import Block, TileSet, read_tile_set

# A rule's data in Coq, and the image of each coarse tile.
_Data = tuple[str, list[Block]]


@dataclass(frozen=True)
class Rule:
    module: str  # In Links/. It has `make`, `check` and `sound`.
    data: Callable[[Value, list[Value], TileSet], _Data]
    refutes: bool = False
    also: str | None = "onto"  # What `sound` proves of the link, beside `valid`.


@dataclass(frozen=True)
class Link:
    rule: str
    place: str
    fine: TileSet
    coarse: TileSet
    data: str
    images: list[Block]
    source: Value

    @property
    def term(self) -> str:
        """Its name in Data.Sets."""
        return f"link_{self.coarse.number}"

    @property
    def onto(self) -> bool:
        return RULES[self.rule].also == "onto"


def _letters(_: Value, images: list[Value], fine: TileSet) -> _Data:
    tiles = [fine.index(image.items(1)[0].items(1)[0]) for image in images]
    return coq.term(tiles), [((tile,),) for tile in tiles]


def _along(link: Value) -> str:
    return "Horizontal" if link["direction"].integer(1, 2) == 1 else "Vertical"


def _desubstitute(link: Value, images: list[Value], fine: TileSet) -> _Data:
    along = _along(link)
    if link["side"].text() not in ("left", "right"):
        raise link["side"].unexpected("left or right")
    markers = [fine.index(marker) for marker in link["markers"].items()]
    blocks = [fine.block(image) for image in images]
    fields = [along, link["side"].text() == "left", markers, [coq.rows(block) for block in blocks]]
    return f"Desubstitute.Data {' '.join(map(coq.term, fields))}", blocks


def _symmetry(link: Value, images: list[Value], fine: TileSet) -> _Data:
    (a, b), (c, d) = ([n.integer(-1, 1) for n in row.items(2)] for row in link["matrix"].items(2))
    if (abs(a), abs(b), abs(c), abs(d)) not in ((1, 0, 0, 1), (0, 1, 1, 0)):
        raise link["matrix"].unexpected("a symmetry of the square")
    tiles, blocks = _letters(link, images, fine)
    fields = [a == 0, a + b < 0, c + d < 0, tiles]
    return f"Symmetry.Data {' '.join(map(coq.term, fields))}", blocks


def _shear(_: Value, images: list[Value], fine: TileSet) -> _Data:
    color, written = fine.line_colors(), (image.items(2) for image in images)
    pairs = [(fine.index(tile), color(top)) for tile, top in written]
    return coq.term(pairs), [((tile,),) for tile, _ in pairs]


def _align(link: Value, images: list[Value], fine: TileSet) -> _Data:
    along, markers = _along(link), [fine.index(marker) for marker in link["markers"].items()]
    tiles, blocks = _letters(link, images, fine)
    ranks = align.ranks(fine, along == "Horizontal", set(markers), link["refutations"])
    return f"Align.Data {' '.join(map(coq.term, [along, markers, tiles, ranks]))}", blocks


RULES = {
    "desubstitute": Rule("Desubstitute", _desubstitute, refutes=True),
    "prune": Rule("Prune", _letters, refutes=True),
    "relabel": Rule("Relabel", _letters),
    "symmetry": Rule("Symmetry", _symmetry),
    "shear": Rule("Shear", _shear, refutes=True),
    "embed": Rule("Embed", _letters, also=None),
    "align": Rule("Align", _align, refutes=True, also="Masses.keeps_tori"),
    "blocks": Rule("Blocks", blocks_data, refutes=True),
}

REQUIRES = " ".join(f"Links.{rule.module}" for rule in RULES.values())


def read_link(fine: TileSet, place: str, link: Value) -> Link:
    rule = link["rule"].word()
    coarse = read_tile_set(link["to"], link["tiles"], fine.number + 1)
    data, images = RULES[rule].data(link, link["images"].items(len(coarse.tiles)), fine)
    place = f"{place} ({rule}, from {fine.name} to {coarse.name})"
    return Link(rule, place, fine, coarse, data, images, link)


def definitions(link: Link) -> Iterator[str]:
    yield coq.definition(f"{link.term}_data", link.data)
    yield coq.definition(link.term, f"{RULES[link.rule].module}.make {_arguments(link)}")


def lemmas(link: Link) -> Iterator[str]:
    """Proves link_K_valid and, as the rule allows, link_K_onto or link_K_keeps_tori."""
    name, rule, arguments, facts = link.term, RULES[link.rule], _arguments(link), ""
    if rule.refutes:
        yield from refutations.refuted(name, link.place, link.fine, link.source["refutations"])
        arguments, facts = f"{arguments} {name}_refuted", f" {name}_forbidden"
    yield coq.about(link.place)
    yield coq.computed(f"{name}_checked", f"{rule.module}.check {arguments}")
    sound = f"{rule.module}.sound {arguments}{facts} {name}_checked"
    yield coq.lemma(f"{name}_valid", f"valid {name}", f"proj1 ({sound})" if rule.also else sound)
    if rule.also:
        fact = rule.also.rpartition(".")[2]
        yield coq.lemma(f"{name}_{fact}", f"{rule.also} {name}", f"proj2 ({sound})")


def _arguments(link: Link) -> str:
    return f"{link.fine.term} {link.coarse.term} {link.term}_data"


def listed(links: Sequence[Link]) -> str:
    return coq.term([link.term for link in links])


def chain_proof(links: Sequence[Link], last: TileSet) -> str:
    """A proof of `chain FIRST [links] LAST`, for consecutive links."""
    proof = f"(no_link {last.term})"
    for link in reversed(links):
        proof = f"(first_link {link.term} _ _ {link.term}_valid {proof})"
    return proof


def onto_proof(links: Sequence[Link]) -> str:
    """A proof of `Forall onto [links]`. Coq finds no lemma for a link that is not onto."""
    return forall_proof(links, lambda link: f"{link.term}_onto")


def forall_proof(links: Sequence[Link], of_link: Callable[[Link], str]) -> str:
    proof = "(Forall_nil _)"
    for link in reversed(links):
        proof = f"(Forall_cons {link.term} {of_link(link)} {proof})"
    return proof
