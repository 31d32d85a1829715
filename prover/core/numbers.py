"""Users' numbers, which may be numpy's or Sage's, as Python's own."""

import math
from contextlib import suppress
from operator import index
from reprlib import repr as brief
from typing import Any

from prover.errors import WangcertError


def if_integer(value: Any) -> Any:
    """An `int` for whatever has `__index__` or is a whole float; anything else as it is."""
    try:
        return index(value)
    except (TypeError, ValueError):
        return int(value) if isinstance(value, float) and value.is_integer() else value


def integer(value: object, name: str) -> int:
    if not isinstance(number := if_integer(value), int):
        raise WangcertError(f"{name} is an integer, not {brief(value)}")
    return number


def positive(value: Any, name: str, kind: str = "number") -> float:
    """
    >>> positive(3, "the budget", "number of seconds")
    3.0
    """
    with suppress(TypeError, ValueError, OverflowError):
        if not isinstance(value, str | bytes) and 0 < float(value) < math.inf:
            return float(value)
    raise WangcertError(f"{name} is a positive {kind}, not {brief(value)}")


def as_cell(cell: Any) -> tuple[int, int]:
    try:
        x, y = cell
    except (TypeError, ValueError):
        raise WangcertError(f"a cell is a pair (x, y), not {brief(cell)}") from None
    return integer(x, "a cell's x"), integer(y, "a cell's y")
