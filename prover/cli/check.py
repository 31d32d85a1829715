"""wangcert check"""

import os
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from prover.checking import checker_flags, checker_text, run_checker
from prover.cli.arguments import CHECKER_FLAGS
from prover.cli.terminal import Terminal
from prover.core.catalogue import NAMES
from prover.errors import WangcertError
from prover.files.answers import holds_answers, packed_at
from prover.files.sources import certificate_of


def run(options: Namespace, terminal: Terminal) -> int:
    if (packed := packed_at(options.certificate)) or holds_answers(options.certificate):
        from prover.cli import check_each  # It loads the search.

        if packed is None:
            return check_each.check_all(options, terminal)
        if check_each.rejects_line(*packed, options, terminal):
            return 1
    with checker_call(options, terminal) as (folder, flags):
        if options.json:
            terminal.result(verdict := run_checker(folder, flags, terminal.warn))
            return int(verdict["verdict"] == "rejected")
        code, text = checker_text(folder, flags, terminal.warn)
    for line in text.removesuffix("\n").split("\n"):
        terminal.say(line)
    return code


@contextmanager
def checker_call(options: Namespace, terminal: Terminal) -> Iterator[tuple[Path, list[str]]]:
    """The folder that the command line means, and the flags to pass on."""
    if options.tiles in NAMES and not os.path.isfile(options.tiles):
        raise WangcertError(
            f"--tiles takes a tile file, as the checker has no built-in set {options.tiles};"
            " without --tiles, it prints the tiles that its verdict is about"
        )
    values = {name: value for name, value in vars(options).items() if name in CHECKER_FLAGS}
    with certificate_of(options.certificate, terminal.warn) as (folder, promised):
        if options.theorem is None and options.tiles is None:
            values["theorem"] = promised
        yield folder, checker_flags(values)
