"""P(f) = p P(high) + q P(low), for f and for not f alike. Nothing is subtracted, so small values keep their digits."""

import numpy as np

from hazid_desktop.engines.diagrams.compiling import Floats, Integers, Words, kernel
from hazid_desktop.engines.diagrams.forest import Forest

MOST_TRIALS = 128
BLOCK_BYTES = 32 << 20


def edge_probabilities(forest: Forest, edges: Integers, p: Floats, q: Floats | None) -> Floats:
    """By edge and trial, from `p` and `q` by variable and trial."""
    trials = p.shape[1]
    width = max(1, min(trials, MOST_TRIALS, BLOCK_BYTES // (16 * len(forest.nodes))))
    tested = forest.sources < 0
    variables = ~forest.sources[tested]
    sources = forest.sources.copy()
    sources[tested] = len(forest.nodes) + np.arange(len(variables))
    values = np.zeros((2 * (len(forest.nodes) + len(variables)), width))
    inputs = values[2 * len(forest.nodes) :]
    result = np.empty((len(edges), trials))
    for start in range(0, trials, width):
        block = slice(start, start + width)
        chances = p[variables, block]
        count = chances.shape[1]
        inputs[::2, :count] = chances
        inputs[1::2, :count] = 1 - chances if q is None else q[variables, block]
        _evaluate(forest.nodes, forest.node_starts, sources, forest.source_starts, values)
        result[:, block] = values[edges, :count]
    # Rounding can pass 1 by a last digit.
    return np.minimum(result, 1.0, out=result)


@kernel
def _evaluate(nodes: Words, node_starts: Integers, sources: Integers, source_starts: Integers, values: Floats) -> None:
    for module in range(len(node_starts) - 1):
        start = node_starts[module]
        for trial in range(values.shape[1]):
            values[2 * start + 1, trial] = 1.0
        for node in range(start + 1, node_starts[module + 1]):
            test = 2 * sources[source_starts[module] + nodes[node, 0]]
            low, high = 2 * start + nodes[node, 1], 2 * start + nodes[node, 2]
            for sign in range(2):
                row, low_row, high_row = 2 * node + sign, low ^ sign, high ^ sign
                for trial in range(values.shape[1]):
                    values[row, trial] = (
                        values[test, trial] * values[high_row, trial] + values[test + 1, trial] * values[low_row, trial]
                    )
