"""The limit on total work: what is foreseen, what is counted, and that tasks always run."""

import pytest

from checker import certificate as walk
from checker import foresight
from checker.certificate import read_manifest, verify, verify_step
from checker.core import graphs, limits, tasks, work
from checker.core.facts import SelfSimilar
from checker.core.rejection import require, within
from checker.endings import minimal
from checker.refutations.clauses import Clauses
from tests.checker.endings.test_endings import BARREN, NO_ROW
from tests.checker.endings.test_self_similar import about_u
from tests.checker.forge import (
    certificate,
    committed,
    edited,
    letters,
    link,
    node,
    refutation,
    rejected,
    tile_set,
)
from tests.checker.test_certificate import TORUS
from tests.support import cases

FORESEEN = "units of work, past the work limit of 4,000,000,000; --work-limit raises it"
HUGE = [refutation([200, 200], (0, 0, [[1]]))] * 400
PROOF = {"p.drat": "0\n"}


def prunes(count):
    each = HUGE[: len(HUGE) // count]
    links = [
        link("prune", "aaaa baaa", letters(0, 1), f"T{n or ''}", f"T{n + 1}", refutations=each)
        for n in range(count)
    ]
    return certificate("aaaa baaa", TORUS, links, proofs=PROOF)


def crowded(rule, count):
    tiles = " ".join(f"a,0,a,{n}" for n in range(2000))
    return certificate(tiles, TORUS, [link(rule, tiles, []) for _ in range(count)])


def with_huge(folder, path):
    return edited(type(folder)(folder | PROOF), path, HUGE)


@cases(
    "folder",
    in_one_link=lambda: prunes(1),
    over_many_links=lambda: prunes(200),
    in_the_loop=lambda: with_huge(about_u(), "self-similar.json/loop/1/refutations"),
    for_minimality=lambda: with_huge(about_u(), "self-similar.json/minimal/refutations"),
    in_a_claim=lambda: with_huge(committed(), "finite-type.json/refutations"),
    in_dominoes=lambda: crowded("shear", 46),
    in_dominoes_that_slide=lambda: crowded("align", 46),
    in_text=lambda: certificate("aaaa", TORUS, *[["x" * 7_000_000]] * 3),
)
def test_refuses_foreseen_work_before_it_starts(folder, monkeypatch):
    monkeypatch.setattr(walk, "_walk", None)
    with rejected(FORESEEN) as caught:
        verify(read_manifest(folder()))
    assert str(caught.value).startswith("the certificate asks for at least ")


def test_refuses_foreseen_work_in_one_step_and_in_an_empty_window():
    with rejected(FORESEEN):
        verify_step(read_manifest(prunes(1)), 1)
    folder = certificate(BARREN, NO_ROW | {"window": [300, 300]}, proofs=PROOF)
    with rejected("the certificate asks for at least"):
        verify(read_manifest(folder), limit=1_000_000)


def test_refuses_a_late_formula_past_its_own_limit_before_any_proof_is_read():
    folder = edited(about_u(), "self-similar.json/minimal/refutations/1/window", [200, 200])
    with rejected("the formula needs over 999999 variables"):
        verify(read_manifest(folder), runner=None)


def spent_on(folder):
    meters = []

    def runner(listed, allowances):
        meters.append(work._meters[-1])
        return tasks.in_turn(listed, allowances)

    verify(read_manifest(folder), runner=runner)
    return meters[0].spent


def test_the_limit_is_exact_whenever_the_tasks_start():
    def all_at_once(listed, allowances):
        return tasks.in_turn(listed, list(allowances))

    manifest, units = read_manifest(about_u()), spent_on(about_u())
    assert verify(manifest, units, all_at_once).conclusions
    reasons = []
    for runner in (tasks.in_turn, all_at_once):
        with rejected(f"takes more than the work limit of {units - 1:,} units") as caught:
            verify(manifest, units - 1, runner)
        reasons.append(str(caught.value))
    assert reasons[0] == reasons[1]
    assert reasons[0].startswith("ending (minimal): proofs/self-similar-blocks-2.drat: ")


def test_a_task_that_fails_past_the_limit_reports_the_limit():
    def fail():
        work.spend(6)
        require(False, "wrong")

    def two_tasks(limit):
        with tasks.checking(limit, lambda listed, most: tasks.in_turn(listed, list(most))):
            with within("here"):
                tasks.later(0, work.spend, 6)
            with within("there"), within("inside"):
                tasks.later(0, fail)

    with rejected("there: inside: the check takes more than the work limit of 11"):
        two_tasks(11)
    with rejected("there: inside: wrong"):
        two_tasks(12)


def test_a_runner_that_skips_a_task_verifies_nothing():
    with pytest.raises(ValueError, match="shorter"):
        verify(read_manifest(about_u()), runner=lambda *_: iter([]))


def test_one_long_propagation_is_stopped_on_its_way():
    formula, size = Clauses(2000), 2000
    formula.add([list(range(1, size + 1)), *([n, -(n + 1)] for n in range(1, size - 1))])
    with work.limited(150_000) as meter, rejected("takes more than the work limit"):
        formula.add([[-1]])
    assert meter.spent < 300_000


def test_a_literal_of_very_many_clauses_is_paid_for_before_they_are_read():
    formula = Clauses(3)
    formula.add([[1, 2, 3]] * 50_000)
    with work.limited(1_000), rejected("takes more than the work limit"):
        formula.add([[-1]])
    assert not formula.watching[formula.code[3]]


def test_rejects_a_graph_past_its_limit(monkeypatch):
    monkeypatch.setattr(limits, "GRAPH_SIZE", 3)
    with rejected("a graph has over 3 nodes and arcs"):
        graphs.on_infinite_paths({0: [0, 1], 1: []})


def test_rejects_too_many_factors(monkeypatch):
    monkeypatch.setattr(limits, "FACTORS", 1)
    loop = SelfSimilar(tile_set("aaaa"), (((0, 0), (0, 0)),), None)
    with rejected("the morphism has over 1 factors"):
        minimal.check(loop, node({"refutations": []}))


def test_foresight_passes_over_a_claim_that_is_no_object():
    with rejected("expected an object"):
        foresight._listed(node(7), "loop")


def test_rejects_a_list_in_place_of_an_object():
    with rejected("expected an object"):
        node(["rule"])["rule"]


def test_a_claim_behind_a_comparison_of_lines_is_priced_on_the_set_behind_it():
    many = tile_set(" ".join(f"{n},0,{n},0" for n in range(2000)))
    comparison = node(link("lines", "aaaa", []))
    claim = {"rule": "forbidden-patterns", "refutations": [refutation([40, 40], (0, 0, [[0]]))]}
    with work.limited(1_000_000):
        foresight.check_foreseen(many, [comparison], node(claim, PROOF))
        with rejected("the certificate asks for at least"):
            foresight.check_foreseen(many, [], node(claim, PROOF))
