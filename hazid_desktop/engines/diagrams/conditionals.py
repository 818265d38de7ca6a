"""The top's probability given each event and given its absence, in one pass up the diagram and one down."""

from typing import NamedTuple

import numpy as np

from hazid_desktop.engines.diagrams.budget import Budget
from hazid_desktop.engines.diagrams.compiling import Flags, Floats, Integers, Words, kernel
from hazid_desktop.engines.diagrams.forest import Forest

NODE_BYTES = 50


class Conditionals(NamedTuple):
    top: float
    given: Floats
    given_not: Floats
    difference: Floats
    occurs: Flags


def conditionals(forest: Forest, root: int, p: Floats, budget: Budget) -> Conditionals:
    budget.require(NODE_BYTES * len(forest.nodes))
    outermost = forest.module_of(root >> 1)
    values = np.zeros((2 * forest.node_starts[outermost + 1], 2))
    values[2 * forest.node_starts[: outermost + 1] + 1, 0] = 1
    # By level: q and p, each as a rounded value and its error.
    chances = np.zeros((len(forest.sources), 2, 2))
    tested = forest.sources < 0
    chance = p[~forest.sources[tested]]
    chances[tested, 1, 0], chances[tested, 0, 0] = chance, 1 - chance
    chances[tested, 0, 1] = (1 - (1 - chance)) - chance

    def parts(module: int) -> tuple[Words, Floats, Floats]:
        return (
            forest.nodes_of(module),
            chances[forest.source_starts[module] :],
            values[2 * forest.node_starts[module] :],
        )

    for module in range(1, outermost + 1):
        nodes, own_chances, own_values = parts(module)
        _take_inner(forest.sources_of(module), values, own_chances)
        for start, stop in budget.slices(1, len(nodes)):
            _ascend(nodes, own_chances, own_values, start, stop)

    top = min(float(values[root, 0]), 1.0)
    result = Conditionals(top, np.full(len(p), top), np.full(len(p), top), np.zeros(len(p)), np.zeros(len(p), bool))
    # An edge, the top's probability when it is false and when it is true, and their difference.
    waiting = [(root, 0.0, 1.0, 1.0)] if root > 1 else []
    while waiting:
        edge, if_false, if_true, slope = waiting.pop()
        module = forest.module_of(edge >> 1)
        edge -= 2 * int(forest.node_starts[module])
        nodes, own_chances, own_values = parts(module)
        sources = forest.sources_of(module).tolist()
        reach = np.full(2 * len(nodes), -1.0)
        reach[edge] = 1
        sums, passing = np.zeros((len(sources), 4)), np.zeros(2 * len(sources))
        for start, stop in reversed(list(budget.slices(1, (edge >> 1) + 1))):
            _descend(nodes, own_chances, own_values, reach, if_false, if_true, sums, passing, start, stop)
            budget.report()
        for cell, (source, (low, high, difference, count)) in enumerate(
            zip(sources, sums.tolist(), strict=True), len(sources)
        ):
            if not count:
                continue
            passed = sum(float(passing[cell >> shift]) for shift in range(cell.bit_length()))
            if source >= 0:
                waiting.append((2 * source, low + passed, high + passed, slope * difference))
            else:
                result.given_not[~source], result.given[~source] = low + passed, high + passed
                result.difference[~source], result.occurs[~source] = slope * difference, True
    return result


@kernel
def _take_inner(sources: Integers, values: Floats, chances: Floats) -> None:
    for level in range(len(sources)):
        if sources[level] >= 0:
            for part in range(2):
                chances[level, 1, part] = values[2 * sources[level], part]
                chances[level, 0, part] = values[2 * sources[level] + 1, part]


@kernel
def _product_error(a: float, b: float) -> float:
    """What rounding takes from a * b, exactly: halves of 26 bits multiply without error."""
    a_split, b_split = 134217729.0 * a, 134217729.0 * b
    a_high, b_high = a_split - (a_split - a), b_split - (b_split - b)
    a_low, b_low = a - a_high, b - b_high
    return ((a_high * b_high - a * b) + a_high * b_low + a_low * b_high) + a_low * b_low


@kernel
def _ascend(nodes: Words, chances: Floats, values: Floats, start: int, stop: int) -> None:
    """Probabilities by edge, to about 30 digits, because Birnbaum's measure is a difference of near neighbours."""
    for edge in range(2 * start, 2 * stop):
        level = nodes[edge >> 1, 0]
        total = error = 0.0
        for side in range(2):
            child = nodes[edge >> 1, 1 + side] ^ (edge & 1)
            chance, value = chances[level, side, 0], values[child, 0]
            error += _product_error(chance, value) + chance * values[child, 1] + chances[level, side, 1] * value
            term = chance * value
            error += min(total, term) - ((total + term) - max(total, term))
            total += term
        values[edge, 0] = total + error
        values[edge, 1] = error - (values[edge, 0] - total)


@kernel
def _descend(
    nodes: Words,
    chances: Floats,
    values: Floats,
    reach: Floats,
    if_false: float,
    if_true: float,
    sums: Floats,
    passing: Floats,
    start: int,
    stop: int,
) -> None:
    """A path either meets a level, and adds to its `sums`, or passes it by, and counts whatever the event does.

    `passing` is a segment tree over the levels: running totals would need subtraction.
    `reach` is the probability of coming to an edge, and -1 where no path does.
    """
    levels = len(sums)
    for edge in range(2 * stop - 1, 2 * start - 1, -1):
        if reach[edge] < 0:
            continue
        level = np.int64(nodes[edge >> 1, 0])
        low, high = nodes[edge >> 1, 1] ^ (edge & 1), nodes[edge >> 1, 2] ^ (edge & 1)
        for side in range(2):
            child = high if side else low
            worth = reach[edge] * (if_true * values[child, 0] + if_false * values[child ^ 1, 0])
            sums[level, side] += worth
            reach[child] = (0.0 if reach[child] < 0 else reach[child]) + reach[edge] * chances[level, side, 0]
            worth *= chances[level, side, 0]
            left, right = levels + level + 1, levels + min(levels, nodes[child >> 1, 0])
            while left < right:
                if left & 1:
                    passing[left] += worth
                if right & 1:
                    passing[right - 1] += worth
                left, right = (left + 1) >> 1, right >> 1
        if values[low, 0] > 0.5:
            low, high = high ^ 1, low ^ 1
        sums[level, 2] += reach[edge] * ((values[high, 0] - values[low, 0]) + (values[high, 1] - values[low, 1]))
        sums[level, 3] += 1
