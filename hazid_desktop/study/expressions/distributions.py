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


def lognormal_median(median: Any, error_factor: Any, level: Any = 0.95) -> Any:
    _, sigma = lognormal_parameters(median, error_factor, level)
    return lognormal(median, error_factor, level) * np.exp(sigma * sigma / 2)


def truncated_normal(mean: Any, sd: Any, low: Any, high: Any) -> Any:
    """μ + σ (φ(α) - φ(β)) / (Φ(β) - Φ(α)), from the mean and deviation before truncation."""
    alpha, beta = np.divide(low - mean, sd), np.divide(high - mean, sd)
    log_mass = normal_log_mass(alpha, beta)
    shift = (np.exp(-alpha * alpha / 2 - log_mass) - np.exp(-beta * beta / 2 - log_mass)) / np.sqrt(2 * np.pi)
    return np.where((sd > 0) & (low < high), np.clip(mean + sd * shift, low, high), np.nan)


def normal_log_mass(alpha: Any, beta: Any) -> Any:
    """ln(Φ(β) - Φ(α)), mirrored into the lower tail, where Φ keeps its digits."""
    from scipy.special import log_ndtr

    lower, upper = log_ndtr(np.minimum(alpha, -beta)), log_ndtr(np.minimum(beta, -alpha))
    return upper + np.log(-np.expm1(lower - upper))


def log_uniform(a: Any, b: Any) -> Any:
    mean = np.where(a == b, a, (b - a) / np.log1p(np.divide(b - a, a)))
    return np.where((a > 0) & (a <= b), mean, np.nan)


def triangular(a: Any, mode: Any, b: Any) -> Any:
    return np.where((a <= mode) & (mode <= b), (a + mode + b) / 3, np.nan)


def empirical(*values: Any) -> Any:
    """Each value is equally likely."""
    return sum(values) / len(values)
