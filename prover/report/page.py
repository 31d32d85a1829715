"""Filling in the report's template. All text is escaped there; only our own SVG is not."""

from collections.abc import Sequence
from math import isqrt
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from prover import __version__
from prover.certify.lines import Comparison
from prover.certify.model import Link
from prover.core.patches import Patch, block_cells
from prover.core.tiles import HORIZONTAL, VERTICAL, Tiles, domino_block, matching_dominoes
from prover.errors import WangcertError
from prover.files.certificates import Stored, read_certificate
from prover.pictures import figures
from prover.pictures.scene import Scene
from prover.pictures.stamps import look, numbered
from prover.pictures.svg import Sheet
from prover.tilings.numbers import spell_numbers
from prover.wording import counted

MOST_BYTES = 2_900_000
_PICTURE_BYTES = 2_000_000  # The rest is for text, which is never left out.
_TEMPLATES = Environment(
    loader=PackageLoader("prover.report", "."),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.filters["counted"] = counted


def report_page(folder: Path, verdict: dict[str, Any]) -> str:
    try:
        stored, unreadable = read_certificate(folder), None
    except WangcertError as error:
        stored, unreadable = None, str(error).removeprefix(f"{folder}: ")
    facts = {"name": folder.resolve().name, "verdict": verdict, "unreadable": unreadable}

    def render(shown: Stored | None, picture_bytes: int) -> bytes:
        gallery = _Gallery(picture_bytes)
        content = _content(shown, verdict, gallery) if shown else None
        page = _TEMPLATES.get_template("report.html").render(
            **facts,
            content=content,
            stamps=Markup(gallery.sheet.definitions()),
            version=__version__,
        )
        return page.encode(errors="backslashreplace")

    for shown, picture_bytes in ((stored, _PICTURE_BYTES), (stored, 0), (None, 0)):
        if len(page := render(shown, picture_bytes)) <= MOST_BYTES:
            break
    return page.decode()


class _Gallery:
    """Pictures, for as long as the page has room. One that does not fit is None."""

    def __init__(self, room: int) -> None:
        self.sheet, self.room = Sheet(), room

    def fits(self, size: int) -> bool:
        if size > self.room:
            return False
        self.room -= size
        return True

    def pictures(self, scenes: Sequence[Scene], label: str) -> list[Markup]:
        return [Markup(self.sheet.picture(s, f"{label} {n}")) for n, s in enumerate(scenes)]

    def tiles(self, tiles: Tiles) -> list[Markup] | None:
        if not self.fits(1400 * len(tiles)):
            return None
        style = look(tiles)
        return self.pictures([figures.patch({(0, 0): t}, style) for t in range(len(tiles))], "tile")

    def numbers(self, stored: Stored) -> list[Markup] | None:
        tiles = stored.first.tiles
        if not self.fits(10_000 + 1400 * len(tiles)):
            return None
        return self.pictures([figures.tiling(tiles, spell_numbers(stored, 16, 8).tiles)], "patch")

    def images(self, images: Sequence[Patch], fine: Tiles | None = None) -> list[Markup] | None:
        """Without `fine`, tiles are shown by their indices alone."""
        if not self.fits(1000 * len(images) + 100 * sum(map(len, images)) + 1200 * len(fine or ())):
            return None
        indices = numbered(1 + max(len(images), *(max(image.values()) for image in images)))
        rows = figures.morphism_rows(images, indices, look(fine, 16) if fine else indices)
        scenes = [row._replace(pixels=18 if fine else 26) for row in rows]
        return self.pictures(scenes, "image of tile")


def _content(stored: Stored, verdict: dict[str, Any], gallery: _Gallery) -> dict[str, Any]:
    structure, first = stored.chains[-1].structure, stored.first
    content: dict[str, Any] = {"first": first, "tiles": gallery.tiles(first.tiles)}
    content["looped"], content["compared"] = structure is not None, stored.behind is not None
    content |= dict.fromkeys(("omega", "supertiles", "torus", "frequencies", "zones"))
    findings = {finding["rule"]: finding["figures"] for finding in verdict.get("findings", ())}
    # The checker's own first sentence says which tilings a picture or a table is about.
    content["words"] = {f["rule"]: f["words"][0] for f in verdict.get("findings", ())}
    if structure:
        content["omega"] = gallery.images([block_cells(image) for image in structure.omega.images])
        # Only the checker's word bounds their size.
        if "supertiles" in findings:
            content["supertiles"] = gallery.images(structure.supertiles(), first.tiles)
    if stored.torus and gallery.fits(45 * sum(map(len, stored.torus)) + 1400 * len(first.tiles)):
        content["torus"] = gallery.pictures([figures.tiling(first.tiles, stored.torus)], "block")
    if "multipliers" in findings:
        content["zones"], content["last"] = stored.zones, list(stored.tile_sets)[-1]
        content["rows"] = gallery.numbers(stored)
    if "frequencies" in findings:
        content["frequencies"] = [
            (f"({a} {'-+'[b >= 0]} {abs(b)}φ) / {d}".replace(" 1φ", " φ"), _golden(a, b, d))
            for a, b, d in findings["frequencies"]["frequencies"]
        ]
    content["links"] = [_section(place, link, gallery) for place, link in stored.steps]
    return content


def _golden(a: int, b: int, d: int) -> float:
    """(a + b phi) / d. In floating point, large a and b would cancel to noise.

    >>> round(_golden(-61305790721611591, 37889062373143906, 1), 9)
    0.0
    """
    scale = 10**12
    root = isqrt(5 * (b * scale) ** 2)
    return ((2 * a + b) * scale + (root if b >= 0 else -root)) / (2 * d * scale)


def _section(place: str, link: Link | Comparison, gallery: _Gallery) -> dict[str, Any]:
    if isinstance(link, Comparison):
        return {"place": place, "link": link, "tiles": gallery.tiles(link.coarse.tiles)}
    count = len(link.fine.tiles)
    refuted = {block for *_, blocks in link.details["refuted"] for block in blocks}
    grids = []
    for direction in (HORIZONTAL, VERTICAL) if link.rule in ("desubstitute", "shear") else ():
        dominoes = matching_dominoes(link.fine.tiles, direction)
        if gallery.fits(18 * len(dominoes) + 100 * count):
            excluded = {d for d in dominoes if domino_block(direction, d) in refuted}
            possible = [d for d in dominoes if d not in excluded]
            grids.append(
                {"direction": direction, "possible": possible, "refuted": sorted(excluded)}
            )
    return {
        "place": place,
        "link": link,
        "grids": grids,
        "tiles": gallery.tiles(link.coarse.tiles),
        "images": gallery.images([block_cells(image) for image in link.morphism.images]),
    }
