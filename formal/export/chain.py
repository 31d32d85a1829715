"""The links of a certificate, as far as Coq covers their rules: Data.Sets and Data.Links."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from formal.export import coq, links, refutations
from formal.export.links import Link
from formal.export.reader import Value
from formal.export.tiles import TileSet

# What a module needs in order to state and prove things of the chain's links.
IMPORTS = "Core.Tiles Core.Link Core.Chain Data.Sets"
REQUIRES = f"{refutations.REQUIRES} {links.REQUIRES}"


@dataclass
class Chain:
    first: TileSet
    links: list[Link] = field(default_factory=list)
    uncovered: list[str] = field(default_factory=list)  # It stops short at the first of these,
    unreached: list[str] = field(default_factory=list)  # and so leaves these out too.

    @property
    def last(self) -> TileSet:
        return self.links[-1].coarse if self.links else self.first

    @property
    def onto(self) -> bool:
        return all(link.onto for link in self.links)

    def extend(self, place: str, written: Iterable[Value]) -> None:
        for link in written:
            if uncovered := uncovered_link(place, link):
                self.uncovered += uncovered
            elif self.uncovered:
                self.unreached.append(f"the link {link['rule'].word()} ({place})")
            else:
                self.links.append(links.read_link(self.last, place, link))

    def up_to(self, name: str) -> "Chain | None":
        """The links that lead to the set of this name, if the chain reaches it."""
        names = [self.first.name, *(link.coarse.name for link in self.links)]
        return Chain(self.first, self.links[: names.index(name)]) if name in names else None

    @property
    def term(self) -> str:
        return links.listed(self.links)

    @property
    def proof(self) -> str:
        """Of `chain FIRST [links] LAST`."""
        return links.chain_proof(self.links, self.last)

    @property
    def onto_proof(self) -> str:
        """Of `Forall onto [links]`."""
        return links.onto_proof(self.links)

    def definitions(self) -> Iterator[str]:
        """Of each link, and of the set at which it ends."""
        for link in self.links:
            yield coq.about(link.place)
            yield coq.definition(link.coarse.term, tiles_term(link.coarse))
            yield from links.definitions(link)

    def lemmas(self) -> Iterator[str]:
        for link in self.links:
            yield from links.lemmas(link)


def uncovered_link(place: str, link: Value) -> list[str]:
    """Its name, if Coq does not have its rule."""
    rule = link["rule"].word()
    return [] if rule in links.RULES else [f"the link {rule} ({place})"]


def tiles_term(tile_set: TileSet) -> str:
    return coq.term([f"Tile {' '.join(map(str, tile))}" for tile in tile_set.tiles])


def chain_part(chain: Chain) -> coq.Part:
    """The definitions stand apart from the proofs, so that a claim need not wait for those."""
    sets = [
        coq.definition(chain.first.term, tiles_term(chain.first)),
        *chain.definitions(),
        coq.definition("links : list link", chain.term),
    ]
    statement = f"chain {chain.first.term} links {chain.last.term}"
    proofs = [*chain.lemmas(), coq.lemma("links_chain", statement, chain.proof)]
    if chain.onto:
        proofs.append(coq.lemma("links_onto", "Forall onto links", chain.onto_proof))
    return coq.Part(
        {
            "Sets": coq.module("Core.Tiles Core.Link", links.REQUIRES, sets),
            "Links": coq.module(IMPORTS, REQUIRES, proofs),
        }
    )
