"""The endings `areas` and `inflation`, as a certificate spells them, and read back from one."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from prover.certify.model import Json, NamedTiles
from prover.certify.table import Table
from prover.core.areas import PRODUCTS, Areas, Color, Equation, all_colors
from prover.core.inflation import Inflation
from prover.core.patches import Patch
from prover.core.tiles import Tiles, check_indices, first_mismatch
from prover.errors import WangcertError, at
from prover.wording import counted

Value = TypeVar("Value")
_ALPHABETS = ("left-right", "top-bottom")


def areas_json(found: Areas) -> Json:
    return {
        "weights": _by_color({c: tuple(w[c] for w in found.weights) for c in found.weights[0]}),
        "scale": found.scale,
        "values": found.values,
        "equations": {
            pair: equation and equation._asdict() | {"potential": _by_color(equation.potential)}
            for pair, equation in found.equations.items()
        },
    }


def inflation_json(found: Inflation) -> Json:
    return {
        "tiles": found.tiles,
        "labels": found.labels,
        "vectors": _by_color(found.vectors),
        "images": [[(*cell, tile) for cell, tile in sorted(i.items())] for i in found.images],
        "block": found.block,
    }


def read_areas(tiles: Tiles, table: Table) -> Areas:
    weights = _read_by_color(tiles, table, "weights", lambda colors, c: colors.integers(c, 4))
    equations: dict[str, Equation | None] = {}
    for pair in sorted(pair for _, *pairs in PRODUCTS for pair in pairs):
        equations[pair] = None
        if table.table("equations").values.get(pair) is not None:
            with at(f"equation {pair}"):
                one = table.table("equations").table(pair)
                potential = _read_by_color(tiles, one, "potential", lambda t, c: t.get(c, int))
                equations[pair] = Equation(
                    one.get("constant", int), one.get("slope", int), potential
                )
    four = [{color: numbers[n] for color, numbers in weights.items()} for n in range(4)]
    return Areas(four, table.get("scale", int), table.integers("values", len(tiles)), equations)


def read_inflation(last: Tiles, table: Table) -> Inflation:
    tiles = NamedTiles("S", table.tiles()).tiles
    check_indices(last, labels := table.integers("labels", len(tiles)))
    pairs = _read_by_color(tiles, table, "vectors", lambda colors, c: colors.integers(c, 2))
    if len(written := table.get("images", list)) != len(tiles):
        raise WangcertError(f"{counted(len(written), 'image')} for {counted(len(tiles), 'tile')}")
    images = [_read_image(tiles, image) for image in written]
    block = table.block("block")
    check_indices(tiles, (tile for row in block for tile in row))
    if first_mismatch(tiles, block):
        raise WangcertError("the block is not valid")
    return Inflation(tiles, labels, {c: (x, y) for c, (x, y) in pairs.items()}, images, block)


def _read_image(tiles: Tiles, image: object) -> Patch:
    rows = Table({"image": image}).block("image")
    if len(rows[0]) != 3:
        raise WangcertError("an image lists [x, y, tile] for each of its cells")
    check_indices(tiles, (tile for _, _, tile in rows))
    return {(x, y): tile for x, y, tile in rows}


def _by_color(values: Mapping[Color, object]) -> Json:
    return {
        key: {name: value for (own, name), value in values.items() if own == alphabet}
        for alphabet, key in enumerate(_ALPHABETS)
    }


def _read_by_color(
    tiles: Tiles, table: Table, key: str, read: Callable[[Table, str], Value]
) -> dict[Color, Value]:
    alphabets = table.table(key)
    with at(key):
        return {c: read(alphabets.table(_ALPHABETS[c[0]]), c[1]) for c in all_colors(tiles)}
