"""A morphism that can draw itself."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from attrs import frozen

from prover.core.morphisms import Morphism
from prover.core.tiles import check_indices
from prover.errors import at
from prover.library.colored import AnyTiles, ColoredTiles

if TYPE_CHECKING:
    from prover.pictures.tikz_picture import TikzPicture


@frozen
class Substitution2d(Morphism):
    """The morphism that sends tile i to `images[i]`, a matrix with its top row first.

    >>> omega = Substitution2d([[[1, 0], [0, 1]], [[0, 1], [1, 0]]])
    >>> omega([[0, 1]])
    ((1, 0, 0, 1), (0, 1, 1, 0))
    >>> (omega * omega).images == (omega**2).images
    True

    A dict gives the images as slabbe's tables, and such a morphism maps tables to tables.

    >>> column = Substitution2d({0: [[0, 1]], 1: [[0]]})
    >>> column.images[0], column([[0, 1]])
    (((1,), (0,)), [[0, 1, 0]])
    """

    def tikz(self, **options: Any) -> TikzPicture:
        """Each tile's number beside its image. docs/library.md lists the options."""
        from prover.pictures import tikz_figures

        return tikz_figures.morphism(self.images, None, None, options)

    def wang_tikz(
        self,
        domain_tiles: AnyTiles,
        codomain_tiles: AnyTiles,
        domain_color: Mapping[Any, str] | None = None,
        codomain_color: Mapping[Any, str] | None = None,
        **options: Any,
    ) -> TikzPicture:
        """As `tikz`, with the tiles' colors."""
        from prover.pictures import tikz_figures

        coarse, fine = ColoredTiles(domain_tiles), ColoredTiles(codomain_tiles)
        with at("domain_tiles"):
            check_indices(coarse._tiles, self.domain_alphabet())
        with at("codomain_tiles"):
            check_indices(fine._tiles, self.codomain_alphabet())
        options["domain_color"] = coarse._palette().keyed(domain_color)
        options["codomain_color"] = fine._palette().keyed(codomain_color)
        return tikz_figures.morphism(self.images, coarse._tiles, fine._tiles, options)

    def _repr_svg_(self) -> str:
        from prover.pictures import figures, svg  # Loaded only in a notebook.

        return svg.document(figures.bare_morphism(self.images))
