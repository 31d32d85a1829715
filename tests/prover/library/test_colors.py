"""Two colors are one exactly when they are equal."""

import pickle
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from fractions import Fraction

import numpy as np
import pytest

from prover import WangcertError, WangTileSet, WangTileSolver
from tests.support import cases


@dataclass
class Word:
    """It has no hash, and its text is cut short, as that of Sage's words is."""

    letters: str

    def __repr__(self):
        return f"word: {self.letters[:40]}..."


class Nameless:
    """Its text holds an address, and equal ones have other hashes."""

    def __init__(self, value):
        self.value = value

    def __eq__(self, other):
        return isinstance(other, Nameless) and self.value == other.value

    def __hash__(self):
        return id(self)


class Paint(str, Enum):  # noqa: UP042
    RED = "red"


pytestmark = pytest.mark.filterwarnings("ignore:.* so they are two colors")
U, V = Word("a" * 61), Word("a" * 60 + "b")
EQUAL = cases(
    ("a", "b"),
    float=(1, 1.0),
    bool=(True, 1),
    fraction=(Fraction(1, 2), 0.5),
    decimal=(Decimal("1.0"), Fraction(1)),
    zeros=(0.0, -0.0),
    numpy_integer=(np.int64(1), 1.0),
    numpy_in_a_tuple=((np.int64(1), np.str_("a")), (1, "a")),
    frozensets=(frozenset([0, 8]), frozenset([8, 0])),
    sets=({0, 8}, frozenset([8, 0])),
    dicts=({"x": [1], "y": 2}, {"y": 2, "x": [1.0]}),
    addresses=(Nameless(1), Nameless(1)),
    words=(U, Word("a" * 61)),
    enum=(Paint.RED, "red"),
    arrays=((np.array([1, 2]),), (np.array([1.0, 2.0]),)),
)
UNEQUAL = cases(
    ("a", "b"),
    words=(U, V),
    words_in_tuples=((U, 0), (V, 0)),
    addresses=(Nameless(1), Nameless(2)),
    identities=(object(), object()),
    long=("a" * 300, "a" * 299 + "b"),
    list_and_tuple=([1], (1,)),
    near_numbers=(Decimal("0.1"), 0.1),
    long_arrays=(np.arange(2000), np.arange(2000) * (np.arange(2000) != 1000)),
    number_and_row=(np.int64(1), (1,)),
    nothing=("", " "),
)


def one(right, left):
    return WangTileSet([(right, "-", left, "-")])


def findings(a, b):
    """Whether each call takes the two for one color."""
    both = WangTileSet([(a, "-", a, "-"), (b, "-", "x", "-")])
    return {
        "in a set": one(a, b).solver(2, 1).has_solution(),
        "in a certificate": len({tile.right for tile in both._to_certify()}) == 1,
        "==": one(a, a) == one(b, b),
        "hash": len({one(a, a), one(b, b)}) == 1,
        "fusion": len(one(a, "x").fusion(one("y", b), 1, clean_graph=False)) == 1,
        "preassigned": WangTileSolver(one(a, a), 1, 1, [{(0, 0): b}, {}, {}, {}]).has_solution(),
        "turned": one(a, a).rotate().solver(1, 1, [{}, {(0, 0): b}, {}, {}]).has_solution(),
        "solvers": one(a, a).solver(1, 1) == one(b, b).solver(1, 1),
        "tilings": one(a, a).solver(1, 1).solve() == one(b, b).solver(1, 1).solve(),
    }


@EQUAL
def test_equal_colors_are_one(a, b):
    assert [call for call, same in findings(a, b).items() if not same] == []
    assert [call for call, same in findings(b, a).items() if not same] == []


@UNEQUAL
def test_unequal_colors_are_two(a, b):
    assert [call for call, same in findings(a, b).items() if same] == []
    assert [call for call, same in findings(b, a).items() if same] == []


@UNEQUAL
def test_a_preassigned_color_picks_its_own_tile(a, b):
    tiles = WangTileSet([(a,) * 4, (b,) * 4])
    for number, color in enumerate([a, b]):
        for given in (color, tiles[number].top):
            found = tiles.solver(1, 1, [{}, {(0, 0): given}, {}, {}]).all_solutions()
            assert [tiling.rows for tiling in found] == [((number,),)]


@UNEQUAL
def test_a_certificate_can_hold_the_names_and_is_about_the_same_tiles(a, b):
    tiles = one(a, b)
    assert all(1 <= len(name) <= 200 for name in tiles._to_certify()[0])
    assert tiles == WangTileSet(tiles._to_certify()) == tiles == pickle.loads(pickle.dumps(tiles))


def test_faithful_strings_stay():
    colors = [1.0, (0, "a"), Fraction(1, 2), None, U, "a" * 300, [2], False]
    tiles = WangTileSet([colors[:4], colors[4:]])
    assert [*tiles[0], *tiles[1]] == list(map(str, colors))


def test_a_number_and_its_string_are_two_colors_with_a_warning():
    with pytest.warns(UserWarning, match="the int and the str that read '1' are not equal"):
        tiles = WangTileSet([(1, "1~1", "1", "1~1"), ("1", "-", 1, "-")])
    assert tuple(tiles[0]) == ("1~2", "1~1", "1", "1~1")
    for color, rows in ((1.0, ((0,),)), ("1", ((1,),))):
        assert tiles.solver(1, 1, [{(0, 0): color}, {}, {}, {}]).solve().rows == rows
    assert tiles != WangTileSet([(1, "1~1", 1, "1~1"), (1, "-", 1, "-")]) != tiles


def test_a_name_stands_for_its_color_in_another_set():
    numbers = WangTileSet([(0, 1, 2, 1)])
    assert numbers == WangTileSet(["0121"]) == numbers
    assert WangTileSet([*numbers, (2, 1, 0, 1)]).solver(3, 1).has_solution()
    assert WangTileSet(["0121"]).solver(1, 1, [{}, {(0, 0): 1.0}, {}, {}]).has_solution()
    with pytest.warns(UserWarning, match="matched by its text alone"):
        WangTileSet([*one(U, U), (V,) * 4])
    with pytest.raises(WangcertError, match="several colors read 'word: aaa"):
        WangTileSolver(one(U, V).tiles(), 1, 1, [{(0, 0): V}, {}, {}, {}])


def test_a_pickle_keeps_the_colors():
    problem = pickle.loads(pickle.dumps(one({0, 8}, lambda: 0))).solver
    assert problem(1, 1, [{(0, 0): frozenset([8, 0])}, {}, {}, {}]).has_solution()


def test_paints_go_to_equal_colors():
    def picture(tiles, paints):
        return str(WangTileSet(tiles).tikz(color=paints, label=False))

    expected = picture(["0101"], {"0": "red", "1": "blue"})
    assert picture([(0.0, True, 0, 1)], ["red", "blue"]) == expected
    sets = [(frozenset([0, 8]), 1) * 2]
    assert picture(sets, {frozenset([8, 0]): "red", 1.0: "blue"}) == expected


@dataclass
class Boxed:
    cells: object


@cases(
    ("tile", "message"),
    nan=((float("nan"), 0, 0, 0), "nan is no color"),
    nested_nan=(((float("nan"),), 0, 0, 0), "does not equal itself"),
    undecided=((Boxed(np.zeros(2)), 0, Boxed(np.zeros(2)), 0), "cannot tell whether"),
)
def test_a_color_that_cannot_be_compared_is_refused(tile, message):
    with pytest.raises(WangcertError, match=message):
        WangTileSet([tile])
