"""The probability that a component is failed, on numbers and arrays alike. Impossible arguments give NaN.

Only positive terms are added, so a tiny probability keeps its digits.
"""

import math
from typing import Any

import numpy as np

_SERIES_BELOW = 0.5
_SERIES_TERMS = 18
_MOST_TESTS = 2.0**53
_WORKING, _FAILED, _IN_REPAIR = range(3)


def exponential(rate: Any, t: Any) -> Any:
    return np.where((rate >= 0) & (t >= 0), _by(rate * t), np.nan)


def repairable(gamma: Any, rate: Any, mu: Any, t: Any) -> Any:
    """Open-PSA's GLM: γ e^-(λ+μ)t + λ/(λ+μ) (1 - e^-(λ+μ)t)."""
    x = (rate + mu) * t
    is_possible = _are_probabilities(gamma) & (rate >= 0) & (mu >= 0) & (t >= 0)
    return np.where(is_possible, np.minimum(gamma * np.exp(-x) + rate * t * _mean_survival(x), 1), np.nan)


def tested_mean(rate: Any, interval: Any) -> Any:
    """The mean over a test interval, 1 - (1 - e^-λτ)/(λτ), which is near λτ/2."""
    x = rate * interval
    mean = np.where(x < _SERIES_BELOW, x * _series(x, 0.0), 1 - _mean_survival(x))
    return np.where((rate >= 0) & (interval > 0), mean, np.nan)


def weibull(scale: Any, shape: Any, t0: Any, t: Any) -> Any:
    age = np.divide(np.maximum(t - t0, 0), scale)
    return np.where((scale > 0) & (shape > 0) & (t0 >= 0) & (t >= 0), _by(np.power(age, shape)), np.nan)


def periodic_test(*arguments: Any) -> Any:
    """With Open-PSA's 4, 5 or 11 arguments."""
    if len(arguments) == 4:
        return _repaired_at_once(*arguments)
    if len(arguments) == 5:
        rate, mu, interval, first, t = arguments
        arguments = rate, 0.0, mu, interval, first, 0.0, 0.0, 1.0, 1.0, 0.0, t
    return _tested_and_repaired(*np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in arguments)))


def _repaired_at_once(rate: Any, interval: Any, first: Any, t: Any) -> Any:
    """At the very time of a test, it is the value just before."""
    _, since = _tests_by(t, first, interval)
    age = np.where(t <= first, t, np.where(since == 0, interval, since))
    return np.where((interval > 0) & (first >= 0) & (t >= 0), exponential(rate, age), np.nan)


def _tested_and_repaired(*arguments: Any) -> Any:
    """A Markov chain of three states: working, failed unseen, and in repair."""
    rate, test_rate, mu, interval, first, gamma, duration, is_available, sigma, omega, t = arguments
    is_possible = np.all([np.isfinite(value) & (value >= 0) for value in arguments], axis=0)
    is_possible &= _are_probabilities(gamma, sigma, omega) & (duration <= interval) & (t < interval * _MOST_TESTS)

    def from_repair(hours: Any) -> list[Any]:
        a, b = mu * hours, rate * hours
        working = a * np.exp(-np.minimum(a, b)) * _mean_survival(np.abs(a - b))
        return [(1 - omega) * working, omega * _by(a) + (1 - omega) * _both_in_turn(a, b), np.exp(-a)]

    def in_test(hours: Any) -> Any:
        fails = gamma + (1 - gamma) * _by(test_rate * hours)
        from_working = [(1 - gamma) * np.exp(-test_rate * hours), fails * (1 - sigma), fails * sigma]
        return _matrix(from_working, [0.0, 1 - sigma, sigma], from_repair(hours))

    def in_service(hours: Any) -> Any:
        return _matrix([np.exp(-rate * hours), _by(rate * hours), 0.0], [0.0, 1.0, 0.0], from_repair(hours))

    tests, since = _tests_by(t, first, interval)
    state, period = in_service(first)[..., :1, :], in_test(duration) @ in_service(interval - duration)
    remaining = np.where(is_possible, tests, 0).astype(np.int64)
    while remaining.any():  # By repeated squaring.
        state = np.where((remaining % 2 == 1)[..., None, None], state @ period, state)
        period, remaining = period @ period, remaining // 2
    test = in_test(np.minimum(since, duration))
    last = (state @ test @ in_service(np.maximum(since - duration, 0)))[..., 0, :]
    stopped = state[..., 0, _WORKING] * test[..., _WORKING, _WORKING] * ((since <= duration) & (is_available == 0))
    down = np.minimum(last[..., _FAILED] + last[..., _IN_REPAIR] + stopped, 1)
    return np.where(is_possible, np.where(t <= first, _by(rate * t), down), np.nan)


def _tests_by(t: Any, first: Any, interval: Any) -> tuple[Any, Any]:
    """How many whole intervals have passed since the first test, and the time since the last test."""
    elapsed = np.maximum(t - first, 0)
    count = np.floor(np.divide(elapsed, interval))
    return count, np.maximum(elapsed - count * interval, 0)


def _matrix(*rows: list[Any]) -> Any:
    entries = np.stack(np.broadcast_arrays(*(entry for row in rows for entry in row)), axis=-1)
    return entries.reshape(*entries.shape[:-1], 3, 3)


def _are_probabilities(*values: Any) -> Any:
    return np.all([(value >= 0) & (value <= 1) for value in values], axis=0)


def _by(x: Any) -> Any:
    """1 - e^-x."""
    return 0 - np.expm1(-x)


def _mean_survival(x: Any) -> Any:
    """(1 - e^-x)/x."""
    return np.where(x == 0, 1.0, _by(x) / x)


def _both_in_turn(a: Any, b: Any) -> Any:
    """That two exponential stages, one after the other, are both over; `a` and `b` are rate times time."""
    low, high = np.minimum(a, b), np.maximum(a, b)
    direct = _by(low) - low * np.exp(-low) * _mean_survival(high - low)
    return np.where(high < _SERIES_BELOW, a * b * _series(a, b), direct)


def _series(a: Any, b: Any) -> Any:
    """Σ (-1)^k (a^k + a^(k-1) b + … + b^k) / (k + 2)!, the second divided difference of e^-x at 0, a and b."""
    total, term, power = 0.0, 1.0, 1.0
    for k in range(_SERIES_TERMS):
        total = total + term / math.factorial(k + 2)
        power = -power * b
        term = power - term * a
    return total
