"""The extended power law of hole diameters (Kaneko and Yuzui), and its fit by maximum likelihood.

With u = x^m - Dmax^m, P(X > x) = (1 + (a/u)^k)^(-1/k). Everything is worked in logarithms, since x^m overflows.
"""

import math
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hazid_desktop.study.language import tr

Array = NDArray[np.float64]

FEWEST_PER_UNKNOWN = 3
MOST_ERROR = 1.0
"""The standard error of a constant's logarithm beyond which it counts as not determined: a factor of 7 at 95%."""

_BOUND = 6.0
_STEP = 1e-3


class Law(NamedTuple):
    m: float
    a: float
    k: float
    largest: float

    def exceedance(self, diameters: ArrayLike) -> Array:
        ratio = math.log(self.a) - _log_u(self.m, self.largest, np.minimum(diameters, self.largest))
        return np.exp(-np.logaddexp(0, self.k * ratio) / self.k)

    def diameter(self, exceedance: ArrayLike) -> Array:
        """The inverse: x = (Dmax^m + a·C·(1 - C^k)^(-1/k))^(1/m)."""
        with np.errstate(divide="ignore"):
            log_c = np.log(np.asarray(exceedance, dtype=np.float64))
            log_u = math.log(self.a) + log_c - np.log(-np.expm1(self.k * log_c)) / self.k
        return self.largest * np.exp(np.logaddexp(0, log_u - self.m * math.log(self.largest)) / self.m)


class LawFit(NamedTuple):
    law: Law | None
    errors: dict[str, float]
    """Standard errors of the logarithms of the fitted constants' sizes, by name."""
    fault: str = ""


def _log_u(m: float, largest: float, diameters: ArrayLike) -> Array:
    with np.errstate(divide="ignore"):
        log_x = np.log(np.asarray(diameters, dtype=np.float64))
        return m * log_x + np.log(-np.expm1(np.minimum(m * (math.log(largest) - log_x), 0)))


@lru_cache(maxsize=64)
def fit_law(diameters: tuple[float, ...], largest: float, m: float | None, a: float | None, k: float | None) -> LawFit:
    """Fits those of m, a and k that are None. The diameters lie above 0 and up to `largest`."""
    free = [name for name, given in (("m", m), ("a", a), ("k", k)) if given is None]
    x, counts = np.unique(diameters, return_counts=True)
    if len(x) < (fewest := FEWEST_PER_UNKNOWN * len(free)):
        message = tr(
            "Fitting {names} takes {n} different diameters or more. Add some, or type the values.",
            names=", ".join(free),
            n=fewest,
        )
        return LawFit(None, {}, message)
    from scipy.optimize import minimize

    log_x, log_largest = np.log(x), math.log(largest)

    def constants(point: Array) -> tuple[float, float, float]:
        """m, ln a and k. The search has ln ln(Dmax/x) at u = a in place of a, which depends far less on m."""
        at = dict(zip(free, np.exp(point).tolist(), strict=True))
        slope = -at["m"] if m is None else m
        knee = slope * (log_largest - at["a"]) + math.log(-math.expm1(slope * at["a"])) if a is None else math.log(a)
        return slope, knee, at["k"] if k is None else k

    def cost(point: Array) -> float:
        """The density is -m·x^(m-1)·(1 + (u/a)^k)^(-1-1/k) / a."""
        slope, log_a, bend = constants(point)
        tail = np.logaddexp(0, bend * (_log_u(slope, largest, x) - log_a))
        return -float(counts @ (math.log(-slope) + (slope - 1) * log_x - log_a - (1 + 1 / bend) * tail))

    middle = math.log(max(log_largest - float(np.median(np.log(diameters))), 0.01))
    starts = {"m": (-1.0, 0.7), "a": (middle, middle + 0.7), "k": (-0.7, 1.2)}
    options = {"ftol": 1e-13, "maxiter": 200}
    bounds = [(-_BOUND, _BOUND)] * len(free)
    found = (
        minimize(cost, np.array(start), method="L-BFGS-B", bounds=bounds, options=options)  # type: ignore[call-overload, unused-ignore]
        for start in product(*(starts[name] for name in free))
    )
    best = min(found, key=lambda result: float(result.fun)).x
    steps = _STEP * np.eye(len(free))
    curvature = np.array(
        [[sum(s * t * cost(best + s * i + t * j) for s, t in product((1, -1), (1, -1))) for j in steps] for i in steps]
    ) / (4 * _STEP**2)
    slope, log_a, bend = constants(best)
    if np.abs(best).max() < _BOUND - 0.01 and abs(log_a) < 600 and np.linalg.eigvalsh(curvature).min() > 1e-6:
        covariance = np.linalg.inv(curvature)
        if np.diag(covariance).max() <= MOST_ERROR**2:
            slopes = np.array([np.subtract(constants(best + i), constants(best - i)) for i in steps]) / (2 * _STEP)
            errors = np.sqrt(np.diag(slopes.T @ covariance @ slopes)) / (-slope, 1, bend)
            by_name = {name: float(error) for name, error in zip("mak", errors, strict=True) if name in free}
            return LawFit(Law(slope, math.exp(log_a) if a is None else a, bend, largest), by_name)
    message = tr(
        "These diameters do not determine {names}: very different values fit as well. "
        "Add diameters, or type a value for {last} to hold it fixed.",
        names=", ".join(free),
        last=free[-1],
    )
    return LawFit(None, {}, message)
