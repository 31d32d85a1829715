"""Looking for markers that depend on a tile's neighbours: a loop behind a recoding by blocks."""

from collections.abc import Iterator

from prover.certify.model import MOST_TILES
from prover.core.blocks import overlapping, surrounded_blocks
from prover.core.markers import find_markers
from prover.core.propagation import Margins
from prover.core.solving import Reach
from prover.core.tiles import HORIZONTAL, VERTICAL, Tiles
from prover.errors import WangcertError
from prover.search.loops import briefly
from prover.search.messages import Learned, Message
from prover.search.routes import Route, reach_keys

_NEAR, _FAR = Margins(((1, 1),)), Margins(((4, 4),))
_SIZES, _RADII, _MANY_TILES = ((1, 1), (2, 1), (1, 2), (2, 2)), (3, 5), 200
_SAT_EFFORT = 20_000_000  # The blocks asked about, times the window's cells, times the tiles.


def markers_on_blocks(tiles: Tiles) -> Iterator[Message]:
    learned = "no markers were found on blocks of up to 2 x 2"
    for route in marked_blocks(Route(tiles).pruned(_NEAR)):
        if (yield from briefly(tiles, route)):
            return
        learned = f"{len(route.tiles)} blocks have markers, but no loop closes"
    yield Learned("blocks", learned)


def marked_blocks(route: Route) -> Iterator[Route]:
    """Many tiles may be blocks already, and then have too many of 2 x 2."""
    for size in _SIZES if len(route.tiles) > _MANY_TILES else _SIZES[-1:]:
        for recoded in block_routes(route, size):
            if all(find_markers(recoded.tiles, way, _NEAR) for way in (HORIZONTAL, VERTICAL)):
                yield recoded


def block_routes(route: Route, size: tuple[int, int]) -> Iterator[Route]:
    for reach in reaches(route.tiles, size, _FAR):
        coarse = overlapping(route.tiles, surrounded_blocks(route.tiles, *size, reach))
        yield route.then("blocks", coarse, size=size, **reach_keys(reach))


def reaches(tiles: Tiles, size: tuple[int, int], first: Margins) -> Iterator[Reach]:
    """Ever farther looks around a block, each of which leaves fewer, and not too many."""
    left = None
    for reach in (first, *_RADII):
        if isinstance(reach, int) and left is not None:
            cells = (size[0] + 2 * reach) * (size[1] + 2 * reach)
            if left * cells * len(tiles) > _SAT_EFFORT:
                return
        try:
            count = len(surrounded_blocks(tiles, *size, reach))
        except WangcertError:  # There are too many to list.
            return
        if 0 < count <= MOST_TILES and (left is None or count < left):
            yield reach
        left = min(count, left or count)
