"""The page's pictures, for as long as it has room. One that is left out is None."""

from collections.abc import Sequence

from markupsafe import Markup

from prover.core.patches import Patch
from prover.core.tiles import Tiles
from prover.pictures import figures
from prover.pictures.scene import Grid, Scene
from prover.pictures.stamps import look, numbered
from prover.pictures.svg import Sheet

Pictures = list[Markup] | None


class Gallery:
    def __init__(self, room: int) -> None:
        self.sheet, self.room = Sheet(), room

    def fits(self, size: int) -> bool:
        """Set these bytes aside, if there are so many."""
        if size > self.room:
            return False
        self.room -= size
        return True

    def scenes(self, label: str, *scenes: Scene) -> Pictures:
        grids = [item for scene in scenes for item in scene.items if isinstance(item, Grid)]
        stamps = {grid.stamps[tile] for grid in grids for tile in set(grid.cells.ravel().tolist())}
        shapes = sum(len(scene.items) for scene in scenes) + sum(map(len, stamps))
        size = 200 * len(scenes) + 60 * sum(grid.cells.size for grid in grids) + 110 * shapes
        return self._draw(scenes, label) if scenes and self.fits(size) else None

    def tiles(self, tiles: Tiles, indices: Sequence[int] | None = None) -> Pictures:
        shown = range(len(tiles)) if indices is None else indices
        if not self.fits(1400 * len(shown)):
            return None
        style = look(tiles)
        return [
            Markup(self.sheet.picture(figures.patch({(0, 0): t}, style), f"tile {t}"))
            for t in shown
        ]

    def images(self, images: Sequence[Patch], fine: Tiles | None = None) -> Pictures:
        """Without `fine`, tiles are shown by their indices alone."""
        if not self.fits(1000 * len(images) + 100 * sum(map(len, images)) + 1200 * len(fine or ())):
            return None
        indices = numbered(1 + max(len(images), *(max(image.values()) for image in images)))
        rows = figures.morphism_rows(images, indices, look(fine, 16) if fine else indices)
        return self._draw(
            [row._replace(pixels=18 if fine else 26) for row in rows], "image of tile"
        )

    def _draw(self, scenes: Sequence[Scene], label: str) -> list[Markup]:
        labels = [f"{label} {n}" for n in range(len(scenes))] if len(scenes) > 1 else [label]
        return [Markup(self.sheet.picture(*pair)) for pair in zip(scenes, labels, strict=True)]
