"""Calls written for slabbe, and those written for the first release."""

import doctest
import pickle
import shutil
from collections import defaultdict
from pathlib import Path
from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from prover import Substitution2d, WangcertError, WangTileSet, WangTileSolver, WangTiling
from prover.core import counting
from tests.support import ROOT, all_tilings, tile_lists

DATA = ROOT / "tests" / "data"
T0 = WangTileSet.named("jeandel-rao")
COLUMN = Substitution2d([[[1], [0]], [[0]]])
HOSTILE = WangTileSet([(r"\input{x}", "%$#&", "a_b^c~", "}{"), ("^^5c", "é λ", "", "a\nb")])


@pytest.mark.parametrize("name", ["slabbe-answers.txt", "v1-library.txt"])
def test_recorded_examples_pass(name):
    failed, tried = doctest.testfile(
        str(DATA / name), module_relative=False, optionflags=doctest.NORMALIZE_WHITESPACE
    )
    assert (failed, tried > 40) == (0, True)


def test_pickles_of_the_first_release_open():
    tiles, problem, tiling, morphism = pickle.loads((DATA / "v1-library.pickle").read_bytes())
    assert problem == tiles.solver(2, 1, None, {(0, 0): 1})
    assert problem.solve() == tiling == WangTiling(tiles, [[1, 1]])
    assert str(tiling.tikz()) == str(problem.solve().tikz())
    assert pickle.loads(pickle.dumps((problem, tiling))) == (problem, tiling)
    assert morphism([[0]]) == ((0, 1),)


@pytest.mark.parametrize(("few", "most"), [(1000, 1000), (0, 1000), (0, 0)])
@given(
    tile_lists(most_tiles=3), st.sampled_from([(1, 1), (1, 3), (3, 1), (3, 2), (2, 3)]), st.data()
)
def test_each_way_to_list_and_count_agrees_with_brute_force(few, most, tiles, size, data):
    width, height = size
    fixed = {(width - 1, 0): 0} if tiles and data.draw(st.booleans()) else {}
    blocks = (tuple(map(tuple, block)) for block in all_tilings(tiles, width, height))
    expected = sorted(block for block in blocks if not fixed or block[-1][-1] == 0)
    problem = WangTileSolver(tiles, width, height, preassigned_tiles=fixed)
    with patch.multiple(counting, _FEW_FRONTS=few, _MOST_FRONTS=most, _FEW_TILINGS=2):
        assert sorted(tiling.rows for tiling in problem.solutions_iterator()) == expected
        assert problem.number_of_solutions() == len(expected)


def test_the_first_of_countless_tilings_comes_alone():
    problem = WangTileSolver(["0000", "0000"], 30, 30)
    assert next(problem.solutions_iterator()).is_valid()
    assert problem.number_of_solutions() == 2**900


def test_no_tiles_make_no_tiling():
    problem = WangTileSolver([], 2, 2)
    assert (problem.all_solutions(), problem.number_of_solutions()) == ([], 0)


def test_a_table_is_never_taken_for_a_block():
    tiling = T0.solver(3, 2).solve()
    assert WangTiling(T0, tiling.table()) == WangTiling(tiling.table(), T0) == tiling
    assert (COLUMN([[0]]), COLUMN([[0]], order=1)) == (((1,), (0,)), [[0, 1]])
    assert COLUMN(COLUMN([[0]], order=1)) == [[0, 1, 0]]


def test_a_morphism_from_tables_keeps_to_tables():
    column = Substitution2d({0: [[0, 1]], 1: [[0]]})
    assert column == COLUMN
    for square in (column**2, column * COLUMN, COLUMN * column):
        assert pickle.loads(pickle.dumps(square))([[0]]) == [[0, 1, 0]]
        assert square(((0,),)) == ((0,), (1,), (0,))
    assert Substitution2d({0: [[0, 0], [0, 0]]}).prolongable_seeds() == {((0, 0), (0, 0)): 1}


def test_a_listing_keeps_text_as_text():
    assert "<td>&lt;b&gt;</td>" in WangTileSet([["<b>"] * 4]).table()._repr_html_()


def paints(picture, path):
    image = Image.open(picture.png(path / "picture.png"))
    return {paint for count, paint in image.getcolors(1 << 24) if count > 500}


def test_pictures_take_the_colors_that_they_are_given(tmp_path):
    color = defaultdict(lambda: "blue!50!black", {0: "orange"})
    tiling = WangTileSolver([(0, 1, 0, 1)], 2, 2, color=color).solve()
    bare = {"id": False, "label": False, "edges": False}
    assert paints(tiling.tikz(**bare), tmp_path) == {(255, 128, 0), (0, 0, 128)}
    assert paints(tiling.tikz(None, {0: "green"}, **bare), tmp_path) == {(0, 255, 0)}
    assert "\\node" in str(tiling.tikz())
    assert "\\node" not in str(tiling.tikz(**bare))


def test_pictures_take_their_size_from_the_options(tmp_path):
    def size(**options):
        return Image.open(T0.tikz(**options).png(tmp_path / "picture.png")).size

    width, height = size(ncolumns=11)
    assert size(ncolumns=1) == (height, width)
    assert size(ncolumns=11, scale=0.5) == pytest.approx((width / 2, height / 2), abs=1)
    with pytest.warns(UserWarning, match="ignore font, label_shift"):
        assert size(ncolumns=11, font=r"\tiny", label_shift=0.1) == (width, height)


def test_tex_is_a_document_or_its_content(tmp_path):
    picture = HOSTILE.tikz()
    assert Path(picture.tex(tmp_path / "a.tex")).read_text(encoding="utf-8") == str(picture)
    content = Path(picture.tex(tmp_path / "a.tex", content_only=True)).read_text(encoding="utf-8")
    assert content == picture.content() != str(picture)
    assert content in str(picture)
    assert "\\input" not in content


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
@pytest.mark.parametrize(
    "draw",
    [HOSTILE.tikz, WangTiling(HOSTILE, [[0, 1]]).tikz, lambda: COLUMN.wang_tikz(HOSTILE, HOSTILE)],
)
def test_pictures_compile(draw, tmp_path):
    assert Path(draw().pdf(tmp_path / "a.pdf", view=False)).read_bytes().startswith(b"%PDF")


def test_without_latex_pdf_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(WangcertError, match=r"pdflatex was not found: .* texlive-pictures"):
        COLUMN.tikz().pdf(view=False)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: WangTiling(COLUMN([[0]]), T0), "this call takes a table"),
        (lambda: WangTiling([[0, None]], T0), "never None"),
        (lambda: WangTiling([[0, 1], [0]], T0), "columns, all of the same length"),
        (lambda: WangTiling([[0]], T0).pattern_occurrences([[0]]), "a pattern is a dict"),
        (lambda: WangTiling([[0]], T0).tile_frequency(-1), "at least 0"),
        (lambda: T0.is_pattern_surrounded([[0, 9]], solver="glucose"), "reads this list as col"),
        (lambda: T0.find_markers(radius=(1, 2)), "a radius is one number"),
        (lambda: T0.solver(0, 2).number_of_solutions(), "at least 1 x 1"),
        (lambda: T0.tikz(colour={}), "no option 'colour'"),
        (lambda: T0.tikz(scale=0), "scale is a positive number"),
        (lambda: T0.tikz(color={1: r"red]\input{x}"}), "is not a color"),
        (lambda: T0.tikz(color={1: "red!200"}), "is not a color"),
        (lambda: T0.tikz().pdf(program="tex"), "program is 'pdflatex'"),
        (lambda: Substitution2d({1: [[0]]}), "tile 0 has no image"),
        (lambda: Substitution2d.from_permutation([0]), "takes a dict"),
        (lambda: COLUMN.inverse(), "only a permutation"),
        (lambda: COLUMN([[0]], order=-1), "no negative powers"),
        (lambda: COLUMN.list_dominoes(1), "direction is 'horizontal'"),
        (lambda: COLUMN.list_dominoes("vertical", "set"), "output_format is"),
        (lambda: COLUMN.wang_tikz(T0, ["0000"]), "codomain_tiles: there is no tile 1"),
    ],
)
def test_misuse_gets_a_clear_error(call, message):
    with pytest.raises(WangcertError, match=message):
        call()
