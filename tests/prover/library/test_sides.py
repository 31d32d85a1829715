"""A tile that names its sides is read by those names, or refused."""

import sqlite3
from collections import Counter
from dataclasses import make_dataclass
from enum import Enum
from types import MappingProxyType, SimpleNamespace
from typing import NamedTuple

import attrs
import numpy as np
import pytest

from prover import Substitution2d, WangcertError, WangTileSet, WangTiling
from tests.support import cases

NSEW = {"north": "n", "south": "s", "east": "e", "west": "w"}
Side = Enum("Side", "UP DOWN RIGHT LEFT")


def named_tuple(names):
    return NamedTuple("Given", [(name, str) for name in names.split()])(*"nsew")


class Row:
    """As a row of pandas: it has keys, but iterates over its values."""

    keys, __getitem__ = NSEW.keys, NSEW.__getitem__

    def __iter__(self):
        return iter(NSEW.values())


class Frame:
    """As a table of pandas."""

    columns = ("id", *NSEW)

    def __iter__(self):
        return iter(self.columns)

    def itertuples(self, index, name):
        return [(7, *"nsew")]


class Properties(tuple):
    top, bottom, right, left = (property(lambda self, k=k: self[k]) for k in range(4))

    def rotate_left(self):
        return self


class Methods(tuple):
    north = south = east = west = lambda self: self[0]


class Slabbe:
    """All that slabbe's tile sets offer to a reader."""

    def __init__(self, tiles):
        self._tiles = [list(tile) for tile in tiles]

    def __iter__(self):
        return iter(self._tiles)

    def tiles(self):
        return self._tiles


def database_row():
    database = sqlite3.connect(":memory:")
    database.row_factory = sqlite3.Row
    row = database.execute("select 'n' as N, 's' as S, 'e' as E, 'w' as W").fetchone()
    database.close()
    return row


@cases(
    "tile",
    dict=NSEW,
    more_keys={"id": 3, **NSEW, "weight": 0.5},
    initials=dict(zip("UDRL", "nsew", strict=True)),
    longer_keys={f"{side}Color": color for side, color in NSEW.items()},
    enum_keys=dict(zip(Side, "nsew", strict=True)),
    mapping=MappingProxyType(NSEW),
    named_tuple=named_tuple("north south east west"),
    short_named_tuple=named_tuple("t b r l"),
    numbered_fields=named_tuple("c2 c4 c1 c3"),
    dataclass=make_dataclass("Given", NSEW)(**NSEW),
    slots=make_dataclass("Given", "nsew", slots=True)(*"nsew"),
    attrs=attrs.make_class("Given", [f"_{side}" for side in NSEW])(**NSEW),
    namespace=SimpleNamespace(name="A", is_top=False, **NSEW),
    properties=Properties("nsew"),
    pandas_row=Row(),
    database_row=database_row(),
    record=np.array([tuple("nsew")], [(side, "U1") for side in NSEW])[0],
    array=np.array(list("enws")),
    values=dict(enumerate("enws")).values(),
)
def test_a_tile_is_read_by_its_names(tile):
    assert tuple(WangTileSet([tile])[0]) == tuple("enws")


@cases(
    "tiles",
    table=Frame(),
    array=np.array([list("enws")]),
    keys=dict.fromkeys(["enws"]),
    weights=Counter([tuple("enws")]),
    iterators=iter([iter("enws")]),
)
def test_tiles_come_in_any_collection(tiles):
    assert WangTileSet(tiles) == WangTileSet(["enws"])


@cases(
    ("tiles", "message"),
    set=(["0000", set("abcd")], "tile 1 is a set"),
    keys=([NSEW.keys()], "tile 0 is a set"),
    french=([named_tuple("nord sud est ouest")], "has the names .*'nord'"),
    axes=([named_tuple("y_plus y_minus x_plus x_minus")], "name the sides right, top"),
    missing_side=([{"north": 0, "south": 0, "east": 0, "id": 0}], "has the names"),
    other_keys=([dict.fromkeys("abcd", 0)], "has the names"),
    side_twice=([{**NSEW, "top": 0}], "each once"),
    methods=([Methods("nsew")], "names its sides unclearly"),
    object=([SimpleNamespace(edges="enws")], "give four colors in a list"),
    one_tile=((0, 1, 0, 1), "tile 0 is 0"),
    no_list=(5, "tiles come in a list, not as 5"),
    dict_of_tiles=({"hook": "0101", "loop": "1010"}, "not a dict"),
    other_table=(SimpleNamespace(columns=list(NSEW)), "this table's rows"),
)
def test_what_is_unclear_is_refused(tiles, message):
    with pytest.raises(WangcertError, match=message):
        WangTileSet(tiles)


def test_a_generator_may_reuse_its_list():
    def tiles():
        tile = list("enws")
        yield tile
        tile.reverse()
        yield tile

    assert WangTileSet(tiles()) == WangTileSet(["enws", "swne"])


def test_preassigned_colors_may_name_their_sides():
    wanted = {side: {(0, 0): color} for side, color in NSEW.items()}
    assert WangTileSet(["nsew", "enws"]).solver(1, 1, wanted).solve().rows == ((1,),)


@cases(
    "call",
    is_equivalent=lambda T, S: T.is_equivalent(S, certificate=True),
    up_to_isometry=lambda T, S: T.dual().is_equivalent_up_to_isometry(S, certificate=True),
    fusion=lambda T, S: T.fusion(S, 2),
    tiling=lambda T, S: WangTiling(S, [[0, 1]]),
    tiling_from_a_table=lambda T, S: WangTiling([[0, 1]], S),
    picture=lambda T, S: str(Substitution2d([[[1]]]).wang_tikz(S, S)),
)
def test_slabbes_tile_sets_are_taken_wherever_ours_are(call):
    ours = WangTileSet.named("jeandel-rao")
    assert call(ours, Slabbe(map(int, tile) for tile in ours)) == call(ours, ours)
