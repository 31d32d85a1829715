"""A valid certificate of something else must not pass for the theorem."""

from functools import cache

from checker.certificate import read_manifest, verify
from checker.core.folder import Folder
from checker.theorems import binding
from checker.theorems.statements import JEANDEL_RAO, JEANDEL_RAO_ALL
from tests.checker.forge import committed, edited, rejected, tile_set, with_link
from tests.support import CERTIFICATE, PAPER, cases


@cache
def real():
    return verify(read_manifest(Folder(CERTIFICATE)))


def test_the_statement_has_the_papers_tiles():
    stated = JEANDEL_RAO.first, JEANDEL_RAO.decorated, JEANDEL_RAO.self_similar
    assert [list(map(list, tiles)) for tiles in stated] == [
        PAPER["tiles"][name] for name in ("T0", "T5", "U")
    ]


def test_accepts_the_committed_certificate():
    binding.bind_start(JEANDEL_RAO, read_manifest(committed()))
    binding.bind_result(JEANDEL_RAO, real())
    binding.bind_result(JEANDEL_RAO_ALL, real())
    assert sorted(real().conclusions) == sorted(JEANDEL_RAO_ALL.conclusions)


@cases(
    ("path", "new", "message"),
    another_t0=("tiles/0/1", "0", "the first tile set is not T0"),
    t0_under_another_name=("name", "U", "the first tile set is not T0"),
    shortened=("steps/11", ..., "11 steps instead of 12"),
)
def test_rejects_a_start(path, new, message):
    manifest = read_manifest(edited(committed(), f"certificate.json/{path}", new))
    with rejected(message):
        binding.bind_start(JEANDEL_RAO, manifest)


def without(rule):
    return real()._replace(findings=[f for f in real().findings if f.rule != rule])


def with_figures(rule, **figures):
    findings = [
        f._replace(figures={**f.figures, **figures}) if f.rule == rule else f
        for f in real().findings
    ]
    return real()._replace(findings=findings)


def with_tiles_reversed(name):
    (coarse,) = (tiles for tiles in real().ending.chain.tile_sets if tiles.name == name)
    return real()._replace(ending=with_link(name, coarse=coarse._replace(tiles=coarse.tiles[::-1])))


def with_t5_on_other_columns():
    images = real().ending.chain.links[5].images
    return real()._replace(ending=with_link("T5", images=images[::-1]))


@cases(
    ("result", "message"),
    steps_in_another_order=(
        lambda: real()._replace(steps=real().steps[::-1]),
        "step 1 is 'desubstitute T12:19' instead of 'desubstitute T1:13'",
    ),
    another_u=(lambda: with_tiles_reversed("U"), "the self-similar tile set is not U"),
    another_t5=(lambda: with_tiles_reversed("T5"), "the decorated tile set is not T5"),
    another_x0=(with_t5_on_other_columns, "of T5 stands for the column"),
    u_only_embedded=(
        lambda: real()._replace(ending=with_link("U", rule="embed")),
        "the steps do not end in one relabelling",
    ),
    aperiodic_for_x0_only=(lambda: without("strips"), "does not conclude aperiodic with scope all"),
    not_shown_minimal=(lambda: without("minimal"), "does not conclude minimal with scope subshift"),
    transducers_left_out=(lambda: without("transducers"), "the rule transducers does not give"),
    another_morphism=(
        lambda: with_figures("self-similar", morphism="(0)"),
        "does not give morphism",
    ),
    one_fault_line_only=(
        lambda: with_figures("fault-lines", colors=["0"]),
        "the rule fault-lines does not give colors",
    ),
)
def test_rejects_a_result(result, message):
    with rejected(message):
        binding.bind_result(JEANDEL_RAO, result())


@cases(
    ("result", "message"),
    not_null=(lambda: without("measure-zero"), "does not conclude measure-zero with scope all"),
    no_halves=(lambda: without("slid-halves"), "does not conclude slid-halves with scope all"),
    frequencies_of_x0_only=(
        lambda: without("all-frequencies"),
        "does not conclude frequencies with scope all",
    ),
    other_halves=(
        lambda: with_figures("slid-halves", seeds={"0": ((17, 13), (6, 5))}),
        "the rule slid-halves does not give seeds",
    ),
    fault_lines_of_another_set=(
        lambda: with_figures("marked-strips", on="T3"),
        "the rule marked-strips does not give on = T4",
    ),
)
def test_only_the_larger_theorem_demands_the_conjectures(result, message):
    binding.bind_result(JEANDEL_RAO, result())
    with rejected(message):
        binding.bind_result(JEANDEL_RAO_ALL, result())


@cases(
    ("wanted", "message"),
    fewer_tiles=("aaaa bbbb cccc", "the certificate lacks the tile (c, c, c, c)"),
    more_tiles=("aaaa", "the certificate has the extra tile (b, b, b, b)"),
)
def test_rejects_other_tiles(wanted, message):
    with rejected(message):
        binding.bind_tiles(tile_set("aaaa bbbb"), tile_set(wanted).tiles)
