"""Writing results so that a failed or interrupted run leaves earlier output whole."""

import errno
import json
import os
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from attrs import frozen

from prover.certify.model import FORMAT
from prover.errors import WangcertError
from prover.signals import uninterrupted

# With hidden names, what systems leave in a folder that its owner would call empty.
_LITTER = {"thumbs.db", "desktop.ini", "lost+found", "$recycle.bin", "system volume information"}
_LITTER |= {"__macosx", "icon\r", "@eadir"}
UNVERIFIED, HALF = "unverified", "half"  # Why a certificate is set aside.
# How renaming fails on a mount point, and on a folder of a container's image.
_IMMOVABLE = (errno.EBUSY, errno.EXDEV)


def write_file(path: Path, content: str | bytes) -> None:
    data = content.encode() if isinstance(content, str) else content
    with _staging(path) as (target, staging):
        (staging / "new").write_bytes(data)
        try:
            (staging / "new").replace(target)
        except OSError as error:
            if error.errno not in _IMMOVABLE:
                raise
            _overwrite(target, data)


def check_replaceable(folder: Path) -> set[str]:
    """The files that make up the certificate now in the folder. Any other folder is refused."""
    with _writing(folder):
        if not folder.exists():
            nearest = next(parent for parent in folder.absolute().parents if parent.exists())
            if not nearest.is_dir():
                raise WangcertError(f"cannot write {folder}: {nearest.name} is not a folder")
            return set()
        if Path.cwd().is_relative_to(folder.resolve()):
            raise WangcertError(f"{folder} holds the working directory; name a new folder")
        if folder.is_dir() and all(map(_is_litter, os.listdir(folder))):
            return set()
    try:
        manifest = json.loads((folder / "certificate.json").read_bytes())
        if manifest["format"] == FORMAT:
            listed = [*manifest["steps"], manifest["ending"], *manifest["claims"]]
            return {"certificate.json", "recipe.toml", *listed}
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        pass
    raise WangcertError(f"{folder} exists and is not a certificate; refusing to overwrite it")


@frozen
class Draft:
    """A certificate that is written in `path`, but has not yet replaced the one in its folder."""

    path: Path
    _folder: Path
    _target: Path

    def publish(self) -> None:
        """Replace the certificate in the folder. Other files that the user keeps there stay."""
        new, old, target = self.path, self.path.with_name("old"), self._target
        if not target.exists():
            new.rename(target)
            return
        fresh, present = _entries(new), _entries(target)
        ours = check_replaceable(self._folder) | set(fresh)
        if (target / "proofs").is_symlink():
            ours.add("proofs")
        outdated = [name for name in present if name in ours or Path(name).match("proofs/*.drat")]
        if outdated == present:
            try:
                shutil.copymode(target, new)
                _move_all([(target, old), (new, target)])
                return
            except OSError as error:
                if error.errno not in _IMMOVABLE:
                    raise
        _move_all(
            [(target / name, old / name) for name in outdated]
            + [(new / name, target / name) for name in fresh]
        )

    def set_aside(self, why: str = UNVERIFIED) -> Path:
        """Keep it under a new name: beside the folder, or in it if that is a mount point."""
        inside = self.path.parent.parent == self._target
        stem = self._target / why if inside else f"{self._target}.{why}"
        names = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
        kept = self.path.rename(next(name for name in names if not os.path.lexists(name)))
        return kept.relative_to(Path.cwd()) if kept.is_relative_to(Path.cwd()) else kept


@contextmanager
def drafted(folder: Path, files: Mapping[str, str | bytes]) -> Iterator[Draft]:
    """A draft that is not published or set aside within the block is removed."""
    with _staging(folder) as (target, staging):
        write_files(staging / "new", files)
        yield Draft(staging / "new", folder, target)


def write_files(new_folder: Path, files: Mapping[str, str | bytes]) -> None:
    for name, content in files.items():
        (new_folder / name).parent.mkdir(parents=True, exist_ok=True)
        (new_folder / name).write_bytes(content.encode() if isinstance(content, str) else content)


def _is_litter(name: str) -> bool:
    return name.startswith(".") or name.lower() in _LITTER or name.split("-")[0] == UNVERIFIED


def _entries(folder: Path) -> list[str]:
    """The names in a certificate's folder, with those in `proofs` unless that is a link."""
    names, proofs = sorted(os.listdir(folder)), folder / "proofs"
    if proofs.is_dir() and not proofs.is_symlink():
        names.remove("proofs")
        names += [f"proofs/{name}" for name in sorted(os.listdir(proofs))]
    return names


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    """Make every move, or none."""
    done: list[tuple[Path, Path]] = []
    with uninterrupted():
        try:
            for source, destination in moves:
                destination.parent.mkdir(parents=True, exist_ok=True)
                done.append((source, source.rename(destination)))
        except OSError:
            for source, destination in reversed(done):
                with suppress(OSError):
                    source.rmdir()  # A folder made above, in the place of a link.
                destination.rename(source)
            raise


def _overwrite(file: Path, data: bytes) -> None:
    earlier = file.read_bytes()
    with uninterrupted():
        try:
            file.write_bytes(data)
        except OSError:
            file.write_bytes(earlier)
            raise


@contextmanager
def _staging(path: Path) -> Iterator[tuple[Path, Path]]:
    """The real target, and a scratch folder on its file system, where renaming is atomic."""
    with _writing(path):
        target, staging = Path(os.path.realpath(path)), None
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            with uninterrupted():
                home = target if target.is_dir() else target.parent
                staging = Path(tempfile.mkdtemp(prefix=".wangcert-", dir=home))
                with suppress(OSError):  # It cannot leave a mount point, and so stays inside.
                    staging = staging.rename(target.parent / staging.name)
            yield target, staging
        finally:
            if staging:
                with uninterrupted():
                    shutil.rmtree(staging, ignore_errors=True)


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise WangcertError(f"cannot write {path}: {error.strerror or error}") from None
