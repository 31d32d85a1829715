"""H(n) on tilings that the prover grows, which knows nothing of marks or pieces."""

import re
from functools import cache
from itertools import pairwise

import pytest

from audit import cells
from audit.marked_family import CLAIM, real_inputs
from prover.certify.model import Structure
from prover.files.subjects import jeandel_rao
from prover.tilings.grow import grow, grow_fault
from tests.support import PAPER

WIDTH, HEIGHT = 700, 200
T4 = PAPER["tiles"]["T4"]


@cache
def structure():
    whole = jeandel_rao()
    level = whole.level("T4")
    return Structure(whole.tile_sets[level], whole.links[level:], whole.loop, whole.omega)


def sheared(rows):
    """Each cell's bottom color, top color and mark. Rows count from the bottom."""
    pairs = real_inputs()[0]
    listed = zip(pairs.tiles, pairs.tile_set.tiles, pairs.marks, strict=True)
    labels = {(u, top): (bottom, top, mark) for u, (_, top, _, bottom), mark in listed}
    return [
        [labels[row[x + y], T4[row[x + y + 1]][1]] for x in range(WIDTH - HEIGHT)]
        for y, row in enumerate(rows)
    ]


def pieces(rows):
    """The level, lowest row and height of each whole piece, by regrouping."""
    types = "".join("a" if row[0] in real_inputs()[1] else "b" for row in rows)
    found = re.compile("bab|aa|b").finditer(types, types.index("aa"))
    stack = [(len(match[0]) - 1, match.start(), len(match[0])) for match in found][:-1]
    for n in range(6):
        for k in range(len(stack)):
            if [level for level, _, _ in stack[k : k + 3]] == [n + 1, n, n + 1]:
                stack[k : k + 3] = [(n + 3, stack[k][1], sum(h for *_, h in stack[k : k + 3]))]
                yield stack[k]


def is_path(strip, labels):
    step, possible = strip.followed(lambda label: label), strip.everywhere
    for label in labels:
        possible = step(possible, label)
    return bool(possible)


@pytest.mark.parametrize("fault", [None, "0", "1"])
def test_real_pieces_are_paths_of_the_family(fault):
    size = (structure(), WIDTH, HEIGHT)
    rows = (grow_fault(*size, fault) if fault else grow(*size)).tiles[::-1].tolist()
    labels = sheared(rows)
    words = [[mark for *_, mark in row] for row in labels]

    seams = [y for y in range(1, HEIGHT) if words[y - 1] != words[y]]
    assert [{bottom for bottom, *_ in labels[y]} for y in seams] == ([{fault}] if fault else [])

    family = {n: cells.of_family(CLAIM, n, cut=-1) for n in range(3, 9)}
    levels = set()
    for level, low, height in pieces(rows):
        assert not any(low < y < low + height for y in seams)
        ends = zip(labels[low], labels[low + height - 1], strict=True)
        spelled = [(bottom, top, mark) for (bottom, _, mark), (_, top, _) in ends]
        assert is_path(family[level], spelled)
        moved = [(*a[:2], b[2]) for a, b in pairwise(spelled)]
        assert level > 6 or not is_path(family[level], moved)
        levels.add(level)
    assert levels >= {3, 4, 5, 6, 7}
