"""Tiles written in every form: the reader gives those tiles, or refuses."""

import random

import pytest

from tests.support import ROOT, cases
from tests.tilefile.forms import READ, READ_OR_REFUSED, REFUSED
from tilefile.errors import TileFileError
from tilefile.reader import read_tile_file

SAMPLES = ROOT / "tests" / "data" / "tile-files"
SAMPLE_TILES = [tuple("1234"), tuple("3412"), tuple("5256")]
PALETTES = ["0 1 2 3 4", "-1 0 7 10 11", "A C F G H", "red blue green é", "00 011 1/3 0' x_1"]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-32"]


def outcome(path):
    """The tiles, or None for a refusal."""
    try:
        return list(read_tile_file(path, None, lambda warning: None).tiles)
    except TileFileError:
        return None


def trials(write, path, sizes):
    """Random tiles of each size, and what the reader makes of them."""
    chance = random.Random(write(SAMPLE_TILES))
    for size in sizes:
        for palette in chance.sample(PALETTES, 2):
            tiles = {}
            while len(tiles) < size:
                tiles[tuple(chance.choices(palette.split(), k=4))] = None
            text = write(list(tiles)).replace("\n", chance.choice(["\n", "\r\n", "\r"]))
            path.write_bytes(text.encode(chance.choice(ENCODINGS)))
            yield list(tiles), outcome(path), text


@cases("write", **READ)
def test_a_form_that_is_read(write, tmp_path):
    for tiles, found, text in trials(write, tmp_path / "tiles", (6, 11)):
        assert found == tiles, text


@cases("write", **READ, **READ_OR_REFUSED)
def test_no_form_is_misread_however_few_the_tiles(write, tmp_path):
    for tiles, found, text in trials(write, tmp_path / "tiles", (2, 3, 4, 5)):
        assert found in (tiles, None), text


@cases("write", **REFUSED)
def test_a_form_that_is_refused(write, tmp_path):
    for _, found, text in trials(write, tmp_path / "tiles", (2, 4, 5)):
        assert found is None, text


@cases("path", **{path.name: path for path in sorted(SAMPLES.glob("read/*"))})
def test_a_sample_that_is_read(path):
    assert outcome(path) == SAMPLE_TILES


@cases("path", **{path.name: path for path in sorted(SAMPLES.glob("read-or-refuse/*"))})
def test_a_sample_that_is_refused_at_a_line(path):
    with pytest.raises(TileFileError, match=r"^line \d"):
        read_tile_file(path, None, lambda warning: None)
