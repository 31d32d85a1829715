"""Fuzz the checker's readers with atheris: anything but a rejection, or a hang, is a finding.

Usage: python -m audit.fuzz drat|dimacs|certificate [libFuzzer options]
"""

import contextlib
import json
import sys
from pathlib import Path
from typing import Any
from unittest.mock import patch

import atheris

with atheris.instrument_imports(include=["checker"]):
    from checker.certificate import read_manifest, verify
    from checker.core.folder import Folder
    from checker.core.rejection import Rejected
    from checker.refutations import patterns
    from checker.refutations.dimacs import read_formula, read_proof
    from checker.refutations.drat import check_proof

CERTIFICATE = Path(__file__).resolve().parent.parent / "certificates" / "jeandel-rao"
SATISFIABLE = [[1, 2], [-1, 2, 3], [-2, -3, 1], [-3, 4], [-4, -1, -2]]
_ODD_VALUES: list[Any] = [None, {}, "", "0", "U", -1, 0, 1, 19, 10**6, [], [[0]], [[0, 1], [2]]]


def drat(data: bytes) -> None:
    with contextlib.suppress(Rejected):
        check_proof(4, SATISFIABLE, read_proof(data))
        raise RuntimeError("a proof was accepted for a satisfiable formula")


def dimacs(data: bytes) -> None:
    for text in (data, b"p cnf 9 3\n" + data):
        with contextlib.suppress(Rejected):
            check_proof(*read_formula(text), read_proof(b"1 0 d 1 2 0 0"))


def _about_u() -> dict[str, Any]:
    """The loop of U with some claims: every reader but the strips', at a size that runs quickly."""
    files = {file.name: json.loads(file.read_bytes()) for file in CERTIFICATE.glob("*.json")}
    ending = files["self-similar.json"]
    start = {"name": "T11", "tiles": files["step-11.json"]["links"][0]["tiles"]}
    claims = ["fixed-points.json", "frequencies.json"]
    shares = files["frequencies.json"]["frequencies"]
    files["frequencies.json"]["frequencies"] = {name: shares[name] for name in ("T11", "T12", "U")}
    manifest = files["certificate.json"] | start | {"steps": ["step-12.json"], "claims": claims}
    kept = {name: files[name] for name in ("step-12.json", *claims)}
    return {"certificate.json": manifest, "self-similar.json": ending, **kept}


def certificate(data: bytes, original: str = json.dumps(_about_u())) -> None:
    """The bytes choose a few places in the files and odd values for them, or overwrite text."""
    provider, files = atheris.FuzzedDataProvider(data), json.loads(original)
    for _ in range(provider.ConsumeIntInRange(0, 3)):
        parent, key = files, provider.PickValueInList(list(files))
        while isinstance(child := parent[key], dict | list) and child and provider.ConsumeBool():
            keys = list(child) if isinstance(child, dict) else list(range(len(child)))
            parent, key = child, provider.PickValueInList(keys)
        parent[key] = json.loads(json.dumps(provider.PickValueInList(_ODD_VALUES)))
    texts = {name: json.dumps(value).encode() for name, value in files.items()}
    name = provider.PickValueInList(list(texts))
    start, noise = provider.ConsumeIntInRange(0, len(texts[name])), provider.ConsumeBytes(16)
    texts[name] = texts[name][:start] + noise + texts[name][start + len(noise) :]

    class Fuzzed(Folder):
        def read(self, name: str, most_bytes: int) -> bytes:
            return texts[name] if name in texts else super().read(name, most_bytes)

    # Proofs have a target of their own, and would take nearly all the time here.
    with (
        contextlib.suppress(Rejected),
        patch.object(patterns, "encode", lambda *_: (0, [[]])),
        patch.object(patterns, "read_proof", lambda _: read_proof(b"0")),
    ):
        verify(read_manifest(Fuzzed(CERTIFICATE)))


if __name__ == "__main__":
    targets = {"drat": drat, "dimacs": dimacs, "certificate": certificate}
    atheris.Setup([sys.argv[0], *sys.argv[2:]], targets[sys.argv[1]])
    atheris.Fuzz()
