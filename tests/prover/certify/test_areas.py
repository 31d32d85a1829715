import json

import pytest

from prover.core.inflation import proves_a_tiling
from prover.core.quadratics import find_areas
from prover.errors import WangcertError
from prover.files.certificates import read_certificate
from prover.files.output import write_files
from prover.files.sources import proved
from tests.support import ROOT, cases, run
from tests.tile_sets import AMMANN

INFLATION = "margins = [[2, 2]]\nfactor = { trace = 3, norm = 1 }\n"
BOTH = "[areas.inflation]\n" + INFLATION
BLOCKS = '[[steps]]\nrule = "blocks"\n'
CULIK = '[multipliers]\nvalues = { 0 = 0, "0\'" = 0, 1 = 1, 2 = 2 }\n'


def recipe(rest, tiles='"ammann"'):
    return (
        f'format = "wangcert-recipe"\nversion = 1\nproofs = "propagation"\ntiles = {tiles}\n{rest}'
    )


@cases(
    "text, claims",
    areas=(recipe("[areas]"), {"no-period"}),
    inflation=(recipe("[inflation]\n" + INFLATION), {"nonempty"}),
    both=(recipe(BOTH), {"nonempty", "aperiodic"}),
    doubling=(recipe("[inflation]\nfactor = 2", "[[0, 1, 0, 1]]"), {"nonempty"}),
    behind_blocks=(recipe(BLOCKS + "radius = 2\n" + BOTH), {"nonempty", "aperiodic"}),
    behind_columns=(recipe(BLOCKS + "size = [1, 3]\nmargins = [[2, 2]]\n[areas]"), {"no-period"}),
    behind_a_shear=(
        recipe('[[steps]]\nrule = "shear"\nmargins = [[1, 1]]\n[areas]'),
        {"no-period"},
    ),
    no_zones=(recipe(CULIK, '"culik"'), {"no-period"}),
)
def test_a_recipe_proves_its_half_or_both(tmp_path, claims_of, text, claims):
    write_files(tmp_path / "made", proved(text))
    assert claims_of(tmp_path / "made") == claims
    stored = read_certificate(tmp_path / "made")
    assert (stored.areas is not None) == ("[areas" in text)
    assert (stored.inflation is not None) == ("nonempty" in claims)
    assert (stored.torus, stored.structure, stored.zones) == (None, None, [])


def test_the_hat_is_built_in(wangcert, claims_of):
    assert wangcert("prove", "hat", "--out", "made", "--no-check")[0] == 0
    assert claims_of("made") == {"nonempty", "aperiodic"}


def test_the_tiles_y_have_tilings_and_some_with_no_period(tmp_path):
    write_files(tmp_path / "y", proved((ROOT / "examples" / "candidate-y.toml").read_text("utf-8")))
    verdict = json.loads(run("checker", tmp_path / "y", "--json").stdout)
    claims = {(one["claim"], one["scope"]) for one in verdict["conclusions"]}
    assert claims == {("nonempty", "all"), ("aperiodic", "subshift")}


EMBED = '[[steps]]\nrule = "embed"\ntiles = [[0, 1, 0, 1]]\n'


@cases(
    "text, words",
    unknown_set=(recipe("[areas]", '"hut"'), "tiles must be a list, or one of jeandel-rao"),
    no_weights=(recipe("[areas]", '"kari"'), "areas: no four weights of T0"),
    unknown_key=(recipe("[areas]\nweights = 4"), "areas: unknown key 'weights'"),
    two_endings=(recipe("[areas]\n[inflation]"), "exactly one of"),
    no_factor=(recipe("[areas.inflation]"), "areas: inflation: the key 'factor' is missing"),
    factor_1=(recipe("[inflation]\nfactor = 1"), "factor must be from 2"),
    complex=(recipe(BOTH.replace("norm = 1", "norm = 9")), "factor: .* an irrational root over 1"),
    other_field=(
        recipe(BOTH.replace("trace = 3", "trace = 4")),
        "no inflation by 3.7321 was found",
    ),
    huge_factor=(recipe("[inflation]\nfactor = 400"), "no inflation by 400"),
    no_blocks=(recipe("[inflation]\nfactor = 2", "[[0, 1, 2, 1]]"), "on the 0 blocks of 2 x 2"),
    huge_blocks=(recipe(BLOCKS + "size = [11, 10]\n[areas]"), "at most 100 cells"),
    countless_blocks=(
        recipe(BLOCKS + "size = [20, 1]\n[areas]", "[[0, 1, 0, 1], [0, 2, 0, 2]]"),
        "step 1 .* over 100,000 blocks",
    ),
    blocks_in_a_loop=(
        recipe('[[self-similar.loop]]\nrule = "blocks"\nsize = [1, 1]'),
        "cannot contain",
    ),
    blocks_that_slide=(recipe('[[sliding.entry]]\nrule = "blocks"'), r"belongs in \[\[steps"),
    keep_absent=(recipe('[[steps]]\nrule = "embed"\nkeep = [16]\n[areas]'), "there is no tile 16"),
    embedded=(recipe(EMBED + "[areas]", "[[0, 1, 0, 1]]"), "before an embed step"),
)
def test_a_wrong_choice_is_named(text, words):
    with pytest.raises(WangcertError, match=words):
        proved(text)


def test_a_certificate_is_read_back_as_it_was_found(tmp_path):
    write_files(tmp_path / "made", proved(recipe(BOTH)))
    stored = read_certificate(tmp_path / "made")
    assert stored.areas.polynomial == find_areas(AMMANN).polynomial
    assert stored.areas.weights == list(find_areas(AMMANN).weights)
    assert proves_a_tiling(
        stored.inflation.tiles, stored.inflation.vectors, stored.inflation.images
    )


def test_a_link_of_blocks_is_read_as_the_map_to_lower_left_tiles(tmp_path):
    write_files(tmp_path / "made", proved(recipe(BLOCKS + "[areas]")))
    stored = read_certificate(tmp_path / "made")
    link = stored.link_to("T1")
    assert link.morphism.images == tuple(((lower[0],),) for _, lower in link.details["blocks"])
    assert stored.from_level("T1").areas is stored.areas


@cases(
    "damage, words",
    weight=(lambda e: e["weights"]["left-right"].popitem(), "areas: weights: .* is missing"),
    values=(lambda e: e["values"].pop(), "areas: values: expected 16 integers"),
    equation=(lambda e: e["equations"]["12"].pop("slope"), "equation 12: the key 'slope'"),
    label=(lambda e: e["inflation"]["labels"].__setitem__(0, 16), "inflation: there is no tile 16"),
    images=(lambda e: e["inflation"]["images"].pop(), r"inflation: \d+ images for"),
    cell=(lambda e: e["inflation"]["images"].__setitem__(0, [[0, 0]]), r"lists \[x, y, tile\]"),
    block=(lambda e: e["inflation"].update(block=[[0, 0]]), "the block is not valid"),
)
def test_a_damaged_certificate_is_refused_with_its_place(tmp_path, damage, words):
    files = proved(recipe(BOTH))
    damage(ending := json.loads(files["areas.json"]))
    write_files(tmp_path / "made", files | {"areas.json": json.dumps(ending)})
    with pytest.raises(WangcertError, match=words):
        read_certificate(tmp_path / "made")
