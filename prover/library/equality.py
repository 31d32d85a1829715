"""Which of some Python values are equal, whether or not they have a hash."""

from collections.abc import Hashable, Iterable
from contextlib import suppress
from fractions import Fraction
from numbers import Integral
from operator import index
from reprlib import repr as brief
from typing import Any

from prover.core.numbers import if_integer
from prover.errors import WangcertError

_PLAIN = (str, int, bool, float, complex, bytes, Fraction, type(None))


class Distinct:
    """Numbers values, with one number for equal ones.

    Only Python's own types are trusted to hash equal values alike. Others are compared in pairs.
    """

    def __init__(self) -> None:
        self.values: list[object] = []
        self._known: dict[Hashable, int] = {}
        self._foreign: list[int] = []

    def number(self, value: object) -> int:
        if type(value).__eq__ is object.__eq__:
            value = if_integer(value)
        try:
            key, plain = _key(value), True
        except _Foreign:
            key, plain = _foreign_key(value), False
        if key is None or key not in self._known:
            if not equal(value, value):
                raise WangcertError(f"{brief(value)} is no color, as it does not equal itself")
            rivals: Iterable[int] = self._foreign if plain else range(len(self.values))
            number = next((n for n in rivals if equal(self.values[n], value)), len(self.values))
            if number == len(self.values):
                self.values.append(value)
                self._foreign += [] if plain else [number]
            self._known[key] = number
        return self._known[key]


class _Foreign(Exception):
    """A value holds more than Python's own types and integers."""


def _key(value: Any) -> Hashable:
    """Equal exactly for equal values, and never None."""
    kind = type(value)
    if kind in _PLAIN:
        return (value,)
    if isinstance(value, Integral):
        return (index(value),)
    if kind in (tuple, list):
        return kind.__name__, tuple(map(_key, value))
    if kind in (set, frozenset):
        return "set", frozenset(map(_key, value))
    if kind is dict:
        return "dict", frozenset(map(_key, value.items()))
    raise _Foreign


def _foreign_key(value: object) -> Hashable:
    """It spares comparing a value again that was seen before; None if there is no hash."""
    with suppress(TypeError, ValueError):
        hash(value)
        return _Foreign, type(value), value
    return None


def equal(a: Any, b: Any) -> bool:
    if type(a) is type(b) and type(a) in (tuple, list):
        return len(a) == len(b) and all(map(equal, a, b))
    if hasattr(a, "ndim") or hasattr(b, "ndim"):  # numpy's == compares cell by cell.
        import numpy as np

        return bool(np.array_equal(a, b))
    try:
        return bool(a == b)
    except (TypeError, ValueError, AttributeError, NotImplementedError) as error:
        if type(a) is not type(b):
            return False
        raise WangcertError(f"cannot tell whether {brief(a)} equals {brief(b)}: {error}") from None
