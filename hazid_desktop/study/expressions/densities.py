"""The densities of distributions, for plots. The arguments are possible numbers, and `x` is an array."""

from collections.abc import Callable
from typing import Any

import numpy as np

from hazid_desktop.study.expressions.distributions import lognormal_parameters, normal_log_mass


def _within(x: Any, low: float, high: float, density: Any) -> Any:
    return np.where((x >= low) & (x <= high), density, 0.0)


def _normal(x: Any, mean: float, sd: float, log_mass: float = 0.0) -> Any:
    return np.exp(-(((x - mean) / sd) ** 2) / 2 - log_mass) / (sd * np.sqrt(2 * np.pi))


def _truncated_normal(x: Any, mean: float, sd: float, low: float, high: float) -> Any:
    return _within(x, low, high, _normal(x, mean, sd, normal_log_mass((low - mean) / sd, (high - mean) / sd)))


def _lognormal_mu_sigma(x: Any, mu: float, sigma: float) -> Any:
    return np.where(x > 0, _normal(np.log(x), mu, sigma) / x, 0.0)


def _lognormal_median(x: Any, median: float, *spread: float) -> Any:
    return _lognormal_mu_sigma(x, np.log(median), lognormal_parameters(median, *spread)[1])


def _uniform(x: Any, a: float, b: float) -> Any:
    return _within(x, a, b, np.divide(1, b - a))


def _log_uniform(x: Any, a: float, b: float) -> Any:
    return _within(x, a, b, 1 / (x * (np.log(b) - np.log(a))))


def _triangular(x: Any, a: float, mode: float, b: float) -> Any:
    height = np.where(x == mode, 1.0, np.where(x < mode, (x - a) / (mode - a), (b - x) / (b - mode)))
    return _within(x, a, b, 2 * height / (b - a))


def _beta(x: Any, a: float, b: float) -> Any:
    from scipy.special import betaln, xlog1py, xlogy  # Imported on first use, to keep scipy out of start-up.

    return _within(x, 0, 1, np.exp(xlogy(a - 1, x) + xlog1py(b - 1, -x) - betaln(a, b)))


def _gamma(x: Any, k: float, theta: float) -> Any:
    from scipy.special import gammaln, xlogy

    return _within(x, 0, np.inf, np.exp(xlogy(k - 1, x / theta) - x / theta - gammaln(k)) / theta)


def _histogram(x: Any, start: float, *bins: float) -> Any:
    bounds, weights = np.array([start, *bins[::2]]), np.array(bins[1::2])
    heights = weights / weights.sum() / np.diff(bounds)
    return _within(x, start, bounds[-1], heights[np.searchsorted(bounds[1:-1], x, "right")])


DENSITIES: dict[str, Callable[..., Any]] = {
    "lognormal": lambda x, *arguments: _lognormal_mu_sigma(x, *lognormal_parameters(*arguments)),
    "lognormal_median": _lognormal_median,
    "lognormal_mu_sigma": _lognormal_mu_sigma,
    "normal": _normal,
    "truncated_normal": _truncated_normal,
    "uniform": _uniform,
    "log_uniform": _log_uniform,
    "triangular": _triangular,
    "beta": _beta,
    "gamma": _gamma,
    "histogram": _histogram,
}
