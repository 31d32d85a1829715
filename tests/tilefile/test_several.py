"""Several sets in one file are refused, or draw a warning if they may be one set in groups."""

import pytest

from tests.support import ROOT, cases
from tests.tilefile.forms import LIST_OF_SETS, SET_A_LINE, each
from tilefile.errors import SeveralSets
from tilefile.reader import read_tile_file

CASES = ROOT / "tests" / "data" / "tile-files" / "cases"
PLAIN, TUPLE = each("{E} {N} {W} {S}"), each("({E},{N},{W},{S})", "[", "]", ", ")
BRACES = each("{{{E},{N},{W},{S}}}", "{", "}", ", ")
MATRIX = each("{E} {N} {W} {S}", "[", "]", "; ")


def sets_of(*sizes):
    return [[tuple(f"{k}{i}{(i + 1) % n}{i}") for i in range(n)] for k, n in enumerate(sizes)]


def joined(write, head="", between=""):
    return lambda sets: between.join(head.format(k) + write(s) for k, s in enumerate(sets, 1))


def with_column(heading, value):
    def write(sets):
        rows = [[value(k, i), *tile] for k, s in enumerate(sets) for i, tile in enumerate(s)]
        return "\n".join(map(",".join, [[heading, *"ENWS"], *rows]))

    return write


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "tiles").write_text(text, encoding="utf-8")
        warnings = []
        return list(read_tile_file(tmp_path / "tiles", None, warnings.append).tiles), warnings

    return read


@cases(
    "write",
    **{name: write for name, write in SET_A_LINE.items() if "words" not in name},
    **{name: write for name, write in LIST_OF_SETS.items() if "words" not in name},
    under_a_header=lambda sets: "right top left bottom\n" + SET_A_LINE["brackets"](sets),
    in_python=joined(TUPLE, "T{} = "),
    in_slabbe=joined(each("({E},{N},{W},{S})", "WangTileSet([", "])", ",\n"), "T{} = "),
    in_mathematica=joined(BRACES, "t{} = ", ";"),
    in_matlab=joined(MATRIX, "T{} = "),
    in_matlab_by_lines=joined(each("{E} {N} {W} {S}", "[\n", "\n];"), "T{} = "),
    in_numpy=joined(each("[{E} {N} {W} {S}]", "[", "]", "\n "), between="\n"),
    outputs=joined(BRACES, "Out[{}]= "),
    matrix_outputs=joined(PLAIN, "Out[{}]//MatrixForm= "),
    json_by_name=lambda sets: str({f"T{k}": s for k, s in enumerate(sets)}).replace("'", '"'),
    yaml=joined(each("- [{E}, {N}, {W}, {S}]", "- ", between="\n  ")),
    yaml_by_name=joined(each("  - [{E}, {N}, {W}, {S}]"), "t{}:\n"),
    comments=joined(PLAIN, "# set {}\n"),
    comment_on_the_second=joined(PLAIN, between="# second set\n"),
    titles=joined(PLAIN, "Tile set {}\n", "\n"),
    sections=joined(PLAIN, "[t{}]\n"),
    counts=joined(each("{E} {N} {W} {S}", "COUNT\n")),
    tables=joined(PLAIN, "E N W S\n", "\n"),
    markdown=joined(each("|{E}|{N}|{W}|{S}|"), "|E|N|W|S|\n|-|-|-|-|\n", "\n"),
    set_column=with_column("set_id", lambda k, i: str(k)),
    numbers_start_again=with_column("id", lambda k, i: str(i)),
    set_key=lambda sets: str(
        [{"set": k, **dict(zip("ENWS", t, strict=True))} for k, s in enumerate(sets) for t in s]
    ),
    labels_start_again=joined(each("t{i}: {E} {N} {W} {S}")),
    outputs_in_a_session=joined(PLAIN, "In[{0}]:= t{0}\nOut[{0}]//MatrixForm= "),
    rows_of_a_matrix=lambda sets: f"[{'; '.join(TUPLE(s)[1:-2] for s in sets)}]",
    tiles_above_a_list=lambda sets: each("({E},{N},{W},{S})")(sets[0]) + MATRIX(sets[1]),
)
def test_several_sets_are_refused(read, write):
    for sizes in ((2, 2), (3, 5), (4, 4), (4, 3), (5, 4, 4, 2), (4, 4, 4, 4)):
        with pytest.raises(SeveralSets, match=r"several tile sets.*search FILE --each"):
            read(write(sets_of(*sizes)))


@cases("name", lines="sets-per-line.txt", json="list-of-sets.json")
def test_a_sample_of_several_sets_is_refused(read, name):
    with pytest.raises(SeveralSets):
        read((CASES / name).read_text())


@cases("write", lines=SET_A_LINE["brackets"], json=LIST_OF_SETS["json"])
def test_a_file_too_large_for_one_set_is_still_named_for_what_it_is(read, write):
    with pytest.raises(SeveralSets):
        read(write(sets_of(7) * 4000))


@cases(
    "write",
    lines=SET_A_LINE["words"],
    json=LIST_OF_SETS["json_words"],
    strings=lambda sets: str([[" ".join(tile) for tile in s] for s in sets]),
    vectors_in_quotes=lambda sets: str([[f"({', '.join(tile)})" for tile in s] for s in sets]),
)
def test_sets_of_four_words_draw_a_warning(read, write):
    assert "each row may be a set of four tiles" in read(write(sets_of(4, 4)))[1][0]


@cases(
    "write",
    blank_line=joined(PLAIN, between="\n"),
    rule=joined(PLAIN, between="-----\n"),
    comments=joined(PLAIN, "# Kari {}\n"),
    header_again=joined(PLAIN, "right top left bottom\n"),
    double_spaced=joined(each("{E} {N} {W} {S}\n"), between="\n"),
    column=with_column("name", lambda k, i: "xy"[k]),
)
def test_groups_are_one_set_with_a_warning(read, write):
    first, second = sets_of(3, 2)
    tiles, (warning,) = read(write([first, second]))
    assert tiles == first + second
    assert "2 groups" in warning
    assert "--each" in warning


@cases(
    "text",
    goes_on_after_commas="(1,0,3,4), (3,4,1,0),\n(5,0,5,6)",
    in_brackets="{(1,0,3,4) (3,4,1,0)\n\n(5,0,5,6)}",
    on_one_line="right top left bottom\n(1,0,3,4) (3,4,1,0) (5,0,5,6)",
    double_spaced="1 0 3 4\n\n3 4 1 0\n\n5 0 5 6",
    tile_struck_out="# my tile set\n1 0 3 4\n# 7 7 7 7\n3 4 1 0\n5 0 5 6",
    set_in_a_remark="# a tile set\n1 0 3 4 # set aside?\n3 4 1 0 # in every set\n5 0 5 6",
    one_set_named="set,E,N,W,S\n1,1,0,3,4\n1,3,4,1,0\n1,5,0,5,6",
)
def test_one_set_is_read_in_silence(read, text):
    assert read(text) == ([tuple("1034"), tuple("3410"), tuple("5056")], [])


def test_lists_of_words_are_refused(read):
    with pytest.raises(SeveralSets):
        read(LIST_OF_SETS["json_words"](sets_of(2, 3)))


def test_lines_that_all_end_in_a_comma_draw_a_warning(read):
    tiles, (warning,) = read("(1,0,3,4), (3,4,1,0),\n(5,0,5,6), (1,1,1,1),")
    assert len(tiles) == 4
    assert "2 lines that end alike" in warning


def test_another_list_in_json_draws_a_warning(read):
    tiles, (warning,) = read('{"tiles": [[1,1,1,1]], "more": [[2,2,2,2]]}')
    assert tiles == [tuple("1111")]
    assert "'more' seems to hold another set" in warning


def test_an_order_lets_colors_be_vectors_of_four(read):
    tile = "[[0,0,0,0],[0,0,0,1],[0,0,0,0],[0,0,0,%d]]"
    tiles, _ = read(f'{{"order": "ENWS", "tiles": [{tile % 1}, {tile % 2}]}}')
    assert [tile[3] for tile in tiles] == ["(0, 0, 0, 1)", "(0, 0, 0, 2)"]
