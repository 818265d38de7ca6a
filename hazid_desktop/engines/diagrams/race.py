"""Several variable orders are tried side by side, and the first diagram to be finished is kept.

All run the same gates in the same sequence, in laps of growing length, so they can be ranked by how far each had come
after the same lap. The better ranks run some laps ahead. A poor forecast costs a bounded factor, since none stops.
"""

from collections.abc import Mapping

from hazid_desktop.engines.diagrams.attempt import Attempt
from hazid_desktop.engines.diagrams.budget import Budget
from hazid_desktop.engines.diagrams.modules import Module
from hazid_desktop.engines.diagrams.ordering import orders

FIRST_LAP = 20_000
"""Steps for which an order runs before the next is worked out. Most modules need no more."""
GROWTH = 2**0.25
LAPS_BEHIND = (0, 7, 12, 14, 16)
"""By rank. Four laps are a factor of two in work."""


def race(module: Module, solved: Mapping[int, int], budget: Budget, span: tuple[float, float]) -> Attempt:
    """The finished attempt. `span` is the start and the length of this module's part of the progress."""
    laps: dict[Attempt, list[float]] = {}
    waiting = orders(module)
    while True:
        order = next(waiting, None)
        if order is None:
            ranked = _ranked(laps)
            attempt = min(ranked, key=lambda other: len(laps[other]) + LAPS_BEHIND[ranked.index(other)])
        elif any(order == other.order for other in laps):
            continue
        else:
            attempt = Attempt(module, order, solved, budget)
            laps[attempt] = []
        has_room = attempt.advance_to(int((FIRST_LAP + 2 * len(attempt.program)) * GROWTH ** len(laps[attempt])))
        budget.report(span[0] + span[1] * attempt.share)
        if attempt.share == 1:
            for other in laps:
                if other is not attempt:
                    other.abandon()
            return attempt
        if has_room:
            laps[attempt].append(attempt.share)
            continue
        if len(laps) > 1:
            # All the memory goes to the one that has come furthest.
            for other in sorted(laps, key=lambda other: (other.share, -other.table.size))[:-1]:
                del laps[other]
                other.abandon()
        elif not attempt.make_room():
            raise budget.refusal()


def _ranked(laps: Mapping[Attempt, list[float]]) -> list[Attempt]:
    """Each pair is compared at the last lap that both have run, and where they were level, at those before."""

    def wins(attempt: Attempt) -> int:
        own = laps[attempt]
        return sum(own[: len(other)][::-1] > other[: len(own)][::-1] for other in laps.values())

    return sorted(laps, key=wins, reverse=True)
