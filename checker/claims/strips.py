"""No tiling is periodic, by induction on strips (Jeandel and Rao, arXiv:1506.06492).

Regrouping. If a tiling is a stack of strips x, y, z, and the stacks xx, xz, zx and yxyxy are empty,
then each x lies between two y's of its own: the tiling is a stack of y, z and yxy.

Lemma. Let each row be of type a or b. Let w(0) = b, w(1) = aa, w(2) = bab and w(n + 3) =
w(n + 1) w(n) w(n + 1) be pieces, and F(3), F(4), ... strips, with positive lengths. Suppose:
1. (base) every tiling is a stack of w(0), w(1), w(2), which can be regrouped three times, and F(n)
   spells each piece w(n) of a tiling for n = 3, 4, 5 (docs/strips.md lists these checks);
2. (step) for all n, with x, y, z, w = F(n), ..., F(n + 3): xx, xz, zx and wxy are empty, and yxy is
   included in w;
3. (end) every cycle of F has a run whose length grows with n, and none has a constant label.
Then every tiling regroups into pieces w(n), w(n + 1), w(n + 2) for all n, two pieces that touch
differ by exactly one level, and no tiling is periodic.

Proof. By 2, yxyxy is empty too, so by 1 regrouping goes on for ever, and F(n) spells each w(n). The
stacks xx, xz and zx are empty at every level, which leaves neighbours one level apart. If a
periodic tiling exists, so does one with a horizontal period k. By 3, some strip in it has a run
longer than k. Its two lines are then constant, against 3.
"""

from checker.claims.facts import Regrouped
from checker.core.document import Node
from checker.core.facts import Chain, Finding, SelfSimilar
from checker.core.rejection import require, within
from checker.core.tasks import later
from checker.core.tiles import BOTTOM, TOP, TileSet, read_indices
from checker.links.carry import carry_to_all
from checker.links.chains import split_at
from checker.strips.inclusion import check_included
from checker.strips.lengths import ZERO, Level, levels_from_three
from checker.strips.product import stack
from checker.strips.stacks import Stack, product, row
from checker.strips.strip import Run, Strip, from_arcs, from_edges

_LARGEST_NUMBER = 1_000_000
_TASK_SIZE = 1_000_000


def check(chain: Chain, _: SelfSimilar, node: Node) -> Finding:
    """The self-similar ending shows that a tiling exists, which is the other half of aperiodic."""
    below, _above = split_at(chain, node["on"])
    conclusion = carry_to_all("aperiodic", below)
    pieces = check_no_periodic_tiling(below.last, node)
    words = (
        f"These {len(chain.first.tiles)} tiles tile the plane, and never periodically: no tiling"
        f" at all has a period, by induction on the strips of {below.last.name}."
    )
    return Finding("strips", (conclusion,), (words,), {"on": below.last.name}, fact=pieces)


def check_no_periodic_tiling(tile_set: TileSet, node: Node) -> Regrouped:
    node.has_keys("rule", "on", "a", "start", "odd", "even")
    family = [_read_strip(node["even"]), _read_strip(node["odd"])]
    levels = levels_from_three(*node["start"].integers(2, 1, _LARGEST_NUMBER))

    with within("end"):
        for written in family:
            bounded = (i for i, run in enumerate(written.runs) if run.length[:2] == (0, 0))
            # Any other length grows, once the steps have found it positive at the symbolic levels.
            require(not written.has_cycle_within(bounded), "the family has a cycle of fixed length")
            require(not written.has_constant_cycle(), "the family has a cycle of constant label")
    with within("base"):
        row_a = read_indices(node["a"], tile_set)
        strips = [_strip(family, levels[0], up) for up in range(3)]
        later(_TASK_SIZE, _check_base, tile_set, row_a, strips, levels[0])
    for level in levels:
        with within(level.name):
            later(_TASK_SIZE, _check_step, [_strip(family, level, up) for up in range(4)], level)
    return Regrouped(tile_set, frozenset(row_a))


def _check_base(tile_set: TileSet, row_a: list[int], strips: list[Strip], level: Level) -> None:
    for u, v in tile_set.matching_dominoes(1):
        require((u in row_a) == (v in row_a), f"tiles {u} and {v} match, but only one is of type a")
    a, b = row(tile_set, row_a), row(tile_set, set(tile_set.indices).difference(row_a))

    def check_empty(place: str, named: dict[str, Stack], *words: str) -> None:
        for word in words:
            columns = product(*(named[letter] for letter in word))
            require(not columns, f"the stack {word} of {place} is not empty")

    # So every tiling is a stack of b, aa and bab.
    check_empty("rows", {"a": a, "b": b}, "bb", "aaa", "babab")
    x, y, z = b, product(a, a), product(b, a, b)
    for n in range(3):
        w = product(y, x, y)
        # Here yxw is yxyxy, and has smaller products than wxy.
        check_empty(f"level {n}", {"x": x, "y": y, "z": z, "w": w}, "xx", "xz", "zx", "yxw")
        x, y, z = y, z, w
    # Now y starts and ends with b, and bb is empty, so each y lies between two rows a.
    for n, columns, margin in ((3, x, 0), (4, product(a, y, a), 1), (5, z, 0)):
        arcs = []
        for left, right, _, _, tiles in columns:
            label = (tile_set.tiles[tiles[margin]][BOTTOM], tile_set.tiles[tiles[-1 - margin]][TOP])
            arcs.append((left, Run(label, (0, 0, 1)), right))
        with within(f"F({n})"):
            check_included(from_arcs(arcs), strips[n - 3], level)


def _check_step(strips: list[Strip], level: Level) -> None:
    named = dict(zip("xyzw", strips, strict=True))

    def swept(word: str) -> Strip:
        return stack([named[letter] for letter in word], word.index("x"), level)

    for word in ("xx", "xz", "zx", "wxy"):
        with within(word):
            require(not swept(word).runs, "the stack is not empty")
    with within("yxy in w"):
        check_included(swept("yxy"), named["w"], level)


def _strip(family: list[Strip], level: Level, levels_up: int) -> Strip:
    """F(n + levels_up), for the n that the level stands for."""
    written = family[(level.n + levels_up) % 2]
    runs = [Run(run.label, level.length(run.length, levels_up)) for run in written.runs]
    for (_, length, _), run in zip(written.runs, runs, strict=True):
        require(level.exceeds(run.length, ZERO), f"the length {list(length)} is not positive")
    return Strip(runs, written.after)


def _read_strip(node: Node) -> Strip:
    edges = []
    for edge in node.items(most=50):
        edge.has_keys("from", "to", "runs")
        start, end = (edge[key].integer(0, _LARGEST_NUMBER) for key in ("from", "to"))
        edges.append((start, [_read_run(run) for run in edge["runs"].items(most=20)], end))
    return from_edges(edges)


def _read_run(node: Node) -> Run:
    node.has_keys("bottom", "top", "length")
    length = node["length"].integers(3, -_LARGEST_NUMBER, _LARGEST_NUMBER)
    return Run((node["bottom"].text(), node["top"].text()), length)
