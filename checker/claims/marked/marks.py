"""Marks: what keeps a tiling from lying in the embedded subshift.

Let T be the fine set of the embedding, and S the coarse set of the shear that follows it. Shear a
tiling t by T: its cell (x, y) becomes the pair of t(x + y, y) and the top of t(x + y + 1, y). Pairs
match as in links/shear.py, and each line is the old one, moved sideways.

Lemma. Give each tile of S a mark, A or B. Give some pairs (u, c) a lift, which is a tile of S whose
image in T is u, and the mark of that lift. The other pairs are bad. Suppose that
1. pairs that match horizontally and are not bad have lifts that match;
2. so have pairs that match vertically and are both A or both B.
If no pair of t is bad, and all its rows have one word of marks, then t comes from a tiling by S.
The converse holds too if the marks are **exact**: each tile of S has the mark of every pair that it
can give, and tiles of S that match vertically have one mark.

Proof. Put each pair's lift in its cell. By 1 and 2 that is a tiling by S, and its image is t.
Conversely, exact marks are those of the tiling by S, and so are constant along each column.
"""

from typing import NamedTuple

from checker.core import limits, work
from checker.core.facts import Link
from checker.core.rejection import require
from checker.core.tiles import BOTTOM, LEFT, RIGHT, TOP, TileSet
from checker.links.images import single_tiles

BAD = "bad"


class Pairs(NamedTuple):
    """Every pair that a sheared tiling can have, as a tile; its tile u of T, and its mark."""

    tile_set: TileSet
    tiles: list[int]
    marks: list[str]
    exact: bool


def marked_pairs(embedding: Link, shear: Link) -> Pairs:
    fine, decorated, sheared = embedding.fine, embedding.coarse, shear.coarse
    plain, unsheared = single_tiles(embedding.images), single_tiles(shear.images)
    image = [plain[tile] for tile in unsheared]

    tops = {left: {fine.tiles[v][TOP] for v in vs} for left, vs in fine.bearing(LEFT).items()}
    next_tops = [tops.get(tile[RIGHT], set()) for tile in fine.tiles]
    require(sum(map(len, next_tops)) <= limits.TILES, f"there are over {limits.TILES} pairs")
    pairs = [(u, color) for u in fine.indices for color in sorted(next_tops[u])]
    sides = []
    for u, color in pairs:
        right, top, left, bottom = fine.tiles[u]
        sides.append((repr((right, color)), color, repr((left, top)), bottom))
    tile_set = TileSet("pairs", tuple(sides))

    # The lemma holds for any choice of lifts and marks. Here A says that the bottom is decorated.
    given = [((image[s], fine.tiles[image[r]][TOP]), s) for s, r in sheared.matching_dominoes(1)]
    bottoms = [(decorated.tiles[t][BOTTOM], fine.tiles[plain[t]][BOTTOM]) for t in unsheared]
    mark_of, lift_of = ["B" if own == forgotten else "A" for own, forgotten in bottoms], dict(given)
    lifts = {index: lift_of[pair] for index, pair in enumerate(pairs) if pair in lift_of}
    marks = [mark_of[lift_of[pair]] if pair in lift_of else BAD for pair in pairs]
    alike = [*((s, lift_of[pair]) for pair, s in given), *sheared.matching_dominoes(2)]
    exact = all(mark_of[s] == mark_of[r] for s, r in alike)

    work.spend(100 * len(pairs))
    for direction, word in ((1, "beside"), (2, "below")):
        for i, j in tile_set.matching_dominoes(direction):
            if i in lifts and j in lifts and (direction == 1 or marks[i] == marks[j]):
                require(
                    sheared.matches(direction, lifts[i], lifts[j]),
                    f"tile {lifts[i]} of {sheared.name} does not fit {word} tile {lifts[j]},"
                    " though their pairs do",
                )
    return Pairs(tile_set, [u for u, _ in pairs], marks, exact)
