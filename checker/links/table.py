"""Checking a list of links, each from the tile set at which the last one ended."""

from collections.abc import Callable, Mapping, Sequence

from checker.core.document import Node
from checker.core.facts import Chain, Link, Step
from checker.core.rejection import require, within
from checker.core.tiles import TileSet, read_tile_set
from checker.links import blocks, desubstitute, embed, lines, prune, relabel, shear, symmetry

Rules = Mapping[str, Callable[[TileSet, TileSet, Node], Link]]
LINK_RULES: Rules = {
    "desubstitute": desubstitute.check,
    "prune": prune.check,
    "relabel": relabel.check,
    "symmetry": symmetry.check,
    "shear": shear.check,
    "blocks": blocks.check,
    "embed": embed.check,
}


def check_step(first: TileSet, nodes: Sequence[Node], place: str) -> Step:
    """The rule `lines` is a step by itself. Nowhere else is it known."""
    with within(place):
        compares = len(nodes) == 1 and nodes[0]["rule"].value == "lines"
    if not compares:
        return check_links(first, nodes, [place] * len(nodes))
    with within(f"{place} (lines)"):
        return lines.check(first, _end(first, nodes[0]), nodes[0])


def check_links(
    first: TileSet, nodes: Sequence[Node], places: Sequence[str], rules: Rules = LINK_RULES
) -> Chain:
    links: list[Link] = []
    for node, place in zip(nodes, places, strict=True):
        links.append(_check_link(links[-1].coarse if links else first, node, place, rules))
    return Chain(first, tuple(links))


def _check_link(fine: TileSet, node: Node, place: str, rules: Rules) -> Link:
    with within(place):
        node["rule"].expect(node["rule"].value != "lines", "lines only as the one link of a step")
        rule = node["rule"].one_of(*rules)
    with within(f"{place} ({rule})"):
        return rules[rule](fine, _end(fine, node), node)


def _end(fine: TileSet, link: Node) -> TileSet:
    name = link["from"].name()
    require(name == fine.name, f"starts from {name}, but the chain is at {fine.name}")
    return stated_end(link)


def stated_end(link: Node) -> TileSet:
    return read_tile_set(link["to"], link["tiles"])
