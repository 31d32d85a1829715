"""The DRAT check on its own: python -m checker.drat FORMULA.cnf PROOF.drat"""

import argparse
import gc
import sys
from pathlib import Path

from checker.core import limits
from checker.core.rejection import Rejected, require, shown, within
from checker.refutations.dimacs import read_formula, read_proof
from checker.refutations.drat import check_proof


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m checker.drat", description="Check a text DRAT proof of a DIMACS formula."
    )
    parser.add_argument("formula", type=Path)
    parser.add_argument("proof", type=Path)
    options = parser.parse_args(arguments)
    try:
        with within(shown(str(options.proof))):
            proof = read_proof(_read(options.proof, limits.PROOF_BYTES))
        with within(shown(str(options.formula))):
            variables, clauses = read_formula(_read(options.formula, limits.FORMULA_BYTES))
        with within(shown(str(options.proof))):
            check_proof(variables, clauses, proof)
    except OSError as error:
        parser.error(f"cannot read {shown(str(error.filename))}: {error.strerror}")
    except Rejected as rejection:
        print(f"c {rejection}\ns NOT VERIFIED")
        return 1
    except MemoryError:
        print("c the check could not be finished: there was not enough memory\ns NOT VERIFIED")
        return 1
    except KeyboardInterrupt:
        return 130
    print("s VERIFIED")
    return 0


def _read(path: Path, most_bytes: int) -> bytes:
    with path.open("rb") as stream:
        data = stream.read(most_bytes + 1)
    require(len(data) <= most_bytes, f"larger than {most_bytes} bytes")
    return data


if __name__ == "__main__":
    gc.disable()  # Clauses hold no cycles, and scanning them doubles the time to load.
    sys.exit(main())
