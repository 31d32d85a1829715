"""Many certificates in one process."""

import io
import json
import sys

from checker import stream
from checker.core import limits
from tests.checker.endings.test_endings import PROOFS
from tests.checker.forge import certificate
from tests.support import cases, run


def line(files):
    return json.dumps({name: files.read(name, None).decode() for name in files})


PERIODIC = certificate("abab", {"rule": "periodic", "block": [[0]]})
FORGED = certificate("abcb", {"rule": "periodic", "block": [[0]]})
EMPTY = certificate("abcb", {"rule": "empty", "window": [2, 1], "proof": "propagation"})


def test_each_line_gets_the_verdict_of_its_own_folder(tmp_path):
    order = [PERIODIC, FORGED, EMPTY, PERIODIC]
    done = run("checker.stream", input="".join(line(files) + "\n" for files in order))
    alone = [
        run("checker", f.write(tmp_path / str(n)), "--json").stdout for n, f in enumerate(order)
    ]
    assert (done.returncode, done.stdout) == (1, "".join(alone))


def test_the_work_limit_is_for_each_certificate(monkeypatch, capsys):
    def verdicts(limit, count):
        data = (line(EMPTY) + "\n").encode() * count
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        code = stream.main([f"--work-limit={limit}"])
        return code, [json.loads(said)["verdict"] for said in capsys.readouterr().out.splitlines()]

    assert verdicts(50_000, 20) == (0, ["verified"] * 20)
    assert verdicts(50_000, 0) == (1, [])
    assert verdicts(5_000, 2) == (1, ["rejected"] * 2)


def with_proof(name):
    return line(
        certificate("abcb", {"rule": "empty", "window": [2, 1], "proof": name}, proofs=PROOFS)
    )


@cases(
    ("text", "message"),
    blank=("\n", "not JSON"),
    a_list=("[]", "expected an object from file names to texts"),
    file_is_no_text=('{"certificate.json": {}}', "expected an object from file names to texts"),
    file_twice=('{"a.json": "", "a.json": ""}', "duplicate key a.json"),
    no_manifest=("{}", "cannot read certificate.json: there is no such file"),
    half_a_letter=('{"certificate.json": "\\ud800"}', "certificate.json: not JSON in UTF-8"),
    proof_missing=(with_proof("q.drat"), "cannot read q.drat"),
    proof_outside=(with_proof("../p.drat"), "../p.drat is not a plain file name"),
)
def test_rejects(text, message):
    said = stream.verdict_on(text.encode(), limits.WORK)
    assert (said["verdict"], said["conclusions"]) == ("rejected", [])
    assert message in said["reason"]


def test_rejects_a_file_past_its_limit(monkeypatch):
    monkeypatch.setattr(limits, "JSON_BYTES", 50)
    assert "larger than 50 bytes" in stream.verdict_on(line(EMPTY).encode(), limits.WORK)["reason"]


def test_a_crash_verifies_nothing(monkeypatch):
    monkeypatch.setattr(stream, "verify", None)
    said = stream.verdict_on(line(EMPTY).encode(), limits.WORK)
    assert said["verdict"] == "rejected"
    assert said["reason"].startswith("the check could not be finished")
