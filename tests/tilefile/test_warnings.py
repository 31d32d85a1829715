"""Files that are read, but perhaps not as they were meant."""

import pytest

from tests.support import ROOT, cases, run
from tilefile.reader import read_tile_file

CASES = ROOT / "tests" / "data" / "tile-files" / "cases"
COUNTS = "line 1 is read as a tile, but may be a header of counts"


@pytest.fixture
def warnings_of(tmp_path):
    def warnings_of(text):
        (tmp_path / "tiles").write_text(text, encoding="utf-8")
        warnings = []
        read_tile_file(tmp_path / "tiles", None, warnings.append)
        return warnings

    return warnings_of


@cases(
    ("text", "cause"),
    counts=((CASES / "count-header.txt").read_text(), f"{COUNTS}, as 3 is the number of tiles"),
    counts_in_another_order=("8,8,2,5\n0,1,0,1\n1,0,1,0", COUNTS),
    counts_with_a_zero=("2 0 0 0\n0 1 0 1\n1 0 1 0", COUNTS),
    counts_over_letters=("1 2 4 4\na b a b", COUNTS),
    sizes=("10 10 3 3\n0 1 0 1\n1 0 1 0", f"{COUNTS}, as no tile below it has such large"),
    case=((CASES / "letter-case.csv").read_text(), "'Blue' and 'blue' differ only in case"),
    case_across_tiles=("1 ß 1 x\n1 x 1 SS", "'ß' and 'SS' differ only in case"),
    width=("1 a \uff11 a", "differ only in width, and are two colors"),
    narrow=("\u30ab a \uff76 a", "differ only in width,"),
    width_and_case=("a 1 \uff21 1", "differ only in width and case"),
    floats=("1.0 a 1 a", "'1.0' and '1' differ only in a decimal point"),
    spaces=('[["a", 1, "a ", 1]]', "differ only in spaces"),
    accents=("é 1 e\u0301 1", "the encoding of accents, and are both read as 'é'"),
    escaped_accents=('[["é", 1, "e\\u0301", 1]]', "the encoding of accents, and are two colors"),
    many=("c c C c\na b A B", "(2 more like them)"),
)
def test_one_warning_names_the_cause(warnings_of, text, cause):
    (warning,) = warnings_of(text)
    assert cause in warning


@cases(
    "text",
    counts_under_a_header="right top left bottom\n2 2 2 2\n0 1 0 1\n1 0 1 0",
    counts_under_a_count="3\n2 2 2 2\n0 1 0 1\n1 0 1 0",
    counts_in_brackets="[[2,2,2,2],[0,1,0,1],[1,0,1,0]]",
    a_tile_with_a_zero="2 0 1 0\n1 1 2 1\n1 0 1 0",
    case_on_sides_that_never_meet="a A a A",
    accents_all_decomposed="e\u0301 1 e\u0301 1",
    other_letters="e 1 é 1\nx2 1 x² 1",
    colors_of_four_letters="blue pink blue pink\npink blue pink blue",
)
def test_no_warning(warnings_of, text):
    assert warnings_of(text) == []


@cases(("name", "cause"), counts=("count-header.txt", COUNTS), case=("letter-case.csv", "in case"))
def test_search_and_the_check_of_its_answer_both_warn(tmp_path, name, cause):
    searched = run("wangcert", "search", CASES / name, "--out", tmp_path / "out")
    checked = run("checker", tmp_path / "out", "--tiles", CASES / name)
    for done in (searched, checked):
        assert done.returncode == 0
        assert cause in done.stderr
