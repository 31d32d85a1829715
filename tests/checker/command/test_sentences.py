"""Every printed sentence is a claim. Each test is a valid certificate that chooses its words."""

import json

import pytest

from checker.claims.table import check_claim
from checker.command import cli
from checker.links.chains import compose
from checker.strips import stacks
from tests.checker.endings.test_endings import BARREN, NO_ROW, PROOFS
from tests.checker.endings.test_self_similar import about_u
from tests.checker.forge import (
    certificate,
    check,
    check_link,
    check_real_claim,
    committed,
    edited,
    jeandel_rao,
    letters,
    link,
    node,
    proof,
    refutation,
    tiles,
    with_link,
)
from tests.checker.links.test_lines import same
from tests.checker.test_certificate import TRUE


def test_transducers_say_which_tiles_each_row_may_use():
    first = jeandel_rao().ending.chain.first
    others = range(2, 11)
    highest = [tile for tile in others if first.tiles[tile][1] in "0124"]
    found = {
        column.tiles
        for between in (2, 3)
        for column in stacks.product(
            *(stacks.row(first, tiles) for tiles in ([0, 1], *[others] * between, highest))
        )
    }
    edits = {"top_colors": list("0124"), "transitions": sorted(map(list, found))}
    (words,) = check_real_claim("transducers", edits).words
    assert words.startswith(
        "Stack rows to a height in [4, 5]: the lowest of the tiles [0, 1], the others of the"
        " remaining tiles, the highest with a top color among 0 1 2 4. Once trimmed, these stacks"
        " have 45 transitions"
    )


def test_transitions_are_not_called_the_tiles_of_a_set_behind_an_embedding():
    ending = with_link("T4", rule="embed", onto=False)
    (words,) = check_real_claim("transducers", {"compare": "T4"}, ending).words
    assert "the 28 columns that the links make of T4, and (bottom first) [[" in words
    assert "tiles of T4" not in words


def test_fixed_points_name_the_morphism_of_a_loop_written_twice():
    folder = about_u()
    ending, loop = folder["self-similar.json"], check(folder).ending.loop
    again = json.loads(json.dumps(ending["loop"]))
    for step in again:
        step |= {"from": step["from"] + "2", "to": step["to"] + "2"}
    ending["loop"][-1]["to"], again[-1]["to"] = "U2", "U"
    ending |= {"loop": ending["loop"] + again, "morphism": compose(loop * 2, loop[0].fine)}
    folder["certificate.json"]["claims"] = ["fixed-points.json"]
    folder["fixed-points.json"]["power"] = 1
    (words,) = check(folder).findings[-1].words
    assert words.startswith("Let w be the morphism of one whole turn of the loop above")
    assert "the least such power is 1" in words
    assert "its morphism" not in words


def renamed(folder, old, new):
    return type(folder)(json.loads(json.dumps(folder).replace(f'"{old}"', f'"{new}"')))


def with_fault_lines():
    return edited(committed(), "certificate.json/claims", ["fault-lines.json"])


@pytest.mark.parametrize(
    ("folder", "name", "flags"),
    [
        (lambda: TRUE, "T", ["--step", "1"]),
        (lambda: TRUE, "S", ["--step", "2"]),
        (lambda: TRUE, "T", []),
        (lambda: certificate(BARREN, NO_ROW, proofs=PROOFS), "T", []),
        (with_fault_lines, "T4", []),
    ],
)
def test_no_line_starts_with_a_name_from_the_certificate(tmp_path, capsys, folder, name, flags):
    assert cli.main([str(renamed(folder(), name, "REJECTED").write(tmp_path)), *flags]) == 0
    out = capsys.readouterr().out
    assert "REJECTED" in out
    assert not [line for line in out.splitlines() if line.strip().startswith("REJECTED")]


@pytest.mark.parametrize("steps", [[], [[same(tiles("aaaa"), "T", "S")]]])
def test_a_name_cannot_negate_its_sentence(steps):
    folder = certificate("aaaa", {"rule": "periodic", "block": [[0]]}, *steps)
    words = check(renamed(folder, "T", "never")).findings[0].words[0]
    assert words.startswith("The tiles of never tile the plane")


def test_a_block_of_the_last_set_is_not_called_the_first_sets_period():
    (words,) = check(TRUE).findings[0].words
    assert words.endswith("T tile the plane periodically, as copies of a 1 x 1 block of R tile it.")


def test_a_fault_listed_twice_is_one_fault_line():
    fault = committed()["fault-lines.json"]["faults"][0]
    assert len(check_real_claim("fault-lines", {"faults": [fault] * 2}).words) == 2


def test_prune_names_only_the_windows_that_refute_a_removed_tile():
    fine = "aaaa baaa"
    idle = refutation([2, 7], (0, 0, [[1, 0]])) | {"proof": "idle.drat"}
    proofs = {"p.drat": proof(fine, (2, 1), (0, 0, [[1]])), "idle.drat": "0\n"}
    value = link("prune", "aaaa", letters(0), refutations=[idle, refutation([2, 1], (0, 0, [[1]]))])
    assert check_link(fine, value, proofs).summary == "tile 1 refuted, in 2 x 1"
    value = link("prune", fine, letters(0, 1), refutations=[idle])
    assert check_link(fine, value, proofs).summary == "no tile removed"


def test_a_shared_frequency_is_not_a_sum():
    assert check_real_claim("frequencies").words[1].endswith("for each of 0 1 3 6 9")


def test_vertical_markers_lie_below_or_above():
    assert "(direction 2, below)" in jeandel_rao().steps[0].links[0].summary


def test_supertiles_of_one_cell_are_counted_in_the_singular():
    claim = node({"rule": "supertiles", "patches": [[[0, [tile]]] for tile in range(19)]})
    (words,) = check_claim(check(about_u()).ending, claim).words
    assert words.endswith("19 distinct patches (19 of 1 tile).")


@pytest.mark.parametrize(
    ("width", "words"), [(2, "a 2"), (8, "an 8"), (11, "an 11"), (110, "a 110")]
)
def test_a_size_has_the_article_that_it_is_spoken_with(width, words):
    ending = {"rule": "empty", "window": [width, 2], "proof": "propagation"}
    assert f"fill {words} x 2 window" in check(certificate("abcb", ending)).findings[0].words[0]
