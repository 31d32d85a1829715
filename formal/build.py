"""Compiling the library and one certificate's modules, outside the source tree.

The build folder has Wangcert/, a copy of the library, and Data-NAME/ for each certificate. A file
is compiled again when it, a file that it needs, or Coq has changed.
"""

import hashlib
import os
import re
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path

from formal.errors import NotProvedError, SetupError
from formal.installation import installed_coq, output

if sys.platform != "win32":  # There the command stops before it builds.
    import fcntl
    import resource

SOURCES = Path(__file__).resolve().parent
LIBRARY = "Wangcert"

_HEADING = re.compile(r"\(\*\* \* (.*?) \*\)", re.DOTALL)
_ERROR = re.compile(r'^File "[^"]*", line (\d+)[^\n]*\nError:(.*)', re.DOTALL | re.MULTILINE)
_CHECK_FAILS = re.compile(r'"eq_refl" has type "true = true"')


@dataclass(frozen=True)
class Options:
    folder: Path
    jobs: int
    timeout: int  # In seconds, for one file.
    whole_library: bool  # Or only the files that the certificate's modules need.
    progress: Callable[[str], None]


@dataclass(frozen=True)
class _Job:
    file: str
    process: subprocess.Popen[bytes]
    started: float


@contextmanager
def built(name: str, modules: dict[str, str], options: Options) -> Iterator[Path]:
    """Yields the folder of these modules, compiled. Other builds wait until the block ends."""
    root, data = options.folder.resolve(), "Data-" + re.sub(r"[^A-Za-z0-9_-]", "_", name)[:100]
    if root.is_relative_to(SOURCES):
        raise SetupError(f"the build folder cannot be inside {SOURCES}")
    library = {str(path.relative_to(SOURCES)): path.read_bytes() for path in SOURCES.rglob("*.v")}
    generated = {f"{module}.v": text.encode() for module, text in modules.items()}
    try:
        root.mkdir(parents=True, exist_ok=True)
        with (root / "wangcert.lock").open("w") as lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                options.progress(f"waiting for another build in {root}")
                fcntl.flock(lock, fcntl.LOCK_EX)
            files = _mirror(root, LIBRARY, library) + _mirror(root, data, generated)
            paths = ["-Q", LIBRARY, "Wangcert", "-Q", data, "Wangcert.Data"]
            _Build(root, paths, options).run(files)
            yield root / data
    except OSError as error:
        raise SetupError(f"cannot build in {root}: {error.strerror}") from error


def _mirror(root: Path, folder: str, files: dict[str, bytes]) -> list[str]:
    """Coq would load a compiled file whose source is gone, so those are removed."""
    for source in (root / folder).rglob("*.v"):
        if str(source.relative_to(root / folder)) not in files:
            for suffix in (".vo", ".stamp", ".v"):
                source.with_suffix(suffix).unlink(missing_ok=True)
    for name, content in files.items():
        (root / folder / name).parent.mkdir(parents=True, exist_ok=True)
        (root / folder / name).write_bytes(content)
    return [f"{folder}/{name}" for name in sorted(files)]


class _Build:
    def __init__(self, root: Path, paths: list[str], options: Options) -> None:
        self._root, self._paths, self._options = root, paths, options
        self._coq = installed_coq()

    def run(self, files: list[str]) -> None:
        needs = self._dependencies(files)
        stamps = self._stamps(needs)
        wanted = set(files) if self._options.whole_library else _needed_by_data(needs)
        stale = {file for file in wanted if not self._is_fresh(file, stamps[file])}
        order = TopologicalSorter({file: needs[file] & stale for file in stale})
        order.prepare()
        depth = _depths(needs)
        ready: list[str] = []
        running: list[_Job] = []
        _raise_stack_limit()
        try:
            while order.is_active():
                # What the longest line of files waits for goes first.
                ready = sorted([*ready, *order.get_ready()], key=lambda file: (depth[file], file))
                while ready and len(running) < self._options.jobs:
                    running.append(self._start(ready.pop()))
                time.sleep(0.02)
                for job in [job for job in running if self._has_succeeded(job)]:
                    running.remove(job)
                    self._beside(job.file, ".stamp").write_text(stamps[job.file])
                    order.done(job.file)
        finally:
            for job in running:
                job.process.kill()
                job.process.wait()

    def _beside(self, file: str, suffix: str) -> Path:
        return (self._root / file).with_suffix(suffix)

    def _dependencies(self, files: list[str]) -> dict[str, set[str]]:
        needs = {}
        command = [*self._coq.dependency_lister, *self._paths, *files]
        for line in output(command, self._root).splitlines():
            targets, _, sources = line.partition(":")
            if (target := targets.split()[0]).endswith(".vo"):
                needed = {source.removesuffix("o") for source in sources.split()[1:]}
                needs[target.removesuffix("o")] = needed.intersection(files)
        return needs

    def _stamps(self, needs: dict[str, set[str]]) -> dict[str, str]:
        version, stamps = self._coq.version, dict[str, str]()
        for file in TopologicalSorter(needs).static_order():
            before = " ".join([version, *(stamps[other] for other in sorted(needs[file]))])
            content = before.encode() + (self._root / file).read_bytes()
            stamps[file] = hashlib.sha256(content).hexdigest()
        return stamps

    def _is_fresh(self, file: str, stamp: str) -> bool:
        path = self._beside(file, ".stamp")
        return self._beside(file, ".vo").exists() and path.exists() and path.read_text() == stamp

    def _start(self, file: str) -> _Job:
        self._beside(file, ".stamp").unlink(missing_ok=True)
        command = [*self._coq.compiler, *self._paths, file]
        with self._beside(file, ".log").open("wb") as log:
            process = subprocess.Popen(
                command, cwd=self._root, stdin=subprocess.DEVNULL, stdout=log, stderr=log
            )
        return _Job(file, process, time.monotonic())

    def _has_succeeded(self, job: _Job) -> bool:
        status, seconds = job.process.poll(), time.monotonic() - job.started
        if status is None and seconds > self._options.timeout:
            raise NotProvedError(
                f"{self._coq.program} was stopped after {self._options.timeout} s on {job.file};"
                " see --timeout"
            )
        if status:
            raise NotProvedError(self._failure(job.file, status))
        if status == 0:
            self._options.progress(f"{seconds:6.1f} s  {job.file}")
        return status == 0

    def _failure(self, file: str, status: int) -> str:
        log = self._beside(file, ".log")
        error = _ERROR.search(log.read_text(errors="replace"))
        if error is None:
            return (
                f"{self._coq.program} ended with status {status} on {file}, perhaps for lack of"
                f" memory; see {log}"
            )
        line, message = int(error[1]), " ".join(error[2].split())
        before = "\n".join((self._root / file).read_text().splitlines()[:line])
        headings = [] if file.startswith(LIBRARY) else _HEADING.findall(before)
        subject = " ".join(headings[-1].split()) if headings else file
        reason = "its check gives false" if _CHECK_FAILS.search(message) else message[:300]
        return f"Coq rejects {subject}: {reason}\n  at {self._root / file}, line {line}"


def _needed_by_data(needs: dict[str, set[str]]) -> set[str]:
    wanted = {file for file in needs if not file.startswith(LIBRARY)}
    for file in reversed(list(TopologicalSorter(needs).static_order())):
        if file in wanted:
            wanted |= needs[file]
    return wanted


def _depths(needs: dict[str, set[str]]) -> dict[str, int]:
    """For each file, the length of the longest line of files that wait for it."""
    depth = dict.fromkeys(needs, 0)
    for file in reversed(list(TopologicalSorter(needs).static_order())):
        for other in needs[file]:
            depth[other] = max(depth[other], depth[file] + 1)
    return depth


def _raise_stack_limit() -> None:
    """Coq recurses along the lists that it reads, and inherits this limit."""
    _, hard = resource.getrlimit(resource.RLIMIT_STACK)
    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_STACK, (hard, hard))


def default_folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "wangcert" / "formal"
