"""Reading users' polyominoes and polykites."""

from collections.abc import Iterable
from reprlib import repr as brief
from typing import Any

from prover.core.numbers import integer
from prover.core.shapes import KITES, SQUARES, Grid, Part
from prover.errors import WangcertError, at

_FORMS = "a square (x, y) or a kite (i, j, k)"


def read_shapes(shapes: Any) -> tuple[Grid, list[list[Part]]]:
    """From a list of shapes, or from one shape alone."""
    listed = [
        _items(shape, "a shape, or its cells") for shape in _items(shapes, "a list of shapes")
    ]
    if not isinstance(listed[0][0], Iterable):
        listed = [listed]
    read = []
    for number, shape in enumerate(listed):
        with at(f"shape {number}"):
            read.append([_numbers(part) for part in shape])
    lengths = {len(part) for shape in read for part in shape}
    if len(lengths) > 1:
        raise WangcertError("the shapes are all of squares (x, y), or all of kites (i, j, k)")
    grid = KITES if lengths == {3} else SQUARES
    return grid, [[(i, j, sum(k)) for i, j, *k in shape] for shape in read]


def _items(value: Any, wanted: str) -> list[Any]:
    if isinstance(value, str) or not isinstance(value, Iterable) or not (items := list(value)):
        raise WangcertError(f"expected {wanted}, not {brief(value)}")
    return items


def _numbers(part: Any) -> list[int]:
    numbers = [integer(number, "a coordinate") for number in _items(part, _FORMS)]
    if len(numbers) not in (2, 3) or isinstance(part, set | frozenset):
        raise WangcertError(f"expected {_FORMS}, not {brief(part)}")
    if len(numbers) == 3 and not 0 <= numbers[2] < KITES.parts:
        raise WangcertError(f"a hexagon's kites are numbered from 0 to 5, not {numbers[2]}")
    return numbers
