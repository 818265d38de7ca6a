"""The most probable cut sets, by best-first search with exact bounds: every path that is taken up ends in a set."""

import heapq
import math
from itertools import count
from typing import TypeAlias

import numpy as np

from hazid_desktop.engines.diagrams.budget import Budget
from hazid_desktop.engines.diagrams.compiling import Floats, Integers, kernel
from hazid_desktop.engines.diagrams.minimal_sets import Family, linked_rows

ROW_BYTES = 48
SET_BYTES = 1000
# Costs are -log p. These two are finite, so that impossible sets are still listed, and unknown ones after them.
IMPOSSIBLE = 1e7
UNKNOWN = 1e13

Chain: TypeAlias = "tuple[int, Chain] | None"


def most_probable(family: Family, p: Floats, most: int, budget: Budget) -> list[tuple[tuple[int, ...], float]]:
    if family.root == 0 or most <= 0:
        return []
    budget.take(ROW_BYTES * len(family.forest.nodes))
    rows = linked_rows(family)
    with np.errstate(divide="ignore", invalid="ignore"):
        costs = np.nan_to_num(-np.log(p), nan=UNKNOWN, posinf=IMPOSSIBLE)
    best, leads = np.zeros(len(rows)), np.zeros(len(rows))
    best[0] = math.inf
    for start, stop in budget.slices(2, len(rows)):
        _cheapest(rows, costs, best, leads, start, stop)

    cells, lead_of, chances = rows.reshape(-1).data, leads.data, p.tolist()
    listed: list[tuple[tuple[int, ...], float]] = []
    turn = count()
    # What the path costs beyond the best set, its turn among equals, the events so far, and the rows still to enter.
    paths: list[tuple[float, int, Chain, Chain]] = [(0.0, next(turn), None, (family.top_row, None))]
    ceiling = math.inf
    while paths and len(listed) < most:
        cost, _, events, ahead = heapq.heappop(paths)
        while ahead:
            row, ahead = ahead
            while row > 1:
                test, low, high, lead = cells[3 * row], cells[3 * row + 1], cells[3 * row + 2], lead_of[row]
                other = cost + abs(lead)
                if lead >= 0:
                    if other < ceiling:
                        heapq.heappush(paths, (other, next(turn), events, (low, ahead)))
                    events, ahead = ((~test, events), ahead) if test < 0 else (events, (test, ahead))
                    row = high
                else:
                    if other < ceiling:
                        taken, rest = ((~test, events), ahead) if test < 0 else (events, (test, ahead))
                        heapq.heappush(paths, (other, next(turn), taken, (high, rest)))
                    row = low
        members = sorted(_unchained(events))
        listed.append((tuple(index + 1 for index in members), math.prod((chances[i] for i in members), start=1.0)))
        wanted = most - len(listed)
        if wanted and len(paths) > 2 * wanted:
            paths = sorted(paths)[:wanted]
            ceiling = paths[-1][0]
        budget.take(40 * len(members))
        budget.require(SET_BYTES * (len(listed) + len(paths) // 2))
        budget.report()
    return sorted(listed, key=lambda pair: (1.0 if math.isnan(pair[1]) else -pair[1], len(pair[0]), pair[0]))


def _unchained(chain: Chain) -> list[int]:
    items = []
    while chain:
        item, chain = chain
        items.append(item)
    return items


@kernel
def _cheapest(rows: Integers, costs: Floats, best: Floats, leads: Floats, start: int, stop: int) -> None:
    """By row, the cost of its best set, and by how much the high side is better than the low."""
    for row in range(start, stop):
        test = rows[row, 0]
        low, high = best[rows[row, 1]], best[rows[row, 2]] + (costs[~test] if test < 0 else best[test])
        best[row], leads[row] = min(low, high), low - high
