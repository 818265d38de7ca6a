"""Gamma and beta priors and posteriors. scipy is imported on first use, to keep it out of start-up."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.rates.records import Quantity

_SHAPES = [2.0**power for power in range(30, -9, -1)]


@dataclass(frozen=True)
class Belief:
    """Gamma(shape a, rate b) for a rate; Beta(a, b) for a probability."""

    quantity: Quantity
    a: float
    b: float

    @property
    def is_rate(self) -> bool:
        return self.quantity is Quantity.RATE

    @property
    def is_proper(self) -> bool:
        return self.a > 0 and self.b > 0

    @property
    def mean(self) -> float:
        return self.a / (self.b if self.is_rate else self.a + self.b) if self.is_proper else math.nan

    def updated(self, events: float, exposure: float) -> "Belief":
        return Belief(self.quantity, self.a + events, self.b + (exposure if self.is_rate else exposure - events))

    def quantile(self, level: float) -> float:
        from scipy.special import betaincinv, gammaincinv

        if not self.is_proper:
            return math.nan
        return float(gammaincinv(self.a, level)) / self.b if self.is_rate else float(betaincinv(self.a, self.b, level))

    def figures(self) -> tuple[float, float, float, float]:
        """Mean, median, 5% and 95%."""
        return self.mean, self.quantile(0.5), self.quantile(0.05), self.quantile(0.95)

    def density(self, x: NDArray[np.float64]) -> NDArray[np.float64]:
        from scipy.special import betaln, gammaln

        a, b = self.a, self.b
        with np.errstate(all="ignore"):
            rest = a * math.log(b) - b * x - gammaln(a) if self.is_rate else (b - 1) * np.log1p(-x) - betaln(a, b)
            return np.asarray(np.exp((a - 1) * np.log(x) + rest))


def jeffreys(quantity: Quantity) -> Belief:
    return Belief(quantity, 0.5, 0.0 if quantity is Quantity.RATE else 0.5)


def with_deviation(quantity: Quantity, mean: float, deviation: float) -> Belief:
    """The variance is mean²/a for a gamma, and mean·(1 - mean)/(a + b + 1) for a beta."""
    ratio = (mean / deviation) * (mean / deviation)
    shape = ratio if quantity is Quantity.RATE else ratio * (1 - mean) - mean
    if not 0 < shape < math.inf:
        raise InputError(tr("No distribution with this mean has that standard deviation. Check both."))
    return _with_mean(quantity, mean, shape)


def with_error_factor(quantity: Quantity, mean: float, error_factor: float) -> Belief:
    """The narrowest one whose own 95th percentile is `error_factor` times its median."""
    from scipy.optimize import brentq

    def excess(shape: float) -> float:
        belief = _with_mean(quantity, mean, shape)
        return belief.quantile(0.95) - error_factor * belief.quantile(0.5)

    wide = next((shape for shape in _SHAPES if excess(shape) > 0), None)
    if wide is None or not excess(2 * wide) <= 0:
        raise InputError(tr("No distribution with this mean has that error factor. Check both."))
    return _with_mean(quantity, mean, brentq(excess, wide, 2 * wide, xtol=1e-15))


def _with_mean(quantity: Quantity, mean: float, shape: float) -> Belief:
    return Belief(quantity, shape, shape / mean if quantity is Quantity.RATE else shape * (1 - mean) / mean)
