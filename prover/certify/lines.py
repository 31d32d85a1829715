"""The link that compares lines. It is no Link: it has no morphism, and no Structure holds it."""

from string import ascii_lowercase

from attrs import frozen

from prover.certify.model import Json, NamedTiles
from prover.certify.table import Table, color
from prover.core.pieces import MOST_ROWS, Cutting, depth
from prover.core.simulation import (
    MOST_OFFSET,
    Effort,
    Piece,
    Simulation,
    Source,
    Target,
    find_simulation,
)
from prover.core.stacks import Stacks
from prover.core.tiles import Tiles
from prover.errors import WangcertError, at

RULE = "lines"
_EFFORT = 3_000_000


@frozen
class Comparison:
    fine: NamedTiles
    coarse: NamedTiles
    forth: Simulation
    back: Simulation
    rule: str = RULE

    def json(self) -> Json:
        ends = {"from": self.fine.name, "to": self.coarse.name, "tiles": self.coarse.tiles}
        with at("forth"):
            forth = _stated(self.fine.tiles, self.forth)
        with at("back"):
            back = _stated(self.coarse.tiles, self.back)
        return {"rule": RULE, **ends, "forth": forth, "back": back}


def compare(fine: NamedTiles, name: str, choices: Table) -> Comparison:
    """From a recipe. A direction that it leaves out is searched for."""
    choices.allow("rule", "to", "same_step", "tiles", "forth", "back")
    coarse = NamedTiles(name, choices.tiles())

    def direction(key: str, source: NamedTiles, target: NamedTiles) -> Simulation:
        with at(key):
            if key in choices:
                choices.table(key).allow("types", "context", "colors", "pieces")
                return read_simulation(source.tiles, choices.table(key))
            found = find_simulation(Source(source.tiles), Target(target.tiles), Effort(_EFFORT))
            if found is None:
                raise WangcertError(
                    f"no pieces of {source.name} were found whose lines {target.name} spells;"
                    f" prune or turn the tiles first, or give the table {key}"
                )
            return found

    return Comparison(
        fine, coarse, direction("forth", fine, coarse), direction("back", coarse, fine)
    )


def read_comparison(fine: NamedTiles, link: Table) -> Comparison:
    """From a certificate."""
    coarse = NamedTiles(link.get("to", str), link.tiles())
    forth = read_simulation(fine.tiles, link.table("forth"))
    return Comparison(fine, coarse, forth, read_simulation(coarse.tiles, link.table("back")))


def choices_of(simulation: Simulation) -> Json:
    """One direction, as a recipe gives it."""
    return {
        "types": [list(tiles) for tiles in simulation.types],
        "context": [simulation.below, simulation.above],
        "colors": [list(pair) for pair in sorted(simulation.colors.items())],
        "pieces": [piece._asdict() for piece in simulation.pieces],
    }


def read_simulation(tiles: Tiles, table: Table) -> Simulation:
    """One direction, of a recipe or of a certificate."""
    types = [sorted(Table({"types": row}).integers("types")) for row in table.get("types", list)]
    if sorted(tile for members in types for tile in members) != list(range(len(tiles))):
        raise WangcertError(f"types must list each of the tiles 0 to {len(tiles) - 1} once")
    if not all(types) or len(types) > len(ascii_lowercase):
        raise WangcertError(f"there are at most {len(ascii_lowercase)} types, each with a tile")
    below, above = table.integers("context", 2)
    if min(below, above) < 0:
        raise WangcertError("context counts the rows below and above a piece: 0 or more")
    pairs = table.get("colors", list)
    if not all(isinstance(pair, list) and len(pair) == 2 for pair in pairs):
        raise WangcertError("colors lists pairs: a color, and the other set's color for it")
    colors = {color(old): color(new) for old, new in pairs}
    if len(colors) < len(pairs):
        raise WangcertError("colors maps a color twice")
    letters, pieces = ascii_lowercase[: len(types)], []
    for number, item in enumerate(table.tables("pieces"), 1):
        with at(f"piece {number}"):
            pieces.append(_piece(item, letters, below + above))
    if not pieces:
        raise WangcertError('list the pieces: pieces = [{ word = "ab", height = 2, offset = 0 }]')
    return Simulation(types, below, above, colors, pieces)


def _piece(item: Table, letters: str, context: int) -> Piece:
    item.allow("word", "height", "offset")
    word = item.get("word", str)
    if not set(word) <= set(letters) or not context < len(word) <= MOST_ROWS:
        raise WangcertError(
            f"word must have {context + 1} to {MOST_ROWS} letters, its context included,"
            f" among {', '.join(letters)}"
        )
    height = item.integer("height", 1, MOST_ROWS)
    return Piece(word, height, item.integer("offset", -MOST_OFFSET, MOST_OFFSET, default=0))


def _stated(tiles: Tiles, simulation: Simulation) -> Json:
    cut = Cutting(simulation.below, simulation.above, [piece.word for piece in simulation.pieces])
    return {**choices_of(simulation), "depth": depth(Stacks(tiles, simulation.types), cut)}
