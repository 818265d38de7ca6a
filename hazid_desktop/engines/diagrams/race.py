"""Several variable orders are tried side by side, and the first diagram to be finished is kept."""

from collections.abc import Mapping

from hazid_desktop.engines.diagrams.attempt import Attempt
from hazid_desktop.engines.diagrams.budget import SLICE, Budget
from hazid_desktop.engines.diagrams.modules import Module
from hazid_desktop.engines.diagrams.ordering import orders

HEAD_START = 20_000
"""Steps for which an order runs before the next is worked out. Most modules need no more."""
LEAD = 6
"""The order that has come furthest gets this many steps for each one of any other."""


def race(module: Module, solved: Mapping[int, int], budget: Budget, span: tuple[float, float]) -> Attempt:
    """The finished attempt. `span` is the start and the length of this module's part of the progress."""
    running: list[Attempt] = []
    waiting = orders(module)
    while True:
        order = next(waiting, None)
        if order is not None:
            if any(order == other.order for other in running):
                continue
            attempt = Attempt(module, order, solved, budget)
            running.append(attempt)
            steps = HEAD_START + 2 * len(attempt.program)
        else:
            leader = max(running, key=lambda other: (other.share, -other.table.steps))
            attempt = min(running, key=lambda other: other.table.steps / (LEAD if other is leader else 1))
            steps = min(SLICE, attempt.table.steps // 4 + 1)
        has_room = attempt.advance(steps)
        budget.report(span[0] + span[1] * attempt.share)
        if attempt.share == 1:
            for other in running:
                if other is not attempt:
                    other.abandon()
            return attempt
        if not has_room:
            last = min(running, key=lambda other: (other.share, -other.table.size))
            running.remove(last)
            last.abandon()
            if not running:
                raise budget.refusal()
