"""The tiles that a user names, and the certificate or recipe behind them if there is one."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from prover.certify import recipe
from prover.certify.model import NamedTiles, Structure
from prover.core.catalogue import named_tiles
from prover.core.tiles import Tiles
from prover.errors import WangcertError, at
from prover.files.answers import packed_at
from prover.files.certificates import Stored, read_certificate
from prover.files.recipes import built_in_recipe
from prover.files.sources import (
    certificate_at,
    certificate_of,
    is_recipe_file,
    proved,
    recipe_of,
    refuse_many_answers,
    temporary_folder,
)
from prover.files.text import Warn
from prover.files.tile_files import LoadedTiles, load_tiles


class Subject(NamedTuple):
    loaded: LoadedTiles
    stored: Callable[[], Stored | None]  # Not before it is needed: it may follow a recipe.
    is_tile_file: bool = False

    @property
    def tiles(self) -> Tiles:
        return self.loaded.tiles

    def find_structure(self) -> Structure | None:
        stored = self.stored()
        return stored.structure if stored else None

    def structure(self, option: str) -> Structure:
        structure, stored = self.find_structure(), self.stored()
        if stored and stored.behind:
            raise WangcertError(
                f"{option} needs a substitution, and none crosses the comparison of lines in"
                f" {stored.behind.place}; --level {stored.chains[-1].first.name} starts behind it"
            )
        if structure is None:
            raise WangcertError(
                f"{option} needs a substitution: name jeandel-rao, or a certificate or recipe"
                " that ends in a self-similar set, such as wangcert search writes for ammann."
                " Of an inflation, such as the hat's, only tile --supertiles shows the images"
            )
        return structure


def load_subject(
    source: str, order: str | None, level: str | None, warn: Warn, names_first: bool = False
) -> Subject:
    """With `names_first`, a built-in set goes before a certificate's folder of the same name."""
    with at(source):
        is_name = names_first and level is None and named_tiles(source.lower()) is not None
        if named_tiles(source.lower()) is None:
            refuse_many_answers(source)
    if not is_name and (certificate_at(source) or packed_at(source) or is_recipe_file(source)):
        subject = _with_proof(source, order, warn)
    else:
        loaded = load_tiles(source, order, warn)
        known: dict[str, Callable[[], Stored]] = {"jeandel-rao": _jeandel_rao, "hat": _hat}
        stored = known.get(source.lower()) if loaded.built_in else None
        subject = Subject(loaded, stored or (lambda: None), not loaded.built_in)
    if level is None:
        return subject
    with at(source):
        if (whole := subject.stored()) is None:
            raise WangcertError(
                "--level needs a chain of tile sets: name a certificate, a recipe or jeandel-rao"
            )
        part = whole.from_level(level)
    return Subject(LoadedTiles(part.first.tiles, "ENWS", f"its set {level}"), lambda: part)


@cache
def jeandel_rao() -> Structure:
    return recipe.structure(recipe.parse(built_in_recipe("jeandel-rao")))


def _jeandel_rao() -> Stored:
    structure = jeandel_rao()
    links = [("", link) for link in (*structure.links, *structure.loop)]
    return Stored(structure.first, links, structure, None)


@cache
def _hat() -> Stored:
    with temporary_folder(proved(built_in_recipe("hat"))) as folder:
        return read_certificate(folder, "hat")


def _with_proof(source: str, order: str | None, warn: Warn) -> Subject:
    @cache
    def stored() -> Stored:
        with certificate_of(source, warn) as (folder, _):
            return read_certificate(folder, source)

    if order:
        raise WangcertError("--order is for a tile file, not for a certificate or a recipe")
    if certificate_at(source) or packed_at(source):
        return Subject(LoadedTiles(stored().first.tiles, "ENWS", "a certificate"), stored)
    with at(source):
        tiles = NamedTiles("T0", recipe.parse(recipe_of(source, warn)).tiles()).tiles
    return Subject(LoadedTiles(tiles, "ENWS", "a recipe"), stored)
