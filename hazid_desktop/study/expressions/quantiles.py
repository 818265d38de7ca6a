"""The value that a share `u` of a distribution lies below. The arguments are possible ones, as numbers or arrays."""

from collections.abc import Callable
from typing import Any

import numpy as np

from hazid_desktop.study.expressions.distributions import lognormal_parameters


def _special() -> Any:
    from scipy import special  # Imported on first use, to keep scipy out of start-up.

    return special


def _uniform(u: Any, a: Any, b: Any) -> Any:
    return a + u * (b - a)


def _log_uniform(u: Any, a: Any, b: Any) -> Any:
    return a * np.exp(u * (np.log(b) - np.log(a)))


def _triangular(u: Any, a: Any, mode: Any, b: Any) -> Any:
    rising, falling = a + np.sqrt(u * (b - a)) * np.sqrt(mode - a), b - np.sqrt((1 - u) * (b - a)) * np.sqrt(b - mode)
    return np.where(u * (b - a) < mode - a, rising, falling)


def _normal(u: Any, mean: Any, sd: Any) -> Any:
    return mean + sd * _special().ndtri(u)


def _truncated_normal(u: Any, mean: Any, sd: Any, low: Any, high: Any) -> Any:
    """Φ(z) = (1 - u) Φ(α) + u Φ(β), in logarithms and mirrored into the lower tail."""
    special, sign = _special(), np.where(low - mean > mean - high, -1.0, 1.0)
    start, end = special.log_ndtr(sign * (low - mean) / sd), special.log_ndtr(sign * (high - mean) / sd)
    z = sign * special.ndtri_exp(np.logaddexp(start + np.log1p(-u), end + np.log(u)))
    return np.clip(mean + sd * z, low, high)


def _lognormal_mu_sigma(u: Any, mu: Any, sigma: Any) -> Any:
    return np.exp(_normal(u, mu, sigma))


def _lognormal(u: Any, mean: Any, *spread: Any) -> Any:
    _, sigma = lognormal_parameters(mean, *spread)
    return mean * _lognormal_mu_sigma(u, -sigma * sigma / 2, sigma)


def _lognormal_median(u: Any, median: Any, *spread: Any) -> Any:
    return median * _lognormal_mu_sigma(u, 0.0, lognormal_parameters(median, *spread)[1])


def _gamma(u: Any, k: Any, theta: Any) -> Any:
    return theta * _special().gammaincinv(k, u)


def _beta(u: Any, a: Any, b: Any) -> Any:
    return _special().betaincinv(a, b, u)


def _histogram(u: Any, start: Any, *bins: Any) -> Any:
    left = u * sum(bins[1::2])
    found = low = start
    for high, weight in zip(bins[::2], bins[1::2], strict=True):
        found = np.where((left >= 0) & (weight > 0), low + (high - low) * np.minimum(np.divide(left, weight), 1), found)
        low, left = high, left - weight
    return found


def _empirical(u: Any, *values: Any) -> Any:
    place = np.clip(np.ceil(np.multiply(u, len(values))).astype(np.intp) - 1, 0, len(values) - 1)
    if not any(np.ndim(value) for value in values):
        return np.sort(values)[place]
    place, *columns = np.broadcast_arrays(place, *values)
    return np.take_along_axis(np.sort(columns, axis=0), place[None], axis=0)[0]


QUANTILES: dict[str, Callable[..., Any]] = {
    "lognormal": _lognormal,
    "lognormal_median": _lognormal_median,
    "lognormal_mu_sigma": _lognormal_mu_sigma,
    "normal": _normal,
    "truncated_normal": _truncated_normal,
    "uniform": _uniform,
    "log_uniform": _log_uniform,
    "triangular": _triangular,
    "beta": _beta,
    "gamma": _gamma,
    "empirical": _empirical,
    "histogram": _histogram,
}
"""By the name of every function that is a distribution."""
