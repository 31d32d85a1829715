"""2-dimensional morphisms: maps from tile indices to blocks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import reduce
from itertools import chain, pairwise
from operator import or_
from typing import TYPE_CHECKING, Self, cast, overload

from attrs import field, frozen

from prover.core.numbers import if_integer, integer
from prover.core.tiles import (
    Block,
    Domino,
    Table,
    as_block,
    as_table,
    check_indices,
    table_block,
)
from prover.errors import WangcertError

if TYPE_CHECKING:
    from prover.core.perron import Frequencies

_Lines = Iterable[Iterable[int]]


class _FromTables(tuple[Block, ...]):
    """Images that were given as in slabbe. Their morphism takes lists for tables, too."""


def _as_images(images: Iterable[_Lines] | Mapping[int, _Lines]) -> tuple[Block, ...]:
    if isinstance(images, _FromTables):
        return images
    if not isinstance(images, Mapping):
        return tuple(as_block(image) for image in images)
    images = {if_integer(tile): image for tile, image in images.items()}
    if missing := set(range(len(images))).difference(images):
        raise WangcertError(f"tiles are numbered from 0, but tile {min(missing)} has no image")
    return _FromTables(table_block(images[tile]) for tile in range(len(images)))


@frozen
class Morphism:
    """The morphism that sends tile i to `images[i]`, a matrix with its top row first."""

    images: tuple[Block, ...] = field(converter=_as_images)

    @classmethod
    def from_permutation(cls, d: Mapping[int, int]) -> Self:
        """
        >>> Morphism.from_permutation({0: 1, 1: 2, 2: 0}).inverse()([[0, 1]])
        [[2, 0]]
        """
        if not isinstance(d, Mapping):
            raise WangcertError("from_permutation takes a dict from tiles to tiles")
        return cls({tile: [[image]] for tile, image in d.items()})

    @overload
    def __call__(self, block: Table) -> Table: ...  # type: ignore[overload-overlap]
    @overload
    def __call__(self, block: _Lines) -> Block: ...
    @overload
    def __call__(self, block: _Lines, order: int) -> Table: ...
    def __call__(self, block: _Lines, order: int | None = None) -> Block | Table:
        """With `order`, this is slabbe's call: it applies the morphism so often to a table."""
        if order is None:
            if not isinstance(block, list if self._has_tables else Table):
                return self._apply(as_block(block))
            order = 1
        rows = table_block(block)
        for _ in range(_exponent(order)):
            rows = self._apply(rows)
        return as_table(rows)

    def _apply(self, rows: Block) -> Block:
        used = set(chain(*rows))
        check_indices(self.images, used)
        heights = {tile: len(self.images[tile]) for tile in used}
        widths = {tile: len(self.images[tile][0]) for tile in used}
        columns = [widths[tile] for tile in rows[0]]
        result: list[tuple[int, ...]] = []
        for number, row in enumerate(rows, 1):
            if len({heights[tile] for tile in row}) > 1 or [widths[t] for t in row] != columns:
                raise WangcertError(f"the images of row {number} do not fit together")
            lines = zip(*(self.images[tile] for tile in row), strict=True)
            result += (tuple(chain.from_iterable(line)) for line in lines)
        return tuple(result)

    def __mul__(self, first: Morphism) -> Self:
        """Apply the right factor first."""
        images = map(self._apply, first.images)
        tables = self._has_tables or first._has_tables
        return type(self)(_FromTables(images) if tables else images)

    def __pow__(self, exponent: int) -> Self:
        power = self._alike(identity(len(self.images)))
        for _ in range(_exponent(exponent)):
            power = self * power
        return power

    def inverse(self) -> Self:
        """That of a permutation of the tiles."""
        singles = identity(len(self.images)).images
        source = {image: tile for tile, image in enumerate(self.images)}
        if set(source) != set(singles):
            raise WangcertError("only a permutation of the tiles has an inverse")
        return self._alike(letter_to_letter(source[single] for single in singles))

    def domain_alphabet(self) -> set[int]:
        return set(range(len(self.images)))

    def codomain_alphabet(self) -> set[int]:
        """The tiles that occur in the images."""
        return {tile for image in self.images for tile in chain(*image)}

    def incidence_matrix(self) -> list[list[int]]:
        """Entry [i][j] counts tile i in the image of tile j.

        >>> Morphism([[[0, 1]], [[0]]]).incidence_matrix()
        [[1, 1], [1, 0]]
        """
        counts = [Counter(chain(*image)) for image in self.images]
        size = 1 + max(max(count) for count in counts)
        return [[count[tile] for count in counts] for tile in range(size)]

    def is_primitive(self) -> bool:
        """Whether some power has every tile in every image.

        >>> Morphism([[[0, 1]], [[0]]]).is_primitive()
        True
        """
        self._check_endomorphism()
        size = len(self.images)
        reached = [sum(1 << tile for tile in set(chain(*image))) for image in self.images]
        power = 1
        while any(bits.bit_count() < size for bits in reached):
            if power > size * size:  # Wielandt's bound.
                return False
            squared = {
                bits: reduce(or_, (reached[tile] for tile in range(size) if bits >> tile & 1))
                for bits in set(reached)
            }
            reached, power = [squared[bits] for bits in reached], 2 * power
        return True

    def is_expansive(self) -> bool:
        """Whether the images of every tile grow without bound in both directions.

        >>> Morphism([[[0, 1]], [[0]]]).is_expansive()
        False
        """
        self._check_endomorphism()
        grown = [(len(image) > 1, len(image[0]) > 1) for image in self.images]
        for _ in self.images:
            corners = [grown[image[-1][0]] for image in self.images]
            grown = [(a or c, b or d) for (a, b), (c, d) in zip(grown, corners, strict=True)]
        return all(high and wide for high, wide in grown)

    def list_2x2_factors(self) -> list[Block]:
        """The 2 x 2 blocks that occur in the images of single tiles under all powers.

        >>> Morphism([[[0, 0], [0, 0]]]).list_2x2_factors()
        [((0, 0), (0, 0))]
        """
        squares = self._squares()
        return cast(list[Block], list(map(as_table, squares))) if self._has_tables else squares

    def list_dominoes(
        self, direction: str, output_format: str = "list_of_lists"
    ) -> list[Table] | list[Domino]:
        """The dominoes in those images, as tables; or as pairs (u, v), with u left of or below v.

        >>> Morphism([[[0, 1]], [[0]]]).list_dominoes("horizontal", output_format="tuple")
        [(0, 0), (0, 1), (1, 0)]
        """
        if direction not in ("horizontal", "vertical"):
            raise WangcertError(f"direction is 'horizontal' or 'vertical', not {direction!r}")
        if output_format not in ("list_of_lists", "tuple"):
            raise WangcertError(
                f"output_format is 'list_of_lists' or 'tuple', not {output_format!r}"
            )
        parts = self._small_factors()
        lines = parts if direction == "horizontal" else map(as_table, parts)
        pairs = sorted({pair for part in lines for line in part for pair in pairwise(line)})
        if output_format == "tuple":
            return pairs
        return [Table([[u], [v]] if direction == "horizontal" else [[u, v]]) for u, v in pairs]

    def _squares(self) -> list[Block]:
        return sorted(block for block in self._small_factors() if len(block) == 2 == len(block[0]))

    def _small_factors(self) -> set[Block]:
        self._check_endomorphism()
        known: set[Block] = set()
        fresh = set(identity(len(self.images)).images)
        while fresh:
            known |= fresh
            fresh = {part for block in fresh for part in self._new_parts(block)} - known
        return known

    def prolongable_seeds(self) -> dict[Block, int]:
        """The 2 x 2 factors that grow to a fixed point of some power, each with its least power.

        The origin is the seed's centre: `(omega**power)(seed)` extends the seed on all sides.

        >>> Morphism([[[0, 0], [0, 0]]]).prolongable_seeds()
        {((0, 0), (0, 0)): 1}
        """
        if not self.is_expansive():
            raise WangcertError("fixed points need an expansive morphism")
        centres: dict[Block, Block] = {}
        for block in self._squares():
            corner = self.images[block[0][0]]
            r, c = len(corner), len(corner[0])
            centres[block] = tuple(row[c - 1 : c + 1] for row in self(block)[r - 1 : r + 1])
        periods = {}
        for seed, block in centres.items():
            orbit = {seed}
            while block not in orbit:
                orbit.add(block)
                block = centres[block]
            if block == seed:
                periods[seed] = len(orbit)
        return periods

    def frequencies(self) -> Frequencies:
        """How often each tile occurs in the tilings of a primitive morphism.

        >>> fibonacci = Morphism([[[0, 1]], [[0]]]).frequencies()
        >>> fibonacci.polynomial, fibonacci.exact[0], round(fibonacci.values[0], 4)
        ((-1, -1, 1), (Fraction(-1, 1), Fraction(1, 1)), 0.618)
        """
        from prover.core.perron import perron_frequencies  # FLINT is slow to load.

        if not self.is_primitive():
            raise WangcertError("frequencies need a primitive morphism")
        return perron_frequencies(self.incidence_matrix())

    @property
    def _has_tables(self) -> bool:
        return isinstance(self.images, _FromTables)

    def _alike(self, other: Morphism) -> Self:
        return type(self)(_FromTables(other.images) if self._has_tables else other.images)

    def _new_parts(self, block: Block) -> set[Block]:
        """The block's dominoes, and the parts of its image that straddle all its seams."""
        tall, wide = len(block) == 2, len(block[0]) == 2
        if tall and wide:
            (a, b), (c, d) = ([self.images[tile] for tile in row] for row in block)
            centre = ((a[-1][-1], b[-1][0]), (c[0][-1], d[0][0]))
            return {
                centre,
                block[:1],
                block[1:],
                *(((u,), (v,)) for u, v in zip(*block, strict=True)),
            }
        image, first = self(block), self.images[block[0][0]]
        if tall:
            image = image[len(first) - 1 : len(first) + 1]
        if wide:
            image = tuple(row[len(first[0]) - 1 : len(first[0]) + 1] for row in image)
        return _small_parts(image)

    def _check_endomorphism(self) -> None:
        if any(not 0 <= tile < len(self.images) for image in self.images for tile in chain(*image)):
            raise WangcertError("this needs a morphism from a tile set to itself")


def letter_to_letter(images: Iterable[int]) -> Morphism:
    return Morphism([[tile]] for tile in images)


def identity(size: int) -> Morphism:
    return letter_to_letter(range(size))


def _exponent(value: int) -> int:
    if (exponent := integer(value, "a power")) < 0:
        raise WangcertError("a morphism has no negative powers")
    return exponent


def _small_parts(block: Block) -> set[Block]:
    """The parts of 2 x 2, or as near to that as the block's shape allows."""
    lines: list[list[tuple[int, ...]]] = [list(pairwise(row)) or [row] for row in block]
    if len(lines) == 1:
        return {(pair,) for pair in lines[0]}
    return {part for upper, lower in pairwise(lines) for part in zip(upper, lower, strict=True)}
