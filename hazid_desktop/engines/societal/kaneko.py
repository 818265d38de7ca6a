"""Kaneko's law of the deaths in a fatal accident, and its fit to an F-N curve (Yuzui 2017, equations 2.17 and 2.18)."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hazid_desktop.engines.societal.curve import FnCurve

Floats = NDArray[np.float64]

STEEPEST = 6.0
FITTED_POINTS = 60
REACH = 2
"""How many times the curve's most deaths a fitted group's may be. The data say little about what lies beyond."""

_HEAD = np.arange(1.0, 33.0)
_STARTS = ((1 / 3, 2 / 3), (0.15, 0.45), (0.6, 0.9), (0.1, 0.85), (0.45, 0.55))
"""The logarithms of the two smaller groups' sizes, as shares of the largest's."""


class Group(NamedTuple):
    exponent: float
    largest: float
    share: float


def power_sum(first: ArrayLike, last: float, exponent: float) -> Floats:
    """Σ i^-b from each whole `first` to `last`, and continuous in `last` for the sake of the fit.

    32 terms are added, and the rest follow from the Euler-Maclaurin formula, to about eleven digits.
    """
    n, b = np.asarray(first, dtype=np.float64), exponent
    terms = _HEAD**-b * np.clip(last - _HEAD + 1, 0, 1)
    head = np.append(terms[::-1].cumsum()[::-1], 0.0)[np.minimum(n, len(_HEAD) + 1).astype(np.intp) - 1]
    a = np.maximum(n, len(_HEAD) + 1)
    c = np.maximum(a, last)
    fa, fc, span = a**-b, c**-b, np.log(c / a)
    integral = a * fa * (span if b == 1 else np.expm1((1 - b) * span) / (1 - b))
    ends = (fa + fc) / 2 + b * (fa / a - fc / c) / 12 - b * (b + 1) * (b + 2) * (fa / a**3 - fc / c**3) / 720
    return np.asarray(head + (integral + ends) * np.clip(last - a + 1, 0, 1))


def ccdf(groups: Sequence[Group], n: ArrayLike) -> Floats:
    """The share of fatal accidents with `n` or more deaths."""
    sums = [power_sum(np.append(n, 1), group.largest, group.exponent) for group in groups]
    return np.asarray(sum(group.share * each[:-1] / each[-1] for group, each in zip(groups, sums, strict=True)))


def mean_deaths(groups: Sequence[Group]) -> float:
    """The sum of the CCDF over every n."""
    return sum(float(r * power_sum(1, most, b - 1) / power_sum(1, most, b)) for b, most, r in groups)


def residual(groups: Sequence[Group], curve: FnCurve) -> float:
    """The root mean square of log10(law / curve). Infinite where the law ends before the curve."""
    n, logs = _data(curve)
    with np.errstate(divide="ignore"):
        return float(np.sqrt(np.mean((np.log10(ccdf(groups, n)) - logs) ** 2)))


@lru_cache(maxsize=16)
def fit(curve: FnCurve) -> tuple[Group, ...]:
    """Three groups by least squares on logs, the best of several starts. The curve must have some deaths."""
    from scipy.optimize import least_squares

    n, logs = _data(curve)
    if curve.largest == 1:
        return (Group(1.0, 1.0, 1.0),)

    def groups(x: Floats, sizes: Floats) -> list[Group]:
        weights = np.exp([x[3], x[4], 0.0])
        return list(map(Group, x[:3].tolist(), sizes.tolist(), (weights / weights.sum()).tolist()))

    def misfit(x: Floats, sizes: Floats | None = None) -> Floats:
        return np.asarray(np.log10(ccdf(groups(x, np.exp(x[5:]) if sizes is None else sizes), n)) - logs)

    top = math.log(curve.largest)
    low = np.array([0, 0, 0, -25, -25, 0, 0, top])
    high = np.array([STEEPEST] * 3 + [25, 25] + [top + math.log(REACH)] * 3)
    starts = (np.array([1.1, 1.1, 1.1, 1, 1, a * top, b * top, top + 0.2]) for a, b in _STARTS)
    tries = (least_squares(misfit, x, bounds=(low, high), max_nfev=60, ftol=1e-5) for x in starts)
    best = min(tries, key=lambda found: found.cost).x
    sizes: Floats = np.exp(best[5:]).round()
    final = least_squares(misfit, best[:5], bounds=(low[:5], high[:5]), args=(sizes,)).x.round(6)
    return tuple(sorted(groups(final, sizes), key=lambda group: group.largest))


def _data(curve: FnCurve) -> tuple[Floats, Floats]:
    """At whole N spread evenly in the logarithm, so that the many large N do not outweigh the small."""
    n = np.unique(np.round(np.geomspace(1, curve.largest, FITTED_POINTS)))
    return n, np.log10([curve.at(int(each)) / curve.at(1) for each in n])
