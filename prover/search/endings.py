"""The two answers that need no steps: a block that tiles a torus, or a window with no tiling.

Their recipes are so simple that they are written here. A TOML library would take several times as
long as the search for an easy set.
"""

from collections.abc import Iterable

from prover.certify import recipe
from prover.certify.assemble import assemble, compact_json
from prover.certify.table import Table
from prover.core.tiles import Block, Tiles
from prover.search.messages import RECIPE_HEAD, Found
from prover.wording import a_size

_HEAD = "".join(f"{key} = {compact_json(value)}\n" for key, value in RECIPE_HEAD.items())


def found_periodic(tiles: Tiles, block: Block) -> Found:
    rows = list(map(list, block))
    files = _files(tiles, "periodic", {"block": rows}, f"block = {_lines(rows)}")
    return Found(("periodic",), f"{a_size(len(block[0]), len(block))} block tiles a torus", files)


def found_empty(tiles: Tiles, width: int, height: int) -> Found:
    files = _files(tiles, "empty", {"window": [width, height]}, f"window = [{width}, {height}]")
    return Found(("empty",), f"{a_size(width, height)} window cannot be tiled", files)


def _files(tiles: Tiles, rule: str, choices: object, choices_text: str) -> dict[str, str]:
    rows = list(map(list, tiles))
    table = Table({**RECIPE_HEAD, "tiles": rows, rule: choices})
    text = f"{_HEAD}tiles = {_lines(rows)}\n\n[{rule}]\n{choices_text}\n"
    return {**assemble(recipe.follow(table, lambda *_: None)), "recipe.toml": text}


def _lines(rows: Iterable[object]) -> str:
    """JSON's lists and strings are TOML's, but for one character that TOML wants escaped."""
    lines = "".join([f"    {compact_json(row)},\n" for row in rows])
    return f"[\n{lines}]".replace("\x7f", "\\u007f")
