"""Files of many sets, read one set at a time."""

import json
import random
import tracemalloc
from itertools import pairwise

import pytest

from prover.errors import WangcertError
from prover.files import tile_files
from tests.support import ROOT, cases
from tests.tilefile.forms import LIST_OF_SETS, SET_A_LINE
from tilefile import many
from tilefile.errors import TileFileError
from tilefile.members import members

CASES = ROOT / "tests" / "data" / "tile-files" / "cases"
GOOD, TILES = "[[1,2,3,4],[4,3,2,1]]", (tuple("1234"), tuple("4321"))
AS_NSWE = (tuple("4132"), tuple("1423"))


@pytest.fixture
def read(tmp_path):
    def read(content, order=None, warn=pytest.fail):
        (tmp_path / "sets").write_bytes(content.encode() if isinstance(content, str) else content)
        return many.read_sets(tmp_path / "sets", order, warn)

    return read


def random_sets(*sizes):
    chance = random.Random(str(sizes))
    return [tuple(tuple(str(n)) for n in chance.sample(range(1000, 9999), size)) for size in sizes]


@cases("write", **SET_A_LINE, **LIST_OF_SETS)
def test_a_form_is_read(read, write):
    for sizes in ((2, 3), (4, 4, 4, 4), (7, 4, 2, 9, 5), (6,)):
        sets = random_sets(*sizes)
        found = [(one.number, one.error or one.tiles) for one in read(write(sets))]
        assert found == list(enumerate(sets)), write(sets)


def test_the_samples_are_two_sets_each(read):
    lines, listed = (
        list(read((CASES / n).read_text())) for n in ("sets-per-line.txt", "list-of-sets.json")
    )
    assert [" ".join(map("".join, found.tiles)) for found in lines + listed] == [
        "apbp bqcq crdr",
        "bpap cqbq drcr",
        "0000 1111 2222",
        "0010 1121 2232",
    ]
    assert [found.place for found in lines + listed] == [
        *("line 1", "line 2", "line 1, set 0", "line 1, set 1")
    ]


@cases(
    ("bad", "cause"),
    short_tile=("[[1,2,3,4],[1,2,3]]", "expected 4 colors, found 3"),
    no_tiles=("[]", "no tile"),
    null=("null", "expected"),
    null_color=("[[1,2,3,null]]", "a color is a string or a number"),
    many_tiles=(json.dumps([[n, 0, 0, 0] for n in range(2001)]), "limit of 2,000"),
    large=(json.dumps([["a" * 150] * 4] * 500), "limit of 250,000 bytes"),
)
@cases("form", lines="{}\n{}\n{}", listed="[{},\n{},\n{}]")
def test_a_bad_set_costs_that_set_alone(read, form, bad, cause):
    for k in range(2):
        found = list(read(form.format(*[bad if n == k else GOOD for n in range(3)])))
        assert [one.tiles for one in found] == [() if n == k else TILES for n in range(3)]
        assert cause in found[k].error
        assert found[k].place.startswith(f"line {k + 1}")


@cases(
    "bad",
    unclosed="[[1,2,3,4],[1,2",
    closed_twice=GOOD + "]",
    after_a_comma="[[1,2,3,4],",
    in_a_tile="[1,2,3,4] [1,2,",
    quote='[["1,2,3,4]]',
    deep="[" * 999,
)
def test_a_broken_line_costs_that_line_alone(read, bad):
    assert [found.tiles for found in read(f"{bad}\n{GOOD}\n{bad}\n{GOOD}")] == [(), TILES] * 2


@cases(
    ("end", "cause"),
    cut_off=(",\n[[1,2", "line 1: the list is cut off"),
    goes_on=(f"]\n[{GOOD}]", "line 2: the list of sets has ended"),
    endless=(',"' + "a" * 600_000, "the rest of the list cannot be read"),
)
def test_a_broken_list_gives_the_sets_before_the_break(read, end, cause):
    sets = read(f"[{GOOD},{GOOD}{end}")
    assert [next(sets).tiles, next(sets).tiles] == [TILES] * 2
    with pytest.raises(TileFileError, match=cause):
        next(sets)


def test_members_do_not_depend_on_where_the_text_is_cut():
    text = """ [["a]", "\\"", 0', '['], (1, 2)], # it's [\n (* a, \n ] *) {{1, 2}}, 7 ] // end\n"""
    whole = list(members([text], 1))
    assert [piece.line for piece in whole if not piece.is_comment] == [1, 3, 3]
    for size in range(1, 12):
        cuts = range(0, len(text) + size, size)
        assert list(members([text[a:b] for a, b in pairwise(cuts)], 1)) == whole


@cases("form", lines=SET_A_LINE["brackets"], listed=LIST_OF_SETS["json"])
def test_memory_does_not_grow_with_the_file(read, form):
    sets = read(form(random_sets(2) * 2000).replace(",", "," + " " * 500))
    tracemalloc.start()
    try:
        assert sum(found.error is None for found in sets) == 2000
        assert tracemalloc.get_traced_memory()[1] < 2_000_000  # The file has over 6 MB.
    finally:
        tracemalloc.stop()


def test_an_order_holds_for_the_sets_below_it(read):
    warnings = []
    found = list(read(f"{GOOD}\n# NSWE\n{GOOD}\n{GOOD} # ENWS\nt = {GOOD}", warn=warnings.append))
    assert [one.tiles for one in found] == [TILES, AS_NSWE, TILES, AS_NSWE]
    assert warnings == ["line 2: the order NSWE holds only for the sets below it"]


def test_an_unclear_order_needs_the_option(read):
    with pytest.raises(TileFileError, match=r"line 1: the order .* unclear"):
        next(read(f"# clockwise\n{GOOD}"))
    assert "line 2: the order" in list(read(f"{GOOD}\n# clockwise\n{GOOD}"))[1].error
    assert next(read(f"# clockwise\n{GOOD}", "nswe")).tiles == AS_NSWE


def test_the_option_overrides_a_comment_with_a_warning(read):
    warnings = []
    assert next(read(f"# ENWS\n{GOOD}", "NSWE", warnings.append)).tiles == AS_NSWE
    assert "overrides the order ENWS" in warnings[0]


def test_initials_are_a_header_unless_they_are_also_colors(read):
    headed, plain = read('[["N","S","W","E"],[1,2,3,4],[4,3,2,1]]\n[n,s,w,e] [s,n,e,w]')
    assert (headed.tiles, plain.tiles) == (AS_NSWE, (tuple("nswe"), tuple("snew")))


def test_a_set_has_its_own_warnings(read):
    first, second = read('[["A",1,"a",1],["A",1,"a",1]]\n' + GOOD)
    assert "tile 1 repeats the tile of tile 0" in first.warnings[0]
    assert "differ only in case" in first.warnings[1]
    assert second.warnings == ()


def test_one_list_of_tiles_is_one_set_on_any_number_of_lines(read):
    assert [found.tiles for found in read("[\n[1,2,3,4],\n[4,3,2,1]\n]")] == [TILES]


def test_a_tile_on_each_line_draws_one_warning(read):
    warnings = []
    assert len(list(read("1 2 3 4\n4 3 2 1", warn=warnings.append))) == 2
    assert ["leave out --each" in warning for warning in warnings] == [True]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_and_line_ends(read, encoding):
    warnings = []
    found = read(("[é,1,2,3] [1,1,1,1]\r\n" * 2).encode(encoding), warn=warnings.append)
    assert [one.tiles[0] for one in found] == [tuple("é123")] * 2
    assert len(warnings) == (encoding == "cp1252")


@cases(
    ("content", "cause"),
    empty=("# nothing\n", "no tile set"),
    picture=(b"\x89PNG\r\n", "a picture"),
    binary=(b"abc\0", "not a text file"),
    broken_utf16=(b"\xff\xfea", "not valid utf-16"),
)
def test_a_file_is_refused_as_a_whole(read, content, cause):
    with pytest.raises(TileFileError, match=cause):
        next(read(content))


def test_the_prover_gets_its_own_tiles_and_error(tmp_path):
    found = next(tile_files.read_sets(CASES / "sets-per-line.txt", None, pytest.fail))
    assert (found.tiles[0].right, found.tiles[0].left) == ("a", "b")
    with pytest.raises(WangcertError, match="absent: cannot read it"):
        next(tile_files.read_sets(tmp_path / "absent", None, pytest.fail))
