"""Run the library's examples in Sage. Usage: python -m audit.sage_examples

This installs passagemath, slabbe and wangcert into the peers' environment, and starts itself there.
Each example then goes through Sage's preparser, which turns every number into one of Sage's.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path
from typing import Any

from benchmarks import peers
from benchmarks.slabbe_steps import load_slabbe
from benchmarks.timing import Command

ROOT = Path(__file__).resolve().parent.parent
_EXAMPLES = [
    "docs/library.md",
    "audit/sage_examples.txt",
    "tests/data/slabbe-answers.txt",
    "tests/data/v1-library.txt",
    "tests/data/01bc75e/library.txt",
]


def main() -> int:
    source = peers.slabbe()
    sage: Command = [peers.ENVIRONMENT / "bin" / "sage", "-pip", "install", "--quiet"]
    # slabbe needs Sage's groups for isometries.
    wanted: Command = ["--constraint", ROOT / "constraints.txt", ROOT, peers.sage_part("groups")]
    if source is None or subprocess.run([*sage, *wanted], check=False).returncode:
        sys.exit("Sage, slabbe or wangcert could not be installed")
    # The checkout comes last on the path, so that the installed wangcert is the one that runs.
    start = "import sys; sys.path.append(sys.argv[1]); import audit.sage_examples as e; e.in_sage()"
    with tempfile.TemporaryDirectory() as folder:
        command: Command = [peers.PYTHON, "-I", "-c", start, ROOT, source]
        return subprocess.run(command, cwd=folder, check=False).returncode


def in_sage() -> None:
    tile_set = load_slabbe(sys.argv[2])
    generator = import_module("slabbe.wang_tiles").wang_tiles
    vars(sys.modules["slabbe"]).update(WangTileSet=tile_set, wang_tiles=generator)
    names: dict[str, Any] = {}
    for part in ("combinat", "modules", "flint"):
        names |= vars(import_module(f"sage.all__sagemath_{part}"))
    sys.exit(sum(_fails(ROOT / file, names) for file in _EXAMPLES))


def _fails(file: Path, names: dict[str, Any]) -> bool:
    preparse = import_module("sage.repl.preparse").preparse
    text = re.sub("(?m)^sage: ", ">>> ", file.read_text(encoding="utf-8"))
    text = re.sub(r"(?m)^\.\.\.\.: ", "... ", text)
    test = doctest.DocTestParser().get_doctest(text, names, file.name, os.fspath(file), 0)
    for example in test.examples:
        example.options[doctest.SKIP] = ".pdf(" in example.source and not shutil.which("pdflatex")
        example.source = preparse(example.source.rstrip("\n")) + "\n"
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    failed, tried = doctest.DocTestRunner(optionflags=flags).run(test)
    skipped = "; those that need pdflatex were skipped" * (tried < len(test.examples))
    print(f"{file.relative_to(ROOT)}: {tried - failed} of {tried} examples pass{skipped}")
    return failed > 0 or tried == 0


if __name__ == "__main__":
    sys.exit(main())
