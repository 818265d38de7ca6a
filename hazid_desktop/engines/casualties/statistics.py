"""Rates, F-N curves and their limits from counts of accidents (Yuzui 2017, equations 3.3 to 3.6)."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hazid_desktop.engines.societal.curve import FnCurve, FnPoint

Floats = NDArray[np.float64]
Whole = NDArray[np.int64]

ALPHA = 0.05
FEW = 5
"""With fewer accidents on either side, Welch's test is only a rough guide."""

_LATTICE = 2**18


class Estimate(NamedTuple):
    """With 95% limits. NaN is unknown."""

    mean: float
    lower: float
    upper: float

    def over(self, divisor: float) -> "Estimate":
        return Estimate(*(value / divisor for value in self))


class ObservedCurve(NamedTuple):
    """At N = 1 and at each number of deaths that occurred. A value holds for every N above the previous `n`."""

    n: Whole
    accidents: Whole
    """Those with N or more deaths."""
    frequency: Floats
    lower: Floats
    upper: Floats

    @property
    def curve(self) -> FnCurve:
        return FnCurve(tuple(map(FnPoint, *(v.tolist() for v in (self.n, self.frequency, self.lower, self.upper)))))


class Difference(NamedTuple):
    """Welch's test at one N."""

    n: int
    counts: tuple[int, int]
    frequencies: tuple[float, float]
    t: float
    freedom: float
    p: float
    """Two-sided."""


@dataclass(frozen=True, eq=False)
class Sample:
    """Some accidents and their exposure: a whole history, or a group of it. What rests on a NaN is NaN."""

    name: str
    """The group's. Blank for a whole history."""
    fatalities: Whole
    exposure: float
    persons: float = math.nan

    @property
    def accidents(self) -> int:
        return len(self.fatalities)

    @property
    def deaths(self) -> int:
        return int(self.fatalities.sum())

    @property
    def is_known(self) -> bool:
        return not math.isnan(self.exposure)

    @cached_property
    def frequency(self) -> Estimate:
        return self._rate(self.accidents)

    @cached_property
    def pll(self) -> Estimate:
        return self._rate(self.deaths)

    @cached_property
    def bootstrap(self) -> Estimate:
        """PLL with limits that allow for deaths coming in clusters. There are none without deaths."""
        limits = bootstrap_limits(self.fatalities) if self.is_known and self.deaths else (math.nan, math.nan)
        return Estimate(self.deaths, *limits).over(self.exposure)

    @property
    def individual_risk(self) -> Estimate:
        return self.pll.over(self.persons)

    @cached_property
    def fn(self) -> ObservedCurve:
        return self.fn_at(np.union1d([1], self.fatalities[self.fatalities > 0]))

    def fn_at(self, n: Whole) -> ObservedCurve:
        count = self.accidents - np.searchsorted(np.sort(self.fatalities), n)
        lower, upper = count_limits(count)
        return ObservedCurve(n, count, count / self.exposure, lower / self.exposure, upper / self.exposure)

    def _rate(self, count: int) -> Estimate:
        return Estimate(count, *map(float, count_limits(count))).over(self.exposure)


def count_limits(count: ArrayLike) -> tuple[Floats, Floats]:
    """χ²(α/2; 2c)/2 and χ²(1 - α/2; 2c + 2)/2, which are quantiles of gamma distributions."""
    from scipy.special import gammaincinv

    c = np.asarray(count, dtype=np.float64)
    lower = np.where(c > 0, gammaincinv(np.maximum(c, 1), ALPHA / 2), 0.0)
    return lower, np.asarray(gammaincinv(c + 1, 1 - ALPHA / 2), dtype=np.float64)


def bootstrap_limits(fatalities: Whole) -> tuple[float, float]:
    """Percentiles of the total deaths when each accident recurs a Poisson(1) number of times.

    That total is compound Poisson, with the transform exp(Σ(z^n - 1)), so it is computed and needs no draws.
    The transform wraps round a window that holds all but 1e-9 of it. A window of more than 2^18 deaths is
    counted in steps of several, each accident shared between its two neighbours so that the mean is kept.
    """
    deaths = fatalities[fatalities > 0].astype(np.float64)
    total, spread = deaths.sum(), 8 * math.sqrt(deaths @ deaths)
    low = max(total - spread, 0)
    width = total + spread + 12 * deaths.max() - low + 2
    step = math.ceil(width / _LATTICE)
    size, first = 2 ** math.ceil(math.log2(width / step)), int(low // step)
    below, share = (deaths // step).astype(np.int64), deaths % step / step
    rates = np.bincount(below, 1 - share, size) + np.bincount(below + 1, share, size)
    chances = np.roll(np.fft.irfft(np.exp(np.fft.rfft(rates) - len(deaths)), size), -first)
    cumulative = np.cumsum(chances)
    lower, upper = (float((first + np.argmax(cumulative >= p)) * step) for p in (ALPHA / 2, 1 - ALPHA / 2))
    return lower, upper


def welch(first: Sample, second: Sample) -> list[Difference]:
    """At each N where either curve steps. F has the variance c/M², and each unit of exposure is one observation."""
    from scipy.special import stdtr

    n = np.union1d(first.fn.n, second.fn.n)
    a, b = first.fn_at(n), second.fn_at(n)
    with np.errstate(all="ignore"):
        va, vb = a.frequency / first.exposure, b.frequency / second.exposure
        t = (a.frequency - b.frequency) / np.sqrt(va + vb)
        freedom = (va + vb) ** 2 / (va**2 / (first.exposure - 1) + vb**2 / (second.exposure - 1))
    if min(first.exposure, second.exposure) <= 1:
        freedom = np.full(len(n), math.nan)
    counts = zip(a.accidents.tolist(), b.accidents.tolist(), strict=True)
    frequencies = zip(a.frequency.tolist(), b.frequency.tolist(), strict=True)
    p = 2 * stdtr(freedom, -np.abs(t))
    return list(map(Difference, n.tolist(), counts, frequencies, t.tolist(), freedom.tolist(), p.tolist()))
