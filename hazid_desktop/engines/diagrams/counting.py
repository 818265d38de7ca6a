"""How many cut sets there are of each order, without listing them.

A node's counts are a polynomial: low + test x high. They can pass any machine integer, so they are found modulo
several numbers and put together by the Chinese remainder theorem.
"""

import math

import numpy as np

from hazid_desktop.engines.diagrams.budget import Budget
from hazid_desktop.engines.diagrams.compiling import Floats, Integers, Words, kernel
from hazid_desktop.engines.diagrams.minimal_sets import Family, linked_rows

ROW_BYTES = 64
NO_ORDER = 1 << 40
PRODUCTS_PER_CALL = 1 << 23


def count_by_order(family: Family, budget: Budget) -> dict[int, int]:
    if family.root < 2:
        return {0: 1} if family.root else {}
    budget.require(ROW_BYTES * len(family.forest.nodes))
    rows, top = linked_rows(family), family.top_row
    # By row: the lowest order, the highest, and where its counts start.
    spans = np.zeros((len(rows) + 1, 3), np.int64)
    spans[0, :2], spans[2, 2] = (NO_ORDER, -NO_ORDER), 1
    bits = np.zeros(len(rows))
    bits[0] = -math.inf
    for start, stop in budget.slices(2, len(rows)):
        _measure(rows, spans, bits, start, stop)
    budget.require(ROW_BYTES * len(rows) + 4 * int(spans[-1, 2]))
    remainders = np.ones(spans[-1, 2], np.uint32)

    lowest, highest, first = spans[top].tolist()
    counts = [0] * (highest - lowest + 1)
    product, modulus = 1, 2**31 - 1
    while product.bit_length() < bits[top] + 2:
        while math.gcd(product, modulus) > 1:
            modulus -= 2
        row = 2
        while row < len(rows):
            row = _count(rows, spans, remainders, modulus, row)
            budget.report()
        inverse = pow(product, -1, modulus)
        for place, remainder in enumerate(remainders[first : first + len(counts)].tolist()):
            counts[place] += product * ((remainder - counts[place]) * inverse % modulus)
        product *= modulus
    return {order: count for order, count in enumerate(counts, lowest) if count}


@kernel
def _measure(rows: Integers, spans: Integers, bits: Floats, start: int, stop: int) -> None:
    """`bits` is the binary logarithm of the number of sets."""
    for row in range(start, stop):
        test, low, high = rows[row, 0], rows[row, 1], rows[row, 2]
        spans[row, 0] = min(spans[low, 0], spans[high, 0] + (1 if test < 0 else spans[test, 0]))
        spans[row, 1] = max(spans[low, 1], spans[high, 1] + (1 if test < 0 else spans[test, 1]))
        spans[row + 1, 2] = spans[row, 2] + max(0, spans[row, 1] - spans[row, 0] + 1)
        bits[row] = np.logaddexp2(bits[low], bits[high] + (0.0 if test < 0 else bits[test]))


@kernel
def _count(rows: Integers, spans: Integers, counts: Words, modulus: int, row: int) -> int:
    """Gives the row to go on from."""
    products = 0
    while row < len(rows) and products < PRODUCTS_PER_CALL:
        test, low, high = rows[row, 0], rows[row, 1], rows[row, 2]
        origin = spans[row, 2] - spans[row, 0]
        for cell in range(spans[row, 2], spans[row + 1, 2]):
            counts[cell] = 0
        for order in range(spans[low, 0], spans[low, 1] + 1):
            counts[origin + order] = counts[spans[low, 2] + order - spans[low, 0]]
        lowest, highest = (1, 1) if test < 0 else (spans[test, 0], spans[test, 1])
        for added in range(lowest, highest + 1):
            factor = 1 if test < 0 else np.int64(counts[spans[test, 2] + added - lowest])
            for order in range(spans[high, 0], spans[high, 1] + 1):
                cell = origin + added + order
                counts[cell] = (counts[cell] + factor * counts[spans[high, 2] + order - spans[high, 0]]) % modulus
                products += 1
        row += 1
    return row
