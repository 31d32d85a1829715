"""Users' colors, which are any Python values, and the strings that name them in a tile set.

Two colors get one name exactly when they are equal. The name is `str(color)`; where that would
stand for several colors, they get `~1`, `~2`, ... after it.
"""

import pickle
import warnings
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import chain, compress, count
from numbers import Number
from reprlib import repr as brief
from typing import Any

from prover.core.numbers import if_integer
from prover.core.tiles import Tile, Tiles
from prover.errors import WangcertError
from prover.library.equality import Distinct, equal

# The color behind each name. A name that is missing here stands for itself.
Values = Mapping[str, object]
_LONGEST_NAME = 200  # In a certificate.


def named_tiles(rows: Sequence[Sequence[object]]) -> tuple[Tiles, Values]:
    """
    >>> [tuple(tile) for tile in named_tiles([(1, {0, 8}, 1.0, {8, 0})])[0]]
    [('1', '{0, 8}', '1', '{0, 8}')]
    """
    if all(type(color) is str for color in chain(*rows)):
        return tuple(map(Tile._make, rows)), {}
    # What a tile set gave out holds names, which stand for the colors that it was made from.
    given = [type(row) is Tile and all(type(color) is str for color in row) for row in rows]
    colors = Distinct()
    numbers = [() if g else list(map(colors.number, r)) for r, g in zip(rows, given, strict=True)]
    names = _names(colors.values)
    tiles = (
        Tile._make(map(names.__getitem__, found) if found else row)
        for row, found in zip(rows, numbers, strict=True)
    )
    values = {n: v for n, v in zip(names, colors.values, strict=True) if type(v) is not str}
    for name in values.keys() & chain(*compress(rows, given)):
        if not isinstance(values[name], Number):
            warnings.warn(f"the color {brief(name)} is matched by its text alone", stacklevel=3)
    return tuple(tiles), values


def _names(colors: Sequence[object]) -> list[str]:
    texts = list(map(str, colors))
    uses, taken = Counter(texts), set(texts)
    names = [
        text if uses[text] == 1 or type(color) is str else _unused(text, taken)
        for color, text in zip(colors, texts, strict=True)
    ]
    first: dict[str, int] = {}
    for number, text in enumerate(texts):
        other = first.setdefault(text, number)
        if type(colors[other]) is not type(colors[number]):  # That is often a slip.
            one, two = (type(colors[n]).__name__ for n in (other, number))
            warnings.warn(
                f"the {one} and the {two} that read {brief(text)} are not equal, so they are two"
                f" colors: {brief(names[other])} and {brief(names[number])}",
                stacklevel=4,
            )
    return names


def _unused(text: str, taken: set[str]) -> str:
    name = next(name for n in count(1) if (name := f"{text}~{n}") not in taken)
    taken.add(name)
    return name


class Palette:
    """Finds the name that a tile set has for a color from elsewhere."""

    def __init__(self, tiles: Tiles, values: Values) -> None:
        self._values = values
        self._colors = Distinct()
        names = dict.fromkeys(chain(*tiles))
        self._by_number = {self._colors.number(values.get(name, name)): name for name in names}
        self._by_text = {short_name(name): name for name in names}

    def find(self, color: object) -> str | None:
        """An equal color's name. Failing that, a string and a value that it spells are one."""
        spelled = (self._spelled(color, str(it)) for it in (color, if_integer(color)))
        name = next((n for n in (self._equal(color), *spelled) if n is not None), None)
        if name is None and type(color) is not str and self._spelled(color, f"{color!s}~1"):
            raise WangcertError(
                f"several colors read {brief(str(color))}; give one by its name in the tile set"
            )
        return name

    def keyed(self, paints: Any) -> Any:
        """A picture's paints for colors, with names for keys."""
        if paints is None or isinstance(paints, str):
            return paints
        pairs = list(paints.items() if isinstance(paints, Mapping) else enumerate(paints))
        named = defaultdict[str | None, object](getattr(paints, "default_factory", None))
        for lookup in (self.find, self._equal):  # An equal key has the last word.
            named.update((lookup(color), paint) for color, paint in pairs)
        named.pop(None, None)
        return named

    def renamed(self, tiles: Tiles, values: Values) -> Tiles:
        """Another set's tiles, with this set's names for the colors that both have."""
        colors = {name: values.get(name, name) for name in chain(*tiles)}
        new = {old: n for old, color in colors.items() if (n := self._equal(color)) is not None}
        used, taken = set(new.values()), {*self._by_text.values(), *colors}
        for old in [name for name in colors if name not in new]:
            name = self._spelled(colors[old], old)
            if name is None or name in used:
                name = _unused(old, taken) if short_name(old) in self._by_text else old
            used.add(name)
            new[old] = name
        return tuple(Tile._make(map(new.__getitem__, tile)) for tile in tiles)

    def _equal(self, color: object) -> str | None:
        return self._by_number.get(self._colors.number(color))

    def _spelled(self, color: object, text: str) -> str | None:
        name = self._by_text.get(short_name(text))
        return name if type(color) is str or name not in self._values else None


def short_name(name: str) -> str:
    """A name that a certificate can hold.

    >>> short_name("red"), short_name(""), len(short_name("a" * 201))
    ('red', '~e3b0c44298fc1c149afbf4c8996fb924', 73)
    """
    if 0 < len(name) <= _LONGEST_NAME:
        return name
    from hashlib import sha256

    digest = sha256(name.encode(errors="surrogatepass")).hexdigest()
    return f"{name[:40]}~{digest[:32]}"


def packed(values: Values) -> dict[str, bytes]:
    """For a pickle: the colors that come back equal. The others live on as their names."""
    kept = {}
    for name, value in values.items():
        with suppress(Exception):
            if equal(pickle.loads(data := pickle.dumps(value)), value):
                kept[name] = data
    return kept


def unpacked(kept: Mapping[str, bytes]) -> Values:
    """A pickle from Sage opens without Sage, too."""
    values = {}
    for name, data in kept.items():
        with suppress(Exception):
            values[name] = pickle.loads(data)
    return values
