"""Many certificates in one process: python -m checker.stream [--work-limit UNITS]

Each line of input is a certificate: a JSON object from its files' names to their texts. Each gets
one line of output, the verdict of `--json`. Nothing is kept from one certificate to the next.
"""

import argparse
import json
import sys

from checker.certificate import read_manifest, verify
from checker.command import verdict
from checker.core import limits
from checker.core.document import parse
from checker.core.folder import Texts
from checker.core.rejection import Rejected, require


def verdict_on(line: bytes, work_limit: int) -> verdict.Verdict:
    try:
        files = parse(line)
        require(
            type(files) is dict and all(type(text) is str for text in files.values()),
            "expected an object from file names to texts",
        )
        return verdict.verified(verify(read_manifest(Texts(files)), work_limit), None, None)
    except Rejected as rejection:
        return verdict.rejected(str(rejection))
    except Exception as error:  # Anything unexpected verifies nothing.
        return verdict.unfinished(f"the checker failed unexpectedly: {error!a}")


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m checker.stream", description=__doc__)
    parser.add_argument("--work-limit", metavar="UNITS", type=int, default=limits.WORK)
    work_limit, verdicts = parser.parse_args(arguments).work_limit, set()
    for line in sys.stdin.buffer:
        said = verdict_on(line, work_limit)
        print(json.dumps(said), flush=True)
        verdicts.add(said["verdict"])
    return 0 if verdicts == {"verified"} else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
