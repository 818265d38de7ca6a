"""F-N curves: how often N or more people die in one accident, for whole N."""

from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray


class FnPoint(NamedTuple):
    n: int
    frequency: float
    """Of accidents with `n` or more deaths."""
    lower: float | None = None
    upper: float | None = None


@dataclass(frozen=True)
class FnCurve:
    """Steps. A point's frequency holds from just after the point before it up to its own N; past the last it is 0."""

    points: tuple[FnPoint, ...] = ()
    """By rising N."""

    def at(self, n: int) -> float:
        place = bisect_left(self.points, n, key=lambda point: point.n)
        return self.points[place].frequency if place < len(self.points) else 0.0

    def steps(self) -> list[tuple[int, FnPoint]]:
        """Each point, after the first N for which it holds."""
        return list(zip([1, *(point.n + 1 for point in self.points)], self.points, strict=False))

    @property
    def area(self) -> float:
        """The sum of F(N) over every N from 1, which is the PLL."""
        return sum((point.n - first + 1) * point.frequency for first, point in self.steps())

    @property
    def largest(self) -> int:
        """The most deaths that have any frequency."""
        return max((point.n for point in self.points if point.frequency > 0), default=0)


def reaching(deaths: ArrayLike, n: ArrayLike) -> NDArray[np.float64]:
    """The share of accidents with these deaths that count as `n` or more.

    2.3 deaths are 2 in 70% of accidents and 3 in 30%, which keeps the mean, so that PLL = ΣF(N) exactly.
    """
    return np.asarray(np.clip(np.subtract(deaths, np.subtract(n, 1)), 0.0, 1.0), dtype=np.float64)


def curve_of(outcomes: Iterable[tuple[float, float]]) -> FnCurve:
    """From pairs of deaths and frequency."""
    deaths, frequencies = np.array(list(outcomes), dtype=np.float64).reshape(-1, 2).T
    whole = np.floor(deaths)
    part = deaths - whole
    sizes, weights = np.append(whole, whole + 1), np.append(frequencies * (1 - part), frequencies * part)
    kept = (sizes >= 1) & (weights > 0)
    ns, places = np.unique(sizes[kept], return_inverse=True)
    sums = np.bincount(places, weights[kept], len(ns))[::-1].cumsum()[::-1]
    return FnCurve(tuple(FnPoint(int(n), frequency) for n, frequency in zip(ns.tolist(), sums.tolist(), strict=True)))
