"""What the prover computes, against the paper's tables; and the paper's slips (docs/paper.md)."""

import json
import re
from fractions import Fraction
from functools import cache

import numpy as np
import pytest

from prover import WangTileSet
from prover.certify import recipe
from prover.certify.assemble import assemble
from prover.core.tiles import domino_block
from prover.files.recipes import built_in_recipe
from prover.files.subjects import jeandel_rao
from prover.tilings.grow import grow
from tests.support import CERTIFICATE, PAPER


@cache
def fresh():
    return assemble(recipe.follow(recipe.parse(built_in_recipe("jeandel-rao")), lambda *_: None))


def document(name):
    return json.loads(fresh()[f"{name}.json"])


def links():
    steps = [link for n in range(1, 13) for link in document(f"step-{n:02}")["links"]]
    ending = document("self-similar")
    return {k["to"].replace("'", "p"): k for k in steps + ending["entry"] + ending["loop"][:2]}


def tile_set(name):
    return WangTileSet(PAPER["tiles"][name])


def test_the_tile_sets_are_the_papers_name_for_name():
    found = {"T0": document("certificate")["tiles"]} | {n: k["tiles"] for n, k in links().items()}
    assert found == PAPER["tiles"]
    assert [*map(len, found.values())][:14] == [
        11,
        13,
        20,
        24,
        30,
        28,
        29,
        29,
        20,
        20,
        22,
        18,
        21,
        19,
    ]


@pytest.mark.parametrize("step", PAPER["desubstitutions"], ids=lambda step: step["morphism"])
def test_markers_and_morphisms_are_the_papers(step):
    link = links()[step["coarse"]]
    assert all(link[key] == step[key] for key in ("markers", "direction", "side"))
    assert link["images"] == PAPER["morphisms"][step["morphism"]]


def test_the_other_morphisms_are_the_papers():
    found, expected = links(), PAPER["morphisms"]
    assert [found[name]["images"] for name in ("T4", "T5", "U")] == [
        expected[name] for name in ("iota", "j", "rho")
    ]
    assert [[[tile]] for tile, _ in found["T6"]["images"]] == expected["eta"]
    assert document("self-similar")["morphism"] == expected["omegaU"]
    assert json.loads(json.dumps(columns().images)) == expected["omega0123"]
    assert found["U"]["colors"]["left-right"]["A"] == "21030021300211300"


@pytest.mark.parametrize("name", PAPER["all_marker_sets"])
def test_all_marker_sets_are_the_papers(name):
    assert tile_set(name).find_markers(1, 1) == sorted(PAPER["all_marker_sets"][name])


def test_the_dominoes_of_t5_are_the_papers():
    expected = PAPER["T5_dominoes_radius_3"]
    horizontal, vertical = (tile_set("T5").dominoes_with_surrounding(i, 3) for i in (1, 2))
    assert (len(horizontal), len(vertical)) == (expected["horizontal"], expected["vertical"])
    assert sorted([u, v] for u, v in vertical if v in (22, 23)) == expected["below_22_or_23"]


def test_the_consequences_are_the_papers():
    sizes = [sum(len(row) for _, row in patch) for patch in document("supertiles")["patches"]]
    assert sizes == PAPER["supertile_sizes"]
    assert len(document("fixed-points")["blocks"]) == PAPER["U_2x2_factors"]
    assert document("fixed-points")["seeds"] == sorted(PAPER["omegaU_squared_seeds"])
    faults = document("fault-lines")["faults"]
    assert {fault["color"]: fault["row"] for fault in faults} == PAPER["fault_line_rows"]
    assert len(document("transducers")["transitions"]) == 31


@pytest.mark.parametrize(("written", "tiles"), PAPER["T0_frequencies"].items())
def test_the_frequencies_are_the_papers(written, tiles):
    numerator, x, y = map(int, re.findall(r"\d+", written))
    for a, b, d in (document("frequencies")["frequencies"]["T0"][tile] for tile in tiles):
        # (a + b phi)(y + x phi), where phi^2 = phi + 1.
        assert (Fraction(a * y + b * x, d), a * x + b * y + b * x) == (numerator, 0)


def test_the_committed_certificate_is_current_and_small():
    files = {path.relative_to(CERTIFICATE).as_posix(): path for path in CERTIFICATE.rglob("*.*")}
    assert files.keys() == fresh().keys()
    # A solver's path, and so its proof, may differ on another processor.
    for name in (name for name in files if name.endswith(".json")):
        assert files[name].read_text(encoding="utf-8") == fresh()[name]
    assert sum(map(len, fresh().values())) < 1_000_000


def columns():
    product, *others = (link.morphism for link in jeandel_rao().links[:5])
    for morphism in others:
        product *= morphism
    return product


def test_slip_two_tiles_of_t3_have_frequency_zero():
    tables = document("frequencies")["frequencies"]
    zeros = {n: [t for t, f in enumerate(table) if f == [0, 0, 1]] for n, table in tables.items()}
    assert {name: tiles for name, tiles in zeros.items() if tiles} == {
        "T3": [13, 21],
        "T4'": [24, 28],
    }


def test_slip_the_fibonacci_classes_index_u_and_not_t12():
    letter = "ddbbbbbbccccaaaaaaa"
    rho = [image[0][0] for image in jeandel_rao().links[-1].morphism.images]

    def commutes(kind):
        images = enumerate(jeandel_rao().omega.images)
        return len({(kind(t), str([list(map(kind, row)) for row in im])) for t, im in images}) == 4

    assert commutes(lambda tile: letter[tile])
    assert not commutes(lambda tile: letter[rho[tile]])


def test_slip_the_shear_fuses_vertically():
    flat = [(b, b, a, a) for a in "0156" for b in "0156"]
    t6, t5 = set(tile_set("T6")), tile_set("T5")
    assert t6 <= set(t5.fusion(WangTileSet(flat), 2, clean_graph=False))
    assert t6.isdisjoint(t5.fusion(WangTileSet(flat), 1, clean_graph=False))


def test_slip_the_fixed_points_need_the_square():
    assert list(jeandel_rao().omega.prolongable_seeds().values()) == [2] * 8


def test_slip_the_rows_of_1_5_6_need_the_square():
    omega = jeandel_rao().omega
    holding = [
        [tile for tile, image in enumerate(w.images) if any(set(row) <= {1, 5, 6} for row in image)]
        for w in (omega, omega**2)
    ]
    assert holding == [[8, 13, 15, 16], [1, 5, 6, 10]]


def test_slip_images_of_forbidden_dominoes_occur_in_x0():
    patch, forbidden = grow(jeandel_rao(), 150, 150).tiles, document("finite-type")["forbidden"]
    for direction, word, domino in ((1, "horizontal", [3, 2]), (2, "vertical", [0, 2])):
        assert domino in forbidden[word]
        image = np.array(columns()(domino_block(direction, tuple(domino))))
        windows = np.lib.stride_tricks.sliding_window_view(patch, image.shape)
        assert (windows == image).all(axis=(2, 3)).any()


@pytest.mark.parametrize(("seed", "row"), [((1, 6), {1, 5, 6}), ((8, 16), {8, 15, 16})])
def test_slip_a_fault_line_has_uncountably_many_limits(seed, row):
    """The computation behind "Why the paper's formula fails" in docs/every-tiling.md."""
    omega, tiles = jeandel_rao().omega, sorted(row)
    tops = [omega(omega(((tile,),)))[0] for tile in tiles]
    assert set(seed) <= row == {tile for top in tops for tile in top}
    matrix = np.array([[top.count(tile) for tile in tiles] for top in tops])
    assert np.linalg.matrix_power(matrix, 5).all()
    assert max(abs(np.linalg.eigvals(matrix))) == pytest.approx((3 + 5**0.5) / 2)


def test_slip_forgetting_decorations_is_no_isometry():
    """Tilings with 22 and with 23 at the origin differ there, and their images do not."""
    assert links()["T5"]["images"][22] == links()["T5"]["images"][23]
    frequencies = document("frequencies")["frequencies"]["T5"]
    assert [0, 0, 1] not in frequencies[22:24]


@pytest.mark.parametrize(
    ("color", "tiles"), [("0", [0, 1, 4, 5, 6, 9, 10]), ("1", [8, 13, 15, 16])]
)
def test_the_supertiles_with_an_inner_line_of_one_color_are_the_papers(color, tiles):
    structure, t4 = jeandel_rao(), tile_set("T4")
    patches = [structure.expand(((t,),), down_to=structure.level("T4")) for t in range(19)]

    def colors(patch, line):
        above = {t4[t].bottom for (_, y), t in patch.items() if y == line}
        return above | {t4[t].top for (_, y), t in patch.items() if y == line - 1}

    assert [t for t in range(19) if {color} in (colors(patches[t], n) for n in (1, 2))] == tiles
