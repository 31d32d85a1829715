from itertools import combinations, product
from random import Random

import pytest

from checker.core.rejection import Rejected
from tests.checker.endings import test_inflation
from tests.checker.forge import certificate, check, edited, rejected
from tests.support import cases

AMMANN = "1122 3344 4455 6633 4345 6343 3454 3634 5231 4261 5141 3262 2416 2513 2326 1514"
NOTHING = [0] * 6


def by_color(sides, lines):
    return {
        "left-right": dict(zip("123456", sides, strict=True)),
        "top-bottom": dict(zip("123456", lines, strict=True)),
    }


def equation(constant, slope, sides=NOTHING, lines=NOTHING):
    return {"constant": constant, "slope": slope, "potential": by_color(sides, lines)}


TRUE = {
    "rule": "areas",
    "weights": by_color(
        [[0, 1, 0, int(n > 1)] for n in range(6)], [[1, 0, int(n > 1), 0] for n in range(6)]
    ),
    "scale": 1,
    "values": [0, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1],
    "equations": {
        "12": equation(1, 0),
        "13": equation(0, 0),
        "14": equation(0, 1, [0, -1, 0, -1, 0, -1], [0, 1, 0, 1, 0, 1]),
        "23": equation(0, -1),
        "24": None,
        "34": equation(1, -1, [0, 1, 0, 0, -1, 1], [0, 0, 0, -1, -1, 0]),
    },
    "inflation": None,
}


def forged(edits, extra=""):
    value = TRUE
    for path, new in edits.items():
        *keys, last = path.split("/")
        if last.isdigit() and keys[-1] != "values":  # A color or a pair, and no index.
            value = edited(value, "/".join(keys), at(value, keys) | {last: new})
        else:
            value = edited(value, path, new)
    return certificate(f"{AMMANN} {extra}", value)


def at(value, keys):
    return at(value[keys[0]], keys[1:]) if keys else value


def test_alone_it_rules_out_periods_and_says_nothing_of_a_tiling():
    verified = check(forged({}))
    assert verified.conclusions == [("no-period", "all")]
    assert verified.findings[0].words == (
        "No tiling by T is periodic, as the areas of a torus of T would give a rational root of"
        " z^2 + z - 1, which has none.",
        "Whether there is any tiling was not checked.",
    )


OTHER_TILES = {key: value for key, value in test_inflation.TRUE.items() if key != "rule"}


@cases(
    ("edits", "message"),
    weight_not_closed=({"weights/left-right/1": [0, 1, 0, 1]}, "weights: not closed on tile 0"),
    three_weights=({"weights/left-right/1": [0, 1, 0]}, "expected 4 items"),
    scale_zero=({"scale": 0}, "scale: expected an integer from 1"),
    scale_changed=({"scale": 2}, "equation 12 fails on tile 0"),
    value_missing=({"values/15": ...}, "values: expected 16 items"),
    value_of_the_last_tile=({"values/15": 0}, "equation 34 fails on tile 15"),
    equation_12=({"equations/12": equation(2, 0)}, "equation 12 fails"),
    equation_13=({"equations/13": equation(0, 0, [1, *NOTHING[1:]])}, "equation 13 fails"),
    equation_14=({"equations/14": equation(0, 1)}, "equation 14 fails"),
    equation_23=({"equations/23": equation(0, 1)}, "equation 23 fails"),
    equation_that_is_not_needed=({"equations/24": equation(1, 0)}, "equation 24 fails"),
    equation_34=({"equations/34": equation(1, -1)}, "equation 34 fails"),
    partner_with_a_constant=({"equations/34": None}, "the product of 12 and 34 is not known"),
    partner_with_a_slope=({"equations/14": None}, "the product of 14 and 23 is not known"),
    neither_partner=({"equations/13": None}, "the product of 13 and 24 is not known"),
    seventh_pair=({"equations/21": None}, "unknown key 21"),
    equation_with_unknown_key=({"equations/12": equation(1, 0) | {"d": 1}}, "unknown key d"),
    unknown_key=({"polynomial": [1, 1, -1]}, "unknown key polynomial"),
    inflation_with_a_rule=({"inflation": test_inflation.TRUE}, "unknown key rule"),
    inflation_of_other_tiles=({"inflation": OTHER_TILES}, "stands for two boundaries"),
)
def test_rejects(edits, message):
    with rejected(message):
        check(forged(edits))


def test_rejects_a_tile_more_that_repeats():
    with rejected("equation 34 fails on tile 16"):
        check(forged({"values": [*TRUE["values"], 0]}, "1111"))


def torus_ending(random, width, height):
    """Random closed weights on a torus whose edges all differ, and true equations for them."""
    cells = list(product(range(width), range(height)))
    edges = {
        (x, y): [f"{(x + 1) % width}.{y}", f"{x}.{(y + 1) % height}", f"{x}.{y}", f"{x}.{y}"]
        for x, y in cells
    }

    def on_edges(right, up):
        names = {cell: edges[cell][2] for cell in cells}
        return {
            "left-right": {names[cell]: up(*cell) for cell in cells},
            "top-bottom": {names[cell]: right(*cell) for cell in cells},
        }

    def some():
        return random.randint(-4, 4)

    sums = [(some(), some()) for _ in range(4)]
    corners = [{cell: some() for cell in cells} for _ in sums]

    def growth(dx, dy):
        def height_at(n, x, y):
            return (
                corners[n][x % width, y % height]
                + x // width * sums[n][0]
                + y // height * sums[n][1]
            )

        return lambda x, y: [height_at(n, x + dx, y + dy) - height_at(n, x, y) for n in range(4)]

    right, up, values, count = growth(1, 0), growth(0, 1), [some() for _ in cells], len(cells)
    equations = {}
    for i, j in combinations(range(4), 2):
        areas = [
            right(x, y)[i] * up(x + 1, y)[j] - up(x, y)[i] * right(x, y + 1)[j] for x, y in cells
        ]
        assert sum(areas) == sums[i][0] * sums[j][1] - sums[i][1] * sums[j][0]
        share = some()
        constant, slope = sum(areas) - share * sum(values), share * count
        rests = [count * area - constant - slope * g for area, g in zip(areas, values, strict=True)]
        rest = dict(zip(cells, rests, strict=True))
        potential = on_edges(
            lambda x, y, r=rest: sum(n for (_, row), n in r.items() if row < y) * (x == width - 1),
            lambda x, y, r=rest: sum(r[column, y] for column in range(x)),
        )
        equations[f"{i + 1}{j + 1}"] = {
            "constant": constant,
            "slope": slope,
            "potential": potential,
        }
    ending = {"weights": on_edges(right, up), "scale": count, "values": values}
    return " ".join(",".join(edges[cell]) for cell in cells), TRUE | ending | {
        "equations": equations
    }


def test_on_a_torus_true_equations_always_leave_a_rational_root():
    random, reasons = Random(5), set()
    for _ in range(200):
        with pytest.raises(Rejected) as caught:
            check(certificate(*torus_ending(random, random.randint(1, 4), random.randint(1, 4))))
        reasons.add(str(caught.value).removeprefix("ending (areas): the polynomial "))
    assert reasons == {"has a rational root", "is not quadratic"}
