"""wangcert-check: exit 0 when verified, 1 when rejected, 2 on wrong usage."""

import argparse
import gc
import json
import os
import sys
from pathlib import Path

from checker import __version__
from checker.certificate import read_manifest, verify, verify_step
from checker.command import verdict
from checker.command.workers import workers
from checker.core.folder import Folder
from checker.core.rejection import Rejected, shown, within
from checker.core.tiles import Tile
from checker.theorems import binding
from checker.theorems.statements import THEOREMS


class UsageError(Exception):
    """The command line is at fault, not the certificate."""


def main(arguments: list[str] | None = None) -> int:
    parser = _parser()
    options = parser.parse_args(arguments)
    if not 1 <= options.jobs <= 256:
        parser.error("--jobs must be from 1 to 256")
    gc.disable()  # Clauses hold no cycles, and scanning them doubles the time to load.
    try:
        result = _run(options)
    except UsageError as error:
        parser.error(str(error))
    except Rejected as rejection:
        result = verdict.rejected(str(rejection))
    except KeyboardInterrupt:
        print("interrupted: nothing was verified", file=sys.stderr)
        return 130
    except Exception as error:  # Anything unexpected is a rejection.
        result = verdict.rejected(f"the checker failed unexpectedly: {error!a}")
    finally:
        gc.enable()
    _print(json.dumps(result) if options.json else "\n".join(verdict.lines(result)))
    return 1 if result["verdict"] == "rejected" else 0


def _run(options: argparse.Namespace) -> verdict.Verdict:
    if not os.path.isdir(options.folder):
        raise UsageError(f"{shown(str(options.folder))} is not a folder")
    tiles, order = _users_tiles(options)
    folder = Folder(options.folder)
    manifest = read_manifest(folder)
    theorem, place = THEOREMS.get(options.theorem), f"theorem {options.theorem}"
    if theorem:
        with within(place):
            binding.bind_start(theorem, manifest)
    if order:
        with within(f"{shown(str(options.tiles))}, read in the order {order}"):
            binding.bind_tiles(manifest.first, tiles)

    if options.step is None:
        with workers(options.jobs) as each:
            result = verify(manifest, each)
        if theorem:
            with within(place):
                binding.bind_result(theorem, result)
        refutations, said = result.refutations, verdict.verified(result, options.theorem, order)
    else:
        if not 1 <= options.step <= len(manifest.steps):
            raise UsageError(f"--step: the certificate has {len(manifest.steps)} steps")
        step = verify_step(manifest, options.step)
        if theorem:
            with within(place):
                binding.bind_step(theorem, options.step, step)
        refutations = [refuted for link in step.links for refuted in link.refutations]
        said = verdict.step_verified(options.step, step)

    if options.export:
        from checker.command.export import export

        try:
            export(refutations, folder, options.export)
        except OSError as error:
            raise UsageError(f"--export {shown(str(options.export))}: {error.strerror}") from None
    return said


def _users_tiles(options: argparse.Namespace) -> tuple[list[Tile], str | None]:
    if options.tiles is None:
        if options.order is not None:
            raise UsageError("--order goes with --tiles")
        return [], None
    from checker.command.tile_file.reader import read_tile_file

    try:
        return read_tile_file(options.tiles, options.order)
    except Rejected as error:
        raise UsageError(f"{shown(str(options.tiles))}: {error}") from None


def _print(text: str) -> None:
    encoding = sys.stdout.encoding or "ascii"
    try:
        print(text.encode(encoding, "backslashreplace").decode(encoding), flush=True)
    except BrokenPipeError:  # A reader such as `head` has left; the exit code still counts.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="wangcert-check",
        description="Verify a wangcert certificate, trusting nothing in it.",
        epilog="Exit code: 0 verified, 1 rejected, 2 wrong usage.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("folder", metavar="DIR", type=Path, help="the certificate's folder")
    about = parser.add_mutually_exclusive_group()
    about.add_argument("--theorem", choices=THEOREMS, help="demand a proof of this theorem")
    about.add_argument("--tiles", metavar="FILE", type=Path, help="demand that it is about these")
    add("--order", help="the sides in the tile file, such as NSWE (default: its header, or ENWS)")
    add("--step", metavar="N", type=int, help="check step N alone, which concludes nothing")
    add("--json", action="store_true", help="print the verdict as one JSON object")
    add("--export", metavar="OUT", type=Path, help="write each refutation as .cnf and .drat")
    add("--jobs", metavar="N", type=int, default=1, help="processes to use (default 1)")
    add("--version", action="version", version=f"%(prog)s {__version__}")
    return parser
