import json
import signal

import pytest

from prover.cli.main import main
from tests.support import run


@pytest.fixture
def wangcert(capsys, tmp_path, monkeypatch):
    """Runs a command in an empty folder; gives its exit code, output and errors."""
    monkeypatch.chdir(tmp_path)

    def call(*arguments):
        try:
            code = main(list(map(str, arguments)))
        except SystemExit as stop:
            code = stop.code
        return code, *capsys.readouterr()

    handlers = {number: signal.getsignal(number) for number in (signal.SIGTERM, signal.SIGHUP)}
    yield call
    for number, handler in handlers.items():
        signal.signal(number, handler)


@pytest.fixture
def claims_of():
    """What the checker, as a separate program, concludes about all tilings."""

    def claims_of(folder, *arguments):
        verdict = json.loads(run("checker", folder, "--json", *arguments).stdout)
        assert verdict["verdict"] == "verified", verdict
        return {c["claim"] for c in verdict["conclusions"] if c["scope"] == "all"}

    return claims_of
