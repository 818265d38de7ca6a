"""The hierarchical leak-frequency model, fitted to plain data."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from hazid_desktop.engines.leaks.convergence import LEAST_EFFECTIVE_DRAWS, R_HAT_LIMIT, diagnose
from hazid_desktop.engines.leaks.sampler import Array, Prior, Sampling, Sums, fitted_prior, sample, sums_of
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.records import FLAS, Chaining, LeakModel, size_names

Z_95 = 1.6448536269514722
TRACED_CHAINS = 4
_LEVELS = np.array([0.05, 0.5, 0.95])
_WIDEST_LINE = 5.0
"""A line whose logarithm has a greater standard deviation (a factor of 3,700 each way) only repeats a vague prior."""


class Interval(NamedTuple):
    p05: float
    median: float
    p95: float


@dataclass(frozen=True)
class SizeFit:
    fla: float
    predictive: Interval
    """Of the frequency in one more plant or source: the line's uncertainty and the scatter about it."""
    line: Interval
    """Of the fitted line alone."""
    mu: float
    sigma: float
    """With `mu`, the lognormal that has the predictive's median and its ratio of 95% to 5%."""
    is_determined: bool

    @property
    def mean(self) -> float:
        """Of that lognormal."""
        return _exp(self.mu + self.sigma**2 / 2)


class Quantity(NamedTuple):
    mean: float
    sd: float
    r_hat: float
    effective_draws: float
    traces: Array
    """The first few chains, by chain and draw."""

    @property
    def converged(self) -> bool:
        return self.r_hat < R_HAT_LIMIT and self.effective_draws >= LEAST_EFFECTIVE_DRAWS


@dataclass(frozen=True, eq=False)
class Fit:
    sizes: tuple[SizeFit, ...]
    quantities: tuple[Quantity, ...]
    """The intercept, the slope, and each size's variance."""
    as_prior: Prior
    rests_on_converged: bool = True
    """False where its prior was fitted to a posterior that had not converged."""

    @property
    def r_hat(self) -> float:
        return max(quantity.r_hat for quantity in self.quantities)

    @property
    def effective_draws(self) -> float:
        return min(quantity.effective_draws for quantity in self.quantities)

    @property
    def converged(self) -> bool:
        return self.rests_on_converged and all(quantity.converged for quantity in self.quantities)

    def fault(self, size: int | None = None) -> str:
        """Why the result must not be used at this size; without a size, at one size or more."""
        if not self.rests_on_converged:
            return tr("An earlier step has not converged. Raise the draws per chain.")
        if not self.converged:
            return tr(
                "The fit has not converged: R-hat is {r_hat} (it must be under {limit}), with {draws} effective draws "
                "({least} are needed). Raise the draws per chain.",
                r_hat=f"{self.r_hat:.3f}",
                limit=R_HAT_LIMIT,
                draws=f"{int(self.effective_draws):,}",
                least=LEAST_EFFECTIVE_DRAWS,
            )
        if not all(one.is_determined for one in (self.sizes if size is None else [self.sizes[size]])):
            return tr("The data do not fix the slope. Add points at another size, or narrow the slope's prior.")
        return ""


def quantity_names() -> list[str]:
    return [tr("Intercept"), tr("Slope"), *(tr("Variance: {size}", size=name) for name in size_names())]


def fit(points: Iterable[tuple[float, float]], prior: Prior | None = None, sampling: Sampling | None = None) -> Fit:
    """`points` are pairs of FLA and frequency. The same data give the same result, which is kept."""
    return _fit(sums_of(points), prior or Prior(), sampling or Sampling())


def fit_chain(steps: Sequence[Sequence[tuple[float, float]]], model: LeakModel) -> Fit | None:
    """The posterior after the last of `steps`. One without points changes nothing."""
    prior = Prior(
        (model.intercept_mean, model.slope_mean),
        (model.intercept_variance, model.slope_variance),
        (model.scatter_shape,) * len(FLAS),
        (model.scatter_scale,) * len(FLAS),
    )
    if model.chaining is Chaining.POOLED:
        steps = [[point for step in steps for point in step]]
    last: Fit | None = None
    for index, step in enumerate(filter(None, steps)):
        now = fit(step, last.as_prior if last else prior, Sampling(model.seed + index, model.chains, model.draws))
        last = replace(now, rests_on_converged=False) if last and not last.converged else now
    return last


@lru_cache(maxsize=256)
def _fit(sums: Sums, prior: Prior, sampling: Sampling) -> Fit:
    draws = sample(sums, prior, sampling)
    # A variance is diagnosed by its logarithm, as its own tail is too heavy for second moments.
    judged = zip((*draws.line, *draws.variances), (*draws.line, *np.log(draws.variances)), strict=True)
    quantities = tuple(
        Quantity(float(values.mean()), float(values.std()), *diagnose(scaled), values[:, :TRACED_CHAINS].T.copy())
        for values, scaled in judged
    )
    intercept, slope = draws.line.reshape(2, -1)
    sizes = tuple(
        _size_fit(fla, intercept + slope * math.log10(fla), np.sqrt(variances.ravel()))
        for fla, variances in zip(FLAS, draws.variances, strict=True)
    )
    return Fit(sizes, quantities, fitted_prior(draws))


def _size_fit(fla: float, line: Array, scatter: Array) -> SizeFit:
    start = line.mean() + np.array([-Z_95, 0, Z_95]) * math.hypot(line.std(), scatter.mean())
    rough = _mixture_percentiles(line[::15], scatter[::15], start)  # A close start spares steps over all the draws.
    low, middle, high = predictive = _mixture_percentiles(line, scatter, rough).tolist()
    on_line = Interval(*map(_exp, np.quantile(line, _LEVELS)))
    is_determined = bool(line.std() <= _WIDEST_LINE)
    return SizeFit(fla, Interval(*map(_exp, predictive)), on_line, middle, (high - low) / (2 * Z_95), is_determined)


def _mixture_percentiles(means: Array, deviations: Array, guess: Array) -> Array:
    """Solves mean Φ((y - mean) / deviation) = level, which spares the noise of drawing one y from each normal."""
    from scipy.special import ndtr  # Imported on first use, to keep scipy out of start-up.

    # Each normal's own percentile brackets the mixture's. Newton's steps that leave the bracket become bisections.
    own = means + np.array([[-Z_95], [0], [Z_95]]) * deviations
    low, high = own.min(axis=1), own.max(axis=1)
    for _ in range(200):
        z = (guess[:, None] - means) / deviations
        excess = ndtr(z).mean(axis=1) - _LEVELS
        density = (np.exp(-z * z / 2) / deviations).mean(axis=1) / math.sqrt(2 * math.pi)
        step = excess / np.maximum(density, 1e-100)
        if np.abs(excess).max() < 0.002:  # Newton squares that, which is far below the noise of the draws.
            return np.asarray(guess - step)
        low, high = np.where(excess < 0, guess, low), np.where(excess > 0, guess, high)
        guess = np.where((low <= guess - step) & (guess - step <= high), guess - step, (low + high) / 2)
    return np.asarray(guess)


def _exp(value: float) -> float:
    return math.exp(value) if value < 709 else math.inf
