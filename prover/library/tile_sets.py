"""Tile sets."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from attrs import frozen

from prover.core import markers, solving
from prover.core.catalogue import NAMES, named_tiles
from prover.core.equivalence import color_maps, find_equivalence, pull_back
from prover.core.numbers import if_integer, integer
from prover.core.patches import Cell
from prover.core.shapes import encode
from prover.core.tiles import (
    Domino,
    Table,
    Tile,
    as_block,
    check_indices,
    domino_block,
    fuse,
    matching_blocks,
    matching_dominoes,
)
from prover.core.transducers import Transducer, row_transducer
from prover.errors import WangcertError, at
from prover.library.colored import AnyTiles, ColoredTiles
from prover.library.isometries import ISOMETRIES
from prover.library.listing import Listing
from prover.library.morphisms import Substitution2d
from prover.library.shapes import read_shapes
from prover.library.solvers import WangTileSolver
from prover.library.tilings import WangTiling

if TYPE_CHECKING:
    from prover.pictures.tikz_picture import TikzPicture

Equivalence = tuple[bool, dict[str, str] | None, dict[str, str] | None, Substitution2d | None]


@frozen(init=False, repr=False, eq=False, getstate_setstate=False)
class WangTileSet(ColoredTiles):
    """Tiles (right, top, left, bottom), numbered from 0. Each color is named by a string.

    A tile may also name its sides, as a dict, a named tuple or an object. Colors are any values,
    and two are one color exactly when they are equal.

    Direction `i` is 1 for horizontal and 2 for vertical. Blocks list their top row first.
    `solver`, `ncpus` and `verbose` are there for calls written for slabbe, and do nothing.

    >>> T = WangTileSet([(0, 1, 0, 1), "ABCD"])
    >>> T, T[1]
    (<WangTileSet of 2 tiles>, Tile(right='A', top='B', left='C', bottom='D'))
    """

    @classmethod
    def named(cls, name: str) -> WangTileSet:
        """A published set, such as jeandel-rao, u, kari or metallic-7 (docs/search.md lists all).

        >>> len(WangTileSet.named("metallic-7"))
        100
        """
        tiles = named_tiles(name)
        if tiles is None:
            raise WangcertError(f"no set is named {name!r}; there are {', '.join(NAMES)}")
        return cls(tiles)

    @classmethod
    def from_file(cls, path: str | os.PathLike[str], order: str | None = None) -> WangTileSet:
        """Read a tile file (docs/tile-files.md). `order` gives its sides, such as "NSWE"."""
        from prover.files.tile_files import read_tile_file

        with at(os.fspath(path)):
            return cls(read_tile_file(Path(path), order, warnings.warn).tiles)

    @classmethod
    def from_shapes(
        cls, shapes: Iterable[Any], *, rotations: bool = True, reflections: bool = True
    ) -> WangTileSet:
        """Tiles whose tilings are the ways to fill a grid with copies of these shapes.

        A shape lists its squares (x, y), or its kites (i, j, k) as docs/library.md numbers them.
        Give a list of shapes, or one alone.

        >>> WangTileSet.from_shapes([(0, 0), (1, 0)])
        <WangTileSet of 4 tiles>
        """
        return cls(encode(*read_shapes(shapes), rotations, reflections).tiles)

    def __repr__(self) -> str:
        return f"<WangTileSet of {len(self)} tiles>"

    def _repr_svg_(self) -> str:
        from prover.pictures import figures, svg

        return svg.document(figures.tile_set(self._tiles))

    def tiles(self) -> list[Tile]:
        return list(self._tiles)

    def table(self) -> Listing:
        """
        >>> WangTileSet(["abcd"]).table()
          Id   Right   Top   Left   Bottom
          0    a       b     c      d
        """
        rows = [(str(index), *tile) for index, tile in enumerate(self)]
        return Listing(("Id", "Right", "Top", "Left", "Bottom"), rows)

    def vertical_alphabet(self) -> set[str]:
        """The colors of vertical edges: left and right."""
        return {color for tile in self for color in (tile.left, tile.right)}

    def horizontal_alphabet(self) -> set[str]:
        """The colors of horizontal edges: bottom and top."""
        return self.dual().vertical_alphabet()

    def tikz(
        self, ncolumns: int = 10, color: Mapping[Any, str] | None = None, **options: Any
    ) -> TikzPicture:
        """A picture for LaTeX. docs/library.md lists the options."""
        from prover.pictures import tikz_figures

        options |= {"ncolumns": ncolumns, "color": self._palette().keyed(color)}
        return tikz_figures.tile_set(self._tiles, options)

    def dominoes_with_surrounding(
        self,
        i: int = 2,
        radius: int = 1,
        solver: object = None,
        ncpus: object = None,
        verbose: object = None,
    ) -> set[Domino]:
        """The pairs (u, v), with u left of or below v, that extend by `radius` on every side.

        >>> len(WangTileSet.named("jeandel-rao").dominoes_with_surrounding(i=1, radius=1))
        27
        """
        return set(solving.dominoes_with_surrounding(self._tiles, _direction(i), _radius(radius)))

    def tilings_with_surrounding(
        self,
        width: int,
        height: int,
        radius: int = 1,
        solver: object = None,
        ncpus: object = None,
        *,
        verbose: object = None,
    ) -> list[WangTiling]:
        """All patterns of this size that have a surrounding.

        >>> len(WangTileSet.named("u").tilings_with_surrounding(2, 2, radius=2))
        50
        """
        blocks = matching_blocks(self._tiles, integer(width, "width"), integer(height, "height"))
        kept = solving.with_surrounding(self._tiles, tuple(blocks), _radius(radius))
        return [WangTiling(self, block) for block in kept]

    def is_pattern_surrounded(
        self,
        pattern: Iterable[Iterable[int]],
        radius: int = 1,
        solver: object = None,
        ncpus: object = None,
    ) -> bool:
        """
        >>> WangTileSet.named("jeandel-rao").is_pattern_surrounded([[6], [2], [7], [1]], radius=2)
        False
        """
        if (solver, ncpus) != (None, None) and not isinstance(pattern, Table | tuple):
            raise WangcertError(
                "slabbe reads this list as columns, and wangcert as rows: leave out solver and"
                " ncpus and give the top row first, or give WangTiling(columns, tiles).table()"
            )
        block = as_block(pattern)
        check_indices(self._tiles, (tile for row in block for tile in row))
        return bool(solving.with_surrounding(self._tiles, (block,), _radius(radius)))

    def tiles_allowing_surrounding(
        self, radius: int, solver: object = None, ncpus: object = None, verbose: object = None
    ) -> WangTileSet:
        """
        >>> WangTileSet(["0000", "1234"]).tiles_allowing_surrounding(1)
        <WangTileSet of 1 tiles>
        """
        kept = solving.tiles_with_surrounding(self._tiles, _radius(radius))
        return self._with(self[tile] for tile in kept)

    def find_markers(
        self,
        i: int = 2,
        radius: int = 1,
        solver: object = None,
        ncpus: object = None,
        verbose: object = None,
    ) -> list[list[int]]:
        """The sets of tiles that fill whole columns (i = 1) or rows (i = 2), never two in a row.

        >>> WangTileSet.named("jeandel-rao").find_markers(i=2, radius=1)
        [[0, 1]]
        """
        return markers.find_markers(self._tiles, _direction(i), _radius(radius))

    def find_substitution(
        self,
        M: Iterable[int],
        i: int = 2,
        side: str = "right",
        radius: int = 1,
        solver: object = None,
        ncpus: object = None,
        *,
        verbose: object = None,
    ) -> tuple[WangTileSet, Substitution2d]:
        """Desubstitute by the markers M, which go on the given side of each domino.

        >>> T1, omega = WangTileSet.named("jeandel-rao").find_substitution([0, 1], side="left")
        >>> len(T1), omega.images[8]
        (13, ((9,), (0,)))
        """
        if side not in ("left", "right"):
            raise WangcertError(f"side is 'left' or 'right', not {side!r}")
        check_indices(self._tiles, chosen := set(map(if_integer, M)))
        tiles, images = markers.find_substitution(
            self._tiles, chosen, _direction(i), _radius(radius), side
        )
        return WangTileSet(tiles), Substitution2d(images)

    def shear(
        self,
        radius: int = 0,
        solver: object = None,
        ncpus: object = None,
        *,
        verbose: object = None,
    ) -> tuple[WangTileSet, Substitution2d]:
        """The tiles whose cell (x, y) stands for cell (x + y, y) of a tiling by these.

        >>> WangTileSet(["abab"]).shear()[0].tiles()
        [Tile(right='ab', top='b', left='ab', bottom='b')]
        """
        tiles, pairs = markers.shear(self._tiles, _radius(radius))
        return WangTileSet(tiles), Substitution2d([[tile]] for tile, _ in pairs)

    def fusion(self, other: AnyTiles, direction: int, clean_graph: bool = True) -> WangTileSet:
        """Each tile joined with each matching tile of `other`, to its right (1) or above it (2).

        With `clean_graph`, tiles that fit in no infinite row or no infinite column are dropped.

        >>> WangTileSet(["abab"]).fusion(WangTileSet(["acac"]), 1).tiles()
        [Tile(right='a', top='bc', left='a', bottom='bc')]
        """
        both = self._tiles + self._renamed(WangTileSet(other))
        pairs = matching_dominoes(both, direction := _direction(direction))
        blocks = [domino_block(direction, (u, v)) for u, v in pairs if u < len(self) <= v]
        fused, count = WangTileSet(dict.fromkeys(fuse(both, blocks))), None
        while clean_graph and count != len(fused):
            count = len(fused)
            for _ in ("rows", "columns"):
                alive = fused.to_transducer().trim().transitions
                fused = WangTileSet(fused[t.column[0]] for t in alive).dual()
        return fused

    def is_equivalent(
        self, other: AnyTiles, certificate: bool = False, verbose: object = None
    ) -> bool | Equivalence:
        """Whether bijections of colors turn these tiles into the other ones.

        With `certificate`: that answer, the maps of left-right and of top-bottom colors, and the
        map of tiles; all three are None if there are none.

        >>> WangTileSet(["abab"]).is_equivalent(WangTileSet(["xyxy"]), certificate=True)[:3]
        (True, {'a': 'x'}, {'b': 'y'})
        """
        target = WangTileSet(other)._tiles
        images = find_equivalence(self._tiles, target)
        if not certificate:
            return images is not None
        if images is None:
            return False, None, None, None
        left_right, top_bottom = color_maps(self._tiles, target, images)
        return True, left_right, top_bottom, Substitution2d([[tile]] for tile in images)

    def is_equivalent_up_to_isometry(
        self, other: AnyTiles, certificate: bool = False
    ) -> bool | tuple[bool, tuple[Any, ...]]:
        """Whether these tiles, all turned or reflected alike, are equivalent to the other ones.

        With `certificate`: that answer, and (p, left_right, top_bottom, tiles). `p(tile)` moves a
        tile, and the three maps are those of `is_equivalent` for the moved tiles.

        >>> T, S = WangTileSet(["abac"]), WangTileSet(["xyzy"])
        >>> same, (p, *maps) = T.is_equivalent_up_to_isometry(S, certificate=True)
        >>> same, p(T[0]), maps[0]
        (True, Tile(right='b', top='a', left='c', bottom='a'), {'b': 'x', 'c': 'z'})
        """
        target = WangTileSet(other)
        for move in ISOMETRIES:
            same, *maps = cast(Equivalence, self._with(map(move, self)).is_equivalent(target, True))
            if same:
                return (True, (move, *maps)) if certificate else True
        return (False, (None, None, None, None)) if certificate else False

    def closure_under_symmetries(self) -> WangTileSet:
        """These tiles with all their turns and reflections, each once, sorted by their colors.

        >>> len(WangTileSet(["0123"]).closure_under_symmetries())
        8
        """
        return self._sorted({move(tile) for move in ISOMETRIES for tile in self})

    def rotate(self, i: int = 1) -> WangTileSet:
        """Turn each tile clockwise by i quarters.

        >>> tuple(WangTileSet(["0123"]).rotate()[0])
        ('1', '2', '3', '0')
        """
        turns = integer(i, "i") % 4
        return self._with(Tile(*tile[turns:], *tile[:turns]) for tile in self)

    def reflect(self, i: int = 1) -> WangTileSet:
        """Exchange left and right (i = 1), or top and bottom (i = 2).

        >>> tuple(WangTileSet(["0123"]).reflect(1)[0])
        ('2', '1', '0', '3')
        """
        sign = -1 if _direction(i) == 1 else 1
        return self._with(pull_back(self._tiles, ((sign, 0), (0, -sign))))

    def dual(self) -> WangTileSet:
        """Reflect in the diagonal, which exchanges rows and columns.

        >>> tuple(WangTileSet(["0123"]).dual()[0])
        ('1', '0', '3', '2')
        """
        return self._with(pull_back(self._tiles, ((0, 1), (1, 0))))

    def to_transducer(self, tiles: Iterable[int] | None = None) -> Transducer:
        """The rows made of all tiles, or of those with the given indices.

        >>> markers = WangTileSet.named("jeandel-rao").to_transducer([0, 1])
        >>> len(markers), len((markers * markers).trim())
        (2, 0)
        """
        chosen = list(range(len(self)) if tiles is None else map(if_integer, tiles))
        check_indices(self._tiles, chosen)
        return row_transducer(self._tiles, chosen)

    def solver(
        self,
        width: int,
        height: int,
        preassigned_color: Sequence[Mapping[Cell, object]] | None = None,
        preassigned_tiles: Mapping[Cell, int] | None = None,
        color: Mapping[Any, str] | None = None,
    ) -> WangTileSolver:
        """The problem of tiling a rectangle, whose lower left cell is (0, 0).

        `preassigned_color` has four maps from cells to colors: right, top, left and bottom.

        >>> T = WangTileSet(["0000", "1111"])
        >>> T.solver(2, 1, preassigned_tiles={(0, 0): 1}).solve().rows
        ((1, 1),)
        >>> T.solver(2, 1, [{}, {(1, 0): 0}, {}, {}], {(0, 0): 1}).has_solution()
        False
        """
        return WangTileSolver(self, width, height, preassigned_color, preassigned_tiles, color)


def _direction(i: int) -> int:
    if (direction := if_integer(i)) not in (1, 2):
        raise WangcertError(f"a direction is 1 (horizontal) or 2 (vertical), not {i!r}")
    return int(direction)


def _radius(radius: int) -> int:
    if isinstance(radius, tuple | list):
        raise WangcertError("a radius is one number, the same in both directions")
    return integer(radius, "a radius")
