"""A diagram's probabilities over many trials. The sums are those of `probability`, in less memory traffic.

Only the signs of nodes that a root needs are computed, and a row of trials is used again once its last reader is done,
so that the rows stay in the processor's cache.
"""

from dataclasses import dataclass

import numpy as np

from hazid_desktop.engines.diagrams.compiling import Floats, Integers, Words, kernel
from hazid_desktop.engines.diagrams.forest import Forest
from hazid_desktop.engines.diagrams.probability import numbered_sources

MOST_TRIALS = 128
FEWEST_TRIALS = 32
CACHE_BYTES = 512 << 10
BLOCK_BYTES = 32 << 20

_UNUSED = 0xFFFFFFFF
_CONSTANTS = 2
"""Rows 0 and 1 hold false and true. The variables follow, each as q after p."""


@dataclass(frozen=True)
class Schedule:
    steps: Words
    """Each has five rows: of its result, of p and the high edge, and of q and the low edge."""
    rows: int
    roots: Words
    variables: Integers

    def probabilities(self, p: Floats, q: Floats) -> Floats:
        """By root and trial, from `p` and `q` by variable and trial."""
        cached = max(FEWEST_TRIALS, CACHE_BYTES // (8 * self.rows) // FEWEST_TRIALS * FEWEST_TRIALS)
        width = max(1, min(p.shape[1], MOST_TRIALS, cached, BLOCK_BYTES // (8 * self.rows)))
        values, result = np.zeros((self.rows, width)), np.empty((len(self.roots), p.shape[1]))
        values[1] = 1.0
        _run(self.steps, self.variables, self.roots, np.ascontiguousarray(p), np.ascontiguousarray(q), values, result)
        # Rounding can pass 1 by a last digit.
        return np.minimum(result, 1.0, out=result)


def schedule(forest: Forest, edges: Integers) -> Schedule:
    count, (sources, variables) = len(forest.nodes), numbered_sources(forest)
    fixed = _CONSTANTS + 2 * len(variables)
    rows = np.full(2 * (count + len(variables)), _UNUSED, np.uint32)
    rows[2 * count :] = np.arange(_CONSTANTS, fixed)
    rows[2 * forest.node_starts[:-1]], rows[2 * forest.node_starts[:-1] + 1] = 0, 1
    waiting = np.unique(edges[rows[edges] == _UNUSED])
    rows[waiting] = fixed + np.arange(len(waiting))
    roots, steps, free = rows[edges], np.empty((2 * count, 5), np.uint32), np.empty(2 * count, np.uint32)
    modules = forest.nodes, forest.node_starts, sources, forest.source_starts
    first, used = _plan(*modules, rows, fixed + len(waiting), free, steps)
    return Schedule(steps[first:], used, roots, variables)


@kernel
def _plan(
    nodes: Words,
    node_starts: Integers,
    sources: Integers,
    source_starts: Integers,
    rows: Words,
    used: int,
    free: Words,
    steps: Words,
) -> tuple[int, int]:
    """Backwards, so an edge takes a row at its last reader, and gives it up at the step that computes it."""
    step, spare = len(steps), 0
    for module in range(len(node_starts) - 2, -1, -1):
        start = node_starts[module]
        for edge in range(2 * node_starts[module + 1] - 1, 2 * start + 1, -1):
            if rows[edge] == _UNUSED:
                continue
            node, sign = edge >> 1, edge & 1
            test = 2 * sources[source_starts[module] + nodes[node, 0]]
            read = test, (2 * start + nodes[node, 2]) ^ sign, test + 1, (2 * start + nodes[node, 1]) ^ sign
            step -= 1
            steps[step, 0] = rows[edge]
            for at in range(4):
                if rows[read[at]] == _UNUSED:
                    if spare:
                        spare -= 1
                        rows[read[at]] = free[spare]
                    else:
                        rows[read[at]] = used
                        used += 1
                steps[step, at + 1] = rows[read[at]]
            free[spare] = rows[edge]
            spare += 1
    return step, used


@kernel
def _run(steps: Words, variables: Integers, roots: Words, p: Floats, q: Floats, values: Floats, result: Floats) -> None:
    width = values.shape[1]
    for start in range(0, p.shape[1], width):
        count = min(width, p.shape[1] - start)
        for at in range(len(variables)):
            _copy(p[variables[at], start:], values[_CONSTANTS + 2 * at], count)
            _copy(q[variables[at], start:], values[_CONSTANTS + 2 * at + 1], count)
        for step in range(len(steps)):
            found = values[steps[step, 0]]
            true, high = values[steps[step, 1]], values[steps[step, 2]]
            false, low = values[steps[step, 3]], values[steps[step, 4]]
            for trial in range(count):
                found[trial] = true[trial] * high[trial] + false[trial] * low[trial]
        for at in range(len(roots)):
            _copy(values[roots[at]], result[at, start:], count)


@kernel
def _copy(source: Floats, target: Floats, count: int) -> None:
    for trial in range(count):
        target[trial] = source[trial]
