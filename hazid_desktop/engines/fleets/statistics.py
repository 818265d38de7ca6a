"""What the trials of a simulation say. A trial that saves no lives is infinitely dear; an unknown one is NaN."""

import math
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from hazid_desktop.engines.uncertainty.statistics import Curve, Histogram, summarise
from hazid_desktop.engines.uncertainty.streams import Floats
from hazid_desktop.study.language import tr

MOST_GROUPS = 30


class Statistic(StrEnum):
    MEAN = "mean"
    MEDIAN = "median"
    LOWEST = "lowest"
    P05 = "p05"
    P95 = "p95"
    HIGHEST = "highest"

    @property
    def label(self) -> str:
        return {
            "mean": tr("Mean"),
            "median": tr("Median"),
            "lowest": tr("Lowest"),
            "p05": tr("5%"),
            "p95": tr("95%"),
            "highest": tr("Highest"),
        }[self]

    def of(self, ordered: Floats) -> float:
        """Of trials in rising order, none of them NaN."""
        if self is Statistic.MEAN:
            return float(ordered.mean())
        return percentile(ordered, {"lowest": 0.0, "p05": 0.05, "median": 0.5, "p95": 0.95, "highest": 1.0}[self])


@dataclass(frozen=True)
class Spread:
    """One quantity over the trials that gave a number."""

    statistics: dict[Statistic, float]
    above: float | None = None
    """The share of those trials above the threshold, for a cost per fatality averted."""

    @property
    def median(self) -> float:
        return self.statistics[Statistic.MEDIAN]


class BySize(NamedTuple):
    """A quantity in groups of trials with like persons on board."""

    persons: Floats
    """The median of each group."""
    p05: Floats
    median: Floats
    p95: Floats


def percentile(ordered: Floats, share: float) -> float:
    """Linear between the two nearest trials, as numpy's is; but infinite, not NaN, next to an infinite one."""
    place = share * (len(ordered) - 1)
    low, high = float(ordered[math.floor(place)]), float(ordered[math.ceil(place)])
    return low if low == high else low + (place - math.floor(place)) * (high - low)


def spread_of(ordered: Floats, threshold: float | None = None) -> Spread:
    above = None
    if threshold is not None:
        above = math.nan if math.isnan(threshold) else float(np.mean(ordered > threshold))
    return Spread({statistic: statistic.of(ordered) for statistic in Statistic}, above)


def curves_of(ordered: Floats) -> tuple[Histogram, Curve] | None:
    """Shares are of all the trials, so infinite ones lie above the last bin and the curve stops short of 1."""
    finite = ordered[: ordered.searchsorted(np.inf)]
    if len(finite) < 2:
        return None
    summary, part = summarise(finite), len(finite) / len(ordered)
    bins, curve = summary.histogram, summary.cumulative
    bins = bins._replace(shares=bins.shares * part, below=bins.below * part, above=bins.above * part + 1 - part)
    return bins, Curve(curve.values, curve.shares * part)


def by_size(persons: Floats, values: Floats) -> BySize:
    """A group for each size where there are few. Otherwise groups of about equal count, which never split a size."""
    order = persons.argsort()
    persons, values = persons[order], values[order]
    starts = np.flatnonzero(np.diff(persons, prepend=-np.inf))
    if len(starts) > MOST_GROUPS:
        starts = np.unique(persons.searchsorted(persons[np.arange(MOST_GROUPS) * len(persons) // MOST_GROUPS]))
    rows = []
    for sizes, group in zip(np.split(persons, starts[1:]), np.split(values, starts[1:]), strict=True):
        group.sort()
        rows.append([percentile(sizes, 0.5), *(percentile(group, share) for share in (0.05, 0.5, 0.95))])
    return BySize(*np.array(rows).T)
