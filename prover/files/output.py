"""Writing results so that a failed or interrupted run leaves earlier output whole."""

import json
import os
import re
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from prover.certify.model import FORMAT
from prover.errors import WangcertError
from prover.signals import uninterrupted


def write_file(path: Path, content: str | bytes) -> None:
    with _staging(path) as (target, staging):
        new = staging / "new"
        new.write_bytes(content.encode() if isinstance(content, str) else content)
        new.replace(target)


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
        if folder.is_dir() and not any(folder.iterdir()):
            return set()
    try:
        manifest = json.loads((folder / "certificate.json").read_bytes())
        if manifest["format"] == FORMAT:
            listed = [*manifest["steps"], manifest["ending"], *manifest["claims"]]
            return {"certificate.json", "recipe.toml", *listed}
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        pass
    raise WangcertError(f"{folder} exists and is not a certificate; refusing to overwrite it")


def write_certificate(folder: Path, files: Mapping[str, str]) -> None:
    """Replace the certificate in the folder. Other files that the user keeps there stay."""
    outdated = check_replaceable(folder) | set(files)
    with _staging(folder) as (target, staging):
        new, old = staging / "new", staging / "old"

        def replaced(directory: str, names: list[str]) -> list[str]:
            paths = {name: Path(directory, name).relative_to(target).as_posix() for name in names}
            return [
                name
                for name, path in paths.items()
                if path in outdated
                or re.fullmatch(r"proofs/[^/]*\.drat", path)
                or (path == "proofs" and (target / path).is_symlink())
            ]

        if target.exists():
            shutil.copytree(target, new, symlinks=True, ignore=replaced)
        for name, text in files.items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            (new / name).write_bytes(text.encode())
        with uninterrupted():
            if target.exists():
                target.rename(old)
            try:
                new.rename(target)
            except OSError:
                if old.exists():
                    old.rename(target)
                raise


@contextmanager
def _staging(path: Path) -> Iterator[tuple[Path, Path]]:
    """The real target, and a scratch folder beside it: renaming within a file system is atomic."""
    with _writing(path):
        target = Path(os.path.realpath(path))
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".wangcert-", dir=target.parent) as staging:
            yield target, Path(staging)


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise WangcertError(f"cannot write {path}: {error.strerror or error}") from None
