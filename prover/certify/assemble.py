"""Turning documents into a certificate's files, with the DRAT proofs that they need."""

import json
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

from attrs import evolve

from prover.certify.model import (
    MOST_JSON_BYTES,
    MOST_PROOF_BYTES,
    MOST_PROOF_STEPS,
    Json,
    Refutation,
)
from prover.certify.recipe import Document
from prover.core.emptiness import NO_PATTERN, emptiness_proof
from prover.core.encoding import Placed, Window
from prover.core.propagation import survivors
from prover.core.solving import drat_proof
from prover.errors import WangcertError

_LINE_WIDTH = 100
_PROPAGATION = "propagation"
compact_json = json.JSONEncoder(ensure_ascii=False).encode


def assemble(
    documents: Iterable[Document], jobs: int = 1, all_drat: bool = False
) -> dict[str, str]:
    """The text of each file, by its name in the certificate's folder."""
    files, names = {}, list[str]()

    def tasks() -> Iterator[tuple[str, Refutation]]:
        for file, place, content, propagate in documents:
            refutations: dict[str, Refutation] = {}
            unproved = _propagated(content) if propagate and not all_drat else content
            plain = _name_proofs(unproved, file.removesuffix(".json"), refutations)
            files[file] = _layout(plain, "") + "\n"
            if len(files[file].encode()) > MOST_JSON_BYTES:
                raise WangcertError(f"{file} is larger than the checker accepts")
            names.extend(refutations)
            yield from ((place, refutation) for refutation in refutations.values())

    if jobs == 1:
        proofs = list(map(_prove, tasks()))
    else:
        from prover.workers import parallel_map

        # The workers prove while this process goes on through the recipe.
        proofs = parallel_map(_prove, tasks(), jobs - 1)
    return files | dict(zip(names, proofs, strict=True))


def _prove(task: tuple[str, Refutation]) -> str:
    place, refutation = task
    window = refutation.window
    if refutation.patterns == NO_PATTERN:
        proof = emptiness_proof(window)
    else:
        proof = drat_proof(window, refutation.patterns, refutation.seed)
    size = f"{window.width} x {window.height} window"
    if proof is None:
        raise WangcertError(
            f"{place}: a tiling of the {size} exists; try a larger window or radius"
        )
    if len(proof) > MOST_PROOF_BYTES or proof.count("\n") > MOST_PROOF_STEPS:
        raise WangcertError(f"{place}: the proof for the {size} is larger than the checker accepts")
    return proof


def _propagated(value: Any, key: str = "") -> Any:
    """The value with all that propagation refutes written out. The rest stays a refutation."""
    if isinstance(value, Refutation) and key == "proof":
        return value if survivors(value.window, value.patterns) else _PROPAGATION
    if isinstance(value, dict):
        return {key: _propagated(item, key) for key, item in value.items()}
    if isinstance(value, list):
        parts = (_split(v) if isinstance(v, Refutation) else [_propagated(v)] for v in value)
        return list(chain.from_iterable(parts))
    return value


def _split(refutation: Refutation) -> Iterator[Json | Refutation]:
    window, patterns = refutation.window, refutation.patterns
    hard = dict.fromkeys(() if refutation.propagates else survivors(window, patterns))
    if easy := [placed for placed in patterns if placed not in hard]:
        yield _written(window, easy, _PROPAGATION)
    if hard:
        yield evolve(refutation, patterns=tuple(hard))


def _written(window: Window, patterns: Iterable[Placed], proof: str) -> Json:
    return {
        "window": (window.width, window.height),
        "patterns": [{"at": (x, y), "block": block} for x, y, block in patterns],
        "proof": proof,
    }


def _name_proofs(value: Any, stem: str, found: dict[str, Refutation], key: str = "") -> Any:
    """The value with each refutation written out, and entered in `found` under its file's name."""
    if isinstance(value, Refutation):
        name, copy = f"proofs/{stem}-{value.label}.drat", 1
        while name in found:
            copy += 1
            name = f"proofs/{stem}-{value.label}-{copy}.drat"
        found[name] = value
        return name if key == "proof" else _written(value.window, value.patterns, name)
    if isinstance(value, dict):
        return {key: _name_proofs(item, stem, found, key) for key, item in value.items()}
    if isinstance(value, list):
        return [_name_proofs(item, stem, found) for item in value]
    return value


def _layout(value: Any, indent: str, in_list: bool = False) -> str:
    """JSON with a tile, an image or a pattern on each line, so that it reads and diffs well."""
    compact = compact_json(value)
    short, inner = len(compact) <= _LINE_WIDTH, indent + " "
    if isinstance(value, dict) and value and not (in_list and short):
        lines = [f"{_layout(key, '')}: {_layout(item, inner)}" for key, item in value.items()]
    elif isinstance(value, list | tuple) and value and not in_list:
        if all(isinstance(item, int) for item in value) or (short and isinstance(value[0], str)):
            return compact
        lines = [_layout(item, inner, in_list=True) for item in value]
    else:
        return compact
    return f"{compact[0]}\n{inner}" + f",\n{inner}".join(lines) + f"\n{indent}{compact[-1]}"
