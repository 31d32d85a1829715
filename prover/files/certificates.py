"""Reading a certificate back, to draw from it. Only the checker says whether it is right."""

import json
import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from attrs import evolve

from prover.certify import lines
from prover.certify.areas import read_areas, read_inflation
from prover.certify.endings import loop_morphism
from prover.certify.links import RULES, read_symmetry
from prover.certify.model import (
    FORMAT,
    MOST_JSON_BYTES,
    MOST_LINKS,
    MOST_PROOF_BYTES,
    SHEAR,
    VERSION,
    Json,
    Link,
    NamedTiles,
    Structure,
)
from prover.certify.table import Table
from prover.certify.zones import read_zones
from prover.core.areas import Areas
from prover.core.equivalence import IDENTITY
from prover.core.inflation import Inflation
from prover.core.morphisms import Morphism
from prover.core.tiles import Block, check_indices
from prover.core.zones import Zone
from prover.errors import WangcertError, at
from prover.files.text import read_text
from prover.wording import counted


class Behind(NamedTuple):
    """A comparison of lines, and the rest of the certificate, which speaks of its coarse set."""

    place: str
    comparison: lines.Comparison
    rest: "Stored"


class Stored(NamedTuple):
    """One chain of morphisms. If it stops at a comparison of lines, it has no ending of its own."""

    first: NamedTiles
    links: list[tuple[str, Link]]  # Each with its place: a step, the entry or the loop.
    structure: Structure | None
    torus: Block | None
    zones: Sequence[Zone] = ()  # Those of the last set, if it ends in multipliers.
    behind: Behind | None = None
    areas: Areas | None = None  # These two also speak of the last set.
    inflation: Inflation | None = None

    @property
    def chains(self) -> list["Stored"]:
        """This one and those behind it."""
        chains = [self]
        while behind := chains[-1].behind:
            chains.append(behind.rest)
        return chains

    @property
    def steps(self) -> list[tuple[str, Link | lines.Comparison]]:
        """The links of all chains, with the comparisons between them."""
        steps: list[tuple[str, Link | lines.Comparison]] = []
        for chain in self.chains:
            steps += [*chain.links, *([chain.behind[:2]] if chain.behind else [])]
        return steps

    @property
    def tile_sets(self) -> dict[str, NamedTiles]:
        return {s.name: s for s in (self.first, *(link.coarse for _, link in self.steps))}

    def tile_set(self, name: str | None) -> NamedTiles:
        if name is not None and name not in self.tile_sets:
            names = ", ".join(self.tile_sets)
            raise WangcertError(f"no tile set is named {name!r}; there are {names}")
        return self.first if name is None else self.tile_sets[name]

    def link_to(self, name: str) -> Link:
        """The first link that ends in this set."""
        if any(chain.first.name == name for chain in self.chains[1:]):
            raise WangcertError(
                f"{name} is reached by a comparison of lines, which has no morphism"
            )
        links = {k.coarse.name: k for _, k in reversed(self.steps) if isinstance(k, Link)}
        if name not in links:
            names = [*(n for n in self.tile_sets if n in links), *["loop"] * bool(self.structure)]
            listed = ", ".join(names) or "none"
            raise WangcertError(f"no morphism is named {name!r}; there are {listed}")
        return links[name]

    def from_level(self, name: str) -> "Stored":
        """What is left when the proof starts from this set."""
        first, structure = self.tile_set(name), self.structure
        if first == self.first:
            return self
        if self.behind and name in self.behind.rest.tile_sets:
            return self.behind.rest.from_level(name)
        links = self.links[1 + [link.coarse for _, link in self.links].index(first) :]
        if structure:  # From a set inside the loop, the rest of the loop leads to its start.
            ahead = len(links) - len(structure.loop)
            chain = tuple(link for _, link in (links if ahead < 0 else links[:ahead]))
            structure = evolve(structure, first=first, links=chain)
        return self._replace(first=first, links=links, structure=structure, torus=None)


def read_certificate(folder: Path, shown_as: str | None = None) -> Stored:
    with at(shown_as or folder):
        manifest = _manifest(folder)
        first = NamedTiles(manifest.get("name", str), manifest.tiles())
        links: list[tuple[str, Link]] = []
        earlier: list[tuple[Stored, str, lines.Comparison]] = []

        def extend(place: str, table: Table) -> None:
            with at(place):
                links.append((place, _link(links[-1][1].coarse if links else first, table)))

        if len(steps := manifest.get("steps", list)) > MOST_LINKS:
            raise WangcertError("it has more steps than the checker accepts")
        for number, name in enumerate(steps, 1):
            for table in _open(folder, name).tables("links"):
                if table.values.get("rule") != lines.RULE:
                    extend(f"step {number}", table)
                    continue
                with at(place := f"step {number}"):
                    comparison = lines.read_comparison(
                        links[-1][1].coarse if links else first, table
                    )
                earlier.append((Stored(first, links, None, None), place, comparison))
                first, links = comparison.coarse, []
        ending = _open(folder, manifest.get("ending", str))
        for table in ending.tables("entry"):
            extend("entry", table)
        chain = tuple(link for _, link in links)
        for number, table in enumerate(ending.tables("loop"), 1):
            extend(f"loop {number}", table)

        structure = torus = None
        if loop := tuple(link for _, link in links[len(chain) :]):
            if loop[-1].coarse != loop[0].fine:
                raise WangcertError("the loop does not end where it starts")
            structure = Structure(first, chain, loop, loop_morphism(loop))
        elif ending.values.get("rule") == "periodic" and not chain:
            torus = _checked(first, ending.block("block"))
        has_zones = ending.values.get("zones") is not None
        zones = read_zones(ending, with_carries=True) if has_zones else []
        last = chain[-1].coarse if chain else first
        stored = Stored(first, links, structure, torus, zones, None, *_halves(last, ending))
        for before, place, comparison in reversed(earlier):
            stored = before._replace(behind=Behind(place, comparison, stored))
        return stored


def read_rules(folder: Path) -> dict[str, Json]:
    """The ending and then the claims, each under its rule's name, as they are written."""
    with at(folder):
        manifest = _manifest(folder)
        names = [manifest.get("ending", str), *manifest.get("claims", list)[:MOST_LINKS]]
        tables = (_open(folder, name) for name in names)
        return {table.get("rule", str): dict(table.values) for table in tables}


def certificate_files(folder: Path) -> dict[str, bytes]:
    """The certificate's own files. One that the checker would not find is left out."""
    with at(folder):
        manifest = _manifest(folder)
        names = [*manifest.get("steps", list), manifest.get("ending", str)]
        names += manifest.get("claims", list)
        proofs = [proof for name in names for proof in _proofs(_open(folder, name).values)]
        files = {}
        for name in dict.fromkeys(["certificate.json", "recipe.toml", *names, *proofs]):
            file = folder / name
            if os.path.isfile(file) and file.resolve() == folder.resolve() / name:
                if file.stat().st_size > MOST_PROOF_BYTES:
                    raise WangcertError(f"{name} is larger than the checker accepts")
                try:
                    files[name] = file.read_bytes()
                except OSError as error:
                    raise WangcertError(f"cannot read {name}: {error.strerror}") from None
        return files


def _halves(last: NamedTiles, ending: Table) -> tuple[Areas | None, Inflation | None]:
    rule, areas, inflation = ending.values.get("rule"), None, None
    if rule == "areas":
        with at(rule):
            areas = read_areas(last.tiles, ending)
    with at("inflation"):
        if rule == "inflation":
            inflation = read_inflation(last.tiles, ending)
        elif areas and ending.values.get("inflation") is not None:
            inflation = read_inflation(last.tiles, ending.table("inflation"))
    return areas, inflation


def _proofs(document: object) -> Iterator[str]:
    values = [document]
    for value in values:  # The list grows while it is read.
        if isinstance(value, list | dict):
            values += value.values() if isinstance(value, dict) else value
        elif isinstance(value, str) and re.fullmatch(r"(proofs/)?[\w-]+\.drat", value):
            yield value


def _manifest(folder: Path) -> Table:
    manifest = _open(folder, "certificate.json")
    if manifest.values.get("format") != FORMAT:
        raise WangcertError("this is not a certificate")
    if manifest.get("version", int) != VERSION:
        raise WangcertError("this certificate needs a newer wangcert")
    return manifest


def _open(folder: Path, name: object) -> Table:
    with at(name):
        if not isinstance(name, str) or not re.fullmatch(r"[\w-]+\.json", name):
            raise WangcertError("this is not a plain file name")
        if (folder / name).is_symlink() or not (folder / name).is_file():
            raise WangcertError("the certificate has no such file")
        try:
            value = json.loads(read_text(folder / name, MOST_JSON_BYTES, lambda _: None))
        except (ValueError, RecursionError) as error:
            raise WangcertError(f"not valid JSON: {error}") from None
        if not isinstance(value, dict):
            raise WangcertError("expected a JSON object")
        return Table(value)


def _link(fine: NamedTiles, table: Table) -> Link:
    rule = table.choice("rule", RULES)
    coarse = NamedTiles(table.get("to", str), table.tiles())
    images = table.get("images", list)
    if rule == "shear":
        images = [[pair[:1] if isinstance(pair, list) else pair] for pair in images]
    if len(images) != len(coarse.tiles):
        raise WangcertError(
            f"{counted(len(images), 'image')} for {counted(len(coarse.tiles), 'tile')}"
        )
    blocks = [_checked(fine, Table({"image": image}).block("image")) for image in images]
    details: dict[str, object] = {}
    if rule == "blocks":
        details["blocks"], blocks = blocks, [((block[-1][0],),) for block in blocks]
    if rule == "desubstitute":
        details["markers"] = table.integers("markers")
        details["direction"] = table.integer("direction", 1, 2)
        details["side"] = table.choice("side", ("left", "right"))
    details["refuted"] = [_refutation(item) for item in table.tables("refutations")]
    matrix = read_symmetry(table) if rule == "symmetry" else SHEAR if rule == "shear" else IDENTITY
    return Link(rule, fine, coarse, Morphism(blocks), details, matrix)


def _refutation(table: Table) -> tuple[str, tuple[int, int], list[Block]]:
    blocks = [pattern.block("block") for pattern in table.tables("patterns")]
    return table.get("proof", str), table.size("window"), blocks


def _checked(tile_set: NamedTiles, block: Block) -> Block:
    check_indices(tile_set.tiles, (tile for row in block for tile in row))
    return block
