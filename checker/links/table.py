"""Checking a list of links, each from the tile set at which the last one ended."""

from collections.abc import Sequence

from checker.core.document import Node
from checker.core.facts import Chain, Link
from checker.core.rejection import require, within
from checker.core.tiles import TileSet, read_tile_set
from checker.links import desubstitute, embed, prune, relabel, shear, symmetry

LINK_RULES = {
    "desubstitute": desubstitute.check,
    "prune": prune.check,
    "relabel": relabel.check,
    "symmetry": symmetry.check,
    "shear": shear.check,
    "embed": embed.check,
}


def check_links(first: TileSet, nodes: Sequence[Node], places: Sequence[str]) -> Chain:
    links: list[Link] = []
    for node, place in zip(nodes, places, strict=True):
        links.append(_check_link(links[-1].coarse if links else first, node, place))
    return Chain(first, tuple(links))


def _check_link(fine: TileSet, node: Node, place: str) -> Link:
    with within(place):
        rule = node["rule"].one_of(*LINK_RULES)
    with within(f"{place} ({rule})"):
        name = node["from"].name()
        require(name == fine.name, f"starts from {name}, but the chain is at {fine.name}")
        return LINK_RULES[rule](fine, stated_end(node), node)


def stated_end(link: Node) -> TileSet:
    return read_tile_set(link["to"], link["tiles"])
