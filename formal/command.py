"""python -m formal DIR: prove in Coq what a certificate says of its tiles."""

import argparse
import os
import signal
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path

from formal import build, theorems
from formal.errors import NotProvedError, SetupError
from formal.export.certificate import Export, export
from formal.export.hat import export_hat
from formal.installation import installed_coq

_WINDOWS = (
    "this command cannot run on Windows, where it could not give Coq a large enough stack."
    " Run it in WSL, the Linux that Windows offers."
)
_PROOFS = (
    "The theorems are as printed above. Of the certificate's files Coq reads only what it needs,"
    " so it does not say that they are well formed."
)


def main(arguments: list[str] | None = None) -> int:
    parser = _parser()
    options = parser.parse_args(arguments)
    if sys.platform == "win32":
        parser.exit(2, f"{parser.prog}: {_WINDOWS}\n")
    if not options.certificate.is_dir():
        parser.error(
            f"{options.certificate} is not a folder; name a certificate's folder, as written by"
            " `wangcert search SET --out DIR` or `wangcert prove RECIPE --out DIR`"
        )
    for number in (signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, signal.default_int_handler)  # So that Coq is stopped too.
    try:
        return _prove(options)
    except NotProvedError as error:
        print(f"NOT PROVED: {error}")
        return 1
    except SetupError as error:
        print(f"{parser.prog}: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="wangcert-formal",
        description="Prove in Coq what a certificate says of its tiles, and print the theorems.",
        epilog="Exits 0 if a theorem is proved, 1 if not, and 2 on wrong usage or without Coq."
        " It needs Rocq 9, or Coq 8.16.1 or later, and does not run on Windows.",
    )
    parser.add_argument("certificate", type=Path, metavar="DIR", help="a certificate's folder")
    parser.add_argument(
        "--theorem",
        choices=["jeandel-rao", "hat"],
        help="prove the statements about Jeandel and Rao's tiles, or the one about the hat",
    )
    parser.add_argument(
        "--build",
        type=Path,
        metavar="FOLDER",
        help="where compiled files are kept (default: wangcert/formal in your cache folder)",
    )
    parser.add_argument(
        "--whole-library",
        action="store_true",
        help="also compile the rules and examples that the theorems do not need",
    )
    parser.add_argument(
        "--jobs",
        type=_positive,
        default=min(os.cpu_count() or 1, 4),
        metavar="N",
        help="how many files to compile at once (default: %(default)s)",
    )
    parser.add_argument(
        "--timeout",
        type=_positive,
        default=1200,
        metavar="SECONDS",
        help="how long Coq may take on one file (default: %(default)s)",
    )
    return parser


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive integer")
    return int(text)


def _prove(options: argparse.Namespace) -> int:
    version = installed_coq().version
    if options.theorem == "hat":
        exported = export_hat(options.certificate)
    else:
        exported = export(options.certificate, jeandel_rao=options.theorem is not None)
    if not exported.theorems:
        print(*_uncovered(exported), sep="\n")
        raise NotProvedError("the rules that Coq covers conclude nothing from this certificate")
    modules = exported.modules | {theorems.MODULE: theorems.theorems_module(exported)}
    settings = build.Options(
        options.build or build.default_folder(),
        options.jobs,
        options.timeout,
        whole_library=options.whole_library,
        progress=lambda line: print(line, file=sys.stderr),
    )
    with build.built(options.certificate.resolve().name, modules, settings) as folder:
        tiles, proved = theorems.read_theorems(exported, folder)

    pages = " and ".join(str(build.SOURCES / f"{page}.v") for page in theorems.pages(exported))
    print(f"The words of the theorems are defined in {pages}.")
    if options.theorem is None:
        print(f"\nThe tiles of {exported.first.name}, each as right, top, left, bottom:\n{tiles}")
        for line in _legend(exported):
            print(line)
    for theorem in proved:
        print("", *_described(theorem), sep="\n")
    print("", *_uncovered(exported), _filled(_PROOFS), sep="\n")
    print(f"PROVED in Coq {version}: {', '.join(theorem.name for theorem in proved)}")
    return 0


def _legend(exported: Export) -> Iterator[str]:
    first = exported.first
    for sides, colors in (("Left/right", first.left_right), ("Top/bottom", first.top_bottom)):
        if any(color != str(number) for color, number in colors.items()):
            names = ", ".join(f"{number} is {color!a}" for color, number in colors.items())
            yield f"{sides} colors: {names}."


def _described(theorem: theorems.Proved) -> Iterator[str]:
    yield f"Theorem {theorem.statement}"
    yield _filled(f"In words: {theorem.meaning}", "  ")
    yield _filled(f"Assumes: {', '.join(theorem.assumptions) or 'nothing'}.", "  ")


def _uncovered(exported: Export) -> Iterator[str]:
    if exported.uncovered:
        rules = "; ".join(exported.uncovered)
        yield _filled(f"Not covered by Coq, and nothing is concluded from them: {rules}.")
    if exported.unreached:
        rules = "; ".join(exported.unreached)
        yield _filled(f"Not checked, as they rest on what is not covered: {rules}.")


def _filled(text: str, indent: str = "") -> str:
    return textwrap.fill(
        text, 100, initial_indent=indent, subsequent_indent=indent + "  ", break_on_hyphens=False
    )
