"""The command line's grammar."""

import argparse
import math
from collections.abc import Callable
from pathlib import Path

from prover import __version__
from prover.core.catalogue import NAMES

_TILES = f"a tile file, or one of {', '.join(NAMES)}"
_SET = f"a certificate's folder, {_TILES}"


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="wangcert",
        description="Find proofs about Wang tiles and write certificates for wangcert-check.",
        epilog="Exit code: 0 done, 1 the answer is no, 2 bad input, 3 unknown.",
        allow_abbrev=False,
    )
    top.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str, example: str) -> Callable[..., object]:
        sub = commands.add_parser(
            name,
            help=summary,
            description=summary[0].upper() + summary[1:] + ".",
            epilog=f"example: wangcert {name} {example}",
            allow_abbrev=False,
        )
        sub.add_argument("--json", action="store_true", help="print the result as one JSON object")
        return sub.add_argument

    add = command("prove", "follow a recipe and write its certificate", "jeandel-rao --out jr")
    add("recipe", metavar="RECIPE", help="jeandel-rao, or a TOML file")
    add("--out", metavar="DIR", type=Path, required=True, help="the certificate's folder")
    add("--jobs", metavar="N", type=_between(1, 256), default=1, help="processes (default 1)")

    add = command("search", "decide if tiles are empty, periodic or aperiodic", "ammann --out am")
    _tiles(add, "TILES", _TILES)
    add("--budget", metavar="SECONDS", type=_seconds, default=60.0, help="time limit (default 60)")
    add("--out", metavar="DIR", type=Path, required=True, help="the certificate's folder")

    for name, summary in (
        ("markers", "list the sets of markers"),
        ("dominoes", "list the dominoes that have a surrounding"),
    ):
        add = command(name, summary, "jeandel-rao --direction 2 --radius 1")
        _tiles(add, "TILES", _TILES)
        add("--direction", type=int, choices=(1, 2), help="1 horizontal, 2 vertical (default both)")
        add("--radius", metavar="R", type=_between(0, 100), default=1, help="default 1")
    return top


def _tiles(add: Callable[..., object], name: str, description: str) -> None:
    add("tiles", metavar=name, help=description)
    add("--order", help="the sides in a tile file, such as NSWE (default: its header, or ENWS)")


def _between(least: int, most: int) -> Callable[[str], int]:
    def integer(text: str) -> int:
        if not least <= int(text) <= most:
            raise argparse.ArgumentTypeError(f"must be from {least} to {most}")
        return int(text)

    return integer


def _seconds(text: str) -> float:
    try:
        if 0 < float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a positive number of seconds")
