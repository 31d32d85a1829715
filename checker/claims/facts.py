"""What one claim hands to a later one. Only the rule that is named here makes each of these."""

from typing import NamedTuple

from checker.core.facts import Chain
from checker.core.tiles import Block, TileSet


class Regrouped(NamedTuple):
    """`strips`: with these row types, every tiling regroups into pieces of all levels.

    Two pieces that touch always differ by exactly one level.
    """

    tile_set: TileSet
    row_a: frozenset[int]


class Fault(NamedTuple):
    """`fault-lines`: this power fixes the seed, whose lower tiles are in `row`, and keeps `row` on
    top. The image of each tile of `row` has a line of this color, at this depth below its top."""

    seed: Block
    power: int
    row: frozenset[int]
    depth: int
    color: str
    domino: tuple[int, int]  # What sliding makes: a lower tile and an upper one.


class Frequencies(NamedTuple):
    """`frequencies`: tile i of the first set has the share (a + b phi) / d, for shares[i]."""

    shares: list[list[int]]


class TwoHalves(NamedTuple):
    """`marked-strips`: its lemma holds. These are the links before the embedding."""

    before: Chain
