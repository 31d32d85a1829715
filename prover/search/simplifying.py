"""Undoing shears and higher blocks, by comparisons of lines that leave ever fewer tiles.

A shear moves each top line by one cell, and its left and right colors carry the color that is on
its way. Move the line back, and many of those colors have the same future or the same past.
"""

from collections import defaultdict
from collections.abc import Hashable
from contextlib import suppress

from prover.certify.model import MOST_TILES
from prover.core.equivalence import TRANSPOSE
from prover.core.propagation import Margins
from prover.core.simulation import Piece, Simulation
from prover.core.stacks import Speller, TooLarge, is_spelled
from prover.core.tiles import LEFT, RIGHT, Tiles, line_colors
from prover.core.transducers import row_transducer
from prover.search.merging import unblocked
from prover.search.routes import SHEAR_TURNS, Route

_EVERY_DOMINO = Margins(((0, 0),))  # Without some, the lines would no longer be the first set's.
_MOST_COLORS = 500  # The checker maps no more.


def simplified(route: Route) -> Route:
    """This very route if no way to fewer tiles is found."""
    while True:
        views = [route, route.turned(TRANSPOSE)]
        views += (route.sheared(turn, _EVERY_DOMINO) for turn in SHEAR_TURNS)
        simpler = _fewest(views, len(route.tiles))
        if simpler is None and (shorter := unblocked(route)) is not route:
            simpler = _fewest([shorter, shorter.turned(TRANSPOSE)], len(route.tiles))
        if simpler is None:
            return route
        route = simpler


def _fewest(views: list[Route], to_beat: int) -> Route | None:
    """The view whose rows can be spelled by the fewest tiles, followed by that comparison."""
    options = [
        (view, _reduced(view.tiles, side))
        for view in views
        if len(view.tiles) <= MOST_TILES and len(line_colors(view.tiles)) <= _MOST_COLORS
        for side in (RIGHT, LEFT)
    ]
    for view, fewer in sorted(options, key=lambda option: len(option[1])):
        if 0 < len(fewer) < to_beat:
            with suppress(TooLarge):
                return view.compared(fewer, _same(view.tiles, fewer), _same(fewer, view.tiles))
    return None


def _same(source: Tiles, target: Tiles) -> Simulation:
    # The rows are spelled, but it may take the checker too many steps to see that.
    is_spelled(row_transducer(source).trim(), Speller(row_transducer(target).trim()))
    colors = {color: color for color in line_colors(source)}
    return Simulation([range(len(source))], 0, 0, colors, [Piece("a", 1, 0)])


def _reduced(tiles: Tiles, first_side: int) -> Tiles:
    """The same infinite rows, with left and right colors merged as long as some are alike."""
    tiles, count = tuple(tiles[t.column[0]] for t in row_transducer(tiles).trim().transitions), -1
    while count != (count := len(tiles)):
        tiles = _alike_merged(_alike_merged(tiles, first_side), 2 - first_side)
    return tiles


def _alike_merged(tiles: Tiles, ahead: int) -> Tiles:
    """Colors are alike if rows can go on from them in the same ways, towards this side."""
    kind, count = {tile[2 - ahead]: 0 for tile in tiles}, 0
    while count < (count := len(set(kind.values()))):
        ways = defaultdict(set)
        for tile in tiles:
            ways[tile[2 - ahead]].add((tile.bottom, tile.top, kind[tile[ahead]]))
        numbers: dict[Hashable, int] = {}
        kind = {c: numbers.setdefault(frozenset(on), len(numbers)) for c, on in ways.items()}
    renamed = (t._replace(right=str(kind[t.right]), left=str(kind[t.left])) for t in tiles)
    return tuple(dict.fromkeys(renamed))
