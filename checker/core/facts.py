"""What the checker can know. Only a rule makes a fact, and later rules take facts as arguments."""

from collections.abc import Mapping
from typing import NamedTuple

from checker.core.tiles import Block, TileSet

Matrix = tuple[tuple[int, ...], ...]
IDENTITY: Matrix = ((1, 0), (0, 1))


class Placed(NamedTuple):
    """A pattern with its lower left cell at (x, y)."""

    x: int
    y: int
    block: Block


class Refuted(NamedTuple):
    """No valid tiling of the window has any of these patterns at its place."""

    tile_set: TileSet
    width: int
    height: int
    patterns: tuple[Placed, ...]
    proof_file: str  # Or "propagation".


class Link(NamedTuple):
    """A recognizable map from tilings by `coarse` to tilings by `fine`: see links/__init__.py.

    The coarse tile t at position p is moved to matrix * p and replaced by images[t].
    If `onto`, every tiling by `fine` is a shift of such an image.
    """

    rule: str
    fine: TileSet
    coarse: TileSet
    images: tuple[Block, ...]
    summary: str
    refutations: tuple[Refuted, ...] = ()
    onto: bool = True
    matrix: Matrix = IDENTITY


class Comparison(NamedTuple):
    """Both sets have a tiling or neither has, and likewise for a periodic tiling.

    It is no Link, so no Chain holds it, and no lemma about chains reaches across it.
    """

    fine: TileSet
    coarse: TileSet
    summary: str
    rule: str = "lines"


class SelfSimilar(NamedTuple):
    """The tilings by `tile_set` are the shifts of their own images under an expanding morphism.

    With `factors`, the morphism is primitive and these are exactly the tilings' 2 x 2 blocks.
    """

    tile_set: TileSet
    images: tuple[Block, ...]
    factors: frozenset[Block] | None


class Conclusion(NamedTuple):
    """A claim on the first tile set: on `all` its tilings, or on the embedded `subshift`."""

    claim: str
    scope: str


class Finding(NamedTuple):
    """What one rule adds to the verdict: conclusions, plain words, and figures for a theorem."""

    rule: str
    conclusions: tuple[Conclusion, ...]
    words: tuple[str, ...]
    figures: Mapping[str, object]
    refutations: tuple[Refuted, ...] = ()
    fact: object = None  # For later claims to build on: see claims/facts.py.


class Chain(NamedTuple):
    """Links from the first tile set on, each starting where the last one ended."""

    first: TileSet
    links: tuple[Link, ...]

    @property
    def tile_sets(self) -> list[TileSet]:
        return [self.first, *(link.coarse for link in self.links)]

    @property
    def last(self) -> TileSet:
        return self.tile_sets[-1]

    @property
    def onto(self) -> bool:
        return all(link.onto for link in self.links)


Step = Chain | Comparison


def links_of(step: Step) -> tuple[Link | Comparison, ...]:
    return step.links if isinstance(step, Chain) else (step,)


def refutations_of(step: Step) -> list[Refuted]:
    return [r for link in step.links for r in link.refutations] if isinstance(step, Chain) else []
