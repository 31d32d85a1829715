"""Who gets the cores, which answer is kept, and half answers."""

import json
import multiprocessing
import os
import shutil
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import pytest

import wangcert as library
from prover.core.catalogue import named_tiles
from prover.files.sources import proved
from prover.search.loops import self_similar
from prover.search.messages import NO_STRIP, Found, Learned
from prover.search.multipliers import multipliers
from prover.search.race import Outcome, _Standing, race
from prover.search.schedule import Attempt, Entrant
from prover.search.strategies import LOOP, Strategy
from tests.support import ROOT

KARI = named_tiles("kari")
APERIODIC, MINIMAL = Found(("aperiodic",), "", {}), Found(("aperiodic", "minimal"), "", {})
NO_PERIOD, NONEMPTY = Found(("no-period",), "", {}), Found(("nonempty",), "", {})
FOREVER = 1000


class Scripted(Strategy):
    """Its `function` lists messages to send, seconds to sleep, and conditions to wait for."""

    def run(self, tiles):
        for step in self.function:
            if isinstance(step, Found | Learned):
                yield step
            elif isinstance(step, Path):
                while not step.exists():
                    time.sleep(0.01)
            else:
                time.sleep(step)


def scripted(*steps, **options):
    return Scripted(str(steps), "", steps, **options)


def run(*strategies, budget=300, on_progress=lambda _: None):
    return race(KARI, budget, on_progress, strategies)


@pytest.fixture
def heard(tmp_path):
    """A file that appears once the coordinator has heard something."""
    return tmp_path / "heard"


@pytest.fixture
def one_core(monkeypatch):
    monkeypatch.setattr("prover.search.race.usable_cores", lambda: 1)


def test_a_strategy_that_waits_gets_no_process_if_the_answer_comes_first(one_core, heard):
    counts = []

    def count(_):
        counts.append(len(multiprocessing.active_children()))
        heard.touch()

    first = scripted(0.2, Learned("", ""), heard, APERIODIC)
    outcome = run(first, scripted(FOREVER, wait=FOREVER), on_progress=count)
    assert (outcome.found, counts[0]) == (APERIODIC, 1)


def test_an_endless_strategy_starves_no_other(one_core):
    assert run(scripted(FOREVER), scripted(APERIODIC, share=1 / 8, wait=0.2)).found == APERIODIC


@pytest.mark.skipif(sys.platform != "linux", reason="workers are paused on Linux only")
def test_a_strategy_is_paused_while_another_has_the_core(one_core):
    states = []

    def look(_):
        for child in multiprocessing.active_children():
            states.append(Path(f"/proc/{child.pid}/stat").read_text().rpartition(")")[2].split()[0])

    second = scripted(0.3, APERIODIC, share=FOREVER, wait=1)
    run(scripted(FOREVER), second, on_progress=look)
    assert states.count("T") == 1


def test_a_message_larger_than_a_pipe_survives_pauses(one_core):
    large = APERIODIC._replace(files={"proof": "0" * 20_000_000})
    assert run(Scripted("", "", (large,)), scripted(FOREVER)).found == large


def test_the_search_goes_on_after_a_half(heard):
    outcome = run(
        scripted(NO_PERIOD), scripted(heard, APERIODIC), on_progress=lambda _: heard.touch()
    )
    assert (outcome.found, outcome.half) == (APERIODIC, None)


def test_once_a_strip_is_empty_its_finder_has_the_cores_to_itself():
    outcome = run(scripted(FOREVER), scripted(Learned(NO_STRIP, ""), 0.1), budget=60)
    assert [attempt.finished for attempt in outcome.attempts] == [True, True]


def test_two_halves_make_no_whole_and_a_half_ends_what_it_rules_out():
    tori = scripted(FOREVER, pointless_after="no-period")
    outcome = run(scripted(NONEMPTY, NO_PERIOD, NONEMPTY), tori)
    assert (outcome.found, outcome.half) == (None, NO_PERIOD)
    ends = [str(attempt).rpartition(": ")[2] for attempt in outcome.attempts]
    assert ends == ["one half found; ", "none found"]


@pytest.mark.parametrize(("defers", "kept"), [(True, MINIMAL), (False, APERIODIC)])
def test_a_loop_may_add_minimality_to_an_answer_that_defers(monkeypatch, heard, defers, kept):
    loop = scripted(heard, 0.3, MINIMAL)
    monkeypatch.setattr("prover.search.race.LOOP", loop)
    outcome = run(loop, scripted(APERIODIC, defers=defers), on_progress=lambda _: heard.touch())
    assert outcome.found == kept


def test_a_loop_that_keeps_making_progress_gets_ever_more_time(monkeypatch):
    now = [0]
    monkeypatch.setattr("prover.search.race.time", SimpleNamespace(monotonic=lambda: now[0]))
    standing, loop = _Standing(100), Entrant(LOOP, Attempt(""), 0)
    standing.take(Entrant(scripted(defers=True), Attempt(""), 0), APERIODIC)
    now[0] = 4
    standing.learn(loop, Learned("markers", ""))
    assert standing.seconds_left() == 1
    standing.learn(loop, next(self_similar(KARI)))
    assert standing.seconds_left() == 8


@pytest.fixture(scope="module")
def half():
    """Kari's multipliers, without their zones."""
    whole = next(m for m in multipliers(KARI) if isinstance(m, Found) and not m.is_half)
    recipe = whole.files["recipe.toml"].partition("[[multipliers.zones]]")[0]
    return Outcome(None, [], half=Found(("no-period",), "rows multiply", proved(recipe)))


def test_the_command_keeps_a_half_but_replaces_nothing(wangcert, claims_of, monkeypatch, half):
    monkeypatch.setattr("prover.cli.search.search", lambda *_: half)
    code, out, _ = wangcert("search", "kari", "--out", "new")
    assert "unknown, with one half verified: no tiling is periodic; none is known to exist" in out
    assert (code, claims_of("new")) == (3, {"no-period"})

    shutil.copytree(ROOT / "tests" / "data" / "v1-minimal", "old")
    code, out, _ = wangcert("search", "kari", "--out", "old", "--json")
    said = json.loads(out)
    assert (code, said["verdict"], said["claims"]) == (3, "unknown", [])
    assert said["half"].items() >= {"claim": "no-period", "out": "old.half"}.items()
    assert ("minimal" in claims_of("old"), claims_of("old.half")) == (True, {"no-period"})

    out = wangcert("search", "kari", "--out", "unchecked", "--no-check")[1]
    assert ("half claimed" in out, "verified" in out) == (True, False)


def test_a_half_that_the_checker_does_not_conclude_is_not_kept(wangcert, monkeypatch, half):
    boast = half._replace(half=half.half._replace(claims=("nonempty",)))
    monkeypatch.setattr("prover.cli.search.search", lambda *_: boast)
    code, _, error = wangcert("search", "kari", "--out", "out")
    assert (code, "does not show 'nonempty'" in error, os.listdir()) == (2, True, [])


def test_the_library_keeps_a_half_but_replaces_nothing(monkeypatch, tmp_path, half):
    monkeypatch.setattr("wangcert.calls.in_new_python", lambda _: half)
    answer = library.search("kari")
    assert (bool(answer), answer.answer, answer.half) == (False, "unknown", "no-period")
    assert "no tiling is periodic; none is known to exist" in repr(answer)
    answer.save(tmp_path / "out")
    with pytest.raises(library.WangcertError, match="half an answer does not replace"):
        answer.save(tmp_path / "out")
