"""Writing each refutation as a standard formula and proof, for an outside DRAT checker."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from checker.core import limits
from checker.core.facts import Refuted
from checker.core.folder import Folder
from checker.refutations.dimacs import formula_text
from checker.refutations.encoding import encode


def export(refutations: Sequence[Refuted], folder: Folder, out: Path) -> None:
    out.mkdir(parents=True, exist_ok=True)
    # Earlier files in `out` are replaced only once all the new ones are written.
    with TemporaryDirectory(prefix=".export-", dir=out) as staging:
        for number, refuted in enumerate(refutations, 1):
            stem = Path(staging, f"{number:03}-{Path(refuted.proof_file).stem}")
            formula = encode(refuted.tile_set, refuted.width, refuted.height, refuted.patterns)
            proof = folder.read(refuted.proof_file, limits.PROOF_BYTES)
            stem.with_suffix(".cnf").write_text(formula_text(*formula), encoding="ascii")
            stem.with_suffix(".drat").write_bytes(proof.replace(b"\r\n", b"\n"))
        for file in list(Path(staging).iterdir()):
            file.replace(out / file.name)
