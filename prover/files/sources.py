"""What a user names: a certificate, a recipe or tiles, by a path or by a built-in name."""

import os
import re
import shlex
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from prover.certify import recipe
from prover.certify.assemble import assemble
from prover.errors import MachineFault, WangcertError, at
from prover.files.answers import files_at, holds_answers, packed_at
from prover.files.output import write_files
from prover.files.recipes import built_in_names, built_in_recipe
from prover.files.text import Warn, read_text

_MOST_BYTES = 8_000_000
# Its indent stops at a line end, or each blank line would scan all those after it.
_RECIPE_LINE = re.compile(rf"""^[^\S\n]*format\s*=\s*["']{recipe.FORMAT}["']""", re.MULTILINE)


def certificate_at(source: str) -> Path | None:
    """The folder, if this is a certificate's folder or its certificate.json."""
    folder = Path(source).parent if Path(source).name == "certificate.json" else Path(source)
    return folder if source and os.path.exists(folder / "certificate.json") else None


def is_recipe_file(source: str) -> bool:
    if os.path.isfile(source):  # A pipe can be read only once.
        with suppress(WangcertError):
            return bool(_RECIPE_LINE.search(read_text(Path(source), _MOST_BYTES, lambda _: None)))
    return False


def recipe_of(source: str, warn: Warn) -> str:
    """The text of a built-in recipe, of a file, or of the recipe kept with a certificate."""
    if source in built_in_names():
        return built_in_recipe(source)
    if packed := packed_at(source):
        if (text := files_at(*packed).get("recipe.toml")) is None:
            raise WangcertError(f"this certificate has no recipe; name a recipe, {_or_built_in()}")
        return text
    refuse_many_answers(source)
    path, folder = Path(source), certificate_at(source)
    if folder and not os.path.isfile(path := folder / "recipe.toml"):
        raise WangcertError(f"this certificate has no recipe.toml; name a recipe, {_or_built_in()}")
    if not folder and not is_recipe_file(source):
        _refuse_bare_tiles(source, "a recipe")
    if not os.path.exists(path) or os.path.isdir(path):
        what = "a folder, but no certificate" if os.path.isdir(path) else "no such file"
        raise WangcertError(f"{what}; name a recipe, a certificate that has one, {_or_built_in()}")
    return read_text(path, _MOST_BYTES, warn)


def proved(text: str, all_drat: bool = False) -> dict[str, str]:
    """The files of a recipe's certificate. Nothing has checked them."""
    files = assemble(recipe.follow(recipe.parse(text), lambda *_: None), all_drat=all_drat)
    return files if promised_theorem(text) else {**files, "recipe.toml": text}


def promised_theorem(text: str) -> str | None:
    return "jeandel-rao-all" if text == built_in_recipe("jeandel-rao") else None


@contextmanager
def certificate_of(source: str, warn: Warn) -> Iterator[tuple[Path, str | None]]:
    """A folder for the checker, and the theorem that its name promises. A recipe is proved."""
    if folder := certificate_at(source):
        yield folder, None
    elif packed := packed_at(source):
        with temporary_folder(files_at(*packed), Path(source).name) as folder:
            yield folder, None
    elif source in built_in_names() or is_recipe_file(source):
        with at(source):
            files = proved(text := recipe_of(source, warn))
        with temporary_folder(files, Path(source).stem) as folder:
            yield folder, promised_theorem(text)
    else:
        with at(source):
            refuse_many_answers(source)
            _refuse_bare_tiles(source, "a certificate")
            if not os.path.exists(source):
                raise WangcertError(
                    f"no such file; name a certificate's folder, a recipe, {_or_built_in()}"
                )
        yield Path(source), None  # The checker says what is wrong with it.


@contextmanager
def temporary_folder(files: Mapping[str, str | bytes], name: str = "made") -> Iterator[Path]:
    try:
        parent = TemporaryDirectory(prefix="wangcert-")
        write_files(Path(parent.name, name), files)
    except OSError as error:
        raise MachineFault(f"cannot write a temporary folder: {error.strerror}") from None
    with parent:
        yield Path(parent.name, name)


def refuse_many_answers(source: str) -> None:
    if holds_answers(source):
        raise WangcertError(
            f"this folder holds the answers for many sets; name one, such as {Path(source, '0')}"
        )


def _refuse_bare_tiles(source: str, wanted: str) -> None:
    if os.path.exists(source) and not os.path.isfile(source) and not os.path.isdir(source):
        return
    from prover.files.tile_files import load_tiles  # Only a wrong subject needs the tile readers.

    try:
        load_tiles(source, None, lambda _: None)
    except WangcertError:
        return
    is_toml = source.lower().endswith(".toml")
    lack = f' (a recipe has the line format = "{recipe.FORMAT}")' if is_toml else ""
    raise WangcertError(
        f"this is a tile set, not {wanted}{lack}; look for a proof with:"
        f" {shlex.join(['wangcert', 'search', source, '--out', 'DIR'])}"
    )


def _or_built_in() -> str:
    return " or ".join(built_in_names())
