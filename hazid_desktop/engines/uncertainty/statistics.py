"""What a sample of one result says: its mean and percentiles with their sampling errors, and its curves."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hazid_desktop.engines.uncertainty.streams import Floats

BINS = 50
CURVE_POINTS = 401
TAIL = 0.001
"""The share at each end that a histogram leaves out, so that one far trial does not squeeze it."""
LOGARITHMIC_FROM = 30
"""How many times its lowest value a histogram's highest must be, for its bins to be equal in the logarithm."""


class Estimate(NamedTuple):
    value: float
    error: float
    """One standard error, as for independent trials. A Latin hypercube's is seldom as large."""


class Histogram(NamedTuple):
    edges: Floats
    shares: Floats
    """Of the trials, by bin. There is one bin of no width where all trials agree."""
    below: float
    above: float
    is_logarithmic: bool


class Curve(NamedTuple):
    values: Floats
    shares: Floats
    """Of the trials that lie at or below each value."""


@dataclass(frozen=True)
class Summary:
    trials: int
    mean: Estimate
    deviation: float
    p05: Estimate
    median: Estimate
    p95: Estimate
    histogram: Histogram
    cumulative: Curve


def summarise(ordered: Floats) -> Summary:
    """Of at least two numbers, in rising order."""
    count, scale = len(ordered), float(max(-ordered[0], ordered[-1]))
    if ordered[0] == ordered[-1]:
        mean, deviation = float(ordered[0]), 0.0
    else:
        scaled = ordered / scale  # The square of a tiny frequency would be 0.
        mean, deviation = float(scaled.mean()) * scale, float(scaled.std(ddof=1)) * scale
    p05, median, p95 = (_percentile(ordered, share) for share in (0.05, 0.5, 0.95))
    shares = np.linspace(TAIL, 1 - TAIL, CURVE_POINTS)
    curve = Curve(_quantiles(ordered, shares), shares)
    histogram = _histogram(ordered, float(curve.values[0]), float(curve.values[-1]))
    return Summary(count, Estimate(mean, deviation / math.sqrt(count)), deviation, p05, median, p95, histogram, curve)


def rank_correlation(first: Floats, second: Floats) -> float:
    """Spearman's, with ties at their mean rank. NaN where either does not vary."""
    x, y = _centred_ranks(first), _centred_ranks(second)
    spread = math.sqrt(float((x * x).sum()) * float((y * y).sum()))
    return float((x * y).sum()) / spread if spread else math.nan


def _centred_ranks(values: Floats) -> Floats:
    _, group, counts = np.unique(values, return_inverse=True, return_counts=True)
    ranks: Floats = counts.cumsum() - counts / 2 - len(values) / 2
    return ranks[group]


def _quantiles(ordered: Floats, shares: Floats) -> Floats:
    places = np.clip(shares, 0, 1) * (len(ordered) - 1)
    lower = np.minimum(places.astype(np.intp), len(ordered) - 2)
    found: Floats = ordered[lower] + (places - lower) * (ordered[lower + 1] - ordered[lower])
    return found


def _percentile(ordered: Floats, share: float) -> Estimate:
    """The share of trials below the true percentile is binomial, with a deviation of √(p(1 - p)/n)."""
    step = math.sqrt(share * (1 - share) / len(ordered))
    low, value, high = _quantiles(ordered, np.array([share - step, share, share + step])).tolist()
    return Estimate(value, (high - low) / 2)


def _histogram(ordered: Floats, low: float, high: float) -> Histogram:
    is_logarithmic = low > 0 and high > LOGARITHMIC_FROM * low
    edges = (
        np.geomspace(low, high, BINS + 1) if is_logarithmic else np.linspace(low, high, BINS + 1 if low < high else 2)
    )
    passed = np.append(ordered.searchsorted(edges[:-1]), ordered.searchsorted(high, "right")) / len(ordered)
    return Histogram(edges, np.diff(passed), float(passed[0]), float(1 - passed[-1]), is_logarithmic)
