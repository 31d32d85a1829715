"""Writing each refutation as a standard formula and proof, for an outside DRAT checker.

A refutation by propagation has no proof file, but the same formula. Each removal of a tile is unit
propagation there, so its proof only denies each pattern's selector in turn.
"""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from checker.core import limits
from checker.core.facts import Refuted
from checker.core.folder import Folder
from checker.refutations.dimacs import formula_text
from checker.refutations.encoding import clauses_a_cell, encode
from checker.refutations.patterns import PROPAGATION


def export_work(refutations: Sequence[Refuted]) -> int:
    """The check built no formula where it propagated, so its work says nothing of theirs."""
    clauses = sum(clauses_a_cell(r.tile_set) * r.width * r.height for r in refutations)
    return limits.WORK_A_CLAUSE * clauses


def export(refutations: Sequence[Refuted], folder: Folder, out: Path) -> None:
    out.mkdir(parents=True, exist_ok=True)
    # Earlier files in `out` are replaced only once all the new ones are written.
    with TemporaryDirectory(prefix=".export-", dir=out) as staging:
        for number, refuted in enumerate(refutations, 1):
            stem = Path(staging, f"{number:03}-{Path(refuted.proof_file).stem}")
            formula = encode(refuted.tile_set, refuted.width, refuted.height, refuted.patterns)
            if refuted.proof_file == PROPAGATION:
                selectors = formula[1][-1]
                proof = "".join([*(f"-{selector} 0\n" for selector in selectors), "0\n"]).encode()
            else:
                proof = folder.read(refuted.proof_file, limits.PROOF_BYTES)
            stem.with_suffix(".cnf").write_text(formula_text(*formula), encoding="ascii")
            stem.with_suffix(".drat").write_bytes(proof.replace(b"\r\n", b"\n"))
        for file in list(Path(staging).iterdir()):
            file.replace(out / file.name)
