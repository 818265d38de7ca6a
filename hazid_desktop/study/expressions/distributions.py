"""The means of distributions, which are their point values. Impossible arguments give NaN."""

from typing import Any

import numpy as np


def uniform(a: Any, b: Any) -> Any:
    return np.where(a <= b, (a + b) / 2, np.nan)


def normal(mean: Any, sd: Any) -> Any:
    return np.where(sd >= 0, mean, np.nan)


def lognormal(mean: Any, error_factor: Any, level: Any = 0.95) -> Any:
    return np.where((mean > 0) & (error_factor >= 1) & (level > 0.5) & (level < 1), mean, np.nan)


def lognormal_parameters(mean: Any, error_factor: Any, level: Any = 0.95) -> tuple[Any, Any]:
    """μ and σ of the logarithm. The error factor is the quantile at `level` over the median."""
    from scipy.special import ndtri  # Imported on first use, to keep scipy out of start-up.

    sigma = np.log(error_factor) / ndtri(level)
    return np.log(mean) - sigma**2 / 2, sigma


def lognormal_mu_sigma(mu: Any, sigma: Any) -> Any:
    return np.where(sigma >= 0, np.exp(mu + sigma * sigma / 2), np.nan)


def gamma(k: Any, theta: Any) -> Any:
    return np.where((k > 0) & (theta > 0), k * theta, np.nan)


def beta(a: Any, b: Any) -> Any:
    return np.where((a > 0) & (b > 0), np.divide(a, a + b), np.nan)


def histogram(*arguments: Any) -> Any:
    """The lowest bound, then each bin's upper bound and weight. A weight is its bin's share, not a density."""
    start, *bins = np.broadcast_arrays(*arguments)
    bounds, weights = np.array([start, *bins[::2]]), np.array(bins[1::2])
    mean = (weights * (bounds[:-1] + bounds[1:]) / 2).sum(axis=0) / weights.sum(axis=0)
    return np.where(((np.diff(bounds, axis=0) > 0) & (weights >= 0)).all(axis=0), mean, np.nan)
