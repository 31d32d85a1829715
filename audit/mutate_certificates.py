"""Change each field of the committed certificate in turn. Each mutant is rejected, or harmless.

Usage: python -m audit.mutate_certificates [--sample N]

A mutant that passes counts as harmless only if it is in a class below, and that class's own test,
which does not use the checker, agrees that its claim is still true.
"""

import argparse
import gc
import json
import random
import sys
from collections import Counter
from collections.abc import Iterator
from functools import cache
from multiprocessing import get_context
from pathlib import Path
from types import ModuleType
from typing import Any

from checker import certificate
from checker.certificate import read_manifest, verify
from checker.core import document
from checker.core.document import Node
from checker.core.facts import Finding, Link
from checker.core.folder import Folder
from checker.core.rejection import Rejected
from checker.core.tiles import TileSet
from checker.endings.table import Ending
from checker.links import table
from checker.refutations import patterns
from checker.theorems import binding
from checker.theorems.statements import JEANDEL_RAO_ALL
from prover import WangTileSet
from prover.core.encoding import Placed, Window
from prover.core.solving import drat_proof
from prover.core.tiles import as_block

CERTIFICATE = Path(__file__).resolve().parent.parent / "certificates" / "jeandel-rao"
FILES = {file.name: file.read_bytes() for file in sorted(CERTIFICATE.glob("*.json"))}
_OPPOSITE = {"0": "1", "1": "0", "left": "right", "right": "left", "A": "B", "B": "A"}
Place = tuple[str | int, ...]
Mutation = tuple[str, Place, str]


def mutations() -> Iterator[Mutation]:
    """Each number goes up and down, each string changes, and each key or item is dropped."""

    def walk(value: Any, place: Place) -> Iterator[tuple[Place, str]]:
        if isinstance(value, dict | list):
            for key in value if isinstance(value, dict) else range(len(value)):
                yield (*place, key), "drop"
                yield from walk(value[key], (*place, key))
        elif isinstance(value, int):
            yield from ((place, "up"), (place, "down"))
        else:
            yield place, "change"

    for name, data in FILES.items():
        yield from ((name, *change) for change in walk(json.loads(data), ()))


def mutated(name: str, place: Place, how: str) -> Any:
    whole = parent = json.loads(FILES[name])
    for key in place[:-1]:
        parent = parent[key]
    old = parent[place[-1]]
    if how == "drop":
        del parent[place[-1]]
    elif how == "change":
        # Another color that exists is a harder test than a new one.
        parent[place[-1]] = _OPPOSITE.get(old, f"{old}x")
    else:
        parent[place[-1]] = old + (1 if how == "up" else -1)
    return whole


def outcome(mutation: Mutation) -> str:
    name, place, _ = mutation
    changed = mutated(*mutation)

    class Changed(Folder):
        def read(self, file: str, most_bytes: int) -> bytes:
            return json.dumps(changed).encode() if file == name else super().read(file, most_bytes)

    try:
        check(Changed(CERTIFICATE))
    except Rejected:
        return "rejected"
    return _harmless_class(name, place, changed) or f"ACCEPTED {mutation}"


def check(folder: Folder) -> None:
    manifest = read_manifest(folder)
    binding.bind_start(JEANDEL_RAO_ALL, manifest)
    binding.bind_result(JEANDEL_RAO_ALL, verify(manifest))


def skip_unchanged_work() -> None:
    """Make the checker's costly, pure functions remember their results on the true certificate."""
    learning = True

    def remember(module: ModuleType, name: str) -> None:
        function, results = getattr(module, name), dict[object, Any]()

        def remembering(*arguments: Any) -> Any:
            key = _fingerprint(arguments)
            result = results[key] if key in results else function(*arguments)
            if learning:
                results[key] = result
            return result

        setattr(module, name, remembering)

    remember(document, "parse")
    remember(patterns, "refute")
    remember(table, "_check_link")
    remember(certificate, "check_foreseen")
    remember(certificate, "check_ending")
    remember(certificate, "check_claim")
    gc.set_threshold(100_000)
    check(Folder(CERTIFICATE))  # If this were rejected, so would every mutant be.
    learning = False


def _fingerprint(value: Any) -> object:
    if isinstance(value, Node):
        return json.dumps(value.value)
    if isinstance(value, Link):  # What follows a link reads its tiles and table, not its proofs.
        return value._replace(refutations=(), summary="")
    if isinstance(value, Finding):  # A later claim reads nothing else of it.
        return value.rule, _fingerprint(value.fact)
    if isinstance(value, Ending):
        return _fingerprint(value.chain), value.self_similar
    if isinstance(value, dict):  # A table of rules.
        return tuple(value.items())
    if isinstance(value, TileSet):
        return value
    return tuple(map(_fingerprint, value)) if isinstance(value, tuple | list) else value


def _harmless_class(name: str, place: Place, changed: Any) -> str | None:
    if "refutations" in place:
        owner = changed
        for key in place[: place.index("refutations")]:
            owner = owner[key]
        subject = owner.get("from") or {"finite-type.json": "T5", "self-similar.json": "U"}.get(
            name
        )
        tiles = tuple(WangTileSet(_tile_sets()[subject or "T0"]))
        for item in owner["refutations"]:
            placed = tuple(
                Placed(p["at"][0], p["at"][1], as_block(p["block"])) for p in item["patterns"]
            )
            if drat_proof(Window(tiles, *item["window"]), placed) is None:
                return None
        return "harmless: other refutations, which a SAT solver confirms"
    return None


@cache
def _tile_sets() -> dict[str, Any]:
    documents = [json.loads(data) for data in FILES.values()]
    listed = [k for d in documents for key in ("links", "entry", "loop") for k in d.get(key, ())]
    first = json.loads(FILES["certificate.json"])
    return {first["name"]: first["tiles"], **{link["to"]: link["tiles"] for link in listed}}


def main() -> int:
    parser = argparse.ArgumentParser(description="Mutate every field of the certificate.")
    parser.add_argument("--sample", type=int, help="try only this many, chosen with a fixed seed")
    sample, listed = parser.parse_args().sample, list(mutations())
    if sample:
        listed = random.Random(0).sample(listed, sample)
    skip_unchanged_work()
    with get_context("fork").Pool() as pool:
        counts = Counter(pool.imap_unordered(outcome, listed, chunksize=10))
    for result, count in counts.most_common():
        print(f"{count:>6} {result}")
    print(f"{len(listed):>6} mutants in all")
    return 1 if any(result.startswith("ACCEPTED") for result in counts) else 0


if __name__ == "__main__":
    sys.exit(main())
