"""Strips expanded to single cells, and brute-force operations on them, to test the sweep with."""

from functools import cache
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order, connected_components

from prover.core.transducers import Transducer, Transition


def unit_transducer(strip, p=0, q=0):
    transitions = []
    for index, (label, (x, y, z), _) in enumerate(strip.runs):
        cells = [(index, k) for k in range(x * p + y * q + z)]
        transitions += [Transition(a, b, *label, ()) for a, b in pairwise(cells)]
        transitions += [Transition(cells[-1], (n, 0), *label, ()) for n in strip.after[index]]
    return Transducer(tuple(transitions)).trim().renumbered()


def plain_product(layers):
    result, *others = layers
    for layer in others:
        result = (result * layer).trim().renumbered()
    return result


def reachable_product(layers, pivot):
    """The plain product, for layers too large to list every triple of transitions.

    The pivot has no cycle of constant label, so each cell of an infinite stack lies to the
    right of a change of its label. Follow all stacks, cell by cell, from the cell before a change.
    """
    lists = [layer.transitions for layer in layers]
    shape = [len(arcs) for arcs in lists]
    bottom = [np.array([int(t.bottom) for t in arcs]) for arcs in lists]
    top = [np.array([int(t.top) for t in arcs]) for arcs in lists]
    following = []
    for arcs in lists:
        starts, ends = np.array([t[:2] for t in arcs]).T
        following.append(csr_array(ends[:, None] == starts))
    label = 2 * bottom[pivot] + top[pivot]
    before, after = following[pivot].nonzero()
    choices = [np.arange(size) for size in shape]
    choices[pivot] = np.unique(before[label[before] != label[after]])

    def matching(cells):
        fits = [top[k][cells[k]] == bottom[k + 1][cells[k + 1]] for k in range(len(layers) - 1)]
        return cells[:, np.all(fits, axis=0)]

    def step(cells):
        """Each stack of cells with each that can follow it; the last row remembers the source."""
        cells = np.vstack([cells, np.ravel_multi_index(cells, shape)])
        for k, table in enumerate(following):
            rows, successors = table[cells[k]].nonzero()
            cells = cells[:, rows]
            cells[k] = successors
        return matching(cells)

    seeds = matching(np.array(np.meshgrid(*choices)).reshape(len(layers), -1))
    moves, seen, arcs = step(seeds), set(), []
    moves = moves[:, label[moves[pivot]] != label[np.unravel_index(moves[-1], shape)[pivot]]]
    while moves.size:
        targets = np.ravel_multi_index(moves[:-1], shape)
        arcs.append(np.vstack([moves[-1], targets]))
        fresh = set(targets.tolist()) - seen
        seen |= fresh
        moves = step(np.array(np.unravel_index(np.fromiter(fresh, int), shape)))

    transitions = []
    for start, end in _trimmed(np.hstack(arcs)).T.tolist() if arcs else ():
        cells = np.unravel_index(start, shape)
        colors = str(bottom[0][cells[0]]), str(top[-1][cells[-1]])
        transitions.append(Transition(start, end, *colors, ()))
    return Transducer(tuple(transitions)).trim()


def _trimmed(arcs):
    """Most of the trimming, in arrays: only what a cycle leads to."""
    nodes, numbers = np.unique(arcs, return_inverse=True)
    root, (starts, ends) = len(nodes), numbers.reshape(2, -1)
    graph = csr_array((np.ones(len(starts)), (starts, ends)), shape=(root + 1, root + 1))
    component = connected_components(graph, connection="strong")[1]
    cyclic = starts[component[starts] == component[ends]]
    graph += csr_array((np.ones(len(cyclic)), ([root] * len(cyclic), cyclic)), shape=graph.shape)
    return arcs[:, np.isin(starts, breadth_first_order(graph, root, True, False))]


def includes(outer, inner):
    """Is every word of the inner transducer one of the outer? By the subset construction."""
    moves, arcs = {}, {}
    for t in outer.transitions:
        moves.setdefault((t.start, t.bottom, t.top), set()).add(t.end)
    for t in inner.transitions:
        arcs.setdefault(t.start, []).append(t)

    @cache
    def step(states, bottom, top):
        return frozenset(end for state in states for end in moves.get((state, bottom, top), ()))

    everywhere = frozenset(t.start for t in outer.transitions)
    seen = {(state, everywhere) for state in arcs}
    pending = list(seen)
    for state, states in pending:
        fresh = {(t.end, step(states, t.bottom, t.top)) for t in arcs[state]} - seen
        seen |= fresh
        pending += fresh
    return all(states for _, states in seen)
