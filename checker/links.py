"""Checking a list of links, each from the tile set at which the last one ended."""

from checker.document import Node
from checker.facts import Chain, Link
from checker.rejection import require, within
from checker.rules import desubstitute, embed, prune, relabel, shear, symmetry
from checker.tiles import TileSet, read_tile_set

LINK_RULES = {
    "desubstitute": desubstitute.check,
    "prune": prune.check,
    "relabel": relabel.check,
    "symmetry": symmetry.check,
    "shear": shear.check,
    "embed": embed.check,
}


def check_links(first: TileSet, nodes: list[Node], place: str) -> Chain:
    fine, links = first, list[Link]()
    for node in nodes:
        with within(place):
            rule = node["rule"].one_of(*LINK_RULES)
        with within(f"{place} ({rule})"):
            start = node["from"].name()
            require(start == fine.name, f"starts from {start}, but the chain is at {fine.name}")
            links.append(LINK_RULES[rule](fine, stated_end(node), node))
        fine = links[-1].coarse
    return Chain(first, tuple(links))


def stated_end(link: Node) -> TileSet:
    return read_tile_set(link["to"], link["tiles"])
