"""Small files, each read or refused for one reason."""

import pytest

from prover.core.catalogue import named_tiles
from tests.support import ROOT, cases
from tilefile.errors import TileFileError
from tilefile.reader import read_tile_file

CASES = ROOT / "tests" / "data" / "tile-files" / "cases"
TILES = [("0'", "1/3", "-1", "é"), ("a", "b", "c", "d")]
PLAIN = "0' 1/3 -1 é\na b c d\n"
CSV = PLAIN.replace(" ", ",")


@pytest.fixture
def write(tmp_path):
    def write(content):
        (tmp_path / "tiles").write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / "tiles"

    return write


def read(path, order=None):
    return list(read_tile_file(path, order, lambda warning: None).tiles)


@cases(
    "content",
    spaces=PLAIN,
    comments_and_blank_lines="# mine\n\n  0'  1/3 -1 é  # first\n\na b c d",
    tabs=PLAIN.replace(" ", "\t"),
    commas=CSV,
    commas_aligned_with_tabs=PLAIN.replace(" ", ",\t"),
    semicolons=PLAIN.replace(" ", " ; "),
    mixed_separators="0',1/3,-1,é\na b\tc d\n",
    quoted='"0\'","1/3","-1","é"\n"a" "b" "c" "d"\n',
    spreadsheet_margins="sep=,\n,,,,,\n,0',1/3,-1,é,\n,a,b,c,d,\n",
    header="right,top,left,bottom\n" + CSV,
    header_with_a_margin=",right,top,left,bottom\n,0',1/3,-1,é\n,a,b,c,d\n",
    header_in_another_order="N S W E\n1/3 é -1 0'\nb d c a\n",
    header_with_id_and_title="My tiles\nID;South;North;East edge;WEST\n7;é;1/3;0';-1\n8;d;b;a;c\n",
    header_with_unnamed_id=",r,t,l,b\n0,0',1/3,-1,é\n1,a,b,c,d\n",
    header_with_id_named_hash="#,top,right,left,bottom\n0,1/3,0',-1,é\n1,b,a,c,d\n",
    header_with_notes="right,top,left,bottom,note\n0',1/3,-1,é,\na,b,c,d,the last\n",
    header_repeated="right top left bottom\n0' 1/3 -1 é\nright top left bottom\na b c d\n",
    title_of_four_words="My very own tiles\nright top left bottom\n" + PLAIN,
    order_in_a_comment="# order: north south west east\n1/3 é -1 0'\nb d c a\n",
    order_spelled_in_a_comment="# Order: NSWE\n1/3 é -1 0'\nb d c a\n",
    order_inside_a_comment="# north, south, west, east (colors)\n1/3 é -1 0'\nb d c a\n",
    later_comment_repeats_the_order="0' 1/3 -1 é\n# east north west south\na b c d\n",
    json='[["0\'", "1\\/3", -1, "\\u00e9"], "abcd"]',
    json_with_order='{"order": "NSWE", "tiles": [["1/3", "é", -1, "0\'"], "bdca"]}',
    json_as_typed='// NSWE\n{"u": "a//b,]", // x\n"tiles": [["1/3", "é", -1, "0\'"], "bdca",],}',
    json_objects='[{"id": 0, "e": "0\'", "n": "1/3", "w": -1, "s": "é"},'
    '{"bottom": "d", "left": "c", "top": "b", "right": "a"}]',
    python="# pasted\n[(\"0'\", 1/3, -1, 'é'), 'abcd']",
    python_tuples_by_line="(\"0'\", 1/3, -1, 'é'),\n('a', 'b', 'c', 'd')\n",
    python_argument="T = WangTileSet([(\"0'\", 1/3, -1, 'é'), 'abcd'])",
    keyword_calls="[T(top=1/3, left=-1, right=\"0'\", bottom='é'), T(n='b', w='c', e='a', s='d')]",
    keyword_calls_in_a_program="from collections import namedtuple\n"
    "T = namedtuple('T', 'id north south east west')\n"
    "tiles = [T(0, picture=f(), north='1/3', south='é', east=\"0'\", west=-1),\n"
    "  T(id=1, west='c', east='a', south='d', north='b')]\nprint(len(tiles))",
    keyword_calls_by_line="t0 = Tile(top='1/3', left=-1, right=\"0'\", bottom='é')\n"
    "t1 = Tile(top='b', left='c', right='a', bottom='d')",
    keys_by_line="N=1/3 S=é W=-1 E=0'\nE=a N=b W=c S=d",
    keys_in_yaml="- {top: 1/3, left: -1, right: 0', bottom: é}\n- {r: a, t: b, l: c, b: d}",
    keys_in_mathematica='{<|"N" -> 1/3, "S" -> é, "W" -> -1, "E" -> "0\'"|>,\n'
    '<|"N" -> b, "S" -> d, "W" -> c, "E" -> a|>}',
    sage_session="sage: from slabbe import WangTileSet\nsage: tiles = [(\"0'\", 1/3, -1, 'é'),\n"
    "....:   'abcd']\nsage: tiles = [[str(a) for a in t] for t in tiles]\n"
    "sage: T = WangTileSet(tiles)",
    crlf=PLAIN.replace("\n", "\r\n"),
    cr=PLAIN.replace("\n", "\r"),
    bom=PLAIN.encode("utf-8-sig"),
    utf16=PLAIN.encode("utf-16"),
    utf16_without_mark=PLAIN.encode("utf-16-be"),
    utf32=PLAIN.encode("utf-32"),
    windows_1252=PLAIN.encode("cp1252"),
    decomposed_accent=PLAIN.replace("é", "e\u0301"),
)
def test_reads(write, content):
    assert read(write(content)) == TILES


@cases(
    ("content", "tile"),
    hex_colors=("#ff0000 #00ff00 #ff0000 #00ff00 # flag", ("#ff0000", "#00ff00") * 2),
    spaces_in_colors=("light blue,red,a#1,x;y", ("light blue", "red", "a#1", "x;y")),
    commas_in_colors=("0,5;1,5;2,5;3", ("0,5", "1,5", "2,5", "3")),
    quoted_leftovers=('"t0:" "[1]" "north" "a, b"', ("t0:", "[1]", "north", "a, b")),
    escapes_in_brackets=('["\\u00e9" "a\\"b" "1" "2"]', ("é", 'a"b', "1", "2")),
    angles=("< > ^ v", ("<", ">", "^", "v")),
    vectors=("(0, 1)\t(1, 1)\t0\t1", ("(0, 1)", "(1, 1)", "0", "1")),
    sign_before_a_note=("r t l b note\n- + + - first", ("-", "+", "+", "-")),
    initials_under_a_header=('right top left bottom\n"N" "S" "W" "E"', tuple("NSWE")),
    fractions_in_latex=(r"$\frac{1}{3}$ & \textbf{a} & b\_1 & 0 \\", ("1/3", "a", "b_1", "0")),
    symbols_of_mathematica=("{{a, b, c, d}}", tuple("abcd")),
    one_tile_in_json=("[1, 2, 3, 4]", tuple("1234")),
    vectors_on_a_line=("((0,1), (1,1), 0, 1)", ("(0, 1)", "(1, 1)", "0", "1")),
    numpy_scalars=("[(np.int64(1), np.int32(-2), 3, 4)]", ("1", "-2", "3", "4")),
    like_the_end_of_a_tag=("< > /> v", ("<", ">", "/>", "v")),
    dots_that_match=("a. b a. b", ("a.", "b") * 2),
    leading_zeros=("011 11 0 00", ("011", "11", "0", "00")),
    vectors_in_python=("[((0,1), (1,1), 0, 1)]", ("(0, 1)", "(1, 1)", "0", "1")),
    vectors_in_json=("[[[0,1], [1,1], 0, 1.50]]", ("(0, 1)", "(1, 1)", "0", "1.50")),
)
def test_colors_are_any_text(write, content, tile):
    assert read(write(content)) == [tile]


def test_the_option_sets_the_order_and_overrides_a_comment(write):
    assert read(write("# right top left bottom\nb d c a\n"), "nswe") == TILES[1:]


@cases(
    ("content", "order", "cause"),
    short_row=("a b c d\n\na b c\n", None, "line 3: expected 4 colors, found 3"),
    long_row=("0 a b c d\n", None, "line 1: expected 4 colors, found 5"),
    empty_cell=("a,,c,d\n", None, "line 1: expected 4 colors, found 3"),
    short_row_of_words=("sky blue,dark red,pea green", None, "found 3"),
    short_row_under_header=("r,t,l,b,id\na,b,c,7\n", None, "line 2: 4 values"),
    empty_file=("", None, "line 1: the file ends with no tile"),
    header_against_option=(
        "x\nright top left bottom\na b c d",
        "NSWE",
        "line 2: the file gives the order ENWS",
    ),
    bad_order=("a b c d", "NNSW", "an order has each of E, N, W and S once"),
    long_order=("a b c d", "NSWEX", "an order has each of E, N, W and S once"),
    header_or_tile=("a b c d\nn s e w\nw x y z", None, "line 2 could be a header"),
    too_many_tiles=("a b c d\n" * 2001, None, "more than the limit of 2,000"),
    too_many_lines=("a\n" * 10_001, None, "limit of 10,000"),
    too_many_statements=("a=1;" * 10_001, None, "limit of 10,000"),
    too_large=("a" * 250_001, None, "larger than the limit"),
    binary=(b"PK\x03\x04\x00\x00", None, "not a text file"),
    broken_utf16=(b"\xff\xfea", None, "not valid utf-16"),
    json_without_tiles=('{"tile": []}', None, "expected a list of tiles"),
    json_order_as_a_list=('{"order": [], "tiles": []}', None, "expected a list"),
    json_null_tile=("[null]", None, "tile 0: expected four colors"),
    json_null_color=("[[null, 1, 2, 3]]", None, "tile 0: a color is"),
    json_side_missing=('[{"r": 1, "t": 1, "l": 1}]', None, "tile 0: expected the keys"),
    json_forms_mixed=('["abcd", {"r": 1, "t": 1, "l": 1, "b": 1}]', None, "tile 1: expected"),
    python_unclosed=("\n[(1, 2, 3, 4)", None, "line 2: not JSON or Python"),
    python_short_string=("['abcd',\n'abc']", None, "line 2: expected 4 colors"),
    python_sum=("t = ['abcd']\nt = t + ['efgh']", None, "line 2: write the list out"),
    python_two_lists=("a = ['abcd']\nb = ['efgh']", None, "line 2 has a second list"),
    python_call=("[__import__('os').abort()]", None, "line 1: expected 4"),
    python_huge_number=(f"[(0x{'f' * 5000}, 1, 1, 1)]", None, "too long"),
    endless_cell=("a" * 200_000, None, "line 1: expected 4"),
    nested_deeply=("[" * 50_000, None, "nested too deeply"),
)
def test_refuses(write, content, order, cause):
    with pytest.raises(TileFileError, match=cause):
        read_tile_file(write(content), order, lambda warning: None)


@cases(
    ("content", "cause"),
    labels_of_two_kinds=(
        "1. a b c d\nx: e f g h",
        "line 2: this is not labeled like the first tile",
    ),
    empty_color=('[["a", "b", "c", ""]]', "tile 0: expected 4 colors"),
    five_colors=('[["a", "b", "c", "d", "e"]]', "tile 0: expected 4 colors"),
    empty_cell=("N,S,W,E\n1,,3,4", "line 2: expected 4 colors"),
    many_on_a_line=("{" + "{a,b,c,d} " * 10_001 + "}", "more than the limit of 2,000"),
    empty_tile=("[[1, 2, 3, 4], []]", "tile 1: expected 4 colors"),
    long_color=(f'[["a", "b", "c", "{"d" * 201}"]]', "tile 0: a color is longer"),
    surrogate=('[["a", "b", "c", "\\ud800"]]', "tile 0: .* half of a surrogate pair"),
    four_vectors=("(1,2,3,4) (3,4,1,2) (5,2,5,6) (1,1,1,1)", "line 1 may be one tile or four"),
    four_vectors_under_a_header=("N S W E\n" + "(1,2,3,4) " * 4, "line 2 may be one tile or four"),
    color_not_written=("t = [(1, 2, 3, f(4))]", "line 1: write the color out"),
    dots_as_a_color=("t = [(1, 2, 3, ...)]", "line 1: write the color out"),
    zero_byte=("1 2 3 4\n\0", "not a text file"),
    header_alone=("N S W E\n", "no tile"),
    header_and_types=("N S W E\n<int> <int> <int> <int>", "no tile"),
    ruled_header=("|a|b|c|d|\n|---|---|---|---|\n|a|b|a|b|\n|c|d|c|d|", "does not name the sides"),
    count_like_a_tile=("\n".join(map(str, range(1000, 2001))), "could be a count or a tile"),
)
def test_refuses_with_its_own_cause(write, content, cause):
    with pytest.raises(TileFileError, match=cause):
        read(write(content))


def test_a_repeated_tile_gets_a_warning_and_counts_once(write):
    warnings = []
    assert len(read_tile_file(write("a b c d\n\na b c d"), None, warnings.append).tiles) == 1
    assert "line 3 repeats the tile of line 1" in warnings[0]


@cases(
    ("content", "tiles"),
    dashes=("- - - -\n+ - + -", ["----", "+-+-"]),
    underscores=("__ _ _ __\n_ a __ a", [("__", "_", "_", "__"), ("_", "a", "__", "a")]),
    letters=("A B C D\nE E F F", ["ABCD", "EEFF"]),
    initials_of_two_kinds=("[('E','N','L','B'), ('A','A','C','C')]", ["ENLB", "AACC"]),
    initials_later_in_a_list=("['AACC', 'NEWS']", ["AACC", "NEWS"]),
    initials_as_colors=("N S W W\nN S W E", ["NSWW", "NSWE"]),
    percent_signs=("% a % a\nb b b %", ["%a%a", "bbb%"]),
    blank_tiles=("_ _ _ _\n1 2 3 4\n~ ~ ~ ~", ["____", "1234", "~~~~"]),
    first_tile_counts_up=("0 1 2 3\n1 1 2 2", ["0123", "1122"]),
    words_that_occur_once=(
        "ash bay elm fir\noak yew box fig",
        ["ash bay elm fir".split(), "oak yew box fig".split()],
    ),
    tile_commented_out=("#1 2 3 4\n4 3 2 1", ["4321"]),
    mixed_initials_later=("right top left bottom\nN L E B", ["NLEB"]),
    title_with_four_initials=("Newsy\n1 2 3 4", ["1234"]),
    count_that_is_python=("n = 1\na b c d", ["abcd"]),
    initials_as_both=("id,E,N,W,S\n0,N,S,W,W", ["NSWW"]),
)
def test_tiles_that_look_like_a_rule_or_a_header(write, content, tiles):
    assert read(write(content)) == list(map(tuple, tiles))


@cases(
    ("content", "cause"),
    bracket=("1 2 3 4\n1 2 3 f(4)", "line 2: .* a bracket.* double quotes"),
    rare_bracket=("【1, 2, 3, 4】", "line 1: .* a bracket"),
    colon=("1 2 3 a:4", "line 1: .* a label.* double quotes"),
    side=("1 2 3 4\n1 2 3 north", "line 2: .* the name of a side"),
    invisible=("1 2 3 4\u200b", "line 1: .* an invisible character"),
    bad_escape=('["\\q" "1" "2" "3"]', "line 1: .* an open quote"),
    prime_in_quotes=("('0', '1', '0', '1'')", "line 1: .* an open quote"),
    rule_in_csv=("r,t,l,b\n-,-,-,-\n1,2,3,4", "line 2 could be a rule or a tile"),
    missing=("1 2 3 NaN", "line 1: .* a missing value"),
    foreign_header=("nord sud ouest est\n1 1 2 2", "line 1 could be a header"),
    foreign_initials=("N S O E\nA O A O", "line 1 could be a header"),
    arrows=("↑ ↓ ← →\n1 1 2 2", "line 1 could be a header"),
    word_or_header=("['NEWS', 'ABAB']", "line 1 could be a header"),
    initials_or_tile=("N S W E\nN S W W", "line 1 could be a header"),
    header_alone=("right top left bottom\n<int> <int> <int> <int>", "no tile"),
    header_of_no_sides=("a|b|c|d\n-|-|-|-\n1|2|3|4", "line 1.* header"),
    rule=("1 2 3 4\n- - - -\n4 3 2 1", "line 2 could be a rule or a tile"),
    frame=("- - - -\n+ - + -\n- - - -", "line 1 could be a rule or a tile"),
    comment=("1 2 3 4\n% a b c", "line 2 may be a comment or a tile"),
    unknown_letters=("p q u v\nx y x y\ny x y x", "line 1 could be a header"),
    initials_in_a_column=("E 1 3 5\nN 2 4 2\nW 3 1 5\nS 4 2 6", "line 1: .*may be labels"),
    note_after_one_tile=("a, b, c, dd first", "line 1: .* a note"),
    order_or_english=("# news\n1 2 3 4", "line 1: the order .* unclear"),
    program_without_a_list=("import slabbe\nt = slabbe.tiles()", "no list of tiles"),
    accents=("a" + "\u0301\u0316" * 100, "too many accents"),
    prose=("a b a b\nThat is all folks", "line 2.* could be text or a tile"),
    prose_below_bars=("1 | 2 | 3 | 4\nso it is 4", "line 2.* text below the table"),
    count=("3\n1 2 3 4", "line 1: .*tiles"),
    total=("id,r,t,l,b\n0,1,2,3,4\nTotal,1,2,3,4", "line 3: .*a sum"),
    rows_of_sides=("north: 1 2 3 4\nsouth: 1 2 3 4", "line 1: .*not a side"),
    four_rows=("p: 1 2 3 4\nq: 4 3 2 1\nx: 1 1 1 1\ny: 2 2 2 2", "line 1: .*could be sides"),
    one_tile_or_four=("(1,2,3,4) (4,3,2,1) (1,1,1,1) (2,2,2,2)", "line 1 may be one tile or four"),
    unclear_order=("\n# clockwise\n1 2 3 4", "line 2: the order .* unclear; give --order"),
    computed_list=("\nt = ['abcd'] * 2", "line 2: write the list out"),
    computed_color=("[(1, 2, 3, 2 + 2)]", "line 1: write the color out"),
    python_with_no_tiles=("n = 1", "tile|colors"),
    broken_python=("import slabbe\nt = [(1, 2, 3, 4)] x", "line 2: .*JSON .*Python"),
    repeated_key=('{"tiles": [], "tiles": ["abcd"]}', "the same key twice"),
    tiled_xml=('<?xml version="1.0"?>\n<tileset><wangsets/></tileset>', "Tiled"),
    tiled_json=('{"tiledversion": "1.10", "tiles": []}', "Tiled"),
    wave_function_collapse=('<set><tiles><tile name="a"/></tiles></set>', "WaveFunctionCollapse"),
    html=("<table><tr><td>1</td></tr></table>", "HTML"),
    xlsx=(b"PK\x03\x04" + bytes(300_000), "a spreadsheet"),
    png=(b"\x89PNG\r\n\x1a\n", "a picture"),
    webp=(b"RIFF\n\0\0\0WEBP", "a picture"),
    svg=("<svg><rect/></svg>", "a picture"),
    pdf=("%PDF-1.7\n1 2 3 4", "PDF"),
)
def test_a_refusal_names_the_cause(write, content, cause):
    with pytest.raises(TileFileError, match=cause):
        read_tile_file(write(content), None, lambda warning: None)


def test_a_file_that_cannot_be_read(tmp_path):
    with pytest.raises(TileFileError, match="cannot read it"):
        read(tmp_path)


def test_the_option_settles_an_unclear_order(write):
    assert read(write("# clockwise\nb a d c\n"), "NESW") == TILES[1:]


@cases(
    ("content", "reason"),
    nothing=("# mine\n1 2 3 4", "the default"),
    header=("\nright top left bottom\n1 2 3 4", "from line 2"),
    comment=("# ENWS\n1 2 3 4", "from line 1"),
    comment_in_python=("t = [(1, 2, 3, 4)]\n# right, top, left, bottom", "from line 2"),
    title=("Tiles as RTLB:\n1 2 3 4", "from line 1"),
    keys=('[{"E": 1, "N": 2, "W": 3, "S": 4}]', "from the keys"),
    json=('{"order": "ENWS", "tiles": ["1234"]}', 'from the key "order"'),
    json_remark=('{"sides": "ENWS", "tiles": ["1234"]}', "from a key"),
)
def test_the_reader_knows_where_the_order_came_from(write, content, reason):
    loaded = read_tile_file(write(content), None, lambda warning: None)
    assert loaded.reason == reason


@cases("name", wrapped="mathematica-wrapped.txt", matrix="mathematica-matrix.txt")
@cases("typed", alone="", in_a_session='In[2]:= t = Import["t.m"] /. x -> 1\n\n')
def test_reads_the_output_of_mathematica(write, name, typed):
    path = write(typed + (CASES / name).read_text())
    assert read_tile_file(path, None, pytest.fail).tiles == named_tiles("jeandel-rao")


@cases(
    "content",
    around="MatrixForm[{{a, b, c, d}, {d, c, b, a}}]",
    after="t = {{a, b, c, d}, {d, c, b, a}}//MatrixForm",
    below="Out[1]//TableForm=\na\tb\tc\td\nd\tc\tb\ta",
    in_brackets="Out[1]//MatrixForm= (a\tb\tc\td\nd\tc\tb\ta\n\n)",
    input_form='Out[7]//InputForm= \n{{"a", "b", "c", "d"}, \n {"d", "c", "b", "a"}}',
    wrapped_in_a_notebook="Out[1]= {{a, b, c, d}, {d, c, \n  b, a}}",
    wrapped_inside_a_tile="Out[1]= \n \n>   {{a, b, c, d}, {d, c, \n \n>     b, a}}",
)
def test_reads_other_displays_of_mathematica(write, content):
    assert read(write(content)) == [tuple("abcd"), tuple("dcba")]


def test_reads_the_sample_of_keyword_calls():
    assert read(CASES / "keyword-calls.py.txt") == [tuple("baba"), tuple("bcbc")]


@cases(
    "content",
    two_functions="[Tile(n=1, s=2, w=3, e=4), turned(n=1, s=2, w=3, e=4)]",
    two_functions_by_line="Tile(n=1, s=2, w=3, e=4)\nturned(n=1, s=2, w=3, e=4)",
    a_side_missing="[Tile(n=1, s=2, w=3, e=4), Tile(n=1, s=2, w=3)]",
    by_position_too="[Tile(n=1, s=2, w=3, e=4), Tile(1, 2, 3, 4)]",
    computed="t = [Tile(n=1, s=2, w=3, e=f(4))]",
    variables="a = 1\nt = [Tile(n=1, s=2, w=3, e=a)]",
    appended="t = [Tile(n=1, s=2, w=3, e=4)]\nt.append(Tile(n=4, s=3, w=2, e=1))",
)
def test_refuses_keyword_calls_that_are_not_plain(write, content):
    with pytest.raises(TileFileError, match="line"):
        read(write(content))
