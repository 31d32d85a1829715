"""What the prover has worked out, before it is written down."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from attrs import field, frozen

from prover.core.encoding import Placed, Window
from prover.core.equivalence import IDENTITY, Matrix
from prover.core.morphisms import Morphism
from prover.core.patches import Patch, block_cells, substitute_patch
from prover.core.propagation import Margins, sift
from prover.core.solving import Reach, surrounding_window
from prover.core.tiles import Block, Domino, Tiles
from prover.errors import WangcertError

Json = dict[str, Any]
SHEAR: Matrix = ((1, 1), (0, 1))
FORMAT, VERSION = "wangcert-certificate", 1
# The format's limits (docs/format.md). The checker would refuse a certificate past them.
MOST_TILES = 2_000
LONGEST_COLOR = 200
MOST_VARIABLES = 999_999
MOST_CLAUSES = 2_500_000
MOST_CELLS = 100_000
MOST_COMPOSED_CELLS = 500_000
MOST_PROOF_BYTES = 16_000_000
MOST_PROOF_STEPS = 200_000
MOST_JSON_BYTES = 8_000_000
MOST_LINKS = 300


@frozen
class NamedTiles:
    name: str
    tiles: Tiles

    def __attrs_post_init__(self) -> None:
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_'-]{0,23}", self.name):
            raise WangcertError(
                f"{self.name!r} cannot name a tile set: use an ASCII letter, then up to 23 such"
                " letters, digits or _'-"
            )
        if self.name == "X0":
            raise WangcertError("the name X0 is kept for the embedded subshift")
        if not 1 <= len(self.tiles) <= MOST_TILES:
            raise WangcertError(f"{self.name} has {len(self.tiles)} tiles, not 1 to {MOST_TILES}")
        seen: dict[object, int] = {}
        for index, tile in enumerate(self.tiles):
            if seen.setdefault(tile, index) != index:
                raise WangcertError(f"tiles {seen[tile]} and {index} of {self.name} are the same")
            if not all(1 <= len(color) <= LONGEST_COLOR for color in tile):
                raise WangcertError(f"tile {index}: a color has 1 to {LONGEST_COLOR} characters")


@frozen
class Refutation:
    """Patterns to be refuted in a window. The proof is found when the certificate is assembled."""

    label: str
    window: Window
    patterns: tuple[Placed, ...]
    seed: int | None = None
    propagates: bool = False  # Whether propagation is already known to refute them all.

    def __attrs_post_init__(self) -> None:
        window = self.window
        size = f"{window.width} x {window.height} window"
        variables = window.variable_count() + len(self.patterns)
        if (
            variables > MOST_VARIABLES
            or window.clause_bound() > MOST_CLAUSES
            or window.width * window.height > MOST_CELLS
        ):
            raise WangcertError(f"the {size} is larger than the checker accepts")
        for placed in self.patterns:
            if not window.contains(placed):
                raise WangcertError(f"position ({placed.x}, {placed.y}) is outside the {size}")


def centred(label: str, tiles: Tiles, blocks: Sequence[Block], reach: Reach) -> list[Refutation]:
    """Refutations of these blocks of one shape, each at the centre; none for no blocks."""
    if not blocks:
        return []
    if isinstance(reach, Margins):
        return [Refutation(label, *one, propagates=True) for one in sift(tiles, blocks, reach)[0]]
    window = surrounding_window(tiles, blocks[0], reach)
    return [Refutation(label, window, tuple(Placed(reach, reach, block) for block in blocks))]


@frozen
class Link:
    """The coarse tile t in cell p moves to matrix * p, and becomes morphism.images[t]."""

    rule: str
    fine: NamedTiles
    coarse: NamedTiles
    morphism: Morphism
    details: Mapping[str, Any] = field(factory=dict)
    matrix: Matrix = IDENTITY

    def domino_images(self, dominoes: Iterable[Domino]) -> set[Domino]:
        """For a link whose images are single tiles."""
        plain = [image[0][0] for image in self.morphism.images]
        return {(plain[u], plain[v]) for u, v in dominoes}

    def json(self) -> Json:
        return {
            "rule": self.rule,
            "from": self.fine.name,
            "to": self.coarse.name,
            "tiles": self.coarse.tiles,
            "images": self.morphism.images,
            **self.details,
        }


@frozen
class Structure:
    """A chain of links from the first tile set to a self-similar one, and that set's morphism."""

    first: NamedTiles
    links: tuple[Link, ...]
    loop: tuple[Link, ...]
    omega: Morphism

    @property
    def tile_sets(self) -> list[NamedTiles]:
        return [self.first, *(link.coarse for link in self.links)]

    def level(self, name: str) -> int:
        names = [tile_set.name for tile_set in self.tile_sets]
        if name not in names:
            raise WangcertError(
                f"no tile set is named {name!r}; the chain up to the loop has {', '.join(names)}"
            )
        return names.index(name)

    def embedding_level(self) -> int:
        levels = [level for level, link in enumerate(self.links) if link.rule == "embed"]
        if len(levels) != 1:
            raise WangcertError("this needs a chain with exactly one embed step")
        return levels[0]

    def expand(self, block: Block, start: int | None = None, down_to: int = 0) -> Patch:
        """The image of a block of the last tile set, or of the one at level `start`."""
        patch = block_cells(block)
        for link in reversed(self.links[down_to:start]):
            patch = substitute_patch(link.morphism.images, link.matrix, patch)
        return patch

    def strip_heights(self, tile: int, level: int) -> list[int]:
        """From the bottom, how high each row of a last tile's image at this level finally is."""
        rows = {y: t for (_, y), t in self.expand(((tile,),), down_to=level).items()}
        strips = (self.expand(((rows[y],),), start=level) for y in sorted(rows))
        return [len({y for _, y in strip}) for strip in strips]

    def supertiles(self) -> list[Patch]:
        return [self.expand(((tile,),)) for tile in range(len(self.omega.images))]
