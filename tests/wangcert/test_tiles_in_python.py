"""A verified answer is about the tiles that the user meant."""

from typing import NamedTuple

from tests.support import cases
from wangcert import WangTileSet, search


class Compass(NamedTuple):
    north: str
    south: str
    east: str
    west: str


class Word(str):
    def __repr__(self):
        return f"word: {self[:40]}..."


@cases(
    ("tile", "answer"),
    dict=(Compass(*"aabb")._asdict(), "periodic"),
    named_tuple=(Compass(*"aabb"), "periodic"),
    one_color_with_two_texts=((frozenset([0, 8]), 0, frozenset([8, 0]), 0), "periodic"),
    two_colors_with_one_text=(((Word("a" * 61), 0), 0, (Word("a" * 60 + "b"), 0), 0), "empty"),
    long_colors=(("a" * 300, "", "a" * 300, ""), "periodic"),
    long_colors_that_differ=(("a" * 300, 0, "a" * 301, 0), "empty"),
)
def test_search_reads_them_as_they_are_meant(tile, answer):
    found = search([tile], budget=300)
    assert (found.answer, found.verdict.tile_set) == (answer, WangTileSet([tile]))
