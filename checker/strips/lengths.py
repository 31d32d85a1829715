"""Lengths x p + y q + z, where (p, q) becomes (q, p + q) from one level to the next.

Lemma. Let x p + y q be s at one level and t at the next. If both are positive, it is at least
min(s, t) at every later level and tends to infinity, as each value is the sum of the two before.
"""

from typing import NamedTuple

from checker.core.rejection import Rejected

Length = tuple[int, ...]  # x, y, z.
ZERO: Length = (0, 0, 0)


def minus(a: Length, b: Length) -> Length:
    return (a[0] - b[0], a[1] - b[1], a[2] - b[2])


class Level(NamedTuple):
    """Level n alone or, if symbolic, all of n, n + 2, n + 4, ...; p and q are those of n."""

    n: int
    p: int
    q: int
    symbolic: bool

    @property
    def name(self) -> str:
        return f"n = {self.n}" + (f", {self.n + 2}, ..." if self.symbolic else "")

    def length(self, written: Length, levels_up: int) -> Length:
        """A length written for a higher level, in terms of this level's p and q."""
        x, y, z = written
        for _ in range(levels_up):
            x, y = y, x + y
        return (x, y, z) if self.symbolic else (0, 0, self.cells((x, y, z)))

    def cells(self, length: Length) -> int:
        """The length at level n."""
        return length[0] * self.p + length[1] * self.q + length[2]

    def exceeds(self, a: Length, b: Length) -> bool:
        """Is a > b? The answer must be the same at every level that this one stands for."""
        x, y, z = minus(a, b)
        if x == y == 0:
            return z > 0
        s, t = x * self.p + y * self.q, x * self.q + y * (self.p + self.q)
        if min(s, t) > 0 and min(s, t) + z > 0:
            return True
        if max(s, t) < 0 and max(s, t) + z < 0:
            return False
        raise Rejected(f"the sign of {x}p{y:+}q{z:+} is undecided")


def levels_from_three(p: int, q: int) -> list[Level]:
    """Together they stand for every n from 3 on; p and q are those of level 3."""
    levels = []
    for n in (3, 4, 5, 6):
        levels.append(Level(n, p, q, symbolic=n >= 5))
        p, q = q, p + q
    return levels
