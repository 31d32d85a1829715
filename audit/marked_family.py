"""Seeing the checks of `marked-strips` fail, and its products agree with plain ones.

Usage: python -m audit.marked_family

`make test` runs a seeded sample of the same trials.
"""

import copy
import json
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from multiprocessing import get_context
from pathlib import Path
from typing import Any

from audit import cells
from checker.certificate import Verified, read_manifest, verify
from checker.claims.facts import Regrouped
from checker.claims.marked.family import Family, marked_strip, plain_strip, read_family
from checker.claims.marked.induction import check_induction, contexts, with_common_marks
from checker.claims.marked.marks import Pairs, marked_pairs
from checker.claims.table import check_claim
from checker.core.document import Node
from checker.core.folder import Folder
from checker.core.rejection import Rejected
from checker.core.tasks import Outcome, Task
from checker.strips.lengths import Level

CERTIFICATE = Path(__file__).resolve().parent.parent / "certificates" / "jeandel-rao"
CLAIM = json.loads((CERTIFICATE / "marked-strips.json").read_bytes())
Change = tuple[tuple[str | int, ...], object]  # A place in the claim, and its value, or None.


def passing(tasks: Sequence[Task], _: Iterable[int]) -> Iterator[Outcome]:
    """A runner that takes each task on trust."""
    return ((0, None) for _ in tasks)


@cache
def walked() -> Verified:
    """The committed certificate's facts, without the costly checks that bear them out."""
    return verify(read_manifest(Folder(CERTIFICATE)), runner=passing)


def real_inputs() -> tuple[Pairs, frozenset[int], Family]:
    links = {link.rule: link for link in walked().ending.chain.links}
    (pieces,) = (f.fact for f in walked().findings if isinstance(f.fact, Regrouped))
    return marked_pairs(links["embed"], links["shear"]), pieces.row_a, read_family(_node(CLAIM))


def single_changes() -> Iterator[Change]:
    for parity in ("odd", "even"):
        states = {edge[end] for edge in CLAIM[parity] for end in ("from", "to")}
        for number, edge in enumerate(CLAIM[parity]):
            at = (parity, number)
            yield at, None
            yield (*at, "block"), "AB".replace(edge["block"], "")
            for end in ("from", "to"):
                yield from (((*at, end), state) for state in sorted(states - {edge[end]}))
            for index, run in enumerate(edge["runs"]):
                for side in ("bottom", "top"):
                    yield (*at, "runs", index, side), "01".replace(run[side], "")
                if run["length"] != "rest":
                    yield (*at, "runs", index), None
                    for length in sorted({1, 2, 3, 4} - {run["length"]}):
                        yield (*at, "runs", index, "length"), length


def is_rejected(change: Change) -> bool:
    return _fails(check_claim, walked().ending, _node(_changed(change)), walked().findings)


def is_still_true(change: Change) -> bool:
    """Do plain products of the committed family lie in the changed one, at levels 6 and 7?"""
    return all(
        cells.includes(cells.of_family(_changed(change), n + 3, cut=n), context)
        for n in (3, 4)
        for context in _plain_contexts(n)[:3]
    )


def _changed(change: Change) -> Any:
    (*keys, last), value = change
    claim = parent = copy.deepcopy(CLAIM)
    for key in keys:
        parent = parent[key]
    if value is None:
        del parent[last]
    else:
        parent[last] = value
    return claim


def marked_tiles() -> list[int]:
    return [index for index, mark in enumerate(real_inputs()[0].marks) if mark != "bad"]


def flip_is_rejected(tile: int) -> bool:
    pairs, row_a, family = real_inputs()
    marks = list(pairs.marks)
    marks[tile] = "AB".replace(marks[tile], "")
    return _fails(check_induction, pairs._replace(marks=marks), row_a, family)


def products_agree(n: int) -> bool:
    """The checker's products for level n, symbolic from 5 on, spell what plain products spell."""
    base = n if n < 5 else 6 - n % 2
    swept = _swept(Level(base, *_lengths(base), symbolic=n >= 5), n)
    z_below, v_around, z_around, z_above = _plain_contexts(n)
    # Forgetting adds paths, and the plain product with a lone z has millions of cells. So that
    # product is held between two plain ones, and compared with the sweep that has numbers.
    forgetful = swept["z [P] z P"]
    return (
        _alike(swept["P z [P]"], z_below)
        and _alike(swept["V [P] V"], v_around)
        and cells.includes(forgetful, z_around)
        and cells.includes(z_above, forgetful)
        and _alike(forgetful, _swept(Level(n, *_lengths(n), symbolic=False), n)["z [P] z P"])
    )


@cache
def _plain_contexts(n: int) -> list[cells.Cells]:
    """P z [P], V [P] V, P z [P] z P and [P] z P."""
    x, y, z = (cells.of_family(CLAIM, n + up, cut=n) for up in range(3))
    p, v = cells.sandwich(y, x), cells.sandwich(z, y)
    z = cells.between(p, z, p)
    sides = ((z, None), (v, v), (z, z), (None, z))
    return [cells.between(below, p, above) for below, above in sides]


def _swept(level: Level, n: int) -> dict[str, cells.Cells]:
    """Each context's product, in cells, with the lengths of level n."""
    family, (p, q) = real_inputs()[2], _lengths(n)
    x, y = (marked_strip(family, level.n + up, level) for up in range(2))
    plain = [plain_strip(family, level.n + up, level) for up in range(3)]
    return {
        name: cells.from_words(
            (index, [label] * (a * p + b * q + c), strip.after[index])
            for index, (label, (a, b, c), _) in enumerate(with_common_marks(strip).runs)
        )
        for name, strip in contexts(x, y, plain, level)
    }


def _alike(first: cells.Cells, second: cells.Cells) -> bool:
    return bool(first.labels) and cells.includes(first, second) and cells.includes(second, first)


def _lengths(n: int) -> tuple[int, int]:
    return len(cells.refined("A", n + 1)), len(cells.refined("B", n + 1))


def _node(value: object) -> Node:
    return Node(value, "marked-strips.json", Folder(CERTIFICATE))


def _fails(check: Callable[..., object], *arguments: Any) -> bool:
    try:
        check(*arguments)
    except Rejected:
        return True
    return False


def _level_outcome(n: int) -> str:
    return "levels agree with plain products" if products_agree(n) else f"FAILED: level {n}"


def _flip_outcome(tile: int) -> str:
    return "flipped marks rejected" if flip_is_rejected(tile) else f"FAILED: pair {tile}"


def _change_outcome(change: Change) -> str:
    if is_rejected(change):
        return "single changes rejected"
    return "harmless, as plain products confirm" if is_still_true(change) else f"FAILED: {change}"


def main() -> int:
    check_induction(*real_inputs())  # If this were rejected, so would every change be.
    with get_context("fork").Pool() as pool:
        counts = Counter(pool.imap(_level_outcome, range(3, 9)))
        counts.update(pool.imap(_flip_outcome, marked_tiles()))
        counts.update(pool.imap(_change_outcome, single_changes()))
    for result, count in counts.items():
        print(f"{count:>6} {result}")
    return 1 if any(result.startswith("FAILED") for result in counts) else 0


if __name__ == "__main__":
    sys.exit(main())
