import json
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PIL import Image

from prover import Substitution2d, WangTileSet
from tests.support import PAPER

ODD = [["<b>", "a_%", "\\input{x}", "$#&~^\x1b é φ"]]


def texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).findall(".//{*}text")]


def painted_sides(wangcert, tiles, row):
    Path("patch").write_text(row)
    wangcert("draw", tiles, "--tiling", "patch", "--out", "t.png")
    image = Image.open("t.png")
    spots = ((0.95, 0.15), (0.15, 0.05), (0.05, 0.15), (0.15, 0.95))
    return [image.getpixel((int(x * image.height), int(y * image.height))) for x, y in spots]


def test_t0_has_the_papers_palette_on_the_right_sides(wangcert):
    sides = painted_sides(wangcert, "jeandel-rao", "7 3 10\n")
    assert sides == [(0, 255, 0), (255, 0, 0), (255, 255, 255), (0, 255, 255)]  # 3, 1, 0, 2.


def test_named_colors_are_drawn_in_those_colors(wangcert):
    Path("named.json").write_text('[["red", "#00ff7f", "Navy", "1"]]')
    *named, one = painted_sides(wangcert, "named.json", "0\n")
    assert named == [(255, 0, 0), (0, 255, 127), (0, 0, 128)]
    assert one not in named  # The paper's paint for 1 is red.


def test_a_label_on_a_dark_color_is_white():
    picture = ElementTree.fromstring(WangTileSet([("black", "red", "a", "b")])._repr_svg_())
    white = [text.text for text in picture.findall(".//{*}text[@fill='#ffffff']")]
    assert white == ["black"]


def test_names_stay_text_in_svg(wangcert):
    Path("odd.json").write_text(json.dumps(ODD))
    wangcert("draw", "odd.json", "--out", "t.svg")
    assert texts(Path("t.svg").read_bytes()) == [*ODD[0][:3], "$#&~^\\x1b é φ", "0"]


def test_names_stay_text_in_tikz(wangcert):
    Path("odd.json").write_text(json.dumps(ODD))
    wangcert("draw", "odd.json", "--out", "t.tex")
    tex = Path("t.tex").read_text(encoding="utf-8")
    assert "a{\\char95}{\\char37}" in tex
    assert "\\input" not in tex


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
@pytest.mark.parametrize(
    "command", ["draw odd.json", "tile jeandel-rao --size 20x12 --supertiles --fault-line"]
)
def test_tikz_compiles_to_one_page(wangcert, command):
    Path("odd.json").write_text(json.dumps(ODD))
    wangcert(*command.split(), "--out", "t.tex")
    latex = ["pdflatex", "-interaction=nonstopmode", "t.tex"]
    assert b"t.pdf (1 page," in subprocess.run(latex, capture_output=True, check=True).stdout


@pytest.mark.parametrize(
    ("options", "text"),
    [
        ("--level T12", "21033121331210331"),
        ("--morphism T1", "21"),
        ("--morphism loop", "F"),
        ("--morphism supertiles", "18"),
        ("--level T6 --size 9x5 --markers columns", "21131"),
    ],
)
def test_draws_parts_of_the_chain(wangcert, options, text):
    for name in ("t.svg", "t.png"):
        assert wangcert("draw", "jeandel-rao", *options.split(), "--out", name)[0] == 0
    assert text in texts(Path("t.svg").read_bytes())
    assert len(Image.open("t.png").getcolors(1 << 24)) > 4


def test_highlights_just_the_markers(wangcert):
    wangcert("draw", "jeandel-rao", "--markers", "rows", "--out", "t.svg")
    stamps = ElementTree.parse("t.svg").find("{*}defs")
    assert [stamp[0].get("fill") != "#ffffff" for stamp in stamps] == [True] * 2 + [False] * 9


def test_objects_show_themselves_in_a_notebook():
    tiles = WangTileSet.named("u")
    assert "F" in texts(tiles._repr_svg_())
    assert tiles.solver(3, 2).solve()._repr_svg_().count("<use") == 6
    assert "18" in texts(Substitution2d(PAPER["morphisms"]["omegaU"])._repr_svg_())


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--level T99", "no tile set is named 'T99'"),
        ("--morphism T0", "--morphism is one of loop, supertiles, T1"),
        ("--markers columns", "no markers fill columns"),
        ("--markers 11", "there is no tile 11"),
        ("--markers blue", "rows, columns, or tile indices"),
        ("--size 2x2 --morphism T1", "give only one of"),
    ],
)
def test_bad_requests_exit_2(wangcert, options, message):
    code, _, error = wangcert("draw", "jeandel-rao", *options.split(), "--out", "t.svg")
    assert (code, message in error) == (2, True)
