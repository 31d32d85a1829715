"""Whatever has __index__ is an integer, in every public call."""

import ast
import inspect
import re
from pathlib import Path

import numpy as np
import pytest

import prover
import wangcert
from tests.support import ROOT

NAMES = {
    **vars(wangcert),
    "Path": Path,
    "OLD": ROOT / "tests" / "data" / "v1-periodic",
    "T": (T := wangcert.WangTileSet.named("jeandel-rao")),
    "tiling": wangcert.WangTiling(T, [[3, 9, 8], [1, 0, 1], [3, 9, 8]]),
    "s": wangcert.Substitution2d([[[1, 0], [0, 1]], [[0, 1], [1, 0]]]),
}
CALLS = """
WangTileSet([(0, 1, 0, 1), dict(n=2, s=3, e=4, w=5)]).tiles()
T[3]
T.tikz(ncolumns=3, color={1: "red"}, color_by_tile_id={2: "blue"}, scale=2, size=1).content()
Path(T.tikz().png("picture.png", density=30)).read_bytes()
T.dominoes_with_surrounding(i=1, radius=1)
T.tilings_with_surrounding(1, 2, radius=1)
T.is_pattern_surrounded([[6], [2], [7], [1]], radius=2)
T.tiles_allowing_surrounding(1).tiles()
T.find_markers(i=2, radius=1)
T.find_substitution([0, 1], i=2, side="left", radius=1)
T.shear(radius=1)
T.fusion(T, 2).tiles()
T.rotate(3).tiles(), T.reflect(2).tiles()
T.to_transducer([0, 1])
T.solver(3, 2, [{}, {(0, 1): 2}, {}, {}], {(1, 0): 0}).all_solutions()
WangTileSolver(T, 3, 3, preassigned_tiles={(1, 0): 0}).number_of_solutions()
WangTileSolver([(0, 1, 0, 1)], 2, 2, color={1: "red"}).solve().tikz().content()
WangTiling(T, [[0, 1]]), WangTiling([[0, 1]], T)
tiling.tile_positions([1, 3])
tiling.pattern_occurrences({(1, 1): 0}, 1), tiling.number_of_occurrences({(0, 0): 1}, 0)
tiling.tile_frequency(avoid_border=0)
tiling.tikz(color_by_tile_id={3: "red"}, scale=2).content()
Substitution2d([[[0, 1]], [[0]]]), Substitution2d({0: [[0, 1]], 1: [[0]]})
Substitution2d.from_permutation({0: 1, 1: 0}).inverse()
s([[0, 1]]), s([[0]], order=2), s**2
s.tikz(ncolumns=1).content(), s.wang_tikz(T, T, {1: "red"}, ncolumns=1).content()
search([(0, 1, 0, 1)], budget=200).verdict.tile_set.tiles()
[a.verdict.tile_set.tiles() for a in search_all([[(0, 1, 0, 1)]], 200, jobs=1)]
check(OLD, jobs=1, work_limit=1).reason
""".strip().splitlines()


class Index:
    def __init__(self, value):
        self._value = value

    def __index__(self):
        return self._value


class Wrap(ast.NodeTransformer):
    """Does to each integer what Sage's preparser does."""

    def visit_Constant(self, node):
        if type(node.value) is not int:
            return node
        return ast.Call(ast.Name("Integer", ast.Load()), [node], [])


def result(call, kind):
    tree = ast.fix_missing_locations(Wrap().visit(ast.parse(call, mode="eval")))
    return repr(eval(compile(tree, "call", "eval"), {**NAMES, "Integer": kind}))


@pytest.mark.parametrize("call", CALLS, ids=lambda call: call[:40])
def test_other_integers_give_the_same_result(call, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    # Those of `int` come last, so that no cache answers for the others.
    assert result(call, Index) == result(call, np.uint8) == result(call, int)


def test_each_method_that_takes_a_number_is_tried():
    tried = set(re.findall(r"(\w+)\(", " ".join(CALLS)))
    for kind in (getattr(prover, name) for name in prover.__all__):
        for name, method in inspect.getmembers(kind, inspect.isroutine):
            types = {
                k: v for k, v in getattr(method, "__annotations__", {}).items() if k != "return"
            }
            if name[0] != "_" and re.search(r"\b(int|float|Cell|options)\b", str(types)):
                assert name in tried


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("T.solver(2.5, 2)", "width is an integer, not 2.5"),
        ("T.solver(2, 2, None, {0: 0})", "a cell is a pair"),
        ("T.find_markers(radius='1')", "a radius is an integer, not '1'"),
        ("T.to_transducer(['a'])", "a tile's number is an integer"),
        ("T.is_pattern_surrounded([0, 1])", "a block is a list of lists"),
        ("T.tikz(scale='2')", "scale is a positive number"),
        ("s**0.5", "a power is an integer"),
    ],
)
def test_what_is_no_integer_gets_a_clear_error(call, message):
    with pytest.raises(wangcert.WangcertError, match=message):
        result(call, int)
