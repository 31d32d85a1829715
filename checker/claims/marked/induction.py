"""Within a piece, all rows have one word of marks.

By the claim `strips`, every tiling is cut into pieces w(0) = b, w(1) = aa, w(2) = bab, and these
regroup for ever by w(n + 3) = w(n + 1) w(n) w(n + 1). H(n) says: in each piece w(n) of a sheared
tiling, all rows have one word of marks, none bad, and a path of G(n) spells it and the two lines.

Lemma. For each n let x, y, z be the strips of levels n, n + 1, n + 2: stacks of rows up to level 2,
and G from 3 on. Let P = yxy and V = zyz, matching layers by their colors alone. Suppose that in
each of z [P] z P, P z [P] and V [P] V
1. the bracketed P, labelled with its two lines and the mark that its layers have in common, or else
   with "bad", is included in G(n + 3). From n = 3 on, the labels that family.py gives to blocks of
   level n stand for the marks;
2. no line inside it has one color along a cycle.
Then H(n) holds for all n >= 3, and no line inside a piece has one color.

Proof. A tiling is a stack of pieces z, P and V in which no two P's touch, and each z lies between
two P's. V begins and ends with z. So a piece P has a z above it, and then the first context; or a z
below it, and the second; or else the third. By induction each x, y and z there is a path of its
strip, so the context is a path of its product. By 1 and family.py, the three layers of the piece
have the word of a path of G(n + 3). For a line inside a piece, take the least such piece. It is a
P with the line between two layers, or a w(1) or w(2), which is a layer of some P. Now use 2.
"""

from collections.abc import Collection, Iterator

from checker.claims.marked.family import CELLS, LENGTHS_AT_THREE, Family, marked_strip, plain_strip
from checker.claims.marked.marks import BAD, Pairs
from checker.core import work
from checker.core.rejection import require, within
from checker.core.tasks import later
from checker.core.tiles import BOTTOM as TILE_BOTTOM
from checker.core.tiles import TOP as TILE_TOP
from checker.strips.forgetting import on_top_of
from checker.strips.inclusion import check_included
from checker.strips.lengths import Level, levels_from_three
from checker.strips.product import stack
from checker.strips.stacks import product, row
from checker.strips.strip import MARK, TOP, Run, Strip, from_arcs, stacked

_TASK_SIZE = 3_000_000


def check_induction(pairs: Pairs, row_a: Collection[int], family: Family) -> None:
    for n in range(3):
        with within(f"n = {n}"):
            later(_TASK_SIZE, _check_from_rows, pairs, row_a, family, n)
    for level in levels_from_three(*LENGTHS_AT_THREE):
        with within(level.name):
            later(_TASK_SIZE, _check_from_family, family, level)


def _check_from_rows(pairs: Pairs, row_a: Collection[int], family: Family, n: int) -> None:
    low = first_pieces(pairs, row_a)[n:]
    marked = low + [marked_strip(family, k, CELLS) for k in range(3, n + 4)]
    plain = low + [plain_strip(family, k, CELLS) for k in range(3, n + 3)]
    check_step(marked, plain, CELLS)


def _check_from_family(family: Family, level: Level) -> None:
    marked = [marked_strip(family, level.n + up, level) for up in range(4)]
    check_step(marked, [plain_strip(family, level.n + up, level) for up in range(3)], level)


def first_pieces(pairs: Pairs, row_a: Collection[int]) -> list[Strip]:
    """The strips b, aa and bab. The parts of a run are the cells of a column."""
    indices, tiles = pairs.tile_set.indices, pairs.tile_set.tiles
    a = row(pairs.tile_set, {i for i in indices if pairs.tiles[i] in row_a})
    b = row(pairs.tile_set, {i for i in indices if pairs.tiles[i] not in row_a})
    cells = [
        Run((tile[TILE_BOTTOM], tile[TILE_TOP], mark), (0, 0, 1))
        for tile, mark in zip(tiles, pairs.marks, strict=True)
    ]
    return [
        from_arcs([(c.left, stacked([cells[i] for i in c.tiles], (0, 0, 1)), c.right) for c in w])
        for w in (b, product(a, a), product(b, a, b))
    ]


def check_step(marked: list[Strip], plain: list[Strip], level: Level) -> None:
    """Given x, y, z and G(n + 3) with marks, and x, y, z as they serve around the brackets."""
    for name, bracketed in contexts(marked[0], marked[1], plain, level):
        with within(name):
            check_included(with_common_marks(bracketed), marked[3], level)
            lines = zip(*map(_inner_colors, bracketed.runs), strict=True)
            for number, colors in enumerate(lines, 1):
                require(
                    not bracketed.has_constant_cycle(colors),
                    f"inner line {number} can have one color for ever",
                )


def contexts(x: Strip, y: Strip, plain: list[Strip], level: Level) -> Iterator[tuple[str, Strip]]:
    """The runs of the bracketed P, in each context. x and y are its layers."""

    def swept(name: str, *layers: Strip) -> Strip:
        with within(name):
            return stack(layers, 1, level)

    def layer(strip: Strip, index: int) -> Strip:
        runs = [run.parts[index]._replace(length=run.length) for run in strip.runs]
        return Strip(runs, strip.after)

    plain_x, plain_y, z = plain
    bracketed, p = swept("[P]", y, x, y), swept("P", plain_y, plain_x, plain_y)
    yield "P z [P]", layer(swept("P z [P]", p, z, bracketed), 2)
    v = swept("V", z, plain_y, z)
    yield "V [P] V", layer(swept("V [P] V", v, bracketed, v), 1)
    upper = layer(swept("[P] z P", bracketed, z, p), 0)
    with within("z [P] z P"):
        upper = on_top_of(z, upper, level)
    yield "z [P] z P", upper


def with_common_marks(strip: Strip) -> Strip:
    work.spend(100 * len(strip.runs))
    return Strip([Run((*run.label, _mark(run)), run.length) for run in strip.runs], strip.after)


def _mark(run: Run) -> str:
    if not run.parts:
        return run.label[MARK]
    first, *others = {_mark(part) for part in run.parts}
    return BAD if others else first


def _inner_colors(run: Run) -> list[str]:
    """The colors between its parts, and between theirs, from the bottom."""
    return [c for part in run.parts for c in (*_inner_colors(part), part.label[TOP])][:-1]
