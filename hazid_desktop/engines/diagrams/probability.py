"""P(f) = p P(high) + q P(low), for f and for not f alike. Nothing is subtracted, so small values keep their digits."""

import numpy as np

from hazid_desktop.engines.diagrams.compiling import Floats, Integers, Words, kernel
from hazid_desktop.engines.diagrams.forest import Forest


def edge_probabilities(forest: Forest, edges: Integers, p: Floats, q: Floats | None) -> Floats:
    """By edge, from `p` and `q` by variable."""
    sources, variables = numbered_sources(forest)
    values = np.zeros(2 * (len(forest.nodes) + len(variables)))
    inputs = values[2 * len(forest.nodes) :]
    inputs[::2] = p[variables]
    inputs[1::2] = 1 - p[variables] if q is None else q[variables]
    _evaluate(forest.nodes, forest.node_starts, sources, forest.source_starts, values)
    # Rounding can pass 1 by a last digit.
    return np.minimum(values[edges], 1.0)


def numbered_sources(forest: Forest) -> tuple[Integers, Integers]:
    """What each level tests, with the variables numbered on from the nodes; and which variables those are."""
    tested = forest.sources < 0
    sources = forest.sources.copy()
    sources[tested] = len(forest.nodes) + np.arange(np.count_nonzero(tested))
    return sources, ~forest.sources[tested]


@kernel
def _evaluate(nodes: Words, node_starts: Integers, sources: Integers, source_starts: Integers, values: Floats) -> None:
    for module in range(len(node_starts) - 1):
        start = node_starts[module]
        values[2 * start + 1] = 1.0
        for node in range(start + 1, node_starts[module + 1]):
            test = 2 * sources[source_starts[module] + nodes[node, 0]]
            low, high = 2 * start + nodes[node, 1], 2 * start + nodes[node, 2]
            for sign in range(2):
                values[2 * node + sign] = values[test] * values[high ^ sign] + values[test + 1] * values[low ^ sign]
