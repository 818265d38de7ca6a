"""Split R-hat and effective sample size (Gelman and others, Bayesian Data Analysis, 3rd edition, 11.4 and 11.5)."""

import numpy as np

from hazid_desktop.engines.leaks.sampler import Array

R_HAT_LIMIT = 1.1
LEAST_EFFECTIVE_DRAWS = 400


def diagnose(draws: Array) -> tuple[float, float]:
    """R-hat and the effective number of draws of one quantity, given by draw and chain."""
    n = len(draws) // 2
    halves = np.concatenate([draws[:n].T, draws[-n:].T])
    means = halves.mean(axis=1, keepdims=True)
    spectrum = np.fft.rfft(halves - means, 2 * n)
    covariance = np.fft.irfft((spectrum.real**2 + spectrum.imag**2).mean(axis=0))[:n] / (n - 1)
    within = covariance[0]
    pooled = within * (n - 1) / n + means.var(ddof=1)
    correlation = 1 - (within - covariance) / pooled
    # Geyer's initial monotone sequence: sums of pairs of lags, for as long as they are positive and falling.
    pairs = np.minimum.accumulate(correlation[: n // 2 * 2].reshape(-1, 2).sum(axis=1))
    time = max(2 * pairs[pairs > 0].sum() - 1, 1)
    return float(np.sqrt(pooled / within)), float(halves.size / time)
