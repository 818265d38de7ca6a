"""Frequency against severity, in few enough points to plot."""

from dataclasses import dataclass

import numpy as np

from hazid_desktop.engines.scenarios.dominance import Points
from hazid_desktop.engines.scenarios.logs import DECADE, ZERO, Integers, outer_sum

_MOST_POINTS = 10_000
_MOST_PAIRS = 250_000
_BINS = 96


@dataclass(frozen=True, slots=True)
class Cloud:
    """For a plot on log axes. There are at most about 10,000 points."""

    points: tuple[tuple[float, float, int], ...]
    """log10 of frequency, log10 of severity, and the number of scenarios there."""
    bin_size: tuple[float, float] | None
    """None where the points are exact. Else they are centres of bins this many decades wide, and the plot says so.

    Each half is binned apart, so a scenario is drawn up to one bin from where it lies."""
    at_zero: int
    """Scenarios of zero frequency or severity, which log axes cannot show."""


def cloud(first: Points, second: Points) -> Cloud:
    (f1, s1, w1), (f2, s2, w2) = _above_zero(first), _above_zero(second)
    at_zero = int(first.weights.sum()) * int(second.weights.sum()) - int(w1.sum()) * int(w2.sum())
    if len(w1) * len(w2) <= _MOST_PAIRS:
        (frequencies, across), (severities, down) = _sums(f1, f2), _sums(s1, s2)
        keys = across * len(severities) + down
        distinct = np.unique(keys, return_counts=True)[0]  # With counts numpy sorts, which is quicker than its hashing.
        if len(distinct) <= _MOST_POINTS:
            weights = np.zeros_like(distinct)
            np.add.at(weights, np.searchsorted(distinct, keys), np.outer(w1, w2).ravel())
            across, down = np.divmod(distinct, max(len(severities), 1))
            return Cloud(_listed(frequencies[across], severities[down], weights), None, at_zero)
    width, height = (max(int(np.ptp(a) + np.ptp(b)) // _BINS, DECADE // 1000) for a, b in ((f1, f2), (s1, s2)))
    one, other = _binned(f1, s1, w1, width, height), _binned(f2, s2, w2, width, height)
    columns, rows = other.shape
    grid = np.zeros((one.shape[0] + columns - 1, one.shape[1] + rows - 1), np.int64)
    for x, y in np.argwhere(one).tolist():
        grid[x : x + columns, y : y + rows] += one[x, y] * other
    across, down = np.nonzero(grid)
    points = _listed(f1.min() + f2.min() + across * width, s1.min() + s2.min() + down * height, grid[across, down])
    return Cloud(points, (width / DECADE, height / DECADE), at_zero)


def _sums(first: Integers, second: Integers) -> tuple[Integers, Integers]:
    """The distinct sums, and the place among them of each pair's."""
    (left, rows), (right, columns) = np.unique(first, return_inverse=True), np.unique(second, return_inverse=True)
    sums, places = np.unique(outer_sum(left, right), return_inverse=True)
    return sums, places.reshape(len(left), len(right))[rows][:, columns].ravel()


def _above_zero(points: Points) -> tuple[Integers, Integers, Integers]:
    kept = (points.frequency != ZERO) & (points.severity != ZERO)
    return points.frequency[kept], points.severity[kept], points.weights[kept]


def _binned(frequency: Integers, severity: Integers, weights: Integers, width: int, height: int) -> Integers:
    x, y = (frequency - frequency.min() + width // 2) // width, (severity - severity.min() + height // 2) // height
    grid = np.zeros((x.max() + 1, y.max() + 1), np.int64)
    np.add.at(grid, (x, y), weights)
    return grid


def _listed(frequency: Integers, severity: Integers, weights: Integers) -> tuple[tuple[float, float, int], ...]:
    return tuple(zip((frequency / DECADE).tolist(), (severity / DECADE).tolist(), weights.tolist(), strict=True))
