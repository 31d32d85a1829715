from contextlib import suppress
from itertools import product
from random import Random

from checker.core.rejection import Rejected
from tests.checker.forge import certificate, check, edited, rejected, tiles
from tests.support import cases

CHESS = "bqap apbq"


def square(side, tile=0):
    return [[x, y, (tile + x + y) % 2] for x, y in product(range(side), repeat=2)]


def vectors(across, up):
    return {"left-right": dict.fromkeys("ab", up), "top-bottom": dict.fromkeys("pq", across)}


TRUE = {
    "rule": "inflation",
    "tiles": tiles(CHESS),
    "labels": [0, 1],
    "vectors": vectors([3, 0], [0, 3]),
    "images": [square(3), square(3, 1)],
    "block": [[(x + y) % 2 for x in range(7)] for y in range(7)],
}


def forged(edits, first=CHESS):
    value = TRUE
    for path, new in edits.items():
        value = edited(value, path, new)
    return certificate(first, value)


def bar(width, height):
    return [[[x, y, (x + y) % 2] for x, y in product(range(width), range(height))]] * 2


def test_alone_it_gives_a_tiling_and_says_nothing_of_periods():
    verified = check(forged({}))
    assert verified.conclusions == [("nonempty", "all")]
    assert verified.findings[0].words == (
        "The tiles of T tile the plane, by an inflation.",
        "Whether some tiling is periodic was not checked.",
    )


def test_accepts_jagged_images_and_labels_that_merge_tiles():
    def notched(tile):
        """One cell of the left side is traded for one beyond the right side."""
        return [
            [5 if (x, y) == (0, 2) else x, y, (t + ((x, y) == (0, 2))) % 2]
            for x, y, t in square(5, tile)
        ]

    edits = {
        "images": [notched(0), notched(1)],
        "vectors": vectors([5, 0], [0, 5]),
        "labels": [0, 0],
    }
    assert check(forged(edits, "aaaa")).conclusions == [("nonempty", "all")]


@cases(
    ("edits", "message"),
    label_of_the_wrong_colors=({"labels": [0, 0]}, "left-right color a stands for two"),
    label_missing=({"labels": [0]}, "labels: expected 2 items"),
    vector_not_closed=({"vectors/left-right/a": [0, 4]}, "vectors: not closed on tile 0"),
    vector_not_closed_across=({"vectors/top-bottom/p": [2, 0]}, "vectors: not closed on tile 0"),
    vector_missing=({"vectors/left-right/a": ...}, "whose keys are the left-right colors"),
    alphabet_unknown=({"vectors/diagonal": {}}, "unknown key diagonal"),
    image_empty=({"images/0": []}, "images/0: expected 1 to"),
    image_huge=({"images/0": square(142)}, "images/0: expected 1 to 20000 items"),
    block_small=({"block": [row[:6] for row in TRUE["block"][:6]]}, "no valid 7 x 7 block"),
    block_low=({"block": TRUE["block"][:6]}, "no valid 7 x 7 block"),
    block_narrow=({"block": [row[:6] for row in TRUE["block"]]}, "no valid 7 x 7 block"),
    block_not_valid=({"block/6/6": 1}, "no valid 7 x 7 block"),
    images_overlap=({"vectors": vectors([2, 0], [0, 3])}, "a cell is covered twice"),
    cell_listed_twice=({"images/0": [*square(3), [0, 0, 1]]}, "a cell is covered twice"),
    mismatch_inside=({"images/0/4/2": 1}, "two cells do not match"),
    mismatch_beside=(
        {"images": bar(3, 2), "vectors": vectors([3, 0], [0, 2])},
        "two cells do not match",
    ),
    mismatch_above=(
        {"images": bar(2, 3), "vectors": vectors([2, 0], [0, 3])},
        "two cells do not match",
    ),
    gap_beside=({"vectors": vectors([5, 0], [0, 3])}, "a cell near the middle image is not"),
    gap_above=({"vectors": vectors([3, 0], [0, 5])}, "a cell near the middle image is not"),
    gap_at_a_corner=({"images/0/0": ...}, "a cell near the middle image is not"),
    images_that_do_not_grow=(
        {"images": [square(1), square(1, 1)], "vectors": vectors([1, 0], [0, 1])},
        "a cell near the middle image is not covered",
    ),
    images_one_cell_high=(
        {"images": [[c for c in square(3, t) if not c[1]] for t in (0, 1)]}
        | {"vectors": vectors([3, 0], [0, 1])},
        "a cell near the middle image is not covered",
    ),
    images_one_cell_wide=(
        {"images": [[c for c in square(3, t) if not c[0]] for t in (0, 1)]}
        | {"vectors": vectors([1, 0], [0, 3])},
        "a cell near the middle image is not covered",
    ),
    unknown_key=({"power": 2}, "unknown key power"),
)
def test_rejects(edits, message):
    with rejected(message):
        check(forged(edits))


def test_rejects_labels_that_match_only_in_rows():
    with rejected("top-bottom color"):
        check(forged({}, "bxay axby"))


@cases(
    ("cells", "across", "up"),
    in_a_row=([(0, 0), (3, 0)], [2, 0], [0, 9]),
    in_a_column=([(0, 0), (0, 3)], [9, 0], [0, 2]),
)
def test_rejects_images_that_touch_though_their_tiles_do_not(cells, across, up):
    image = [[x, y, (x + y) % 2] for x, y in cells]
    with rejected("images touch whose tiles do not"):
        check(forged({"images": [image, image], "vectors": vectors(across, up)}))


def test_rejects_a_fault_that_only_a_rare_block_shows():
    """The third tile fits in one corner of a 3 x 3 block, and in no tiling."""
    own = tiles(CHESS + " bzyp")
    edits = {"tiles": own, "labels": [0, 1, 2], "images": [*TRUE["images"], square(3, 1)]}
    edits |= {"vectors/left-right/y": [0, 3], "vectors/top-bottom/z": [3, 0]}
    with rejected("in the block (2 1 0 / 1 0 1 / 0 1 0): two cells do not match"):
        check(forged(edits, CHESS + " bzyp"))


def inflated(ending, block):
    """The cells of the images of a valid block, by the lemma's rule."""
    own, vector = ending["tiles"], ending["vectors"]
    cells, start = {}, 0j
    for row in block[::-1]:
        corner = start
        for tile in row:
            for x, y, image in ending["images"][tile]:
                cells[int(corner.real) + x, int(corner.imag) + y] = image
            corner += complex(*vector["top-bottom"][own[tile][3]])
        start += complex(*vector["left-right"][own[row[0]][2]])
    return cells


def largest_square(cells):
    sides = {}
    for x, y in sorted(cells):
        sides[x, y] = 1 + min(sides.get(c, 0) for c in ((x - 1, y), (x, y - 1), (x - 1, y - 1)))
    right, top = max(sides, key=sides.get)
    side = sides[right, top]
    return [[cells[right - side + 1 + x, top - y] for x in range(side)] for y in range(side)]


def grows_valid_squares(ending, side):
    own, block = ending["tiles"], ending["block"]
    while len(block) < side:
        before, block = len(block), largest_square(inflated(ending, block))
        rows = [[own[tile] for tile in row] for row in block]
        if len(block) <= before or any(
            rows[y][x - 1][0] != rows[y][x][2] or rows[x - 1][y][3] != rows[x][y][1]
            for y, x in product(range(len(rows)), range(1, len(rows)))
        ):
            return False
    return True


def test_each_accepted_inflation_grows_real_patches():
    """Squares that are sheared, with cells moved by a vector and, at times, a wrong tile."""
    random, accepted = Random(23), 0
    for _ in range(150):
        side, shear = random.choice((3, 5)), random.choice((0, 2, -2))
        steps = [(side, 0), (shear, side), (0, 0)]
        cells = [[x, y] for x, y, _ in square(side)]
        for cell in random.sample(cells, random.randrange(4)):
            sign, (dx, dy) = random.choice((1, -1)), random.choice(steps)
            cell[:] = cell[0] + sign * dx, cell[1] + sign * dy
        images = [
            [[x, y, (t + x + y + (random.random() < 0.005)) % 2] for x, y in cells] for t in (0, 1)
        ]
        ending = TRUE | {"images": images, "vectors": vectors(*steps[:2])}
        with suppress(Rejected):
            check(certificate(CHESS, ending))
            accepted += 1
            assert grows_valid_squares(ending, 20)
    assert 30 < accepted < 140
