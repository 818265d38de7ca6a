"""Orthogonal arrows between boxes that stand in columns.

An arrow runs up or down only in the gutter to the right of a column, and passes a column only between its boxes.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

Span = tuple[float, float]

_APART = 7
"""How far two parallel lines keep from each other where they can."""


@dataclass
class Run:
    """The upright part of an arrow in one gutter. It comes from the left at `start`."""

    gutter: int
    start: float
    end: float
    turns_back: bool = False
    """It leaves to the left too, for a box of the same column."""
    lane: int = 0

    @property
    def span(self) -> Span:
        return min(self.start, self.end), max(self.start, self.end)


@dataclass
class Route:
    """From the right-hand side of one box to a box in the same column or a later one."""

    first: int
    start: float
    last: int
    arrival: Span
    """The heights at which it may meet the second box."""
    runs: list[Run] = field(default_factory=list)


def route(routes: Sequence[Route], boxes: Sequence[Sequence[Span]], top: float) -> list[int]:
    """Gives each route its runs. `boxes` are by column; returns how many lanes each column's gutter needs."""
    taken: defaultdict[int, list[float]] = defaultdict(list)
    for each in routes:
        taken[each.first] += [each.start, each.arrival[0]] if each.first == each.last else [each.start]
    for each in sorted(routes, key=lambda each: (each.last - each.first, each.start)):
        if each.first == each.last:
            each.runs = [Run(each.first, each.start, each.arrival[0], turns_back=True)]
            continue
        height, gutter = each.start, each.last - 1
        if gutter > each.first:
            passed = range(each.first, each.last)
            lines = [line for at in passed for line in taken[at]]
            lines.remove(each.start)
            height = _passage(each, [box for at in passed[1:] for box in boxes[at]], lines, top)
            each.runs.append(Run(each.first, each.start, height))
            for at in passed:
                taken[at].append(height)
        end = _arrival(each.arrival, height, [line for line in taken[gutter] if line != height])
        taken[gutter].append(end)
        each.runs.append(Run(gutter, height, end))
    return [_give_lanes(run for each in routes for run in each.runs if run.gutter == at) for at in range(len(boxes))]


def _passage(each: Route, boxes: Sequence[Span], lines: Sequence[float], top: float) -> float:
    """The free height with the least detour. Below everything, one is always free."""
    lowest = max([top, *lines, *(bottom for _, bottom in boxes)]) + 2 * _APART
    goal = sum(each.arrival) / 2
    heights = sorted(
        [each.start, *range(int(top), int(lowest) + 1, 2)],
        key=lambda y: (abs(y - each.start) + abs(y - goal), abs(y - each.start)),
    )
    return next(
        y
        for y in heights
        if all(y <= upper - _APART or y >= lower + _APART for upper, lower in boxes)
        and all(abs(y - line) >= _APART for line in lines)
    )


def _arrival(span: Span, coming: float, lines: Sequence[float]) -> float:
    """Straight on where that is possible, and clear of the other lines in the gutter."""
    near = [line for line in lines if span[0] - _APART < line < span[1] + _APART]

    def cost(y: float) -> tuple[float, bool, float]:
        return -min([_APART + 2, *(abs(y - line) for line in near)]), y != coming, abs(y - sum(span) / 2)

    straight = [coming] if span[0] <= coming <= span[1] else []
    return min([*straight, *range(int(span[0]), int(span[1]) + 1)], key=cost)


def _give_lanes(runs: Iterable[Run]) -> int:
    """Each run goes where it crosses fewest. Those that do not overlap share a lane."""
    order: list[Run] = []
    for run in sorted(runs, key=lambda run: run.span[1] - run.span[0]):
        costs = [0]
        for other in order:
            costs.append(costs[-1] + _crossings(other, run) - _crossings(run, other))
        order.insert(min(range(len(costs)), key=lambda at: (costs[at], -at)), run)
    for at, run in enumerate(order):
        upper, lower = run.span[0] - _APART, run.span[1] + _APART
        run.lane = max((o.lane + 1 for o in order[:at] if o.span[0] <= lower and upper <= o.span[1]), default=0)
    return max((run.lane + 1 for run in order), default=0)


def _crossings(left: Run, right: Run) -> int:
    from_left = (right.start, right.end) if right.turns_back else (right.start,)
    crossed = sum(left.span[0] <= y <= left.span[1] for y in from_left)
    return crossed + (not left.turns_back and right.span[0] <= left.end <= right.span[1])
