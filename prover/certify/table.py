"""Reading a recipe's TOML tables with errors that name the key."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from fractions import Fraction
from typing import Any

from prover.core.propagation import Margins
from prover.core.solving import Reach
from prover.core.tiles import Block, Tile, Tiles, as_block
from prover.errors import WangcertError, at

LARGEST_RADIUS = 100
LARGEST_MARGIN = 1_000
MOST_FRACTION = 10**6
_MOST_BLOCK_CELLS = 100


class Table:
    def __init__(self, values: object) -> None:
        if not isinstance(values, Mapping):
            raise WangcertError(f"expected a table, not {_brief(values)}")
        self.values: Mapping[str, Any] = values

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def allow(self, *keys: str) -> None:
        for key in self.values:
            if key not in keys:
                raise WangcertError(f"unknown key {key!r}; the keys here are {', '.join(keys)}")

    def get(self, key: str, kind: type, default: object = None) -> Any:
        if key not in self.values and default is None:
            raise WangcertError(f"the key {key!r} is missing")
        value = self.values.get(key, default)
        if type(value) is not kind:
            word = {int: "an integer", str: "a string", list: "a list", dict: "a table"}
            raise WangcertError(
                f"{key} must be {word.get(kind, 'true or false')}, not {_brief(value)}"
            )
        return value

    def choice(self, key: str, choices: Collection[str], default: str | None = None) -> str:
        value: str = self.get(key, str, default)
        if value not in choices:
            raise WangcertError(f"{key} must be one of {', '.join(choices)}, not {value!r}")
        return value

    def integer(self, key: str, least: int, most: int, default: int | None = None) -> int:
        value: int = self.get(key, int, default)
        if not least <= value <= most:
            raise WangcertError(f"{key} must be from {least} to {most}, not {value}")
        return value

    def fraction(self, key: str) -> Fraction:
        """Written as 2 or "2/3", or in a certificate as [2, 3]."""
        if key not in self.values:
            raise WangcertError(f"the key {key!r} is missing")
        value = self.values[key]
        text = "/".join(map(str, value)) if isinstance(value, list) else str(value)
        if re.fullmatch(r"-?[0-9]{1,7}(/[1-9][0-9]{0,6})?", text):
            number = Fraction(text)
            if max(abs(number.numerator), number.denominator) <= MOST_FRACTION:
                return number
        raise WangcertError(
            f'{key!r} must be an integer or a fraction such as "2/3", with parts up to'
            f" {MOST_FRACTION:,}, not {_brief(value)}"
        )

    def radius(self) -> int:
        return self.integer("radius", 0, LARGEST_RADIUS, default=1)

    def margins(self, key: str) -> Margins:
        items = self.get(key, list)
        with at(key):
            sizes = tuple((x, y) for x, y in (_integers(item, 2) for item in items))
        if not sizes or not all(0 <= cells <= LARGEST_MARGIN for size in sizes for cells in size):
            raise WangcertError(
                f"{key} must list pairs from 0 to {LARGEST_MARGIN}, such as [[1, 1], [9, 1]]"
            )
        return Margins(sizes)

    def reach(self) -> Reach:
        if "margins" in self and "radius" in self:
            raise WangcertError("give radius or margins, not both")
        return self.margins("margins") if "margins" in self else self.radius()

    def integers(self, key: str, count: int | None = None) -> list[int]:
        with at(key):
            return _integers(self.get(key, list), count)

    def size(self, key: str) -> tuple[int, int]:
        width, height = self.integers(key, 2)
        if width < 1 or height < 1:
            raise WangcertError(f"{key} must be [width, height], both at least 1")
        return width, height

    def block_size(self) -> tuple[int, int]:
        width, height = self.size("size") if "size" in self else (2, 2)
        if width * height > _MOST_BLOCK_CELLS:
            raise WangcertError(f"a block has at most {_MOST_BLOCK_CELLS} cells")
        return width, height

    def block(self, key: str) -> Block:
        rows = self.get(key, list)
        with at(key):
            return as_block(_integers(row) for row in rows)

    def table(self, key: str) -> Table:
        return Table(self.get(key, dict))

    def tables(self, key: str) -> list[Table]:
        items = self.get(key, list, default=[])
        with at(key):
            return [Table(item) for item in items]

    def color(self, key: str) -> str:
        with at(key):
            return color(self.values.get(key))

    def colors(self, key: str) -> list[str]:
        items = self.get(key, list)
        with at(key):
            return [color(item) for item in items]

    def tiles(self) -> Tiles:
        tiles = []
        for number, tile in enumerate(self.get("tiles", list)):
            with at(f"tile {number}"):
                if not isinstance(tile, list) or len(tile) != 4:
                    raise WangcertError(f"expected [right, top, left, bottom], not {_brief(tile)}")
                tiles.append(Tile(*map(color, tile)))
        return tuple(tiles)


def color(value: object) -> str:
    if type(value) not in (str, int):
        raise WangcertError(f"a color is a string or an integer, not {_brief(value)}")
    return str(value)


def _integers(values: object, count: int | None = None) -> list[int]:
    if (
        not isinstance(values, list)
        or any(type(value) is not int for value in values)
        or count not in (None, len(values))
    ):
        raise WangcertError(f"expected {count or 'a list of'} integers, not {_brief(values)}")
    return values


def _brief(value: object) -> str:
    text = repr(value)
    return text if len(text) <= 60 else text[:57] + "..."
