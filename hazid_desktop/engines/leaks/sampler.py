"""A Gibbs sampler for  ln f ~ Normal(intercept + slope · log10 FLA, scatter of the size).

All chains advance together as arrays, and the data enter only through their sums, so the cost of a draw does not grow
with the number of points.
"""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hazid_desktop.study.leaks.records import FLAS, size_of

Array = NDArray[np.float64]
Sums = tuple[tuple[float, ...], ...]
"""For each size: n, Σx, Σx², Σy, Σxy and Σy², where x = log10 FLA and y = ln f."""


class Prior(NamedTuple):
    """Independent: a normal for the intercept and the slope, and an inverse gamma for each size's variance."""

    means: tuple[float, ...] = (0.0, 0.0)
    variances: tuple[float, ...] = (1000.0, 1000.0)
    shapes: tuple[float, ...] = (4.0,) * len(FLAS)
    scales: tuple[float, ...] = (1.0,) * len(FLAS)


class Sampling(NamedTuple):
    seed: int = 1
    chains: int = 32
    draws: int = 500

    @property
    def warm_up(self) -> int:
        return self.draws // 5


class Draws(NamedTuple):
    """The last two axes of each are the draw and the chain."""

    line: Array
    """The intercept and the slope."""
    variances: Array
    scales: Array
    """Of the inverse gamma that each variance was drawn from."""
    shapes: Array
    """Of the same, for each size. It is the same in every draw."""


def sums_of(points: Iterable[tuple[float, float]]) -> Sums:
    """A point keeps its own FLA on the line, and shares the variance of the nearest size."""
    terms: list[list[tuple[float, ...]]] = [[(0.0,) * 6] for _ in FLAS]
    for fla, frequency in points:
        x, y = math.log10(fla), math.log(frequency)
        terms[size_of(fla)].append((1.0, x, x * x, y, x * y, y * y))
    return tuple(tuple(map(math.fsum, zip(*rows, strict=True))) for rows in terms)  # Exact, so in any order.


def sample(sums: Sums, prior: Prior, sampling: Sampling) -> Draws:
    random, total, chains = np.random.default_rng(sampling.seed), sampling.warm_up + sampling.draws, sampling.chains
    data = np.array(sums)
    shapes = np.array(prior.shapes) + data[:, 0] / 2
    normals = random.standard_normal((total, 2, chains))
    gammas = random.standard_gamma(shapes[:, None], (total, len(FLAS), chains))

    (mean_a, mean_b), (variance_a, variance_b) = prior.means, prior.variances
    from_prior = np.array([[1 / variance_a], [0], [1 / variance_b], [mean_a / variance_a], [mean_b / variance_b]])
    from_data, half_squares = data[:, :5].T.copy(), data * (0.5, 1, 0.5, -1, -1, 0.5)
    prior_scales = np.array(prior.scales)[:, None]

    # The line is drawn first, so the start is the variances: each chain weights the sizes in its own way.
    precisions = 10 ** random.uniform(-2, 2, (len(FLAS), chains))
    line, scales, powers = np.empty((total, 2, chains)), np.empty_like(gammas), np.ones((6, chains))
    for index in range(total):
        # Intercept and slope together, by the Cholesky factor of their precision [[p, q], [q, r]].
        p, q, r, u, v = from_data @ precisions + from_prior
        lean = q / p
        rest = r - lean * q
        b = (v - lean * u + normals[index, 1] * np.sqrt(rest)) / rest
        a = (u + normals[index, 0] * np.sqrt(p)) / p - lean * b
        line[index, 0], line[index, 1] = a, b
        # Each variance ~ InverseGamma(shape + n / 2, scale + Σ(y - a - b x)² / 2).
        powers[0], powers[1], powers[2], powers[3:5] = a * a, a * b, b * b, line[index]
        scales[index] = half_squares @ powers + prior_scales
        precisions = gammas[index] / scales[index]
    kept = (np.moveaxis(values[sampling.warm_up :], 1, 0).copy() for values in (line, scales / gammas, scales))
    return Draws(next(kept), next(kept), next(kept), shapes)


def fitted_prior(draws: Draws) -> Prior:
    """Matches the mean and variance of the intercept, the slope and each precision (one over a variance).

    A precision's moments are averaged from its conditional gamma, so a size without data keeps its prior exactly.
    """
    mean = draws.shapes * (1 / draws.scales).mean(axis=(1, 2))
    variance = draws.shapes * (draws.shapes + 1) * (1 / draws.scales**2).mean(axis=(1, 2)) - mean**2
    fields = draws.line.mean(axis=(1, 2)), draws.line.var(axis=(1, 2)), mean**2 / variance, mean / variance
    return Prior(*(tuple(field.tolist()) for field in fields))
