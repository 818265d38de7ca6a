"""Which backups are worth their room: the recent ones closely spaced, and older ones ever further apart."""

from collections.abc import Sequence
from datetime import datetime

LATEST = 12
_PERIODS = (("%Y%m%d%H", 12), ("%Y%m%d", 14), ("%G%V", 8))
"""The last backup is kept of each of so many hours, days and weeks."""


def worth_keeping(times: Sequence[datetime]) -> set[datetime]:
    """Only periods that have a backup count, so a study that rests for a year loses none by that."""
    ordered = sorted(times)
    kept = set(ordered[-LATEST:])
    for period, count in _PERIODS:
        last_of_each = {time.astimezone().strftime(period): time for time in ordered}
        kept.update(sorted(last_of_each.values())[-count:])
    return kept


def least_missed(times: Sequence[datetime]) -> datetime:
    """The one that leaves the smallest gap for its age. The oldest goes last but one, and the newest last."""
    ordered = sorted(times)

    def gap(at: int) -> float:
        return (ordered[at + 1] - ordered[at - 1]) / (ordered[-1] - ordered[at - 1])

    return ordered[min(range(1, len(ordered) - 1), key=gap, default=0)]
