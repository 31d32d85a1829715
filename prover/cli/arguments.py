"""The command line's grammar."""

import argparse
import math
import re
import shlex
from collections.abc import Callable
from pathlib import Path

from prover import __version__
from prover.core.catalogue import NAMES

_ORDER = "the sides in a tile file, such as NSWE (default: its header, or ENWS)"
_MOST_LOCAL_JOBS = 1024
CHECKER_FLAGS = {
    "theorem": ("NAME", "demand a proof of this theorem, such as jeandel-rao-all"),
    "tiles": ("FILE", "demand that it is about the tiles of this file"),
    "order": ("ORDER", _ORDER),
    "jobs": ("N", "processes to use (default: as many as pay)"),
    "work_limit": ("UNITS", "the most units of work to spend"),
    "step": ("N", "check step N alone, which concludes nothing"),
    "export": ("OUT", "write each refutation as .cnf and .drat"),
}


def parse(arguments: list[str] | None) -> argparse.Namespace:
    top = parser()
    options, unknown = top.parse_known_args(arguments)
    if unknown:
        is_flag = unknown[0].startswith("-")
        advice = f"see wangcert {options.command} --help" if is_flag else "quote a path with spaces"
        top.error(f"{options.command} does not take {shlex.join(unknown)}; {advice}")
    if options.command == "search":
        _check_search(options, top)
    return options


def _check_search(options: argparse.Namespace, top: argparse.ArgumentParser) -> None:
    needless = ("level", "no_check", "drat") if options.each else ("jobs", "scheduler")
    for name in needless:
        if getattr(options, name) not in (None, False):
            how = "does not go with" if options.each else "needs"
            top.error(f"--{name.replace('_', '-')} {how} --each")
    if options.scheduler is None and (options.jobs or 0) > _MOST_LOCAL_JOBS:
        top.error(f"--jobs is at most {_MOST_LOCAL_JOBS} without --scheduler")


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="wangcert",
        description="Find proofs about Wang tiles, write certificates, and check them.",
        epilog="Exit code: 0 done, 1 the answer is no, 2 bad input or a fault, 3 unknown.",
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
    add("recipe", metavar="RECIPE", help="jeandel-rao, hat, a TOML file, or a certificate with one")
    _certificate(add)
    add("--jobs", metavar="N", type=_between(1, 256), default=1, help="processes (default 1)")

    add = command("check", "verify a certificate with the independent checker", "jeandel-rao")
    _checked(add)
    add("--version", action="version", version=f"wangcert {__version__}")

    add = command("search", "decide if tiles are empty, periodic or aperiodic", "ammann --out am")
    _tiles(add)
    add("--budget", metavar="SECONDS", type=_seconds, default=60.0, help="time limit (default 60)")
    _certificate(add)
    add("--each", action="store_true", help="SET is a file of many sets; each gets the budget")
    add("--jobs", metavar="N", type=_between(1, 100_000), help="with --each: sets at a time")
    add("--scheduler", metavar="ADDRESS", help="with --each: use this Dask cluster")

    add = command("unpack", "copy a certificate out of search --each's folder", "found/7 --out c7")
    add("certificate", metavar="DIR/N", help="the folder, and the number of a set")
    add("--out", metavar="DIR", type=Path, required=True, help="the certificate's folder")
    add("--no-check", action="store_true", help="write it without running the checker first")

    for name, summary in (
        ("markers", "list the sets of markers"),
        ("dominoes", "list the dominoes that have a surrounding"),
    ):
        add = command(name, summary, "jeandel-rao --direction 2 --radius 1")
        _tiles(add)
        add("--direction", type=int, choices=(1, 2), help="1 horizontal, 2 vertical (default both)")
        add("--radius", metavar="R", type=_between(0, 100), default=1, help="default 1")

    add = command("tile", "tile a rectangle", "jeandel-rao --size 60x40 --supertiles --out t.png")
    _tiles(add)
    add("--size", metavar="WxH", type=_size, required=True, help="width and height in tiles")
    add("--out", metavar="FILE", type=Path, required=True, help=".txt, .svg, .png or .tex")
    add("--supertiles", action="store_true", help="outline the supertiles")
    add(
        "--fault-line",
        metavar="COLOR",
        nargs="?",
        const="",
        help="centre on a fault line (0 or 1 for jeandel-rao) and slide the half above it",
    )

    add = command("draw", "draw tiles, a tiling or a morphism", "jeandel-rao --out tiles.svg")
    _tiles(add)
    add("--out", metavar="FILE", type=Path, required=True, help=".svg, .png or .tex")
    add("--tiling", metavar="PATCH", type=Path, help="draw this matrix of tile indices")
    add("--size", metavar="WxH", type=_size, help="draw some tiling of this size")
    add("--morphism", metavar="NAME", help="the images of a set such as T1; loop; or supertiles")
    add("--markers", metavar="WHICH", help="highlight markers: rows, columns, or indices like 0,1")

    add = command("decompose", "cut a Jeandel-Rao patch into supertiles", "t.txt --out cut.png")
    add("patch", metavar="PATCH", type=Path, help="a matrix of tile indices, top row first")
    add("--out", metavar="FILE", type=Path, help=".svg, .png or .tex; .txt for the tiling by U")

    add = command("report", "check a certificate and show it as a web page", "jr --out report.html")
    _checked(add, without=("step", "export"))
    add("--out", metavar="FILE", type=Path, required=True, help="the page to write (.html)")
    return top


def _tiles(add: Callable[..., object]) -> None:
    subjects = f"a tile file, a recipe, a certificate's folder, or one of {', '.join(NAMES)}"
    add("tiles", metavar="SET", help=subjects)
    add("--order", help=_ORDER)
    add("--level", metavar="NAME", help="take this set of the certificate or recipe, such as T5")


def _checked(add: Callable[..., object], without: tuple[str, ...] = ()) -> None:
    proofs = "a certificate's folder, a recipe, jeandel-rao, hat, or DIR/N of search --each"
    add("certificate", metavar="PROOF", help=proofs)
    for name, (value, description) in CHECKER_FLAGS.items():
        if name not in without:
            add(f"--{name.replace('_', '-')}", metavar=value, help=description)


def _certificate(add: Callable[..., object]) -> None:
    add("--out", metavar="DIR", type=Path, required=True, help="the certificate's folder")
    add("--no-check", action="store_true", help="write it without running the checker first")
    add("--drat", action="store_true", help="write a DRAT proof even where propagation would do")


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


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"([0-9]{1,9})[xX\u00d7]([0-9]{1,9})", text)
    width, height = map(int, match.groups()) if match else (0, 0)
    if not width or not height:
        raise argparse.ArgumentTypeError(f"{text!r} is not a size such as 60x40")
    if max(width, height) > 10_000 or width * height > 25_000_000:
        raise argparse.ArgumentTypeError("the limits are 10000 a side and 25 million tiles")
    return width, height
