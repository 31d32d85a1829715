import inspect
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import prover
from prover import Substitution2d, WangcertError, WangTileSet, WangTiling
from tests.support import PAPER, all_tilings, tile_lists

T0 = WangTileSet.named("jeandel-rao")
OMEGA = Substitution2d(PAPER["morphisms"]["omegaU"])


def test_the_public_names_are_these():
    """Each of these is promised to keep working."""
    public = {
        name: " ".join(
            member
            for base in getattr(prover, name).__mro__
            for member in vars(base)
            if member[0] != "_" and base.__module__.startswith("prover")
        )
        for name in prover.__all__
        if inspect.isclass(getattr(prover, name))
    }
    assert {name: set(members.split()) for name, members in public.items()} == {
        "Substitution2d": set(
            """images incidence_matrix is_primitive is_expansive list_2x2_factors prolongable_seeds
            frequencies from_permutation inverse domain_alphabet codomain_alphabet list_dominoes
            tikz wang_tikz""".split()
        ),
        "Tile": {"right", "top", "left", "bottom"},
        "Transducer": {"transitions", "trim", "find_cycle", "renumbered"},
        "WangTileSet": set(
            """named from_file from_shapes tiles dominoes_with_surrounding tilings_with_surrounding
            is_pattern_surrounded tiles_allowing_surrounding find_markers find_substitution shear
            fusion is_equivalent rotate reflect dual to_transducer solver table tikz
            vertical_alphabet horizontal_alphabet closure_under_symmetries
            is_equivalent_up_to_isometry""".split()
        ),
        "WangTileSolver": set(
            "solve has_solution solutions_iterator all_solutions number_of_solutions".split()
        ),
        "WangTiling": set(
            """tile_set rows is_valid width height table tile_positions pattern_occurrences
            number_of_occurrences tile_frequency tikz""".split()
        ),
        "WangcertError": set(),
    }


@given(tile_lists(most_tiles=3))
def test_surroundings_agree_with_brute_force(tiles):
    expected = {(block[2][1], block[1][1]) for block in all_tilings(tiles, 3, 4)}
    assert WangTileSet(tiles).dominoes_with_surrounding(2, 1) == expected


@given(tile_lists(most_tiles=5), tile_lists(most_tiles=5), st.randoms(use_true_random=True))
def test_equivalence_agrees_with_brute_force(tiles, others, chance):
    renamings = [dict(zip("abc", p, strict=True)) for p in ("abc acb bac bca cab cba".split())]
    forms = [
        {(h[r], v[t], h[le], v[b]) for r, t, le, b in tiles}
        for h, v in product(renamings, repeat=2)
    ]
    assert WangTileSet(tiles).is_equivalent(WangTileSet(others)) == (set(others) in forms)
    target = WangTileSet(sorted(chance.choice(forms)))
    _, h, v, images = WangTileSet(tiles).is_equivalent(target, certificate=True)
    for (r, t, le, b), ((image,),) in zip(tiles, images.images, strict=True):
        assert target[image] == (h[r], v[t], h[le], v[b])


def test_symmetries_compose_as_those_of_the_square():
    assert T0.rotate().reflect(2).rotate().reflect(2) == T0 == T0.rotate(-1).rotate(5)
    assert T0.rotate().reflect(1) != T0.dual() == T0.rotate().reflect(2)


def test_solves_with_preassigned_tiles_and_colors():
    tiling = T0.solver(6, 5, [{}, {(2, 4): 3}, {}, {(0, 0): "0"}], {(5, 0): 0}).solve()
    assert tiling.is_valid()
    assert (tiling.rows[0][2], tiling.rows[4][0], tiling.rows[4][5]) == (10, 1, 0)
    assert WangTiling(T0, PAPER["T0_valid_5x5"]).is_valid()


def test_frequencies_are_exact_beyond_quadratic_fields():
    tribonacci = Substitution2d([[[0, 1]], [[0, 2]], [[0]]]).frequencies()
    assert tribonacci.polynomial == (-1, -1, -1, 1)
    assert tribonacci.exact[0] == (-1, -1, 1)  # 1 / L, as L^3 = L^2 + L + 1.
    assert tribonacci.values == pytest.approx([tribonacci.eigenvalue**-k for k in (1, 2, 3)])


def test_the_square_of_omega_extends_a_seed():
    grown = (OMEGA**2)([[17, 13], [6, 5]])
    assert (grown[2][2:4], grown[3][2:4]) == ((17, 13), (6, 5))
    assert WangTiling(WangTileSet.named("u"), grown).is_valid()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: WangTileSet(["abc"]), "tile 0 has 3 colors"),
        (lambda: WangTileSet.named("penrose"), "no set is named"),
        (lambda: WangTileSet.from_file("absent"), "absent: cannot read it"),
        (lambda: T0.find_markers(i=3), "a direction is 1"),
        (lambda: T0.find_markers(radius=-1), "a radius is at least 0"),
        (lambda: T0.find_substitution([0]), "only one is a marker"),
        (lambda: T0.find_substitution(range(11)), "can be neighbours"),
        (lambda: T0.find_substitution([0, 1], side="top"), "side is 'left' or 'right'"),
        (lambda: T0.solver(2, 2, preassigned_tiles={(2, 0): 0}), "outside the 2 x 2"),
        (lambda: T0.solver(2, 2, preassigned_tiles={(0, 0): -1}), "there is no tile -1"),
        (lambda: T0.solver(0, 2).solve(), "at least 1 x 1"),
        (lambda: WangTileSet(["abcd"]).solver(2, 1).solve(), "has no tiling"),
        (lambda: OMEGA([[0, 8]]), "do not fit together"),
        (lambda: Substitution2d([[[0], [0, 0]]]), "all of the same length"),
        (lambda: Substitution2d([[[5]]]).is_primitive(), "from a tile set to itself"),
        (lambda: Substitution2d([[[0]], [[1]]]).frequencies(), "need a primitive morphism"),
    ],
)
def test_misuse_gets_a_clear_error(call, message):
    with pytest.raises(WangcertError, match=message):
        call()
