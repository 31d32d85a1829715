"""Laying out a small directed graph: near in the graph is near on the page."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse.csgraph import shortest_path

Points = NDArray[np.complexfloating]  # x + iy, in pixels.
Curve = tuple[complex, complex, complex, complex]  # A cubic Bézier curve.
_RADIUS = 8
_EDGE, _MARGIN, _BEND, _HEAD = 112, 16, 60, 10
_CLEARANCE = 24
_TRIES, _ROUNDS = 40, 60


class Arrow(NamedTuple):
    curve: str  # An SVG path, and the corners of its head.
    head: str
    label: complex  # The place for its number.


class Drawing(NamedTuple):
    width: int
    height: int
    nodes: list[complex]
    arrows: list[Arrow]  # In the order of the edges.
    radius: int = _RADIUS


def draw(edges: Sequence[tuple[int, int]]) -> Drawing:
    names = sorted({node for edge in edges for node in edge})
    pairs = [(names.index(start), names.index(end)) for start, end in edges]
    points = _layout(len(names), pairs)
    loops = Counter(start for start, end in pairs if start == end)
    parallel, seen = Counter(frozenset(pair) for pair in pairs), Counter[frozenset[int]]()
    bulge = _BEND * (max(parallel.values()) - 1) // 4
    margin = _MARGIN + max(bulge, _BEND + 24 * max(loops.values()) if loops else 0)
    points += complex(margin - points.real.min(), margin - points.imag.min())

    curves = []
    for start, end in pairs:
        key = frozenset((start, end))
        if start == end:
            curves.append(_loop(points[start], points[start] - points.mean(), seen[key]))
        else:
            bend = (seen[key] - (parallel[key] - 1) / 2) * (1 if start < end else -1)
            curves.append(_arc(points[start], points[end], bend * _BEND))
        seen[key] += 1
    width, height = (round(axis.max() + margin) for axis in (points.real, points.imag))
    return Drawing(width, height, points.tolist(), list(_arrows(curves)))


def _layout(count: int, pairs: Sequence[tuple[int, int]]) -> Points:
    """Of some seeded tries, the one with the fewest clashes, and then the least stress."""
    adjacent = np.zeros((count, count))
    adjacent[tuple(zip(*pairs, strict=True))] = 1
    hops = shortest_path(adjacent, directed=False, unweighted=True)
    ideal = _EDGE * np.where(np.isinf(hops), hops[np.isfinite(hops)].max() + 1, hops) ** 0.9
    weights = np.divide(1, ideal**2, out=np.zeros_like(ideal), where=ideal > 0)
    inverse = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights)
    random, tries = np.random.default_rng(0), []
    for _ in range(_TRIES):
        # Stress majorization, towards distances that vary a little from try to try.
        noise = random.uniform(0.35, 0.7, ideal.shape)
        pull = weights * ideal * (noise + noise.T)
        points = random.normal(size=count) + 1j * random.normal(size=count)
        for _ in range(_ROUNDS):
            apart = points[:, None] - points
            # Not `@`: on a busy machine, its threads cost far more than this small product.
            points = (inverse * (pull * apart / (abs(apart) + 1e-9)).sum(axis=1)).sum(axis=1)
        stress = (weights * (abs(points[:, None] - points) - ideal) ** 2).sum()
        tries.append((_clashes(points, pairs), stress, points))
    best: Points = min(tries, key=lambda one: one[:2])[2]
    level: Points = best * np.exp(-0.5j * np.angle((best**2).sum()))  # Its long axis lies flat.
    return level


def _clashes(points: Points, pairs: Sequence[tuple[int, int]]) -> int:
    """How often a node or an edge's label lies close to an edge. Its own edges always count."""
    ends = points[np.array(sorted({(min(pair), max(pair)) for pair in pairs}))]
    start, way = ends[:, :1], ends[:, 1:] - ends[:, :1]
    spots = np.concatenate([points, ends.mean(axis=1)])
    along = ((spots - start) * way.conj()).real / (abs(way) ** 2 + 1e-9)
    return int((abs(start + along.clip(0, 1) * way - spots) < _CLEARANCE).sum())


def _arc(start: complex, end: complex, bend: float) -> Curve:
    pull = (start + end) / 2 + 1j * _unit(end - start) * bend
    first, last = (node + _RADIUS * _unit(pull - node) for node in (start, end))
    return first, (first + 2 * pull) / 3, (last + 2 * pull) / 3, last


def _loop(node: complex, outward: complex, earlier: int) -> Curve:
    left, right = (_unit(_unit(outward) * turn) for turn in (2 - 1j, 2 + 1j))
    far = _RADIUS + _BEND + 30 * earlier
    return node + _RADIUS * left, node + far * left, node + far * right, node + _RADIUS * right


def _arrows(curves: Sequence[Curve]) -> Iterator[Arrow]:
    """Each label goes as near its curve's middle as it can while it keeps clear of the others."""
    t = np.linspace(0, 1, 41)
    traces = np.array(
        [
            a * (1 - t) ** 3 + 3 * b * t * (1 - t) ** 2 + 3 * c * t**2 * (1 - t) + d * t**3
            for a, b, c, d in curves
        ]
    )
    for number, (a, b, c, d) in enumerate(curves):
        others = np.delete(traces, number, axis=0).ravel()
        clear = abs(traces[number][:, None] - others).min(axis=1, initial=_CLEARANCE)
        label = traces[number][np.argmax(clear - 60 * (t - 0.5) ** 2)]
        back = _HEAD * _unit(c - d)
        head = _text(d, d + back * (1 + 0.4j), d + back * (1 - 0.4j))
        yield Arrow(f"M{_text(a)}C{_text(b, c, d)}", head, complex(label))


def _unit(vector: complex) -> complex:
    return vector / abs(vector) if abs(vector) > 1e-6 else 1


def _text(*points: complex) -> str:
    return " ".join(f"{point.real:.1f},{point.imag:.1f}" for point in points)
