"""The folder of many answers, however the run that wrote it was stopped."""

import json
import shutil
from random import Random

import pytest

from prover.core.tiles import Tile
from prover.errors import MachineFault, WangcertError
from prover.files import answer_log as module
from prover.files.answer_log import answer_log
from prover.files.answers import ANSWERS, CERTIFICATES, MARK, WAITING, files_at
from prover.files.tile_files import FoundSet
from tests.support import cases

SETS = [FoundSet(n, f"line {n + 1}", (Tile(*f"{n}aaa"),), "ENWS", None, ()) for n in range(8)]
SHUFFLED = [1, 0, 4, 2, 7, 3, 6, 5]


def certificate(found):
    return {"certificate.json": json.dumps({"tiles": found.tiles})}


def run(folder, numbers=SHUFFLED, sets=SETS):
    """Answers those of these sets that have no answer yet, and says which they were."""
    with answer_log(folder) as log:
        left = {found.number: found for found in log.resume(iter(sets))}
        for found in (left[n] for n in numbers if n in left):
            line = {"number": found.number, "verdict": "empty", "tiles": found.tiles}
            log.add(line, certificate(found))
        if log.counts.total() == len(sets):
            log.finish()
    return set(left) & set(numbers)


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def is_whole(folder):
    once_each = [(folder / name).read_bytes().count(b"\n") for name in (ANSWERS, CERTIFICATES)]
    fit = all(files_at(folder, found.number) == certificate(found) for found in SETS)
    return fit and once_each == [8, 8] and contents(folder).keys() == {MARK, ANSWERS, CERTIFICATES}


@pytest.mark.parametrize("stale", [-100, 1000])
def test_no_finished_answer_is_lost_even_if_it_came_before_its_turn(tmp_path, monkeypatch, stale):
    monkeypatch.setattr(module, "_STALE_LINES", stale)
    for done in range(9):
        run(folder := tmp_path / str(done), SHUFFLED[:done])
        assert run(folder) == set(SHUFFLED[done:])
        assert is_whole(folder)


def test_a_write_may_be_cut_off_anywhere(tmp_path, monkeypatch):
    write = module._write
    for room in range(0, 1500, 13):

        def filling(file, data):
            nonlocal room
            write(file, data[:room])
            if (room := room - len(data)) < 0:
                raise OSError(28, "No space left on device")

        folder = tmp_path / str(room)
        with monkeypatch.context() as patch:
            patch.setattr(module, "_write", filling)
            with pytest.raises(MachineFault, match="No space left"):
                run(folder)
        run(folder)
        assert is_whole(folder)


def test_each_file_may_lose_its_end_as_in_a_power_cut(tmp_path):
    chance = Random(0)
    run(tmp_path / "start", SHUFFLED[:5])
    for attempt in range(60):
        folder = shutil.copytree(tmp_path / "start", tmp_path / str(attempt))
        for name in (ANSWERS, CERTIFICATES, WAITING):
            data = (folder / name).read_bytes()
            (folder / name).write_bytes(data[: chance.randint(0, 2 * len(data))])
        run(folder)
        assert all(files_at(folder, found.number) == certificate(found) for found in SETS)


def test_a_file_that_has_grown_is_taken_up_at_its_new_sets(tmp_path):
    run(tmp_path, sets=SETS[:5])
    assert (run(tmp_path), is_whole(tmp_path)) == ({5, 6, 7}, True)


def changed(number):
    return [it._replace(tiles=SETS[0].tiles * 2) if it.number == number else it for it in SETS]


@cases(
    ("sets", "message"),
    answered=(changed(1), "its set 1 is not that of line 2"),
    answered_before_its_turn=(changed(7), "its set 7 is not that of line 8"),
    shorter=(SETS[:2], "its set 2 lies past this file's end"),
)
def test_another_file_is_refused_and_changes_nothing(tmp_path, sets, message):
    run(tmp_path, SHUFFLED[:5])
    before = contents(tmp_path)
    with pytest.raises(WangcertError, match=message):
        run(tmp_path, sets=sets)
    assert contents(tmp_path) == before


def test_a_damaged_line_is_named(tmp_path):
    run(tmp_path)
    (file := tmp_path / ANSWERS).write_text(file.read_text().replace('"number": 3', '"number": 4'))
    with pytest.raises(WangcertError, match=r"line 4 of .* is not an answer for set 3"):
        run(tmp_path)


def test_two_runs_do_not_share_a_folder(tmp_path):
    with answer_log(tmp_path), pytest.raises(WangcertError, match="another run is writing"):
        run(tmp_path)
    run(tmp_path)
    assert is_whole(tmp_path)


def test_a_users_own_folder_is_left_alone(tmp_path):
    (tmp_path / ANSWERS).write_text("mine")
    with pytest.raises(WangcertError, match="--each did not write it"):
        run(tmp_path)
    assert contents(tmp_path) == {ANSWERS: b"mine"}
