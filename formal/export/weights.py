"""Integers on the colors of a tile set, as terms for Core/Weights.v."""

from formal.export import coq
from formal.export.reader import Value
from formal.export.tiles import TileSet

_LARGEST = 10**30


def coefficient(value: Value) -> int:
    return value.integer(-_LARGEST, _LARGEST)


def weights(tile_set: TileSet, by_color: Value, count: int) -> list[str]:
    """Each color has a list of so many integers. This gives one weight for each place in it."""
    alphabets = [
        {number: value.items(count) for number, value in alphabet.items()}
        for alphabet in _alphabets(tile_set, by_color)
    ]
    return [
        _term([{color: items[place] for color, items in lists.items()} for lists in alphabets])
        for place in range(count)
    ]


def weight(tile_set: TileSet, by_color: Value) -> str:
    """Each color has one integer."""
    return _term(_alphabets(tile_set, by_color))


def _alphabets(tile_set: TileSet, by_color: Value) -> list[dict[int, Value]]:
    return [
        {number: by_color[sides][color] for color, number in colors.items()}
        for sides, colors in (
            ("left-right", tile_set.left_right),
            ("top-bottom", tile_set.top_bottom),
        )
    ]


def _term(alphabets: list[dict[int, Value]]) -> str:
    tables = [
        [(color, number) for color, value in alphabet.items() if (number := coefficient(value))]
        for alphabet in alphabets
    ]
    return f"(Weights.weight_of {' '.join(map(coq.term, tables))})"
