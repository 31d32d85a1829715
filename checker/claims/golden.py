"""Exact arithmetic with the golden mean phi, where phi^2 = phi + 1."""

from __future__ import annotations

from math import gcd, isqrt
from typing import NamedTuple


class Golden(NamedTuple):
    """The number a + b phi."""

    a: int
    b: int

    def plus(self, other: Golden) -> Golden:
        return Golden(self.a + other.a, self.b + other.b)

    def times(self, other: Golden) -> Golden:
        (a, b), (c, d) = self, other
        return Golden(a * c + b * d, a * d + b * c + b * d)

    def floor(self) -> int:
        """From a + b phi = (2a + b + b sqrt 5) / 2, where b sqrt 5 is no integer unless b is 0."""
        root = isqrt(5 * self.b * self.b)
        return (2 * self.a + self.b + (root if self.b >= 0 else -root - 1)) // 2

    def is_positive(self) -> bool:
        return self != ZERO and self.floor() >= 0

    def over(self, other: Golden) -> tuple[int, int, int]:
        """The quotient (a + b phi) / d as a, b, d in lowest terms, with d positive."""
        conjugate = Golden(other.a + other.b, -other.b)
        (a, b), d = self.times(conjugate), other.times(conjugate).a
        divisor = gcd(a, b, d) if d > 0 else -gcd(a, b, d)
        return a // divisor, b // divisor, d // divisor


ZERO = Golden(0, 0)
