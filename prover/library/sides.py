"""Tiles as Python holds them: four colors in order, or colors under the names of their sides."""

import inspect
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from enum import Enum
from itertools import islice
from numbers import Number
from reprlib import repr as brief
from typing import Any

from prover.core.numbers import if_integer
from prover.core.tiles import Tile
from prover.errors import WangcertError
from prover.wording import counted

_NAME_THEM = "name the sides right, top, left, bottom, or east, north, west, south"


def listed_tiles(tiles: Any) -> list[Sequence[object]]:
    """Each tile's colors, in the order right, top, left, bottom.

    >>> listed_tiles([dict(north=1, south=2, east=3, west=4), "abcd"])
    [[3, 1, 4, 2], ('a', 'b', 'c', 'd')]
    """
    return [four_sides(tile, f"tile {number}") for number, tile in enumerate(_members(tiles))]


def four_sides(given: object, what: str) -> Sequence[Any]:
    try:
        return _colors(given)
    except WangcertError as error:
        raise WangcertError(f"{what} {error}") from None


def _members(tiles: Any) -> Iterator[object]:
    if hasattr(tiles, "itertuples"):  # A table of pandas would iterate over its headings.
        rows = tiles.itertuples(index=False, name=None)
        return (_Row(zip(tiles.columns, row, strict=True)) for row in rows)
    if hasattr(tiles, "columns") and not callable(tiles.columns):
        raise WangcertError("give this table's rows in a list, each as a dict")
    if isinstance(tiles, Mapping) and not _keys_are_tiles(tiles):
        raise WangcertError("tiles come in a list, not a dict; for its values, give d.values()")
    try:
        return iter(tiles)  # type: ignore[no-any-return]
    except TypeError:
        raise WangcertError(f"tiles come in a list, not as {brief(tiles)}") from None


def _keys_are_tiles(tiles: Mapping[object, object]) -> bool:
    """As in `dict.fromkeys(tiles)`, or in a dict of weights."""
    weights = all(value is None or isinstance(value, Number) for value in tiles.values())
    return weights or all(isinstance(key, tuple) and len(key) == 4 for key in tiles)


class _Row(list[tuple[object, object]]):
    """Pairs of a heading and a cell. Unlike a dict, it keeps a heading that is repeated."""


def _colors(tile: Any) -> Sequence[object]:
    if type(tile) not in (Tile, tuple, list, str):
        if hasattr(tile, "symmetric_difference") or hasattr(tile, "isdisjoint"):
            raise WangcertError("is a set, which has no order; give (right, top, left, bottom)")
        if (row := _fields(tile)) is not None:
            return _by_heading(row, ordered=not isinstance(tile, Mapping))
        if (colors := _by_attribute(tile)) is not None:
            return colors
        try:
            tile = list(islice(tile, 1000))
        except TypeError:
            raise WangcertError(
                f"is {brief(tile)}; give four colors in a list, or {_NAME_THEM}"
            ) from None
    if len(tile) != 4:
        raise WangcertError(f"has {counted(len(tile), 'color')}, not 4")
    return tile if isinstance(tile, tuple) else tuple(tile)  # A generator may reuse its list.


def _fields(tile: Any) -> _Row | None:
    """Those of a dict, a named tuple, or a row of pandas, numpy or a database."""
    if isinstance(tile, _Row):
        return tile
    if callable(getattr(tile, "keys", None)):
        keys = list(tile.keys())
        return _Row((key, tile[key]) for key in keys)
    names = getattr(tile, "_fields", None) or getattr(getattr(tile, "dtype", None), "names", None)
    return _Row(zip(names, tile, strict=True)) if names and hasattr(tile, "__getitem__") else None


def _by_heading(row: _Row, ordered: bool) -> list[object]:
    headings = [h.name if isinstance(h, Enum) else str(if_integer(h)) for h, _ in row]
    places = _places(headings) or (_numbered(headings) if ordered else None)
    if places is None:
        raise WangcertError(f"has the names {brief(headings)}; {_NAME_THEM}, each once")
    return [row[place][1] for place in places]


def _numbered(headings: Sequence[str]) -> list[int] | None:
    """Headings such as 0 1 2 3, c1 c2 c3 c4 or a b c d give only the order of a list."""
    stem = re.sub(r"\d$", "", headings[0]) if headings else ""
    for ends in ("0123", "1234"):
        if sorted(headings) == (wanted := [stem + end for end in ends]):
            return list(map(headings.index, wanted))
    return [0, 1, 2, 3] if headings == list("abcd") else None


def _by_attribute(tile: object) -> list[object] | None:
    """None if the object does not seem to name its sides."""
    from tilefile.order import are_sides_abroad, sides_named

    names = [name for name in dir(tile) if not name.startswith("__")]
    data = [n for n in names if not inspect.isroutine(inspect.getattr_static(tile, n, None))]
    public = [name for name in data if name[0] != "_"]
    bare = [name for name in public if name.isalpha() and name.islower()]
    for choice in (bare, public, data):
        if places := _places([name.lstrip("_") for name in choice]):
            return [getattr(tile, choice[place]) for place in places]
    if isinstance(tile, Iterable) or hasattr(tile, "__getitem__"):
        hinted = [*data, *filter(str.isalpha, names)]
        sides = {side for name in hinted for side in sides_named(name)}
        if len(sides) == 4 or are_sides_abroad(public):
            raise WangcertError(f"names its sides unclearly; {_NAME_THEM}, each once")
    return None


def _places(names: Sequence[str]) -> list[int] | None:
    """Where right, top, left and bottom stand. The names mean what they do in a file's header."""
    from tilefile.order import header_sides

    sides = header_sides(names)
    return sides and [sides.index(side) for side in "ENWS"]  # type: ignore[return-value]
