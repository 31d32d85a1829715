"""wangcert-check: exit 0 when verified, 1 when rejected, 2 on wrong usage."""

import argparse
import gc
import json
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import current_thread, main_thread

from checker import __version__
from checker.certificate import read_manifest, verify, verify_step
from checker.command import verdict
from checker.command.workers import WorkerDied, workers
from checker.core import limits
from checker.core.facts import refutations_of
from checker.core.folder import Folder
from checker.core.rejection import Rejected, counted, shown, within
from checker.core.tasks import Runner
from checker.core.tiles import Tile
from checker.theorems import binding
from checker.theorems.statements import THEOREMS


class UsageError(Exception):
    """The command line is at fault, not the certificate."""


def main(arguments: list[str] | None = None) -> int:
    parser = _parser()
    options = parser.parse_args(arguments)
    if options.jobs is not None and not 1 <= options.jobs <= 256:
        parser.error("--jobs must be from 1 to 256")
    if options.work_limit < 1:
        parser.error("--work-limit must be positive")
    gc.disable()  # Clauses hold no cycles, and scanning them doubles the time to load.
    try:
        with _ended_by_sigterm(), workers(options.jobs) as runner:
            result = _run(options, runner)
    except UsageError as error:
        parser.error(str(error))
    except Rejected as rejection:
        result = verdict.rejected(str(rejection))
    except KeyboardInterrupt:
        print("interrupted: nothing was verified", file=sys.stderr)
        return 130
    except MemoryError:
        result = verdict.unfinished("there was not enough memory")
    except WorkerDied:
        result = verdict.unfinished(
            "a worker process was killed or could not start, perhaps for lack of memory;"
            " --jobs 1 needs least"
        )
    except Exception as error:  # Anything unexpected verifies nothing.
        result = verdict.unfinished(f"the checker failed unexpectedly: {error!a}")
    finally:
        gc.enable()
    _print(json.dumps(result) if options.json else "\n".join(verdict.lines(result)))
    return 1 if result["verdict"] == "rejected" else 0


@contextmanager
def _ended_by_sigterm() -> Iterator[None]:
    """By an exception, so that workers and half-written exports are removed."""
    if current_thread() is not main_thread():
        yield
        return
    earlier = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, earlier)


def _certificate_folder(path: Path) -> Folder:
    if not os.path.isdir(path):
        advice = ""
        if path.suffix.lower() in (".zip", ".tar", ".gz", ".tgz", ".xz", ".bz2", ".7z"):
            advice = "; unpack it, and name the folder that holds certificate.json"
        elif os.path.isfile(path):
            advice = "; name the folder that holds certificate.json"
        raise UsageError(f"{shown(str(path))} is not a folder{advice}")
    if not os.path.lexists(path / "certificate.json"):
        inner = [*sorted(path.glob("*/certificate.json")), *path.glob("*/*/certificate.json")]
        if inner:
            raise Rejected(
                "cannot read certificate.json: it is not in this folder, but further down;"
                f" name the folder that holds it, such as {shown(str(inner[0].parent))}"
            )
    return Folder(path)


def _run(options: argparse.Namespace, runner: Runner) -> verdict.Verdict:
    tiles, order = _users_tiles(options)
    folder = _certificate_folder(options.folder)
    manifest = read_manifest(folder)
    theorem, place = THEOREMS.get(options.theorem), f"theorem {options.theorem}"
    if theorem:
        with within(place):
            binding.bind_start(theorem, manifest)
    if order:
        with within(f"{shown(str(options.tiles))}, read in the order {order}"):
            binding.bind_tiles(manifest.first, tiles)

    if options.step is None:
        result = verify(manifest, options.work_limit, runner)
        if theorem:
            with within(place):
                binding.bind_result(theorem, result)
        refutations, said = result.refutations, verdict.verified(result, options.theorem, order)
    else:
        if not 1 <= options.step <= len(manifest.steps):
            raise UsageError(f"--step: the certificate has {counted(len(manifest.steps), 'step')}")
        step = verify_step(manifest, options.step, options.work_limit, runner)
        if theorem:
            with within(place):
                binding.bind_step(theorem, options.step, step)
        refutations = refutations_of(step)
        said = verdict.step_verified(options.step, step)

    if options.export:
        from checker.command.export import export, export_work

        if (units := export_work(refutations)) > options.work_limit:
            raise UsageError(f"--export: these formulas need a --work-limit of {units:_}")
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
    from tilefile.errors import TileFileError
    from tilefile.reader import read_tile_file

    def warn(doubt: str) -> None:
        print(f"wangcert-check: warning: {name}: {doubt}", file=sys.stderr)

    name = shown(str(options.tiles))
    try:
        reading = read_tile_file(options.tiles, options.order, warn)
    except TileFileError as error:
        raise UsageError(f"{name}: {error}") from None
    return list(reading.tiles), reading.order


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
        epilog="Exit code: 0 verified, 1 rejected or unfinished, 2 wrong usage.",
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
    add("--jobs", metavar="N", type=int, help="processes to use (default: as many as pay)")
    most = f"the most units of work to spend (default {limits.WORK:_})"
    add("--work-limit", metavar="UNITS", type=int, default=limits.WORK, help=most)
    add("--version", action="version", version=f"%(prog)s {__version__}")
    return parser
