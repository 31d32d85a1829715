"""The work that a certificate's files already show, so that too much is refused before it starts.

This only refuses early: the rules count their work again. What is malformed is passed over here,
and the walk rejects it.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from checker.core import limits, work
from checker.core.document import Node
from checker.core.rejection import Rejected
from checker.core.tiles import TileSet
from checker.links.table import stated_end
from checker.refutations.patterns import foreseen_work


def check_foreseen(first: TileSet, steps: Sequence[Node], *others: Node) -> None:
    """`steps` are links; `others` are the ending and the claims, if they are to be checked."""
    units = 0
    with suppress(Rejected):
        for amount in _amounts(first, steps, others):
            units += amount
    work.foresee(units)


def _amounts(first: TileSet, steps: Sequence[Node], others: Sequence[Node]) -> Iterator[int]:
    links, last, embedded = list(steps), first, first
    for node in others:
        links += _listed(node, "entry", limits.LINKS) + _listed(node, "loop", limits.LINKS)
    for link in links:
        rule = link["rule"].value
        for direction in {"desubstitute": (1, 2), "align": (1, 2), "shear": (1,)}.get(
            str(rule), ()
        ):
            yield limits.WORK_A_DOMINO * last.count_matching(direction)
        yield foreseen_work(last, _listed(link, "refutations"))
        last = stated_end(link)
        embedded = last if rule == "embed" else embedded
        first = last if rule == "lines" else first  # The claims speak of the last chain.
    for node in others:
        rule = node["rule"].value
        if rule == "empty":
            yield foreseen_work(last, [node])
        elif rule == "self-similar" and node["minimal"].value is not None:
            yield foreseen_work(last, _listed(node["minimal"], "refutations"))
        subject = embedded if rule == "finite-type" else first
        yield foreseen_work(subject, _listed(node, "refutations"))


def _listed(node: Node, key: str, most: int = limits.ITEMS) -> list[Node]:
    node.expect(type(node.value) is dict, "an object")
    return node[key].items(0, most) if key in node.value else []
